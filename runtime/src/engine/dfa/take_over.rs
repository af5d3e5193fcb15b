//! What a pattern's DFAs do with a search whose attempts are stuck.

use super::scan::{Dfa, Scan};
use super::trace::Tracer;
use crate::engine::{Log, NO_MATCH, NOWHERE, Search, Span};

/// The bytes read between two looks at the limits.
const CHUNK: usize = 1024;

/// The DFAs of a forward pattern.
pub struct Dfas {
    /// Finds an end of a match.
    pub forward: Dfa,
    /// Which end that is.
    pub finds: Finds,
    /// What fills in the groups of a match.
    pub groups: Groups,
}

/// How a match that a DFA has found gets its groups.
pub enum Groups {
    /// It has none.
    None,
    /// From an attempt at its start.
    ByAttempt,
    /// From its way through an automaton, if the attempt gets stuck.
    Traced(&'static Tracer),
}

/// What a forward DFA finds, from the most that one can to the least.
pub enum Finds {
    /// The end of the match, for a pattern that is anchored.
    End,
    /// The end of the match, which always has so many characters.
    EndOfFixed(usize),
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
        if !matches!(self.finds, Finds::SomeEnd | Finds::PossibleEnd) {
            search.forget(from);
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
            Finds::End => self.found(text, (from, end), (from, scan.at), search, log),
            &Finds::EndOfFixed(length) => {
                let start = self.forward.alphabet.characters_before(text, end, length);
                self.found(text, (start, end), (from, scan.at), search, log)
            }
            Finds::EndThenStart(reverse) => {
                self.found(text, (reverse.leftmost_start(text, idle, end), end), (from, scan.at), search, log)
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
            Some(scan) if scan.matched != NOWHERE => {
                self.found(text, (start, scan.matched), (start, scan.at), search, log)
            }
            Some(scan) if start < text.len() => {
                search.credit.read_past(start, scan.at);
                Verdict::Resume(ends.alphabet.align(text, start + 1))
            }
            _ => Verdict::Final(NO_MATCH),
        }
    }

    /// Completes a match, to be sure of which the DFA took over at `from` and read up to `read`.
    #[inline]
    fn found(&self, text: &[u8], span: Span, (from, read): Span, search: &mut Search, log: &mut Log) -> Verdict {
        search.credit.read_past(span.1, read);
        match &self.groups {
            Groups::ByAttempt | Groups::Traced(_) if !log.wanted => {}
            Groups::None => {}
            Groups::ByAttempt => {
                search.credit.suspend_dfa(span.0 + 1);
                return Verdict::Resume(span.0);
            }
            // An attempt has not been tried there yet, and is quicker unless it gets stuck.
            Groups::Traced(_) if span.0 > from => {
                search.credit.handed_back(span.0);
                return Verdict::Resume(span.0);
            }
            Groups::Traced(tracer) if !tracer.trace(text, span, search, log) => return Verdict::Final(NO_MATCH),
            Groups::Traced(_) => {}
        }
        search.credit.matched(span.0, read);
        Verdict::Final(span)
    }
}

/// Runs a scan until it is over, has the answer, or is idle beyond `hand_back`. Gives `None` if a limit ends it.
#[inline(always)]
fn read<'s>(mut scan: Scan<'s>, hand_back: usize, search: &mut Search, log: &Log) -> Option<Scan<'s>> {
    let mut chunk = if search.needs_end { CHUNK } else { CHUNK / 16 };
    loop {
        let from = scan.at;
        scan.read(if from < hand_back { chunk.min(hand_back - from) } else { chunk }, from >= hand_back);
        chunk = CHUNK.min(2 * chunk);
        search.spends_within_limits(scan.at - from, log, 0).then_some(())?;
        if scan.is_over() || !search.needs_end && scan.matched != NOWHERE || scan.at >= hand_back && scan.is_idle() {
            return Some(scan);
        }
        scan.skip_if_settled();
    }
}
