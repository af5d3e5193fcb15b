//! What a pattern's DFAs do with a search whose attempts are stuck.

use core::ops::ControlFlow::{self, Break, Continue};

use super::dead_ends::DeadEnds;
use super::scan::DfaScan;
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
        let from = self.forward.alphabet.align(text, from);
        let turns = search.turns().0;
        if from < turns.next_from {
            return Verdict::Resume(from);
        }
        let knows_an_end = from < turns.some_end;
        let mut scan = DfaScan::new(&self.forward, text, from, search.origin);
        match if knows_an_end { Continue(from) } else { self.find_end(text, &mut scan, search, log) } {
            Break(verdict) => verdict,
            Continue(from) => self.complete(text, from, &mut scan, search, log),
        }
    }

    /// Runs the forward DFA. If it leaves a match to complete, gives the position before which that cannot start.
    #[inline(always)]
    fn find_end(
        &self,
        text: &[u8],
        scan: &mut DfaScan<'_>,
        search: &mut Search,
        log: &Log,
    ) -> ControlFlow<Verdict, usize> {
        let (from, (turns, credit)) = (scan.at, search.turns());
        let hand_back = from.saturating_add(turns.next_stretch(credit, from));
        let purpose = match self.finds {
            Finds::PossibleEnd if scan.is_idle() => Purpose::RuleOut,
            Finds::SomeEndThenEach(_) | Finds::SomeEnd | Finds::PossibleEnd => Purpose::SomeEnd,
            Finds::End | Finds::EndOfFixed(_) | Finds::EndThenStart(_) => Purpose::End,
        };
        read(scan, hand_back, purpose, search, log);
        let (idle, end, needs_end) = (self.forward.alphabet.align(text, scan.idle), scan.matched, search.needs_end);
        let (turns, credit) = search.turns();
        match self.finds {
            _ if scan.is_idle() => turns.hand_back(credit, idle),
            _ if end == NOWHERE && purpose == Purpose::RuleOut && !scan.is_over() => turns.give_up(credit, idle),
            _ if end == NOWHERE => return Break(Verdict::Final(NO_MATCH)),
            Finds::PossibleEnd => turns.narrow(credit, from, (idle, end)),
            _ if !needs_end => return Break(Verdict::Final((end, end))),
            Finds::SomeEnd => turns.narrow(credit, from, (idle, end)),
            Finds::SomeEndThenEach(_) => {
                turns.some_end = end + 1;
                return Continue(idle);
            }
            Finds::End | Finds::EndOfFixed(_) | Finds::EndThenStart(_) => return Continue(from),
        }
        Break(Verdict::Resume(idle))
    }

    /// Finds the span and groups of the match whose end `scan` has found, or of one at `from` if it found just some end.
    #[inline(always)]
    fn complete<'s>(
        &'s self,
        text: &'s [u8],
        from: usize,
        scan: &mut DfaScan<'s>,
        search: &mut Search,
        log: &mut Log,
    ) -> Verdict {
        let alphabet = self.forward.alphabet;
        let start = match &self.finds {
            &Finds::EndOfFixed(length) => alphabet.characters_before(text, scan.matched, length),
            Finds::EndThenStart(reverse) => reverse.leftmost_start(text, scan.idle, scan.matched, search),
            Finds::SomeEndThenEach(anchored) => {
                *scan = DfaScan::new(anchored, text, from, search.origin);
                read(scan, NOWHERE, Purpose::End, search, log);
                from
            }
            _ => from,
        };
        let (turns, credit) = search.turns();
        turns.decide(credit, (start, if scan.matched == NOWHERE { start } else { scan.matched }), scan);
        match scan.matched {
            _ if search.exceeded().is_some() => Verdict::Final(NO_MATCH),
            NOWHERE if from < text.len() => Verdict::Resume(alphabet.align(text, from + 1)),
            NOWHERE => Verdict::Final(NO_MATCH),
            end if log.wanted => self.fill_in_groups(text, (start, end), from, search, log),
            end => Verdict::Final((start, end)),
        }
    }

    /// Completes a match that a DFA has found after it took over at `from`.
    #[inline]
    fn fill_in_groups(&self, text: &[u8], span: Span, from: usize, search: &mut Search, log: &mut Log) -> Verdict {
        let ((start, _), (turns, credit)) = (span, search.turns());
        match &self.groups {
            Groups::None => return Verdict::Final(span),
            Groups::ByAttempt => turns.suspend(start + 1),
            // No attempt has been made there yet, and one is quicker unless it gets stuck.
            Groups::Traced(_) if start > from && start >= turns.leads_until && turns.dead_ends.is_none() => {
                turns.hand_back(credit, start);
            }
            Groups::Traced(tracer) => {
                return Verdict::Final(if tracer.trace(text, span, search, log) { span } else { NO_MATCH });
            }
        }
        Verdict::Resume(start)
    }
}

/// What a scan is for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    End,
    SomeEnd,
    /// To save attempts, and so not worth much reading in which it never comes to rest.
    RuleOut,
}

/// Runs a scan until it is over, has the answer, or is idle beyond `hand_back`. A limit ends it without a match.
#[inline(never)]
fn read(scan: &mut DfaScan<'_>, hand_back: usize, purpose: Purpose, search: &mut Search, log: &Log) {
    let needs_end = search.needs_end;
    let mut chunk = if needs_end { CHUNK } else { CHUNK / 16 };
    loop {
        let from = scan.at;
        let dead_ends = search.dead_ends().filter(|_| purpose == Purpose::End).map(|dead_ends| &*dead_ends);
        let limit = match dead_ends {
            Some(dead_ends) => dead_ends.next_post(scan),
            None if from < hand_back => hand_back.min(from + chunk),
            None => from + if purpose == Purpose::RuleOut { CHUNK / 8 } else { chunk },
        };
        let held = dead_ends.map_or(0, DeadEnds::heap_bytes);
        scan.read(limit, from >= hand_back);
        if !search.spends_within_limits(scan.at - from, log, held) {
            return scan.abandon();
        }
        let may_leave =
            if scan.is_idle() { scan.at >= hand_back } else { purpose == Purpose::RuleOut && from >= hand_back };
        if may_leave || scan.is_over() || !needs_end && scan.matched != NOWHERE {
            return;
        }
        if let (Some(dead_ends), Purpose::End) = (search.dead_ends(), purpose)
            && !scan.is_idle()
            && !dead_ends.visit(scan)
        {
            return;
        }
        scan.skip_if_settled();
        chunk = CHUNK.min(2 * chunk);
    }
}
