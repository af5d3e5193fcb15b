//! What lasts from one match to the next.

use alloc::boxed::Box;

use super::credit::Credit;
use super::dfa::{DeadEnds, Turns};
use super::memo::{Memo, Trigger};
use super::meter::heap_bytes;
use super::{Exceeded, Log, Meter, Program, Span};

/// The state of one call or one whole iterator, beyond its [`Query`](super::Query).
#[derive(Clone)]
pub struct Search {
    /// The query's.
    pub origin: usize,
    /// Where the current search began. Only matchers with memo points set it.
    pub from: usize,
    /// The query's.
    pub needs_end: bool,
    pub(super) credit: Credit,
    /// Made when a DFA first takes over.
    pub(super) turns: Option<Turns>,
    /// The steps taken so far.
    pub(super) steps: u64,
    pub(super) trigger: Trigger,
    pub(super) memo: Option<Box<Memo>>,
    pub(super) meter: Option<Meter>,
}

impl Search {
    /// Prepares to search with `\G` at `origin`.
    #[inline]
    pub(crate) fn new(program: &Program, origin: usize) -> Self {
        let (credit, trigger) = (Credit::new(program.terms, origin), Trigger::new(program.memo_threshold, origin));
        Self { origin, from: origin, needs_end: true, credit, turns: None, steps: 0, trigger, memo: None, meter: None }
    }

    /// The limit that made a matcher give up, reporting no match.
    pub(crate) fn exceeded(&self) -> Option<Exceeded> {
        self.meter.as_ref()?.exceeded
    }

    #[inline(never)]
    pub(super) fn turns(&mut self) -> (&mut Turns, &mut Credit) {
        (self.turns.get_or_insert_default(), &mut self.credit)
    }

    /// Those noted so far. A scan asks at every post, too often to go through `turns`, which is not inlined.
    #[inline(always)]
    pub(super) fn dead_ends(&mut self) -> Option<&mut DeadEnds> {
        self.turns.as_mut()?.dead_ends.as_mut()
    }

    /// Counts a DFA's work if there are limits, and tells whether they allow going on.
    #[inline]
    pub(super) fn spends_within_limits(&mut self, steps: usize, log: &Log, other_bytes: usize) -> bool {
        #[inline(never)]
        fn spend(search: &mut Search, steps: usize, log: &Log, other_bytes: usize) -> bool {
            search.spend(steps);
            search.within_limits(log, other_bytes)
        }

        self.meter.is_none() || spend(self, steps, log, other_bytes)
    }

    /// Counts work.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spend(&mut self, steps: usize) {
        self.steps += steps as u64;
    }

    /// Counts a step for each byte between two positions.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spend_on(&mut self, (one, other): Span) {
        self.spend(one.abs_diff(other));
        if self.memo.is_none() {
            self.trigger.reach(self.steps, other);
        }
    }

    /// Counts a step, and tells whether the limits allow going on with this log and so many other bytes.
    #[inline]
    pub fn within_limits(&mut self, log: &Log, other_bytes: usize) -> bool {
        self.spend(1);
        let memory = other_bytes + heap_bytes(&log.entries) + self.memo.as_ref().map_or(0, |memo| memo.heap_bytes());
        self.meter.as_mut().is_none_or(|meter| meter.allows(self.steps, memory))
    }
}
