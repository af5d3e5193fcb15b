//! Runs every check on a list of cases.

use std::fmt;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use crate::compare::{Comparison, Outcome};
use crate::texts::Texts;
use crate::{Case, growth};

const SHORT_TEXTS: usize = 24;
const LONG_TEXTS: usize = 6;
const FEW_TEXTS: usize = 12;
/// One pattern in so many also gets a text of many kilobytes, which takes nearly as long as all its others.
const VAST_EVERY: u64 = 6;
/// A case takes milliseconds, so one that takes this long is stuck.
const STUCK: Duration = Duration::from_secs(300);

/// What was checked, and what was wrong.
#[derive(Default)]
pub struct Report {
    /// At most one for each case.
    pub faults: Vec<String>,
    /// Texts with a match.
    pub matched: usize,
    /// Texts without one.
    pub unmatched: usize,
    /// Texts on which the plain matcher gave up.
    pub too_hard: usize,
    /// Patterns that were also compared with the regex crate.
    pub shared: usize,
    /// Patterns that were searched for growth beyond their bound.
    pub pumped: usize,
}

/// Checks each case on random texts.
///
/// # Panics
///
/// If a case never ends.
pub fn check_all(cases: &'static [Case], seed: u64) -> Report {
    check_cases(cases, seed, 1)
}

/// Checks each case on short texts, and only one in eleven as [`check_all`] does. Panics likewise.
pub fn check_broadly(cases: &'static [Case], seed: u64) -> Report {
    check_cases(cases, seed, 11)
}

fn check_cases(cases: &'static [Case], seed: u64, in_depth_every: u64) -> Report {
    let (started, starts) = mpsc::channel();
    let worker = std::thread::spawn(move || {
        let mut report = Report::default();
        for (case, seed) in cases.iter().zip(seed << 16..) {
            _ = started.send(case);
            if let Err(fault) = report.check(case, seed, seed.is_multiple_of(in_depth_every)) {
                report.faults.push(format!("{case} {fault}"));
            }
        }
        report
    });
    let mut current = String::new();
    loop {
        match starts.recv_timeout(STUCK) {
            Ok(case) => current = case.to_string(),
            Err(RecvTimeoutError::Timeout) => panic!("{current} is stuck"),
            Err(RecvTimeoutError::Disconnected) => {
                return worker.join().unwrap_or_else(|_| panic!("{current} panicked"));
            }
        }
    }
}

impl Report {
    fn check(&mut self, case: &Case, seed: u64, in_depth: bool) -> Result<(), String> {
        let comparison = if in_depth { Comparison::new(*case) } else { Comparison::new(*case).impatient() };
        self.shared += usize::from(comparison.peer.is_some());
        let mut texts = Texts::new(&comparison.pattern, seed);
        if !in_depth {
            return (0..FEW_TEXTS).try_for_each(|_| comparison.shrinking(texts.text(false)).map(|it| self.count(it)));
        }
        for index in 0..=SHORT_TEXTS + LONG_TEXTS {
            let text = if index == 0 { Vec::new() } else { texts.text(index > SHORT_TEXTS) };
            self.count(comparison.shrinking(text)?);
        }
        if case.is_metered() {
            self.pumped += 1;
            growth::search(case, &comparison.pattern, &mut texts)?;
        }
        if seed.is_multiple_of(VAST_EVERY) {
            let text = texts.vast_text();
            self.count(comparison.for_vast_texts().shrinking(text)?);
        }
        Ok(())
    }

    fn count(&mut self, outcome: Outcome) {
        match outcome {
            Outcome::Matched => self.matched += 1,
            Outcome::Unmatched => self.unmatched += 1,
            Outcome::TooHard => self.too_hard += 1,
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { faults, matched, unmatched, too_hard, shared, pumped } = self;
        faults.iter().try_for_each(|fault| writeln!(f, "FAULT {fault}"))?;
        write!(f, "{matched} texts with a match, {unmatched} without, {too_hard} too hard; ")?;
        write!(f, "{shared} patterns beside the regex crate, {pumped} pumped")
    }
}
