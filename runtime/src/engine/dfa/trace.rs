//! Filling in groups without backtracking, in two passes over a match.
//!
//! A state of a DFA stands for a list of *threads*: ways through the pattern that are still open. The first pass notes
//! each transition that the DFA takes. The second goes back from the thread that matched, since a transition knows
//! which thread each new one came from, and which groups opened or closed on the way.

use alloc::vec;
use alloc::vec::Vec;

use super::table::{Dfa, FLAGS, number_at};
use crate::engine::{Log, NOWHERE, Search, Span};

/// The bytes traced between two looks at the limits.
const CHUNK: usize = 4096;

/// An anchored DFA with preferences, and how its threads descend from each other.
pub struct Tracer {
    /// It has no cells for pairs.
    pub dfa: Dfa,
    /// For each of its cells, where the transition's links begin. Two bytes each, little-endian.
    pub transitions: &'static [u8],
    /// For each transition, a link for the match that it reports and then one for each thread of the next state. A
    /// link is the place of the earlier thread's link among its own, and in two bytes where its tags begin, or 0.
    /// The first transition changes nothing.
    pub links: &'static [u8],
    /// Lists that end in 0, latest tag first. A tag is twice the index of a group that closes; one more if it opens.
    pub tags: &'static [u8],
    /// Whether every capture of a group is wanted, and not just the last. If not, no group lies within itself.
    pub keeps_stacks: bool,
}

impl Tracer {
    /// Logs the captures of the match that has this span, in the order in which they close. Fails if a limit ends it.
    #[inline(never)]
    pub(super) fn trace(&self, text: &[u8], (start, end): Span, search: &mut Search, log: &mut Log) -> bool {
        let (mut inline, mut spilled) = ([0; 256], Vec::new());
        let held = if end - start < inline.len() { 0 } else { 2 * (end - start + 1) };
        if !search.spends_within_limits((end - start) % CHUNK, log, held) {
            return false;
        }
        let taken = inline.get_mut(..=end - start).unwrap_or_else(|| {
            spilled = vec![0; end - start + 1];
            &mut spilled
        });
        let (mut state, mut at) = (self.dfa.start(text, start, search.origin), start);
        let mut within_limits = |log: &Log| search.spends_within_limits(CHUNK, log, held);
        for transition in &mut *taken {
            let column = self.dfa.alphabet.column_after(text, at);
            *transition = number_at(self.transitions.as_chunks().0, state + column) as u16;
            (state, at) = (self.dfa.cell(state, column) & !FLAGS, at + 1);
            if (at - start) % CHUNK == 0 && !within_limits(log) {
                return false;
            }
        }
        let (mut path, mut rest) = (Path { link: 0, unopened: NOWHERE, seen: 0 }, &*taken);
        loop {
            let chunk;
            (rest, chunk) = rest.split_at(rest.len().saturating_sub(CHUNK));
            self.follow(chunk, start + rest.len(), &mut path, log);
            if rest.is_empty() {
                log.entries.reverse();
                return true;
            } else if !within_limits(log) {
                return false;
            }
        }
    }

    /// Goes back over the transitions taken from `from` on.
    #[inline]
    fn follow(&self, mut taken: &[u16], from: usize, path: &mut Path, log: &mut Log) {
        let (links, mut link) = (self.links.as_chunks().0, path.link);
        while let [before @ .., transition] = taken {
            let Some(&[earlier, low, high]) = links.get(usize::from(*transition) + link) else { return };
            taken = before;
            if low | high != 0 {
                self.apply(u16::from_le_bytes([low, high]).into(), from + taken.len(), path, log);
            } else if usize::from(earlier) == link {
                // The thread is in a run, which more of the same transition would not change.
                while let Some((before, _)) = taken.split_last_chunk().filter(|(_, last)| **last == [*transition; 8]) {
                    taken = before;
                }
            }
            link = earlier.into();
        }
        path.link = link;
    }

    #[inline(never)]
    fn apply(&self, tags: usize, at: usize, path: &mut Path, log: &mut Log) {
        for &tag in self.tags.get(tags..).unwrap_or_default().iter().take_while(|&&tag| tag != 0) {
            let group = u32::from(tag >> 1);
            if tag & 1 == 0 && (self.keeps_stacks || path.seen >> group & 1 == 0) {
                log.append(group, path.unopened, at);
                (path.unopened, path.seen) = (log.height() - 1, path.seen | 1 << group);
            } else if let Some(entry) =
                log.entries.get_mut(path.unopened).filter(|entry| tag & 1 != 0 && entry.group == group)
            {
                path.unopened = core::mem::replace(&mut entry.start, at);
            }
        }
    }
}

/// How far the way back has come.
struct Path {
    /// The place of the thread's link among those of a transition.
    link: usize,
    /// The innermost entry of the log that waits for its start, and until then names the one around it there.
    unopened: usize,
    /// The groups that have a capture, a bit each.
    seen: u128,
}
