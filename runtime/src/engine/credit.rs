//! Telling when attempts are stuck, so that a DFA should take over.
//!
//! A search has *credit*, in estimated processor cycles. It pays whenever it backs up or an attempt fails, and earns
//! for each new byte that it reaches what the DFA would have spent on it. So attempts go on while they are quicker,
//! and never lose much more than the DFA then needs. For a pattern without memo points, this is also
//! what keeps a search linear.

use super::{NOWHERE, Search, Span};

/// What backing up costs, besides a cycle for each byte that will be read again.
const RETRY: isize = 28;
/// Easy text earlier on must not pay for much thrashing later.
const MOST_SAVED: isize = 4096;

/// The terms on which attempts go on. Tests vary them to force a change-over anywhere.
#[derive(Clone, Copy, Debug)]
pub struct Terms {
    /// The credit at first, and whenever the DFA hands back.
    pub advance: i32,
    /// What a new byte earns.
    pub earnings: u8,
    /// How many times over the DFA may read the text, before it notes its dead ends.
    pub rereads: u8,
    /// The fewest bytes that the DFA reads before it hands back.
    pub stretch: u16,
}

impl Terms {
    /// For a DFA that reads a byte at a time.
    pub const BYTES: Self = Self { advance: 160, earnings: 7, rereads: 4, stretch: 256 };
    /// For one that reads two.
    pub const PAIRS: Self = Self { earnings: 4, ..Self::BYTES };
}

#[derive(Clone)]
pub struct Credit {
    terms: Terms,
    balance: isize,
    /// The bytes before this have earned their credit.
    furthest: usize,
    /// The DFA does not take over before this position.
    dfa_from: usize,
    /// Some match is known to end just before this position.
    some_end: usize,
    /// How far the DFA was to read when it last took over.
    stretch: usize,
    /// The bytes that it has read beyond where the search went on.
    reread: usize,
    rereads_much: bool,
    /// It has looked far beyond a match, up to about here.
    leads_until: usize,
}

impl Credit {
    #[inline]
    pub fn new(terms: Terms, from: usize) -> Self {
        Self {
            terms,
            balance: terms.advance as isize,
            furthest: from,
            dfa_from: 0,
            some_end: 0,
            stretch: 0,
            reread: 0,
            rereads_much: false,
            leads_until: 0,
        }
    }

    /// With groups to fill in, a DFA must go over a match several times, so attempts are worth more.
    #[inline]
    pub fn want_groups(&mut self, terms: Terms) {
        self.terms.earnings = terms.earnings.wrapping_mul(3);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pay(&mut self, cycles: isize, bytes: usize) -> bool {
        self.balance = self.balance.wrapping_sub(cycles).wrapping_sub(bytes as isize);
        self.balance >= 0
    }

    /// Collects what reaching `at` has earned, and tells whether attempts go on at `start`.
    #[cold]
    fn settle(&mut self, start: usize, at: usize, may_stop: bool) -> bool {
        let earned = at.saturating_sub(self.furthest).saturating_mul(self.terms.earnings.into());
        self.furthest = self.furthest.max(at);
        self.balance = self.balance.saturating_add_unsigned(earned).min(MOST_SAVED);
        if self.balance < 0 && !(may_stop && self.allows_dfa(start)) {
            // Enough to get near where the DFA may take over, without coming back here all the time.
            let way = if may_stop { self.dfa_from - start } else { NOWHERE };
            self.balance = way.saturating_mul(self.terms.earnings.into()).min(MOST_SAVED as usize) as isize;
        }
        self.balance >= 0
    }

    #[inline]
    pub fn allows_dfa(&self, start: usize) -> bool {
        start >= self.dfa_from
    }

    /// Leaves the starts before `until` to attempts.
    #[inline]
    pub fn suspend_dfa(&mut self, until: usize) {
        self.dfa_from = self.dfa_from.max(until);
    }

    #[inline]
    pub fn is_before_some_end(&self, start: usize) -> bool {
        start < self.some_end
    }

    pub fn found_some_end(&mut self, end: usize) {
        self.some_end = end + 1;
    }

    /// Where a DFA that takes over at `from` may hand back: twice as far as last time, if attempts soon got stuck again.
    #[inline]
    pub fn next_stretch(&mut self, from: usize) -> usize {
        const LONGEST: usize = 1 << 16;
        let soon = from.saturating_sub(self.dfa_from) < self.stretch;
        self.stretch = if soon { (2 * self.stretch).min(LONGEST) } else { self.terms.stretch.into() };
        from.saturating_add(self.stretch.max(1))
    }

    /// The DFA has found nothing before `at`.
    pub fn handed_back(&mut self, at: usize) {
        self.suspend_dfa(at);
        (self.balance, self.furthest) = (self.terms.advance as isize, self.furthest.max(at));
    }

    /// The DFA, from `from` on, has left only these starts to attempts. If it seldom helps, it rests for longer.
    pub fn narrowed(&mut self, from: usize, (first, last): Span) {
        let helped = first - from > 16;
        self.stretch = if helped { 0 } else { self.stretch };
        self.suspend_dfa((last + 1).saturating_add(self.stretch / 16));
        (self.balance, self.furthest) = (0, self.furthest.max(last));
    }

    /// The DFA has read up to `read`, where the search goes on from `at`.
    #[inline]
    pub fn read_past(&mut self, at: usize, read: usize) {
        const FAR: usize = 64;
        (self.balance, self.furthest) = (0, self.furthest.max(read));
        self.reread = self.reread.saturating_add(read.saturating_sub(at));
        if read > at + FAR {
            self.leads_until = self.leads_until.max(read - FAR);
        }
        self.rereads_much |= self.reread > read.saturating_mul(self.terms.rereads.into());
    }

    /// Whether the DFA must note its dead ends to stay linear.
    #[inline]
    pub fn rereads_much(&self) -> bool {
        self.rereads_much
    }

    /// The DFA has found a match from `start`, and read up to `read`. Now and then attempts get another chance.
    #[inline]
    pub fn matched(&mut self, start: usize, read: usize) {
        if start >> 10 != read >> 10 {
            self.balance = self.terms.advance as isize;
        }
    }
}

impl Search {
    /// Whether an attempt at `start` might only read again what the DFA has, and so is left to it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn dfa_leads(&self, start: usize) -> bool {
        start < self.credit.leads_until
    }

    /// Pays for going back from `from` to `to` in the attempt at `start`, and tells whether to go on with it.
    ///
    /// The memo takes a state that was visited for one that failed, so once it has any, attempts must run to their end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn affords_retry(&mut self, start: usize, from: usize, to: usize) -> bool {
        self.credit.pay(RETRY, from.saturating_sub(to)) || self.credit.settle(start, from.max(to), self.memo.is_none())
    }

    /// Pays for having gone back from `from` to `to`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pay_for_retreat(&mut self, from: usize, to: usize) {
        self.credit.pay(0, from.saturating_sub(to) / 4);
    }

    /// Pays for an attempt that failed at `reached`, and tells whether to make the `next`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn affords_miss(&mut self, cycles: isize, reached: usize, next: usize) -> bool {
        self.credit.pay(cycles, reached.saturating_sub(next)) || self.credit.settle(next, reached.max(next), true)
    }

    /// Whether an attempt from `start` that has come to `at` goes on with so many `entries` on its stack or in its log.
    /// They may fill the inline stack, and beyond that take a fraction of the room that the text does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn affords_frames(&self, start: usize, at: usize, entries: usize) -> bool {
        entries < 112 || entries < at.saturating_sub(start) / 64 || !self.credit.allows_dfa(start)
    }
}
