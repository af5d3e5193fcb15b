//! Holds the regex crate's flavour against that crate, and against fancy-regex for what it adds.

mod answers;
pub mod generate;
mod peer;

use std::fmt::{self, Debug};

use fastrand::Rng;
use ironrex::__private::Terms;
use ironrex::compat;
use ironrex_compiler::compat::analyse;
use ironrex_compiler::resolve::Encoding;

use crate::texts::quoted;
use crate::{Memo, Tuning};
use answers::{Answers, Groups, answers};
use peer::{Peer, as_str, texts, trips_fancy_regex};

/// A compiled pattern.
#[derive(Clone, Copy, Debug)]
pub enum Case {
    /// From `compat::regex!`.
    Str(&'static compat::Regex),
    /// From `compat::bytes::regex!`.
    Bytes(&'static compat::bytes::Regex),
}

/// What was checked, and what was wrong.
#[derive(Default)]
pub struct Report {
    /// At most one for each pattern.
    pub faults: Vec<String>,
    /// Patterns that were compared with the regex crate.
    pub plain: usize,
    /// Patterns that were compared with fancy-regex.
    pub extended: usize,
    /// Patterns that only fancy-regex accepts.
    pub refused: usize,
    /// Texts with a match.
    pub matched: usize,
    /// Texts without one.
    pub unmatched: usize,
}

/// Compares each case with its peer on random texts, as compiled and under other tunings.
pub fn check_all(cases: &[Case], seed: u64) -> Report {
    let mut report = Report::default();
    for (&case, seed) in cases.iter().zip(seed << 16..) {
        let (source, encoding) = match case {
            Case::Str(regex) => (regex.as_str(), Encoding::Utf8),
            Case::Bytes(regex) => (regex.as_str(), Encoding::Bytes),
        };
        // Without the memo or without a DFA, some patterns would never finish.
        let remembering = |tuning| Tuning { memo: Memo::Midway, ..tuning };
        let random = Tuning::random(&mut Rng::with_seed(seed));
        let tunings = [remembering(Tuning::DFA), Tuning { memo: Memo::On, terms: Terms::BYTES }, remembering(random)];
        let variants = [&[case][..], &tunings.map(|tuning| case.tuned(tuning))].concat();
        report.check(source, encoding, seed, &|peer, _, text| {
            let Some(theirs) = peer.answers(text) else { return Ok(()) };
            // The other answers come from the same searches, so one variant is enough for them.
            for (index, variant) in variants.iter().enumerate() {
                let ours = variant.answers(text, index == 0 && !matches!(peer, Peer::Fancy(_)));
                ours.iter().zip(&theirs).try_for_each(|(ours, theirs)| same(ours.0, &ours.1, &theirs.1))?;
            }
            Ok(())
        });
    }
    report
}

/// Compares `count` random patterns with their peers through the plain matcher, which tries the front end alone.
pub fn check_front_end(seed: u64, count: usize) -> Report {
    const BUDGET: u64 = 50_000;
    let (mut report, mut rng) = (Report::default(), Rng::with_seed(seed));
    while report.plain + report.extended + report.faults.len() < count {
        let (source, encoding) = generate::pattern(&mut rng);
        report.check(&source, encoding, rng.u64(..), &|peer, pattern, text| {
            let is_boundary = |&at: &usize| encoding == Encoding::Bytes || as_str(text).is_char_boundary(at);
            for start in (0..=text.len().min(3)).filter(is_boundary) {
                let Ok(ours) = ironrex_plain_matcher::find_at(pattern, text, start, BUDGET) else { break };
                let ours: Option<Groups> =
                    ours.map(|stacks| stacks.iter().map(|stack| stack.last().cloned()).collect());
                let Ok(theirs) = peer.captures_at(text, start) else { break };
                same(&format!("captures from {start}"), &ours, &theirs)?;
            }
            Ok(())
        });
    }
    report
}

fn same<T: PartialEq + Debug>(question: &str, ours: &T, theirs: &T) -> Result<(), String> {
    if ours == theirs { Ok(()) } else { Err(format!("{question}: expected {theirs:?}, got {ours:?}")) }
}

impl Case {
    fn tuned(self, tuning: Tuning) -> Self {
        fn tuned<T: ironrex::Text + ?Sized>(regex: &compat::Regex<T>, tuning: Tuning) -> &'static compat::Regex<T> {
            Box::leak(Box::new(compat::Regex::__new(tuning.apply(regex.__program()), regex.static_captures_len())))
        }
        match self {
            Self::Str(regex) => Self::Str(tuned(regex, tuning)),
            Self::Bytes(regex) => Self::Bytes(tuned(regex, tuning)),
        }
    }

    fn answers(self, text: &[u8], in_full: bool) -> Answers {
        match self {
            Self::Str(regex) => answers!(regex, as_str(text), str::to_owned, in_full),
            Self::Bytes(regex) => answers!(regex, text, str::as_bytes, in_full),
        }
    }
}

type Comparison<'c> = &'c dyn Fn(&Peer, &ironrex_compiler::resolve::Pattern, &[u8]) -> Result<(), String>;

impl Report {
    fn check(&mut self, source: &str, encoding: Encoding, seed: u64, compare: Comparison<'_>) {
        let fault = match (analyse(source, &generate::options(encoding)), Peer::new(source, encoding)) {
            (Err(_), None) => return,
            (Err(_), Some(Peer::Fancy(_))) => return self.refused += 1,
            (Err(errors), Some(_)) => format!("is refused: {}", errors[0].message),
            (Ok(_), None) if trips_fancy_regex(source) => return,
            (Ok(_), None) => "is accepted, though both crates refuse it".to_owned(),
            (Ok(analysis), Some(peer)) => {
                let mut texts = texts(&analysis.pattern, seed);
                texts.sort_by_key(Vec::len);
                let outcome = texts.iter().try_for_each(|text| {
                    let is_match = matches!(peer.captures_at(text, 0), Ok(Some(_)));
                    *if is_match { &mut self.matched } else { &mut self.unmatched } += 1;
                    compare(&peer, &analysis.pattern, text).map_err(|fault| format!("on {}: {fault}", quoted(text)))
                });
                let Err(fault) = outcome else {
                    return *if matches!(peer, Peer::Fancy(_)) { &mut self.extended } else { &mut self.plain } += 1;
                };
                fault
            }
        };
        self.faults.push(format!("{encoding:?} r\"{source}\" {fault}"));
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { faults, plain, extended, refused, matched, unmatched } = self;
        faults.iter().try_for_each(|fault| writeln!(f, "FAULT {fault}"))?;
        write!(
            f,
            "{plain} patterns agree with regex and {extended} with fancy-regex, {refused} of whose are refused; "
        )?;
        write!(f, "{matched} texts with a match, {unmatched} without")
    }
}
