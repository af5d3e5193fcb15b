//! Telling when attempts are stuck, so that a DFA should take over.
//!
//! A search has *credit*, in estimated processor cycles. It pays whenever it backs up or an attempt fails, and earns
//! for each new byte that it reaches what the DFA would have spent on it. So attempts go on while they are quicker,
//! and never lose much more than the DFA then needs. For a pattern without memo points, this is also what keeps a
//! search linear.

use super::{NOWHERE, Search};

/// What backing up costs, besides a cycle for each byte that will be read again.
const RETRY: isize = 28;
/// Easy text earlier on must not pay for much thrashing later.
const MOST_SAVED: usize = 4096;
/// Failed attempts come in bursts in ordinary text, but so many retries without progress are a bad sign.
const MOST_FOR_RETRIES: usize = 768;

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
    pub terms: Terms,
    balance: isize,
    /// The bytes before this have earned their credit.
    furthest: usize,
    /// Whether the attempt at hand has run out, and went on only because it had to.
    overdrawn: bool,
}

impl Credit {
    #[inline]
    pub fn new(terms: Terms, from: usize) -> Self {
        Self { terms, balance: terms.advance as isize, furthest: from, overdrawn: false }
    }

    /// With groups to fill in, a DFA must go over a match several times, so attempts are worth more.
    #[inline]
    pub fn want_groups(&mut self) {
        self.terms.earnings = self.terms.earnings.saturating_mul(3);
    }

    /// A DFA would have had to start, stop and go back for a match.
    #[inline]
    pub fn earn_for_match(&mut self) {
        self.balance = self.balance.saturating_add(self.terms.advance as isize / 2).min(MOST_SAVED as isize);
    }

    /// Starts afresh with `balance`, after a DFA has read up to `read`.
    #[inline]
    pub fn reopen(&mut self, balance: isize, read: usize) {
        (self.balance, self.furthest) = (balance, self.furthest.max(read));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pay(&mut self, cycles: isize, bytes: usize) -> bool {
        self.balance = self.balance.wrapping_sub(cycles).wrapping_sub(bytes as isize);
        self.balance >= 0
    }

    /// Collects what reaching `at` has earned, and saves up to `most`.
    #[inline(always)]
    fn collect(&mut self, at: usize, most: usize) {
        let earned = at.saturating_sub(self.furthest).saturating_mul(self.terms.earnings.into());
        self.furthest = at.max(self.furthest);
        self.balance = self.balance.saturating_add_unsigned(earned).min(most as isize);
    }
}

impl Search {
    /// Collects what reaching `at` has earned, and tells whether attempts go on at `start`.
    #[cold]
    fn settle(&mut self, start: usize, at: usize, most: usize, may_stop: bool) -> bool {
        let way_to_dfa = if may_stop { self.dfa_from().saturating_sub(start) } else { NOWHERE };
        let credit = &mut self.credit;
        if may_stop && core::mem::take(&mut credit.overdrawn) {
            credit.balance = -(MOST_SAVED as isize);
        }
        // A DFA would read all that this attempt has, and more than once, unless it may stop at the first end.
        let reach = at.saturating_sub(start).min(1 << 26) >> if self.needs_end { 2 } else { 5 };
        credit.collect(at, most + reach * usize::from(credit.terms.earnings.min(24)));
        if credit.balance < 0 && way_to_dfa > 0 {
            credit.overdrawn = !may_stop;
            // Enough to get near where the DFA may take over, without coming back here all the time.
            credit.balance = way_to_dfa.saturating_mul(credit.terms.earnings.into()).min(MOST_SAVED) as isize;
        }
        credit.balance >= 0
    }

    /// The DFA does not take over before this position.
    #[inline]
    fn dfa_from(&self) -> usize {
        self.turns.as_ref().map_or(0, |turns| turns.next_from)
    }
}

/// What an attempt pays through: a search, or a query that begins one at the first payment.
pub trait Pays {
    /// The search, which is begun if need be.
    fn account(&mut self) -> &mut Search;
    /// The same, if it has begun.
    fn begun(&self) -> Option<&Search>;

    /// The search, told of what the caller asks now.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn begin(&mut self) -> &mut Search {
        self.account()
    }

    /// Whether an attempt at `start` might only read again what the DFA has, and so is left to it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn dfa_leads(&self, start: usize) -> bool {
        matches!(self.begun().and_then(|search| search.turns.as_ref()), Some(turns) if start < turns.leads_until)
    }

    /// Pays for going back from `from` to `to` in the attempt at `start`, and tells whether to go on with it.
    ///
    /// The memo takes a state that was visited for one that failed, so once it has any, attempts must run to their end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn affords_retry(&mut self, start: usize, from: usize, to: usize) -> bool {
        let search = self.account();
        search.credit.pay(RETRY, from.saturating_sub(to))
            || search.settle(start, from.max(to), MOST_FOR_RETRIES, search.memo.is_none())
    }

    /// Pays for having gone back from `from` to `to`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pay_for_retreat(&mut self, from: usize, to: usize) {
        self.account().credit.pay(0, from.saturating_sub(to) / 4);
    }

    /// Pays for an attempt that failed at `reached`, and tells whether to make the `next`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn affords_miss(&mut self, cycles: isize, reached: usize, next: usize) -> bool {
        let search = self.account();
        search.credit.pay(cycles, reached.saturating_sub(next)) && !search.credit.overdrawn
            || search.settle(next, reached.max(next), MOST_SAVED, true)
    }

    /// Whether an attempt from `start` that has come to `at` goes on with so many `entries` on its stack or in its log.
    /// They may fill the inline stack, and beyond that take a fraction of the room that the text does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn affords_frames(&self, start: usize, at: usize, entries: usize) -> bool {
        entries < 112 || entries < at.saturating_sub(start) / 64 || start < self.begun().map_or(0, Search::dfa_from)
    }
}

impl Pays for Search {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn account(&mut self) -> &mut Search {
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn begun(&self) -> Option<&Search> {
        Some(self)
    }
}
