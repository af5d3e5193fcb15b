//! Memoisation.
//!
//! Where a pattern could do the same work twice, its matcher reports here. At first that only counts steps. Once a
//! search has taken many for the text that it has covered, the memo starts, and nothing is done twice again:
//!
//! - A second visit to a state at one position fails at once, since the first one failed.
//! - Past a loop's minimum, a failure also stands for all higher counts, which have fewer iterations left.
//! - Inside a *scope* (lookaround or an atomic group) the first visit may instead have reached the scope's end. Then
//!   the second one jumps there, and the captures made on the way are replayed.
//! - A run through a class is scanned once, and backing out of it skips the positions already tried.
//! - If the pattern reads its captures, a state includes what it can still read of them: its *context*.

mod context;
mod runs;
mod scopes;
mod table;
mod trigger;
mod visits;

use alloc::boxed::Box;

use context::Contexts;
use scopes::Scopes;
pub use scopes::Visit;
use table::{State, Table};
pub(super) use trigger::Trigger;

use super::{Cursor, Search};

/// All that a search remembers.
#[derive(Clone, Default)]
pub(super) struct Memo {
    table: Table,
    scopes: Scopes,
    contexts: Contexts,
    /// For a few classes, the run that was scanned last.
    runs: Stretches,
    /// For a few states, the visited positions that were skipped last.
    visited: Stretches,
}

impl Memo {
    /// The heap that it holds once it has grown for its next few entries.
    pub fn heap_bytes(&self) -> usize {
        size_of::<Self>() + self.table.heap_bytes() + self.scopes.heap_bytes() + self.contexts.heap_bytes()
    }

    /// About the bytes that its entries take, which unlike the heap grow steadily.
    fn size(&self) -> usize {
        self.table.size() + self.contexts.size() + self.scopes.size()
    }

    /// Forgets all that it can in the middle of an attempt.
    #[cold]
    fn start_afresh(&mut self) {
        *self = Self { scopes: core::mem::take(&mut self.scopes).anonymous(), ..Self::default() };
    }
}

/// Positions from `first` to `last` that have something in common for a state. It spares lookups in the table.
#[derive(Clone, Copy)]
struct Stretch {
    state: State,
    first: usize,
    last: usize,
}

type Stretches = [Stretch; 16];

impl Stretch {
    const NONE: Self = Self { state: (0, 0), first: 1, last: 0 };

    #[inline(always)]
    fn slot(stretches: &mut Stretches, state: State) -> &mut Self {
        &mut stretches[state.0 as usize % stretches.len()]
    }

    #[inline(always)]
    fn holds(&self, state: State, at: usize) -> bool {
        self.state == state && self.first <= at && at <= self.last
    }
}

impl Default for Stretch {
    fn default() -> Self {
        Self::NONE
    }
}

/// A loop counter's share of a state. Counts above `cap` all behave alike.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn counted(count: usize, cap: usize, stride: u64) -> u64 {
    count.min(cap) as u64 * stride
}

impl Cursor<'_> {
    /// How many open iterations have consumed nothing: none, or the one from `start` and so many `around` it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn empty_iterations(self, start: usize, around: usize) -> usize {
        if self.at == start { around + 1 } else { 0 }
    }
}

impl Search {
    /// Whether the memo has started.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn remembers(&self) -> bool {
        self.memo.is_some()
    }

    /// Counts a step, and tells whether that is all there is to do.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step_is_allowed(&mut self) -> bool {
        self.spend(1);
        self.steps <= self.trigger.allowance
    }

    /// The visit that starts the memo is not remembered, since its context has not been worked out.
    #[cold]
    #[inline(never)]
    fn start_memo_if_due(&mut self, at: usize) {
        self.trigger.reach(self.steps, at);
        if self.steps > self.trigger.allowance {
            self.trigger.allowance = 0;
            self.memo = Some(Box::default());
        }
    }

    /// Forgets everything, and counts steps afresh from `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn forget(&mut self, at: usize) {
        self.free_memo();
        self.trigger.reset(self.steps, at);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn free_memo(&mut self) {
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
        self.step_is_allowed() || self.remember_visit(state, at)
    }

    #[cold]
    fn remember_visit(&mut self, state: State, at: usize) -> bool {
        match &mut self.memo {
            Some(memo) if at == self.from => memo.mark_first_position(state, at),
            Some(memo) => memo.mark(state, at),
            None => {
                self.start_memo_if_due(at);
                true
            }
        }
    }

    /// Whether the head of a loop has failed here with a count lower than `count`, but not below `min`. Each count
    /// adds `stride` to `state`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn failed_with_fewer(&mut self, state: State, count: usize, min: usize, stride: u64, at: usize) -> bool {
        match &mut self.memo {
            Some(memo) if count >= min && at != self.from => memo.failed_with_fewer(state, count - min, stride, at),
            _ => false,
        }
    }
}
