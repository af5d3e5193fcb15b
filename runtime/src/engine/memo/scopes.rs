//! Visits inside a scope, which may end in success as well as failure.
//!
//! A visit is marked as a failure at once, and kept pending. Backtracking drops it from the pending ones. Those that
//! are left when the scope ends lay on the way there, and are turned into successes.

use alloc::vec::Vec;

use super::Memo;
use super::table::{Plane, State, list_bytes};
use crate::engine::meter::heap_bytes;
use crate::engine::vector::NOWHERE;
use crate::engine::{Entry, Log, Search};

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

/// Successive visits of one state, within one word of positions and with nothing logged between them.
#[derive(Clone, Copy)]
struct Pending {
    state: State,
    /// The position of the earliest. A scope runs one way, so it is the lowest or the highest.
    first: usize,
    bits: u64,
    log_height: usize,
}

/// How a scope ended from some visit on.
#[derive(Clone, Copy, PartialEq)]
struct Outcome {
    end: usize,
    /// What it logged on the way, in `archive`.
    logged: (usize, usize),
}

/// The words of [`Plane::Successes`] for each 64 positions: those that succeeded, the outcome that they share, and
/// those that have an outcome of their own in [`Plane::OddOutcomes`].
const SUCCEEDED: usize = 0;
const SHARED: usize = 1;
const ODD: usize = 2;
const WORDS: usize = 4;

#[derive(Clone, Default)]
pub struct Scopes {
    pending: Vec<Pending>,
    outcomes: Vec<Outcome>,
    archive: Vec<Entry>,
}

impl Scopes {
    /// The bytes that its lasting entries take.
    pub fn size(&self) -> usize {
        size_of_val(&self.outcomes[..]) + size_of_val(&self.archive[..])
    }

    pub fn heap_bytes(&self) -> usize {
        list_bytes(&self.pending) + list_bytes(&self.outcomes) + list_bytes(&self.archive)
    }

    /// What open scopes still need once the table is gone. Their pending visits go to a state that nothing has, since
    /// the numbers of their contexts will be given out again. A pattern that reads its captures archives none.
    pub fn anonymous(mut self) -> Self {
        self.pending.iter_mut().for_each(|visits| visits.state = (u64::MAX, 0));
        Self { pending: self.pending, ..Self::default() }
    }
}

impl Search {
    /// Visits a state inside a scope. Backtracking over a [`Visit::Fresh`] must call [`Self::retract`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn visit_in_scope(&mut self, state: State, at: &mut usize, log: &mut Log) -> Visit {
        if self.step_is_allowed() {
            return Visit::Fresh;
        }
        let visit;
        (visit, *at) = self.remember_visit_in_scope(state, *at, log);
        visit
    }

    #[cold]
    fn remember_visit_in_scope(&mut self, state: State, at: usize, log: &mut Log) -> (Visit, usize) {
        let Some(memo) = &mut self.memo else {
            self.start_memo_if_due(at);
            return (Visit::Fresh, at);
        };
        if let Some(end) = memo.replay(state, at, log) {
            (Visit::Finished, end)
        } else if memo.mark(state, at) {
            memo.add_pending(state, at, log.height());
            (Visit::Fresh, at)
        } else {
            (Visit::Failed, NOWHERE)
        }
    }

    /// Notes that the latest pending visit has failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn retract(&mut self) {
        if let Some(memo) = &mut self.memo {
            memo.retract();
        }
    }

    /// A mark for [`Self::finish_scope`], [`Self::leave_scope`] and [`Self::fail_scope`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn enter_scope(&self) -> usize {
        self.memo.as_ref().map_or(0, |memo| memo.scopes.pending.len())
    }

    /// Notes that the visits pending since `mark` led to the scope's end at `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish_scope(&mut self, mark: usize, end: usize, log: &Log) {
        if let Some(memo) = &mut self.memo {
            memo.succeed(mark, end, log);
        }
    }

    /// Takes back the visits pending since `mark`, which led to the end of a scope whose captures cannot be replayed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn leave_scope(&mut self, mark: usize) {
        if let Some(memo) = &mut self.memo {
            while memo.pop_pending(mark).is_some() {}
        }
    }

    /// Notes that the visits pending since `mark` have failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fail_scope(&mut self, mark: usize) {
        if let Some(memo) = &mut self.memo {
            memo.scopes.pending.truncate(mark);
        }
    }

    /// After a match: writes out the captures that were replayed, unless they are more than the limits allow.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn expand_replays(&mut self, log: &mut Log) -> bool {
        self.memo.is_none() || self.expand_within_limits(log)
    }

    #[cold]
    fn expand_within_limits(&mut self, log: &mut Log) -> bool {
        let Some(memo) = self.memo.take_if(|memo| !memo.scopes.archive.is_empty()) else { return true };
        let held = memo.heap_bytes() + heap_bytes(&log.entries);
        let finished = memo.expand(log, |log| self.meter.is_none() || self.within_limits(log, held));
        self.memo = Some(memo);
        finished
    }
}

impl Memo {
    #[inline(always)]
    fn add_pending(&mut self, state: State, at: usize, log_height: usize) {
        match self.scopes.pending.last_mut() {
            Some(last) if last.state == state && last.first / 64 == at / 64 && last.log_height == log_height => {
                last.bits |= 1 << (at % 64);
            }
            _ => self.scopes.pending.push(Pending { state, first: at, bits: 1 << (at % 64), log_height }),
        }
    }

    #[inline(never)]
    fn retract(&mut self) {
        // Visits from before the memo started are older than all others, and find nothing left.
        let Some(Pending { first, bits, .. }) = self.scopes.pending.last_mut() else { return };
        let lowest = bits.trailing_zeros();
        *bits &= !(1 << if lowest as usize == *first % 64 { bits.ilog2() } else { lowest });
        if *bits == 0 {
            self.scopes.pending.pop();
        }
    }

    #[inline(never)]
    fn succeed(&mut self, mark: usize, end: usize, log: &Log) {
        let Some(oldest) = self.scopes.pending.get(mark) else { return };
        self.scopes.archive.extend_from_slice(log.entries.get(oldest.log_height..).unwrap_or_default());
        while let Some(Pending { state, first, bits, log_height }) = self.pop_pending(mark) {
            let Scopes { outcomes, archive, .. } = &mut self.scopes;
            let logged = match log.height().saturating_sub(log_height) {
                0 => (0, 0),
                count => (archive.len().saturating_sub(count), archive.len()),
            };
            if outcomes.last() != Some(&Outcome { end, logged }) {
                outcomes.push(Outcome { end, logged });
            }
            let outcome = outcomes.len() as u64 - 1;
            self.add_successes(state, first / 64, bits, outcome);
        }
    }

    /// Takes the latest pending visits above `mark`, which no longer count as failures.
    fn pop_pending(&mut self, mark: usize) -> Option<Pending> {
        let visits = *self.scopes.pending.get(mark..)?.last()?;
        self.scopes.pending.pop();
        self.unmark(visits.state, visits.first / 64, visits.bits);
        Some(visits)
    }

    fn add_successes(&mut self, state: State, index: usize, mut bits: u64, outcome: u64) {
        let succeeded = self.table.entry(state, Plane::Successes, index * WORDS + SUCCEEDED);
        let are_first = core::mem::replace(succeeded, *succeeded | bits) == 0;
        let shared = self.table.entry(state, Plane::Successes, index * WORDS + SHARED);
        if are_first || *shared == outcome {
            *shared = outcome;
            return;
        }
        *self.table.entry(state, Plane::Successes, index * WORDS + ODD) |= bits;
        while bits != 0 {
            *self.table.entry(state, Plane::OddOutcomes, index * 64 + bits.trailing_zeros() as usize) = outcome;
            bits &= bits - 1;
        }
    }

    /// If this visit has led to its scope's end before: logs the same captures, as one entry, and gives that end.
    #[inline(always)]
    fn replay(&mut self, state: State, at: usize, log: &mut Log) -> Option<usize> {
        let mut word = |which: usize| self.table.get(state, Plane::Successes, at / 64 * WORDS + which);
        if word(SUCCEEDED) >> (at % 64) & 1 == 0 {
            return None;
        }
        let outcome = match word(ODD) >> (at % 64) & 1 {
            0 => word(SHARED),
            _ => self.table.get(state, Plane::OddOutcomes, at),
        };
        let Outcome { end, logged: (first, last) } = self.scopes.outcomes[outcome as usize];
        // A splice always stands for two entries or more, so expanding takes time in proportion to the result.
        if first < last {
            log.add(if last - first == 1 { self.scopes.archive[first] } else { Entry::splice(first, last) });
        }
        Some(end)
    }

    /// Replaces each splice in the log by the entries that it stands for, for as long as `may_go_on` allows.
    fn expand(&self, log: &mut Log, mut may_go_on: impl FnMut(&Log) -> bool) -> bool {
        let logged = log.entries.to_vec();
        log.truncate(0);
        let mut unfinished = alloc::vec![&logged[..]];
        while let Some(entries) = unfinished.last_mut() {
            match entries.split_off_first().map(|entry| (entry, entry.spliced())) {
                None => _ = unfinished.pop(),
                Some((_, Some((first, last)))) => unfinished.push(&self.scopes.archive[first..last]),
                Some((&entry, None)) if may_go_on(log) => log.add(entry),
                Some(_) => return false,
            }
        }
        true
    }
}
