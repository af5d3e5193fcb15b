//! What a pattern's DFAs do with a search whose attempts are stuck.

use super::dead_ends::DeadEnds;
use super::scan::Scan;
use super::table::Dfa;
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
        let alphabet = self.forward.alphabet;
        let mut from = alphabet.align(text, from);
        if !search.credit.allows_dfa(from) {
            return Verdict::Resume(from);
        }
        let mut scan = Scan::new(&self.forward, text, from, search.origin);
        if !search.credit.is_before_some_end(from) {
            let finds_end = matches!(self.finds, Finds::End | Finds::EndOfFixed(_) | Finds::EndThenStart(_));
            read(&mut scan, search.credit.next_stretch(from), finds_end, search, log);
            let (idle, end) = (alphabet.align(text, scan.idle), scan.matched);
            if scan.is_idle() {
                search.credit.handed_back(scan.at);
                return Verdict::Resume(alphabet.align(text, scan.at));
            }
            match self.finds {
                _ if end == NOWHERE => return Verdict::Final(NO_MATCH),
                Finds::PossibleEnd => {}
                _ if !search.needs_end => return Verdict::Final((end, end)),
                _ => {}
            }
            if let Finds::SomeEnd | Finds::PossibleEnd = self.finds {
                search.credit.narrowed(from, (idle, end));
                return Verdict::Resume(idle);
            } else if !finds_end {
                search.credit.found_some_end(end);
                from = idle;
            }
        }
        let start = match &self.finds {
            &Finds::EndOfFixed(length) => alphabet.characters_before(text, scan.matched, length),
            Finds::EndThenStart(reverse) => reverse.leftmost_start(text, scan.idle, scan.matched, search),
            Finds::SomeEndThenEach(anchored) => {
                scan = Scan::new(anchored, text, from, search.origin);
                read(&mut scan, NOWHERE, true, search, log);
                from
            }
            _ => from,
        };
        if scan.matched != NOWHERE && search.exceeded().is_none() {
            return self.complete(text, (start, scan.matched), (from, scan.at), search, log);
        }
        search.credit.read_past(from, scan.at);
        let has_more = from < text.len() && search.exceeded().is_none();
        if has_more { Verdict::Resume(alphabet.align(text, from + 1)) } else { Verdict::Final(NO_MATCH) }
    }

    /// Completes a match, to be sure of which a DFA read from `from` up to `read`.
    #[inline]
    fn complete(&self, text: &[u8], span: Span, (from, read): Span, search: &mut Search, log: &mut Log) -> Verdict {
        search.credit.read_past(span.1, read);
        match &self.groups {
            Groups::ByAttempt | Groups::Traced(_) if !log.wanted => {}
            Groups::None => {}
            Groups::ByAttempt => {
                search.credit.suspend_dfa(span.0 + 1);
                return Verdict::Resume(span.0);
            }
            // An attempt has not been tried there yet, and is quicker unless it gets stuck.
            Groups::Traced(_) if span.0 > from && !search.dfa_leads(span.0) && !search.credit.rereads_much() => {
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

/// Runs a scan until it is over, has the answer, or is idle beyond `hand_back`. A limit ends it without a match.
#[inline(never)]
fn read(scan: &mut Scan<'_>, hand_back: usize, finds_end: bool, search: &mut Search, log: &Log) {
    let notes_dead_ends = finds_end && search.credit.rereads_much();
    let mut chunk = if search.needs_end { CHUNK } else { CHUNK / 16 };
    loop {
        let from = scan.at;
        let limit = match () {
            () if notes_dead_ends => (from + 1).next_multiple_of(DeadEnds::spacing(scan)),
            () if from < hand_back => hand_back.min(from + chunk),
            () => from + chunk,
        };
        scan.read(limit, from >= hand_back);
        if !search.spends_within_limits(scan.at - from, log, search.dead_ends.heap_bytes()) {
            return scan.abandon();
        }
        if scan.is_over() || !search.needs_end && scan.matched != NOWHERE || scan.at >= hand_back && scan.is_idle() {
            return;
        }
        if notes_dead_ends && !scan.is_idle() && !search.dead_ends.visit(scan) {
            return;
        }
        scan.skip_if_settled();
        chunk = CHUNK.min(2 * chunk);
    }
}
