//! Which states have been at which positions: a bit for each.

use super::table::{Plane, State};
use super::{Memo, Stretch};
use crate::engine::vector::NOWHERE;

impl Memo {
    /// Marks a visit, and tells whether it is the first.
    #[inline(always)]
    pub(super) fn mark(&mut self, state: State, at: usize) -> bool {
        let (word, bit) = (self.table.entry(state, Plane::Visits(0), at / 64), 1 << (at % 64));
        if *word & bit != 0 {
            return false;
        }
        *word |= bit;
        if *word == u64::MAX {
            self.mark_full(state, at / 64);
        }
        true
    }

    #[inline(never)]
    fn mark_full(&mut self, state: State, mut index: usize) {
        for level in 1.. {
            let word = self.table.entry(state, Plane::Visits(level), index / 64);
            *word |= 1 << (index % 64);
            if *word != u64::MAX {
                return;
            }
            index /= 64;
        }
    }

    /// Takes back the visits to some `bits` of the word at `index`.
    pub(super) fn unmark(&mut self, state: State, mut index: usize, mut bits: u64) {
        *Stretch::slot(&mut self.visited, state) = Stretch::NONE;
        for level in 0.. {
            let word = self.table.entry(state, Plane::Visits(level), index);
            let was_full = *word == u64::MAX;
            *word &= !bits;
            if !was_full {
                return;
            }
            (index, bits) = (index / 64, 1 << (index % 64));
        }
    }

    /// Like [`Self::mark`] for the position where a search began. The match before it may have ended there, and
    /// the visits on its way were no failures, so each search starts afresh here.
    #[inline(never)]
    pub(super) fn mark_first_position(&mut self, state: State, at: usize) -> bool {
        let search = at as u64 + 1;
        core::mem::replace(self.table.entry(state, Plane::FirstPosition, 0), search) != search
    }

    /// Whether the head of a loop has failed here with a lower count. The count in `state` is `excess` above the
    /// loop's minimum, and each adds `stride` to it.
    #[inline(never)]
    pub(super) fn failed_with_fewer(&mut self, (point, context): State, excess: usize, stride: u64, at: usize) -> bool {
        const LANE: u64 = 0xFFFF;
        let at_minimum = point - excess as u64 * stride;
        let (word, shift) = (self.table.entry((at_minimum, context), Plane::LowestCounts, at / 4), at % 4 * 16);
        // Counts are held as their complements, so that 0 stands for none.
        let lowest = LANE - (*word >> shift & LANE);
        if (excess as u64) < lowest {
            *word += (lowest - excess as u64) << shift;
            return false;
        }
        // In a scope that visit may have succeeded, and then it is no longer marked.
        let fewer = (at_minimum + lowest * stride, context);
        lowest < LANE && self.table.get(fewer, Plane::Visits(0), at / 64) >> (at % 64) & 1 != 0
    }

    /// The nearest position from `at` on, towards `limit` and short of it, that `state` has not visited; or `limit`.
    #[inline(always)]
    pub(super) fn unvisited<const UP: bool>(&mut self, state: State, at: usize, limit: usize) -> usize {
        let known = *Stretch::slot(&mut self.visited, state);
        let found = if known.holds(state, at) && known.holds(state, if UP { limit - 1 } else { limit + 1 }) {
            limit
        } else if self.table.get(state, Plane::Visits(0), at / 64) >> (at % 64) & 1 == 0 {
            at
        } else {
            self.skip_visited::<UP>(state, at)
        };
        match found {
            NOWHERE => limit,
            _ if UP => found.min(limit),
            _ => found.max(limit),
        }
    }

    /// The nearest position beyond `at` that `state` has not visited, or [`NOWHERE`].
    #[inline(never)]
    fn skip_visited<const UP: bool>(&mut self, state: State, at: usize) -> usize {
        let mut known = *Stretch::slot(&mut self.visited, state);
        if !known.holds(state, at) {
            known = Stretch { state, first: at, last: at };
        }
        let found = self.nearest_unmarked::<UP>(state, if UP { known.last } else { known.first });
        *Stretch::slot(&mut self.visited, state) =
            if UP { Stretch { last: found - 1, ..known } } else { Stretch { first: found.wrapping_add(1), ..known } };
        found
    }

    #[inline(always)]
    fn nearest_unmarked<const UP: bool>(&mut self, state: State, at: usize) -> usize {
        let (mut level, mut index) = (0, at);
        loop {
            let open = !self.table.get(state, Plane::Visits(level), index / 64);
            let open = if UP { open & u64::MAX << (index % 64) } else { open & u64::MAX >> (63 - index % 64) };
            if open == 0 {
                let Some(next) = (index / 64).checked_add_signed(if UP { 1 } else { -1 }) else { return NOWHERE };
                (level, index) = (level + 1, next);
                continue;
            }
            index = index / 64 * 64 + if UP { open.trailing_zeros() } else { open.ilog2() } as usize;
            if level == 0 {
                return index;
            }
            (level, index) = (level - 1, index * 64 + if UP { 0 } else { 63 });
        }
    }
}
