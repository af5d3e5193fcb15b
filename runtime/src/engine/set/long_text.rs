//! Scanning a long text in growing windows. Between them the search may end, or give up the scan.

use core::ops::Range;

use smallvec::SmallVec;

use super::{Goal, Member, Pass, Waiting, has, set_if};
use crate::engine::{Query, utf8};

pub const FIRST_WINDOW: usize = 1 << 10;
const LONGEST_WINDOW: usize = 1 << 18;
/// The most patterns that search one window ahead of their turn.
const MOST_SAMPLED: usize = 4;

/// What has been done about the patterns before the scan's end.
struct Progress {
    /// A bit for each that has been run in vain.
    failed: SmallVec<[u64; 4]>,
    /// What may still be spent, for each byte, on running patterns that the scan might have ruled out.
    allowance: u64,
    /// Where sampling goes on, unless it has proved misleading.
    next_sampled: Option<usize>,
}

impl Progress {
    #[inline]
    fn has_failed(&self, index: usize) -> bool {
        index / 64 < self.failed.len() && has(&self.failed, index)
    }

    #[inline]
    fn note_failure(&mut self, index: usize) {
        self.failed.resize(self.failed.len().max(index / 64 + 1), 0);
        set_if(true, &mut self.failed, index);
    }
}

impl Pass<'_> {
    /// Sets the bits for `rest`, with which the text ends. Gives the pattern wanted if that is known before the end.
    #[cold]
    #[inline]
    pub(super) fn scan_in_windows(&mut self, rest: &[u8], goal: &Goal<'_>) -> Option<usize> {
        let (mut at, mut window) = (0, if matches!(goal, Goal::All(_)) { 8 * FIRST_WINDOW } else { FIRST_WINDOW });
        let (mut waiting, offset) = (self.set.waiting, self.text.len() - rest.len());
        let allowance = self.set.scan_cost(FIRST_WINDOW as u64) / FIRST_WINDOW as u64;
        let mut progress = Progress { failed: SmallVec::new(), allowance, next_sampled: Some(0) };
        loop {
            let end = rest.len().min(at + window);
            if !self.scan_window(rest, at, end, waiting) {
                self.seen.fill(u64::MAX);
                break;
            }
            if end == rest.len() {
                break;
            }
            let found = match goal {
                Goal::Any => {
                    self.sample(offset + at..offset + end, &mut progress).or_else(|| self.keep_up(&mut progress))
                }
                Goal::First => self.keep_up(&mut progress),
                Goal::All(_) => None,
            };
            if found.is_some() {
                return found;
            }
            (at, window, waiting) = (end, LONGEST_WINDOW.min(4 * window), self.still_waiting(&progress));
        }
        for (triggers, failed) in self.seen[self.set.condition_words..].iter_mut().zip(&progress.failed) {
            *triggers &= !failed;
        }
        None
    }

    /// Runs patterns in order, as a loop would, while that leads to a triggered one for less than the scan costs. Once
    /// it does not, the loop too would spend more than the scan.
    #[inline]
    fn keep_up(&self, progress: &mut Progress) -> Option<usize> {
        let (mut next, mut cost) = (0, 0);
        for (index, member) in self.set.members.iter().enumerate() {
            if progress.has_failed(index) {
                continue;
            }
            if !self.is_triggered(index) {
                cost += u64::from(member.2);
                continue;
            }
            progress.allowance = progress.allowance.checked_sub(core::mem::take(&mut cost))?;
            if let Some(found) = (next..=index).find(|&due| self.run_once(due, progress)) {
                return Some(found);
            }
            next = index + 1;
        }
        None
    }

    /// Lets a few triggered patterns search `window` ahead of their turn, which a loop might never reach. The cut may
    /// fool a pattern, so one that matches is run in full.
    #[inline]
    fn sample(&self, window: Range<usize>, progress: &mut Progress) -> Option<usize> {
        let (members, first) = (self.set.members, progress.next_sampled?);
        let text = &self.text[..utf8::nearby_boundary::<true>(self.text, window.end)];
        let from = utf8::nearby_boundary::<false>(text, window.start.min(text.len()));
        let mut left = MOST_SAMPLED;
        for index in (first..members.len()).chain(0..first) {
            let Member(program, ..) = members[index];
            if !program.linear || program.backward || !self.is_triggered(index) || progress.has_failed(index) {
                continue;
            }
            if left == 0 {
                progress.next_sampled = Some(index);
                break;
            }
            left -= 1;
            let mut query = Query::new(program, self.from.unwrap_or(0));
            query.forgo_end();
            if program.find(text, from, &mut query).is_some() {
                progress.next_sampled = None;
                return self.run_once(index, progress).then_some(index);
            }
        }
        None
    }

    #[inline]
    fn still_waiting(&self, progress: &Progress) -> Waiting {
        let mut waiting = Waiting { count: 0, cost: 0 };
        for (index, member) in self.set.members.iter().enumerate() {
            if !self.is_triggered(index) && !progress.has_failed(index) {
                waiting = Waiting { count: waiting.count + 1, cost: waiting.cost + u64::from(member.2) };
            }
        }
        waiting
    }

    /// Whether a pattern matches, which is found out only once.
    #[inline]
    fn run_once(&self, index: usize, progress: &mut Progress) -> bool {
        let is_match = !progress.has_failed(index) && self.is_match(&self.set.members[index]);
        if !is_match {
            progress.note_failure(index);
        }
        is_match
    }

    #[inline]
    fn is_triggered(&self, index: usize) -> bool {
        has(self.seen, 64 * self.set.condition_words + index) && self.meets_conditions(&self.set.members[index])
    }
}

#[cfg(test)]
mod tests {
    use alloc::boxed::Box;
    use alloc::string::String;
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    use crate::engine::{Goal, Member, NO_MATCH, Program, SetProgram};
    use crate::regex_set;

    /// The set with `find` in place of the search of each pattern from `first` on.
    fn spied_on(set: &SetProgram, first: usize, find: crate::engine::Matcher) -> SetProgram {
        let member = |(index, &Member(program, conditions, _)): (usize, &Member)| {
            let find = if index < first { program.find } else { find };
            Member(Box::leak(Box::new(Program { find, ..*program })), conditions, u16::MAX)
        };
        let waiting = super::Waiting { count: 1 << 20, cost: 1 << 20 };
        SetProgram { members: Box::leak(set.members.iter().enumerate().map(member).collect()), waiting, ..*set }
    }

    #[test]
    fn later_patterns_that_nearly_match_read_no_further_than_the_answer() {
        static FURTHEST: AtomicUsize = AtomicUsize::new(0);
        let set = spied_on(regex_set!["wanted", r"near\d", r"miss\d"].__program(), 1, |text, _, _, _, _| {
            FURTHEST.fetch_max(text.len(), Relaxed);
            NO_MATCH
        });
        let text = "near1 miss2 ".repeat(200) + "wanted" + &" ".repeat(100_000);
        assert_eq!(set.search(text.as_bytes(), None, Goal::Any), Some(0));
        assert!(FURTHEST.load(Relaxed) < 8 << 10);
    }

    #[test]
    fn an_anchored_pattern_does_not_keep_the_scan_going() {
        let set = regex_set!["^anchored", "early", "late"].__program();
        let members = set.members.iter().map(|&Member(program, conditions, cost)| {
            Member(program, conditions, if cost == 0 { 0 } else { u16::MAX })
        });
        let waiting = super::Waiting { count: 1 << 20, cost: 1 << 20 };
        let set = SetProgram { members: Box::leak(members.collect()), waiting, ..*set };
        let text = String::from("early") + &" ".repeat(100_000);
        let mut seen = set.preset.to_vec();
        let mut pass = super::Pass { set: &set, text: text.as_bytes(), from: None, seen: &mut seen };
        assert_eq!(pass.scan_in_windows(text.as_bytes(), &Goal::First), Some(1));
    }
}
