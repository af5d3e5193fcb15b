//! Fits the runtime's prefilters to a set of needles, and estimates how well each would do.

use std::rc::Rc;

use super::bloom::bloom;
use super::kinds::{Buckets, NO_OTHERS, Needles, Prefilter, Rated, given_others};
use super::needles::Needle;
use super::teddy::teddy;
use crate::bytes::{ByteSet, Masked};
use crate::frequency::{cheapest, frequency, frequency_at};
use crate::resolve::{Direction, Encoding};

/// The most offsets that a thorough prefilter tests.
const MOST_THOROUGH: usize = 6;

/// A prefilter in its final form.
pub struct Fitted {
    pub quick: Prefilter,
    /// Tests more offsets, for a text in which the quick one stops too often.
    pub thorough: Option<Buckets>,
    /// Finds another literal that is needed too. The search goes to the further of the two.
    pub also: Option<Prefilter>,
}

/// The prefilters that suit `needles`, where each match has at least `sure` bytes from the needle's start on.
pub fn fit(needles: Vec<Needle>, sure: usize, direction: Direction) -> Vec<Rated> {
    const MOST_IN_BUCKETS: usize = 96;
    let (mut shortest, mut longest) = (usize::MAX, 0);
    for needle in &needles {
        (shortest, longest) = (shortest.min(needle.len()), longest.max(needle.len()));
    }
    let mut fitted = Vec::new();
    if needles.is_empty() || shortest == 0 {
        return fitted;
    }
    let needles = Rc::new(Needles { each: needles, length: longest.min(sure.max(shortest)), direction });
    if needles.each.len() <= MOST_IN_BUCKETS {
        let by_needle = Offsets::by_needle(&needles);
        rare_bytes(&needles, &by_needle, &mut fitted);
        teddies(&needles, by_needle, &mut fitted);
    }
    if needles.each.len() > 16 {
        fitted.extend((3..=shortest.min(8)).rev().find_map(|width| bloom(&needles.each, width)));
    }
    fitted
}

fn rare_bytes(needles: &Rc<Needles>, by_needle: &Offsets, fitted: &mut Vec<Rated>) {
    let (mut offsets, mut probes) = (by_needle.masked(needles), Vec::new());
    while probes.len() < 3
        && let Some((offset, stops)) = offsets.take_best()
    {
        probes.push((offset, mask_at(needles, offset)));
        let (prefilter, scan) = (Prefilter::RareBytes(probes.clone()), 0.03 + 0.015 * probes.len() as f64);
        fitted.push(Rated { prefilter, scan, stops, needles: Some(needles.clone()) });
    }
}

fn teddies(needles: &Rc<Needles>, mut offsets: Offsets, fitted: &mut Vec<Rated>) {
    // Needles that share a bucket let each other's bytes through, and more so with each further offset.
    let (mut chosen, mut crowding) = (Vec::new(), 1.2);
    while chosen.len() < 4
        && let Some((offset, stops)) = offsets.take_best()
    {
        chosen.push(offset);
        let prefilter = Prefilter::Teddy(Buckets { offsets: chosen.clone(), allowed: Vec::new() });
        let (scan, stops) = (0.04 + 0.04 * chosen.len() as f64, (stops * crowding).min(1.0));
        fitted.push(Rated { prefilter, scan, stops, needles: Some(needles.clone()) });
        crowding *= (needles.each.len() as f64 / 8.0).max(1.0);
    }
}

/// The one test that all needles pass at an offset.
fn mask_at(needles: &Needles, offset: u8) -> Masked {
    let mut bytes = ByteSet::EMPTY;
    for needle in &needles.each {
        bytes = bytes.union(needle.get(usize::from(offset)).copied().unwrap_or(ByteSet::ALL));
    }
    bytes.as_loose_mask()
}

impl Rated {
    pub fn finish(self) -> Fitted {
        if let Prefilter::OrArchaic(usual) = self.prefilter {
            let usual = Self { prefilter: *usual, ..self }.finish();
            return Fitted { quick: Prefilter::OrArchaic(Box::new(usual.quick)), ..usual };
        }
        let Some(needles) = self.needles else { return Fitted { quick: self.prefilter, thorough: None, also: None } };
        let (tested, quick) = match self.prefilter {
            Prefilter::Teddy(Buckets { offsets, .. }) => {
                (offsets.len(), Prefilter::Teddy(teddy(&needles.each, offsets)))
            }
            Prefilter::RareBytes(probes) => (probes.len(), Prefilter::RareBytes(probes)),
            other => (needles.length, other),
        };
        let (mut offsets, mut chosen, mut stops) = (Offsets::by_needle(&needles), Vec::new(), 1.0);
        // An offset that lets much through is left to the DFA.
        while chosen.len() < MOST_THOROUGH
            && let Some((offset, fewer)) =
                offsets.take_best().filter(|&(_, fewer)| fewer < 0.3 * stops || chosen.is_empty())
        {
            chosen.push(offset);
            stops = fewer;
        }
        Fitted { quick, thorough: (chosen.len() > tested).then(|| teddy(&needles.each, chosen)), also: None }
    }
}

/// The offsets that a prefilter could still test.
struct Offsets {
    candidates: Vec<Candidate>,
    /// The share of places that pass the tests chosen so far: for each needle, or for all in one.
    stops: Vec<f64>,
}

struct Candidate {
    offset: u8,
    /// From the nearest offset chosen so far.
    distance: usize,
    /// How often its test passes, for each of `stops`.
    frequencies: Vec<f64>,
}

impl Offsets {
    /// For a test of each needle by itself.
    fn by_needle(needles: &Needles) -> Self {
        let mut candidates = Vec::with_capacity(needles.length);
        let of_each: Vec<_> =
            needles.each.iter().map(|needle| frequencies_in(needle, needles.length, needles.direction)).collect();
        for offset in 0..needles.length {
            let frequencies = of_each.iter().map(|frequencies| frequencies[offset]).collect();
            candidates.push(Candidate { offset: offset as u8, distance: NO_OTHERS, frequencies });
        }
        // Beside a needle of ASCII, the others tend to be a class's many scripts, of which a text has one at most.
        let is_ascii = |needle: &Needle| needle.iter().all(|bytes| bytes.1 == 0);
        let other_scripts = if needles.each.iter().any(is_ascii) { 0.2 } else { 1.0 };
        let stops = needles.each.iter().map(|needle| if is_ascii(needle) { 1.0 } else { other_scripts }).collect();
        Self { candidates, stops }
    }

    /// For one masked comparison with all the needles.
    fn masked(&self, needles: &Needles) -> Self {
        let mut candidates = Vec::new();
        for &Candidate { offset, distance, ref frequencies } in &self.candidates {
            let mask = mask_at(needles, offset);
            if mask.len() <= 32 {
                let of_all = if mask.bits == 0 { 0.0 } else { frequency(mask.bytes()) };
                let frequencies = vec![frequencies.iter().copied().fold(of_all, f64::max)];
                candidates.push(Candidate { offset, distance, frequencies });
            }
        }
        Self { candidates, stops: vec![1.0] }
    }

    /// Takes out the offset that leaves the fewest stops, and tells their share.
    fn take_best(&mut self) -> Option<(u8, f64)> {
        let mut totals = Vec::with_capacity(self.candidates.len());
        for Candidate { distance, frequencies, .. } in &self.candidates {
            let mut total = 0.0;
            for (stops, &frequency) in self.stops.iter().zip(frequencies) {
                total += stops * given_others(frequency, *distance);
            }
            totals.push(total);
        }
        let index = cheapest(&totals)?;
        let best = self.candidates.remove(index);
        for (stops, &frequency) in self.stops.iter_mut().zip(&best.frequencies) {
            *stops *= given_others(frequency, best.distance);
        }
        for other in &mut self.candidates {
            other.distance = other.distance.min(other.offset.abs_diff(best.offset).into());
        }
        Some((best.offset, totals[index]))
    }
}

/// How often the bytes at each of the first `length` offsets occur. That depends on the first byte of their character,
/// which comes last in a leftward needle.
fn frequencies_in(needle: &Needle, length: usize, direction: Direction) -> Vec<f64> {
    let mut in_text_order = needle.clone();
    if direction == Direction::Backward {
        in_text_order.reverse();
    }
    let place = |offset: usize| match direction {
        Direction::Backward if offset < needle.len() => needle.len() - 1 - offset,
        _ => offset,
    };
    (0..length).map(|offset| frequency_at(&in_text_order, place(offset))).collect()
}

/// A prefilter for at least `length` characters made of `bytes`.
pub fn long_run(bytes: ByteSet, length: usize, encoding: Encoding) -> Option<Rated> {
    let (length, share) = (length.min(32), frequency(bytes));
    // Like keeps to like, and the more so if spaces do not end it.
    let (starts, goes_on) =
        if bytes.contains(b' ') { (share, (share + 0.3).min(0.98)) } else { (share / 2.0, share.clamp(0.5, 0.8)) };
    let mut stops = starts;
    for _ in 1..length {
        stops *= goes_on;
    }
    let prefilter = Prefilter::LongRun { bytes, length, utf8: encoding == Encoding::Utf8 && bytes.1 != 0 };
    (length >= 3).then_some(Rated { prefilter, scan: 0.3, stops, needles: None })
}
