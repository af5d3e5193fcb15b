//! What a pattern's DFAs do with a search whose attempts are stuck.

use super::scan::{Dfa, Scan, Until};
use crate::engine::{Log, Matcher, NO_MATCH, NOWHERE, Search, Span};

/// The bytes read between two looks at the limits.
const CHUNK: usize = 1024;

/// The DFAs of a forward pattern.
pub struct Dfas {
    /// Finds an end of a match.
    pub forward: Dfa,
    /// Which end that is.
    pub finds: Finds,
    /// Whether a match has groups to fill in.
    pub has_groups: bool,
    /// The matcher that does so.
    pub captures: Matcher,
}

/// What a forward DFA finds, from the most that one can to the least.
pub enum Finds {
    /// The end of the match, for a pattern that is anchored.
    End,
    /// The end of the match, from which this reverse DFA finds the start.
    EndThenStart(Dfa),
    /// The nearest end of any match, up to which this anchored DFA tries each start.
    SomeEndThenEach(Dfa),
    /// The nearest end of any match.
    SomeEnd,
    /// The nearest place where a match could end, for all that an automaton can know.
    PossibleEnd,
}

/// How a search goes on.
pub enum Verdict {
    /// It does not: this is what the matcher gives.
    Final(Span),
    /// With attempts from this position on.
    Resume(usize),
}

impl Dfas {
    /// Searches on from `from`, before which no match starts. `log` must be empty.
    #[inline(never)]
    pub fn take_over(&self, text: &[u8], from: usize, search: &mut Search, log: &mut Log) -> Verdict {
        let from = self.forward.alphabet.align(text, from);
        if !search.credit.allows_dfa(from) {
            return Verdict::Resume(from);
        }
        if let (Finds::SomeEndThenEach(ends), true) = (&self.finds, search.credit.is_before_some_end(from)) {
            return self.try_start(ends, text, from, search, log);
        }
        let hand_back = search.credit.next_stretch(from);
        let Some(scan) = read(self.forward.forward(text, from, search.origin), hand_back, search, log) else {
            return Verdict::Final(NO_MATCH);
        };
        let (idle, end) = (self.forward.alphabet.align(text, scan.idle), scan.matched);
        if end == NOWHERE && scan.is_idle() {
            search.credit.handed_back(scan.at);
            return Verdict::Resume(self.forward.alphabet.align(text, scan.at));
        }
        match &self.finds {
            _ if end == NOWHERE => Verdict::Final(NO_MATCH),
            finds if !search.needs_end && !matches!(finds, Finds::PossibleEnd) => Verdict::Final((end, end)),
            Finds::End => self.found(text, (from, end), scan.at, search, log),
            Finds::EndThenStart(reverse) => {
                self.found(text, (reverse.leftmost_start(text, idle, end), end), scan.at, search, log)
            }
            Finds::SomeEndThenEach(ends) => {
                search.credit.found_some_end(end);
                self.try_start(ends, text, idle, search, log)
            }
            Finds::SomeEnd | Finds::PossibleEnd => {
                search.credit.narrowed(from, (idle, end));
                Verdict::Resume(idle)
            }
        }
    }

    /// Does the work of one attempt with the anchored DFA `ends`.
    fn try_start(&self, ends: &Dfa, text: &[u8], start: usize, search: &mut Search, log: &mut Log) -> Verdict {
        match read(ends.forward(text, start, search.origin), NOWHERE, search, log) {
            Some(scan) if scan.matched != NOWHERE => self.found(text, (start, scan.matched), scan.at, search, log),
            Some(scan) if start < text.len() => {
                search.credit.read_past(start, scan.at);
                Verdict::Resume(ends.alphabet.align(text, start + 1))
            }
            _ => Verdict::Final(NO_MATCH),
        }
    }

    /// Completes a match, to be sure of which the DFA had to read up to `read`.
    #[inline]
    fn found(&self, text: &[u8], span: Span, read: usize, search: &mut Search, log: &mut Log) -> Verdict {
        search.credit.read_past(span.1, read);
        search.credit.matched(span.0, read);
        if self.has_groups && log.wanted { self.fill_in_groups(text, span, search, log) } else { Verdict::Final(span) }
    }

    /// Makes the attempt that is known to match. Cutting the text off keeps it from the dead ends beyond the match.
    ///
    /// Assertions see no further than the margin, so a way to the same end is a way in the whole text too. A way to
    /// another end took the cut for the end of the text.
    fn fill_in_groups(&self, text: &[u8], span: Span, search: &mut Search, log: &mut Log) -> Verdict {
        const MARGIN: usize = 2;
        let cut = self.forward.alphabet.align(text, span.1 + MARGIN);
        if cut < text.len() {
            if search.aside(span.0, |search| (self.captures)(&text[..cut], span.0, search, log)) == span {
                return Verdict::Final(span);
            }
            log.truncate(0);
        }
        search.credit.suspend_dfa(span.0 + 1);
        Verdict::Resume(span.0)
    }
}

/// Runs a scan until it is over, has the answer, or is idle beyond `hand_back`. Gives `None` if a limit ends it.
#[inline(always)]
fn read<'s>(mut scan: Scan<'s>, hand_back: usize, search: &mut Search, log: &Log) -> Option<Scan<'s>> {
    loop {
        let from = scan.at;
        let until = Until { idle: from >= hand_back, matched: !search.needs_end };
        scan.read(if until.idle { CHUNK } else { CHUNK.min(hand_back - from) }, until);
        if search.is_metered() {
            search.spend_on((from, scan.at));
            search.within_limits(log, 0).then_some(())?;
        }
        if scan.is_over() || until.matched && scan.matched != NOWHERE || scan.at >= hand_back && scan.is_idle() {
            return Some(scan);
        }
        scan.skip_if_settled();
    }
}
