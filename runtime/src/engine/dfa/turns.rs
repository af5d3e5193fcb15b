//! How a DFA and attempts take turns in one call or iterator.

use super::dead_ends::DeadEnds;
use super::scan::DfaScan;
use crate::engine::Span;
use crate::engine::credit::Credit;

/// What the DFA's turns so far mean for the next ones.
#[derive(Clone, Default)]
pub struct Turns {
    /// It does not take over before this position.
    pub next_from: usize,
    /// It has looked far beyond a match, up to about here.
    pub leads_until: usize,
    /// Some match is known to end just before this position.
    pub some_end: usize,
    /// How far it was to read in its last turn.
    stretch: usize,
    /// The bytes that it has read beyond where the search went on.
    reread: usize,
    /// Noted once those are many.
    pub dead_ends: Option<DeadEnds>,
}

impl Turns {
    /// Leaves the starts before `until` to attempts.
    #[inline]
    pub fn suspend(&mut self, until: usize) {
        self.next_from = self.next_from.max(until);
    }

    /// How far to read from `from` before handing back: twice as far as last time, if attempts soon got stuck again.
    #[inline]
    pub fn next_stretch(&mut self, credit: &Credit, from: usize) -> usize {
        let soon = from - self.next_from < self.stretch;
        self.stretch = if soon { self.stretch.saturating_mul(2) } else { credit.terms.stretch.max(1).into() };
        self.stretch
    }

    /// No match starts before `at`, and attempts may try again from there.
    #[inline]
    pub fn hand_back(&mut self, credit: &mut Credit, at: usize) {
        self.suspend(at);
        credit.reopen(credit.terms.advance as isize, at);
    }

    /// A DFA that only rules out starts has left these to attempts, after it took over at `from`. If it seldom helps,
    /// it rests for longer.
    #[inline]
    pub fn narrow(&mut self, credit: &mut Credit, from: usize, (first, last): Span) {
        self.stretch = if first - from > 16 { 0 } else { self.stretch };
        self.suspend((last + 1).saturating_add(self.stretch / 16));
        credit.reopen(0, last);
    }

    /// It could rule out nothing from `first` on within its stretch. Attempts may lose a part of what it has, and
    /// then it tries for longer.
    #[inline]
    pub fn give_up(&mut self, credit: &mut Credit, first: usize) {
        self.suspend(first);
        credit.reopen(self.stretch.saturating_mul(2).min(isize::MAX as usize) as isize, first);
        self.stretch = self.stretch.saturating_mul(2);
    }

    /// `scan` has read far enough to decide on the text from `start` to `at`, where the search goes on.
    #[inline]
    pub fn decide(&mut self, credit: &mut Credit, (start, at): Span, scan: &DfaScan<'_>) {
        const FAR: usize = 64;
        let read = scan.at;
        // Now and then attempts get another chance.
        credit.reopen(if start >> 10 == read >> 10 { 0 } else { credit.terms.advance as isize }, read);
        if read > at + FAR {
            self.leads_until = self.leads_until.max(read - FAR);
        }
        self.reread = self.reread.saturating_add(read.saturating_sub(at));
        if self.reread > read.saturating_mul(credit.terms.rereads.into()) {
            self.dead_ends.get_or_insert_with(|| DeadEnds::new(scan.dfa));
        }
    }
}
