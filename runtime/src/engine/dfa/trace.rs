//! Filling in groups without backtracking, in two passes over a match.
//!
//! A state of a DFA stands for a list of *threads*: ways through the pattern that are still open. The first pass notes
//! each transition that the DFA takes. The second goes back from the thread that matched, since a transition knows
//! which thread each new one came from, and which groups opened or closed on the way.

use smallvec::SmallVec;

use super::scan::{Dfa, FLAGS, number_at};
use crate::engine::{Entry, Log, Search, Span};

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
    /// Whether every capture of a group is wanted, and not just the last.
    pub keeps_stacks: bool,
}

impl Tracer {
    /// Logs the captures of the match that has this span. Fails if a limit ends it.
    #[inline(never)]
    pub(super) fn trace(&self, text: &[u8], (start, end): Span, search: &mut Search, log: &mut Log) -> bool {
        let held = if end - start < 256 { 0 } else { 2 * (end - start + 1) };
        if !search.spends_within_limits(0, log, held) {
            return false;
        }
        let mut taken = SmallVec::<[u16; 256]>::from_elem(0, end - start + 1);
        let (mut state, mut at) = (self.dfa.start(text, start, search.origin), start);
        while at <= end {
            let from = at;
            (state, at) = self.note(text, state, (at, end.min(at + CHUNK)), &mut taken[at - start..]);
            if at == end {
                taken[end - start] = self.transition(state, self.dfa.alphabet.column_after(text, end));
                at += 1;
            }
            if !search.spends_within_limits(at - from, log, held) {
                return false;
            }
        }
        let mut path = Path { link: 0, unopened: SmallVec::new(), seen: 0 };
        for (index, chunk) in taken.chunks(CHUNK).enumerate().rev() {
            self.follow(chunk, start + index * CHUNK, &mut path, log);
            if !search.spends_within_limits(chunk.len(), log, held) {
                return false;
            }
        }
        log.entries.reverse();
        log.sort();
        true
    }

    /// Notes the transitions for the characters that start in a span, and gives the state and position after them.
    #[inline]
    fn note(&self, text: &[u8], mut state: usize, (from, to): Span, taken: &mut [u16]) -> (usize, usize) {
        let (alphabet, mut at) = (self.dfa.alphabet, from);
        while at < to {
            let (mut column, beyond) = alphabet.column(text, at);
            if beyond == text.len() {
                column = alphabet.column_after(text, at);
            }
            taken[at - from] = self.transition(state, column);
            (state, at) = (self.dfa.cell_after(state, column) & !FLAGS, beyond);
        }
        (state, at)
    }

    #[inline(always)]
    fn transition(&self, state: usize, column: usize) -> u16 {
        number_at(self.transitions.as_chunks().0, state + column) as u16
    }

    /// Goes back over the transitions taken from `from` on.
    #[inline]
    fn follow(&self, taken: &[u16], from: usize, path: &mut Path, log: &mut Log) {
        let (links, mut link) = (self.links.as_chunks().0, path.link);
        let mut rest = taken;
        while let [before @ .., transition] = rest {
            let Some(&[earlier, low, high]) = links.get(usize::from(*transition) + link) else { return };
            rest = before;
            if low | high != 0 {
                self.apply(u16::from_le_bytes([low, high]).into(), from + rest.len(), path, log);
            } else if usize::from(earlier) == link {
                // The thread is in a run, which more of the same transition would not change.
                while let Some((before, _)) = rest.split_last_chunk().filter(|(_, last)| **last == [*transition; 8]) {
                    rest = before;
                }
            }
            link = earlier.into();
        }
        path.link = link;
    }

    #[inline]
    fn apply(&self, tags: usize, at: usize, path: &mut Path, log: &mut Log) {
        for &tag in self.tags.get(tags..).unwrap_or_default().iter().take_while(|&&tag| tag != 0) {
            let group = u32::from(tag >> 1);
            if tag & 1 != 0 {
                if let Some(entry) = path.unopened.pop().and_then(|index| log.entries.get_mut(index)) {
                    entry.start = at;
                }
            } else if self.keeps_stacks || path.seen >> group & 1 == 0 {
                path.seen |= 1 << group;
                path.unopened.push(log.entries.len());
                log.entries.push(Entry::new(group, at, at));
            } else {
                path.unopened.push(usize::MAX);
            }
        }
    }
}

/// How far the way back has come.
struct Path {
    /// The place of the thread's link among those of a transition.
    link: usize,
    /// The entries of the log that wait for their start, innermost last.
    unopened: SmallVec<[usize; 16]>,
    /// The groups that have a capture, a bit each.
    seen: u128,
}
