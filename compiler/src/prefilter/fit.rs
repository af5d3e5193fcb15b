//! Fits the runtime's prefilters to a set of needles, and estimates how well each would do.

use super::bloom::bloom;
use super::needles::{Needle, sort_distinct};
use crate::bytes::{ByteSet, Masked};
use crate::frequency::cheapest;
use crate::frequency::{frequency, frequency_after};
use crate::resolve::Encoding;

/// The distance to the nearest other test, when there is none.
pub const NO_OTHERS: usize = usize::MAX;

/// A way to find candidates, as the runtime's `prefilters` module describes them.
pub enum Prefilter {
    /// Offsets and what must be there, rarest first.
    RareBytes(Vec<(u8, Masked)>),
    /// For each offset, what each of up to eight buckets allows there.
    Teddy {
        offsets: Vec<u8>,
        columns: Vec<Vec<ByteSet>>,
    },
    /// The values that `width` bytes may have at the place wanted, or up to `distance` bytes beyond it.
    Bloom {
        width: usize,
        near: Vec<u64>,
        distant: Vec<u64>,
        distance: usize,
    },
    LongRun {
        bytes: ByteSet,
        length: usize,
        utf8: bool,
    },
}

/// A prefilter and its estimated costs for each byte of text.
pub struct Rated {
    pub prefilter: Prefilter,
    /// Processor cycles.
    pub scan: f64,
    /// Candidates.
    pub stops: f64,
}

/// The prefilters that suit `needles`, where each match has at least `sure` bytes from the needle's start on.
pub fn fit(needles: &[Needle], sure: usize) -> Vec<Rated> {
    const MOST_IN_BUCKETS: usize = 96;
    let (mut shortest, mut longest) = (usize::MAX, 0);
    for needle in needles {
        (shortest, longest) = (shortest.min(needle.len()), longest.max(needle.len()));
    }
    let mut fitted = Vec::new();
    if needles.is_empty() || shortest == 0 {
        return fitted;
    }
    if needles.len() <= MOST_IN_BUCKETS {
        let columns = transposed(needles, longest.min(sure.max(shortest)));
        probes(&columns, &mut fitted);
        buckets(&columns, needles.len(), &mut fitted);
    }
    if needles.len() > 16 {
        for width in (3..shortest.min(8) + 1).rev() {
            if let Some(rated) = bloom(needles, width) {
                fitted.push(rated);
                break;
            }
        }
    }
    fitted
}

/// The first `count` columns of `rows`. A row allows any byte beyond its end.
fn transposed(rows: &[Vec<ByteSet>], count: usize) -> Vec<Vec<ByteSet>> {
    let mut columns = Vec::with_capacity(count);
    for offset in 0..count {
        let mut column = Vec::with_capacity(rows.len());
        for row in rows {
            column.push(if offset < row.len() { row[offset] } else { ByteSet::ALL });
        }
        columns.push(column);
    }
    columns
}

/// The share of places that pass a test, among those that passed the nearest other test, `distance` bytes away.
///
/// Neighbouring bytes go together far more often than chance would have it, and others somewhat more.
pub fn given_others(frequency: f64, distance: usize) -> f64 {
    match distance {
        NO_OTHERS => frequency,
        ..=1 => (frequency * frequency.sqrt()).sqrt(),
        _ => (frequency * 1.5).min(1.0),
    }
}

/// An offset that a prefilter could still test.
struct Candidate {
    offset: usize,
    /// From the nearest offset chosen so far.
    distance: usize,
    /// How often its test passes: for each needle, or for all in one.
    frequencies: Vec<f64>,
}

/// Takes out the candidate that would leave least of `stops`, which go with its frequencies, and tells how much.
fn take_best(candidates: &mut Vec<Candidate>, stops: &[f64]) -> Option<(Candidate, f64)> {
    let mut totals = Vec::with_capacity(candidates.len());
    for Candidate { distance, frequencies, .. } in &*candidates {
        let mut total = 0.0;
        for index in 0..stops.len() {
            total += stops[index] * given_others(frequencies[index], *distance);
        }
        totals.push(total);
    }
    let index = cheapest(&totals)?;
    let best = candidates.remove(index);
    for other in candidates {
        other.distance = other.distance.min(other.offset.abs_diff(best.offset));
    }
    Some((best, totals[index]))
}

fn probes(columns: &[Vec<ByteSet>], fitted: &mut Vec<Rated>) {
    let (mut masks, mut candidates) = (Vec::new(), Vec::new());
    for column in columns {
        let mut bytes = ByteSet::EMPTY;
        for &more in column {
            bytes = bytes.union(more);
        }
        let masked = if bytes.len() <= 32 { bytes.as_masked() } else { Masked { bits: u8::MAX, value: u8::MAX } };
        if masked.len() <= 32 {
            candidates.push(Candidate {
                offset: masks.len(),
                distance: NO_OTHERS,
                frequencies: vec![frequency(masked.bytes())],
            });
        }
        masks.push(masked);
    }
    let (mut chosen, mut stops) = (Vec::new(), 1.0);
    while chosen.len() < 3
        && let Some((best, share)) = take_best(&mut candidates, &[1.0])
    {
        chosen.push((best.offset as u8, masks[best.offset]));
        stops *= share;
        fitted.push(Rated {
            prefilter: Prefilter::RareBytes(chosen.clone()),
            scan: 0.03 + 0.015 * chosen.len() as f64,
            stops,
        });
    }
}

fn buckets(columns: &[Vec<ByteSet>], needles: usize, fitted: &mut Vec<Rated>) {
    let mut candidates = Vec::with_capacity(columns.len());
    for offset in 0..columns.len() {
        let mut frequencies = Vec::with_capacity(needles);
        for &bytes in &columns[offset] {
            let previous = if offset == 0 { ByteSet::ALL } else { columns[offset - 1][frequencies.len()] };
            frequencies.push(frequency_after(previous, bytes));
        }
        candidates.push(Candidate { offset, distance: NO_OTHERS, frequencies });
    }
    let (mut offsets, mut chosen) = (Vec::new(), Vec::new());
    // Needles that share a bucket let each other's bytes through, and more so with each further offset.
    let (mut stops, mut crowding) = (vec![1.0; needles], 1.2);
    while chosen.len() < 4
        && let Some((best, total)) = take_best(&mut candidates, &stops)
    {
        for (needle, stops) in stops.iter_mut().enumerate() {
            *stops *= given_others(best.frequencies[needle], best.distance);
        }
        offsets.push(best.offset as u8);
        chosen.push(columns[best.offset].clone());
        let prefilter = Prefilter::Teddy { offsets: offsets.clone(), columns: chosen.clone() };
        fitted.push(Rated { prefilter, scan: 0.04 + 0.04 * chosen.len() as f64, stops: (total * crowding).min(1.0) });
        crowding *= (needles as f64 / 8.0).max(1.0);
    }
}

impl Prefilter {
    /// Shares the needles of [`Prefilter::Teddy`] among eight buckets. Too slow to do for every prefilter considered.
    pub fn finish(self) -> Self {
        let Self::Teddy { offsets, columns } = self else { return self };
        let mut buckets = transposed(&columns, columns[0].len());
        sort_distinct(&mut buckets);
        while buckets.len() > 8 {
            // Sorted neighbours are alike, so only they are considered.
            let (mut losses, mut apart) = (Vec::new(), bucket_stops(&buckets[0]));
            for index in 1..buckets.len() {
                let next = bucket_stops(&buckets[index]);
                losses.push(bucket_stops(&merged(&buckets[index - 1], &buckets[index])) - apart - next);
                apart = next;
            }
            let Some(index) = cheapest(&losses) else { break };
            let next = buckets.remove(index + 1);
            buckets[index] = merged(&buckets[index], &next);
        }
        Self::Teddy { columns: transposed(&buckets, offsets.len()), offsets }
    }
}

/// The share of places that a bucket lets through.
fn bucket_stops(bucket: &[ByteSet]) -> f64 {
    let mut stops = 1.0;
    for &bytes in bucket {
        stops *= frequency(by_nibbles(bytes));
    }
    stops
}

fn merged(one: &[ByteSet], other: &[ByteSet]) -> Needle {
    let mut both = Vec::with_capacity(one.len());
    for offset in 0..one.len() {
        both.push(one[offset].union(other[offset]));
    }
    both
}

/// The bytes whose high four bits and low four bits each occur in `bytes`.
fn by_nibbles(bytes: ByteSet) -> ByteSet {
    const ROW: u128 = 0xFFFF;
    let (mut lows, mut highs, mut shift) = (0, ByteSet::EMPTY, 0);
    // Each 16 bits of a set are the bytes with the same high four bits.
    while shift < 128 {
        let (ascii, wide) = (bytes.0 >> shift & ROW, bytes.1 >> shift & ROW);
        lows |= ascii | wide;
        highs.0 |= ((ascii != 0) as u128) << shift;
        highs.1 |= ((wide != 0) as u128) << shift;
        shift += 16;
    }
    ByteSet(highs.0 * lows, highs.1 * lows)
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
    (length >= 3).then_some(Rated { prefilter, scan: 0.3, stops })
}
