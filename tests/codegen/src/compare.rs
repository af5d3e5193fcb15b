//! Compares every way to search with the plain matcher.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use ironrex::Limits;
use ironrex_compiler::resolve::{Encoding, Pattern};
use ironrex_plain_matcher::{Match, find_all, find_at};

use crate::peer::Peer;
use crate::texts::{Units, encode, quoted};
use crate::{Call, Case, Memo, Tuning};

/// What came of a text on which no answer was wrong.
pub enum Outcome {
    Matched,
    Unmatched,
    TooHard,
}

pub struct Comparison {
    pub pattern: Pattern,
    pub peer: Option<Peer>,
    /// First as it was compiled, with no tuning.
    tuned: Vec<(Option<Tuning>, Case)>,
    /// What the plain matcher may spend on one text. That also bounds the compiled code without memoisation.
    budget: u64,
}

/// Compares `case` with the plain matcher on one text.
///
/// # Panics
///
/// If they differ, or the text is too hard for the plain matcher.
#[track_caller]
pub fn check_text(case: Case, text: impl AsRef<[u8]>) {
    match (Comparison { budget: 10_000_000, ..Comparison::new(case) }).on(text.as_ref()) {
        Ok(Outcome::Matched | Outcome::Unmatched) => {}
        Ok(Outcome::TooHard) => panic!("{case}: the plain matcher gave up"),
        Err(fault) => panic!("{case} on {}: {fault}", quoted(text.as_ref())),
    }
}

impl Comparison {
    pub fn new(case: Case) -> Self {
        let pattern = case.pattern();
        let mut rng = Rng::with_seed(case.source().bytes().map(u64::from).sum());
        let random = std::iter::repeat_with(|| Tuning::random(&mut rng)).take(4);
        let without_dfa = [Memo::Off, Memo::On, Memo::Midway].map(Tuning::without_dfa);
        let tunings = [Tuning::DFA].into_iter().chain(random).chain(without_dfa);
        let tuned =
            [(None, case)].into_iter().chain(tunings.map(|tuning| (Some(tuning), case.tuned(tuning)))).collect();
        let budget = 120_000 + 100 * case.source().len() as u64;
        Self { peer: Peer::new(&case, &pattern), pattern, tuned, budget }
    }

    /// For texts of many kilobytes: fewer tunings, and more patience with the plain matcher.
    pub fn for_vast_texts(mut self) -> Self {
        self.tuned.truncate(4);
        Self { peer: None, budget: 4 * self.budget, ..self }
    }

    /// For trying many patterns: a text that is hard for the plain matcher costs as much as a hundred others.
    pub fn impatient(self) -> Self {
        Self { budget: self.budget / 8, ..self }
    }

    /// A fault comes with as short a text as still shows one.
    pub fn shrinking(&self, mut text: Units) -> Result<Outcome, String> {
        let attempt = |text: &[u32]| self.on(&encode(text, self.pattern.encoding));
        let mut fault = match attempt(&text) {
            Ok(outcome) => return Ok(outcome),
            Err(fault) => fault,
        };
        const MOST_CUTS: usize = 500;
        for width in [1024, 256, 64, 16, 4, 2, 1, 1] {
            if text.len() > MOST_CUTS * width {
                break;
            }
            for start in (0..text.len()).step_by(width).rev() {
                let shorter = [&text[..start], &text[text.len().min(start + width)..]].concat();
                if let Err(other) = attempt(&shorter) {
                    (text, fault) = (shorter, other);
                }
            }
        }
        Err(format!("on {}: {fault}", quoted(&encode(&text, self.pattern.encoding))))
    }

    fn on(&self, text: &[u8]) -> Result<Outcome, String> {
        let Ok(all) = find_all(&self.pattern, text, self.budget) else { return Ok(Outcome::TooHard) };
        let mut rng = Rng::with_seed(text.len() as u64);
        let first = &all[..all.len().min(1)];
        self.expect(Call::IsMatch, text, &vec![Match::new(); first.len()], &mut rng)?;
        self.expect(Call::Find, text, &spans(first), &mut rng)?;
        self.expect(Call::Captures, text, first, &mut rng)?;
        self.expect(Call::FindIter, text, &spans(&all), &mut rng)?;
        self.expect(Call::CapturesIter, text, &all, &mut rng)?;
        let is_boundary =
            |&at: &usize| self.pattern.encoding == Encoding::Bytes || text.get(at).is_none_or(|b| b & 0xC0 != 0x80);
        for start in [0, rng.usize(..=text.len()), rng.usize(..=text.len()), text.len()].into_iter().filter(is_boundary)
        {
            let Ok(found) = find_at(&self.pattern, text, start, self.budget) else { continue };
            self.expect(Call::FindAt(start), text, &spans(found.as_slice()), &mut rng)?;
            self.expect(Call::CapturesAt(start), text, found.as_slice(), &mut rng)?;
            self.peer.iter().try_for_each(|peer| peer.expect(text, start, found.as_ref()))?;
        }
        Ok(if all.is_empty() { Outcome::Unmatched } else { Outcome::Matched })
    }

    /// Generous limits must give `expected`. Tight ones may stop short of it, with an error.
    fn expect(&self, call: Call, text: &[u8], expected: &[Match], rng: &mut Rng) -> Result<(), String> {
        let generous = Limits::new().steps(1000 * self.budget).memory(1 << 30);
        for (tuning, case) in &self.tuned {
            let steps = rng.u64(..4 * text.len() as u64 + 16);
            let tight = if rng.bool() { Limits::new().steps(steps) } else { Limits::new().memory(rng.usize(..4096)) };
            for limits in [generous].into_iter().chain(case.is_metered().then_some(tight)) {
                let answer = catch_unwind(AssertUnwindSafe(|| case.call(call, text, limits)));
                let got = match answer {
                    Ok((found, None)) if found == expected => continue,
                    Ok((found, Some(_))) if limits == tight && expected.starts_with(&found) => continue,
                    Ok(answer) => format!("{answer:?}"),
                    Err(_) => "a panic".to_owned(),
                };
                let limits = if limits == tight { format!(", {limits:?}") } else { String::new() };
                return Err(format!("{call:?}, {tuning:?}{limits}: expected {expected:?}, got {got}"));
            }
        }
        Ok(())
    }
}

fn spans(matches: &[Match]) -> Vec<Match> {
    matches.iter().map(|groups| groups[..1].to_vec()).collect()
}
