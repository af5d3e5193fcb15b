//! memoisation.
//!
//! Where a pattern could do the same work twice, its matcher reports here. At first that only counts steps. Once a
//! search has taken far more than its text is long, the memo starts to remember, and nothing is done twice again:
//!
//! - A second visit to a state at one position fails at once, since the first one failed.
//! - Inside a *scope* (lookaround or an atomic group) the first visit may instead have reached the scope's end. Then
//!   the second one jumps there, and the captures made on the way are replayed.
//! - A run through a class is scanned once, and backing out of it skips the positions already tried.

mod runs;
mod store;
mod table;

use alloc::boxed::Box;

pub(super) use store::Memo;
use store::State;

use super::meter::heap_bytes;
use super::vector::NOWHERE;
use super::{Cursor, Log, Search};

/// What is known of a visit inside a scope.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visit {
    /// Nothing: go on.
    Fresh,
    /// It cannot reach the scope's end.
    Failed,
    /// It reaches the scope's end, where the cursor now is.
    Finished,
}

/// A loop counter's share of a state. Counts above `cap` all behave alike.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn counted(count: usize, cap: usize, stride: State) -> State {
    count.min(cap) as State * stride
}

impl Cursor<'_> {
    /// How many open iterations have consumed nothing: none, or the one from `start` and so many `around` it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn empty_iterations(self, start: usize, around: usize) -> usize {
        if self.at == start { around + 1 } else { 0 }
    }
}

impl Search {
    /// Counts a step, and tells whether the memo is remembering.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn remembers(&mut self) -> bool {
        self.spend(1);
        self.steps > self.patience
    }

    fn memo(&mut self) -> &mut Memo {
        self.memo.get_or_insert_default()
    }

    /// Forgets everything, for a pattern whose outcomes depend on where `\G` is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn forget(&mut self) {
        #[cold]
        #[inline(never)]
        fn free(_: Box<Memo>) {}

        if let Some(memo) = self.memo.take() {
            free(memo);
        }
    }

    /// Whether a visit outside any scope is worth going on with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn visit(&mut self, state: State, at: usize) -> bool {
        !self.remembers() || self.remember_visit(state, at)
    }

    #[cold]
    fn remember_visit(&mut self, state: State, at: usize) -> bool {
        if at == self.from { self.memo().mark_first_position(state, at) } else { self.memo().mark(state, at) }
    }

    /// Visits a state inside a scope. Backtracking over a [`Visit::Fresh`] must call [`Self::retract`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn visit_in_scope(&mut self, state: State, at: &mut usize, log: &mut Log) -> Visit {
        if !self.remembers() {
            return Visit::Fresh;
        }
        let visit;
        (visit, *at) = self.remember_visit_in_scope(state, *at, log);
        visit
    }

    #[cold]
    fn remember_visit_in_scope(&mut self, state: State, at: usize, log: &mut Log) -> (Visit, usize) {
        let memo = self.memo();
        if let Some(end) = memo.replay(state, at, log) {
            (Visit::Finished, end)
        } else if memo.mark(state, at) {
            memo.add_pending(state, at, log);
            (Visit::Fresh, at)
        } else {
            (Visit::Failed, NOWHERE)
        }
    }

    /// Notes that the latest open visit has failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn retract(&mut self) {
        // Visits from before the memo began to remember are older than all others, and find nothing left to pop.
        self.fail_scope(self.enter_scope().saturating_sub(1));
    }

    /// A mark for [`Self::finish_scope`] and [`Self::fail_scope`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn enter_scope(&self) -> usize {
        self.memo.as_ref().map_or(0, |memo| memo.pending())
    }

    /// Notes that the visits open since `mark` led to the scope's end at `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish_scope(&mut self, mark: usize, end: usize, log: &Log) {
        if let Some(memo) = &mut *self.memo {
            memo.succeed(mark, end, log);
        }
    }

    /// Notes that the visits open since `mark` have failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fail_scope(&mut self, mark: usize) {
        if let Some(memo) = &mut *self.memo {
            memo.fail_pending(mark);
        }
    }

    /// After a match: writes out the captures that were replayed, unless they are more than the limits allow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn expand_replays(&mut self, log: &mut Log) -> bool {
        self.memo.is_none() || self.expand_within_limits(log)
    }

    #[cold]
    fn expand_within_limits(&mut self, log: &mut Log) -> bool {
        let Some(memo) = self.memo.take() else { return true };
        let held = memo.heap_bytes() + heap_bytes(&log.entries);
        let finished = memo.expand(log, |log| self.meter.is_none() || self.within_limits(log, held));
        *self.memo = Some(memo);
        finished
    }
}
