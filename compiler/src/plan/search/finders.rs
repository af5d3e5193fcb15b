//! Fits the runtime's finders to a set of needles, and estimates how well each would do.

use super::needles::Needle;
use crate::collections::sort;
use crate::plan::bytes::{ByteSet, Masked};
use crate::plan::frequency::{frequency, frequency_after};
use crate::resolve::Encoding;

/// A way to find candidates, as the runtime's `finders` module describes them.
#[derive(Clone, Debug)]
pub enum Finder {
    /// Offsets and what must be there, rarest first.
    Probes(Vec<(u8, Masked)>),
    /// For each offset, what each of up to eight buckets allows there.
    Buckets(Vec<(u8, Vec<ByteSet>)>),
    /// The values that `width` bytes may have at the place wanted, or up to `distance` bytes beyond it.
    Hashed {
        width: usize,
        near: Vec<u64>,
        distant: Vec<u64>,
        distance: usize,
    },
    Streak {
        bytes: ByteSet,
        length: usize,
        utf8: bool,
    },
}

/// A finder and its estimated costs for each byte of text.
pub struct Rated {
    pub finder: Finder,
    /// Processor cycles.
    pub scan: f64,
    /// Candidates.
    pub stops: f64,
}

/// The finders that suit `needles`, where each match has at least `sure` bytes from the needle's start on.
pub fn fit(needles: &[Needle], sure: usize) -> Vec<Rated> {
    const MOST_IN_BUCKETS: usize = 96;
    let lengths = || needles.iter().map(Vec::len);
    let (Some(shortest @ 1..), Some(longest)) = (lengths().min(), lengths().max()) else { return Vec::new() };
    let mut fitted = Vec::new();
    if needles.len() <= MOST_IN_BUCKETS {
        let column =
            |offset: usize| needles.iter().map(|needle| *needle.get(offset).unwrap_or(&ByteSet::ALL)).collect();
        let columns: Vec<Vec<ByteSet>> = (0..longest.min(sure.max(shortest))).map(column).collect();
        fitted.extend(probes(&columns));
        fitted.extend(buckets(&columns, needles.len()));
    }
    if needles.len() > 16 {
        fitted.extend((3..=shortest.min(8)).rev().find_map(|width| hashed(needles, width)));
    }
    fitted
}

/// Neighbouring bytes go together far more often than chance would have it, and others somewhat more.
fn given_others(frequency: f64, offset: usize, others: impl IntoIterator<Item = usize>) -> f64 {
    match others.into_iter().map(|other| other.abs_diff(offset)).min() {
        None => frequency,
        Some(..=1) => (frequency * frequency.sqrt()).sqrt(),
        Some(_) => (frequency * 1.5).min(1.0),
    }
}

fn probes(columns: &[Vec<ByteSet>]) -> Vec<Rated> {
    let rate = |(offset, column): (usize, &Vec<ByteSet>)| {
        let bytes = column.iter().fold(ByteSet::EMPTY, |all, &bytes| all.union(bytes));
        let masked = (bytes.len() <= 32).then(|| bytes.as_masked()).filter(|masked| masked.len() <= 32)?;
        Some((offset, masked, frequency(masked.bytes())))
    };
    let mut unused: Vec<_> = columns.iter().enumerate().filter_map(rate).collect();
    let (mut chosen, mut stops, mut fitted) = (Vec::<(u8, Masked)>::new(), 1.0, Vec::new());
    while chosen.len() < 3 {
        let share = |&(offset, _, frequency): &(usize, Masked, f64)| {
            given_others(frequency, offset, chosen.iter().map(|probe| probe.0.into()))
        };
        let Some((index, share)) = unused.iter().map(share).enumerate().min_by(|a, b| a.1.total_cmp(&b.1)) else {
            break;
        };
        let (offset, masked, _) = unused.remove(index);
        chosen.push((offset as u8, masked));
        stops *= share;
        fitted.push(Rated { finder: Finder::Probes(chosen.clone()), scan: 0.03 + 0.015 * chosen.len() as f64, stops });
    }
    fitted
}

fn buckets(columns: &[Vec<ByteSet>], needles: usize) -> Vec<Rated> {
    let rate = |offset: usize| {
        let previous = |needle: usize| offset.checked_sub(1).map_or(ByteSet::ALL, |before| columns[before][needle]);
        (offset, (0..needles).map(|needle| frequency_after(previous(needle), columns[offset][needle])).collect())
    };
    let mut unused: Vec<(usize, Vec<f64>)> = (0..columns.len()).map(rate).collect();
    let (mut chosen, mut stops, mut fitted) = (Vec::<usize>::new(), vec![1.0; needles], Vec::new());
    while chosen.len() < 4 {
        let with = |(offset, frequencies): &(usize, Vec<f64>)| -> Vec<f64> {
            let share = |frequency| given_others(frequency, *offset, chosen.iter().copied());
            stops.iter().zip(frequencies).map(|(stops, &frequency)| stops * share(frequency)).collect()
        };
        let options =
            unused.iter().map(with).enumerate().map(|(index, stops)| (stops.iter().sum::<f64>(), index, stops));
        let Some((total, index, best)) = options.min_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        chosen.push(unused.remove(index).0);
        stops = best;
        // Needles that share a bucket let each other's bytes through.
        let crowding = (1..chosen.len()).fold(1.2, |crowding, _| crowding * (needles as f64 / 8.0).max(1.0));
        let finder = Finder::Buckets(chosen.iter().map(|&offset| (offset as u8, columns[offset].clone())).collect());
        fitted.push(Rated { finder, scan: 0.04 + 0.04 * chosen.len() as f64, stops: (total * crowding).min(1.0) });
    }
    fitted
}

impl Finder {
    /// Shares the needles of [`Finder::Buckets`] among eight buckets. Too slow to do for every finder considered.
    pub fn finish(self) -> Self {
        let Self::Buckets(probes) = self else { return self };
        let needle = |index: usize| probes.iter().map(|probe| probe.1[index]).collect::<Needle>();
        let mut needles: Vec<Needle> = (0..probes[0].1.len()).map(needle).collect();
        sort(&mut needles);
        needles.dedup();
        let stops = |bucket: &Needle| bucket.iter().map(|&bytes| frequency(by_nibbles(bytes))).product::<f64>();
        let merged = |one: &Needle, other: &Needle| one.iter().zip(other).map(|(a, &b)| a.union(b)).collect::<Needle>();
        let mut buckets: Vec<(Needle, f64)> =
            needles.into_iter().map(|needle| (needle.clone(), stops(&needle))).collect();
        while buckets.len() > 8 {
            // Sorted neighbours are alike, so only they are considered.
            let options = buckets.windows(2).enumerate().map(|(index, pair)| {
                let both = merged(&pair[0].0, &pair[1].0);
                let stops = stops(&both);
                (stops - pair[0].1 - pair[1].1, index, (both, stops))
            });
            let Some((_, index, both)) = options.min_by(|a, b| a.0.total_cmp(&b.0)) else { break };
            buckets.splice(index..index + 2, [both]);
        }
        let column = |index: usize| buckets.iter().map(|bucket| bucket.0[index]).collect();
        Self::Buckets(probes.iter().enumerate().map(|(index, probe)| (probe.0, column(index))).collect())
    }
}

/// The bytes whose high four bits and low four bits each occur in `bytes`.
fn by_nibbles(bytes: ByteSet) -> ByteSet {
    let row = |high: u32| (if high < 8 { bytes.0 >> (16 * high) } else { bytes.1 >> (16 * (high - 8)) }) & 0xFFFF;
    let (mut lows, mut highs) = (0, ByteSet::EMPTY);
    for high in 0..16 {
        lows |= row(high);
        *if high < 8 { &mut highs.0 } else { &mut highs.1 } |= u128::from(row(high) != 0) << (16 * (high % 8));
    }
    ByteSet(highs.0 * lows, highs.1 * lows)
}

/// The hash ignores bit 5 of each byte.
fn folded(bytes: ByteSet) -> ByteSet {
    const WITH_BIT: u128 = 0xFFFF_FFFF_0000_0000_FFFF_FFFF_0000_0000;
    ByteSet((bytes.0 | bytes.0 << 32) & WITH_BIT, (bytes.1 | bytes.1 << 32) & WITH_BIT)
}

/// How many entries the needle's first `width` bytes would take in a hash table, and how often they would match.
pub fn hashed_load(needle: &[ByteSet], width: usize) -> (f64, f64) {
    needle.iter().take(width).enumerate().fold((1.0, 1.0), |(entries, stops), (offset, &bytes)| {
        let with_bit = folded(bytes);
        let either = with_bit.union(ByteSet(with_bit.0 >> 32, with_bit.1 >> 32));
        (entries * f64::from(with_bit.len()), stops * given_others(frequency(either), offset, offset.checked_sub(1)))
    })
}

fn hashed(needles: &[Needle], width: usize) -> Option<Rated> {
    const MOST_ENTRIES: f64 = 32_768.0;
    let loads = needles.iter().map(|needle| hashed_load(needle, width));
    let (entries, stops) = loads.fold((0.0, 0.0), |sum, load| (sum.0 + load.0, sum.1 + load.1));
    let finder = || Finder::Hashed { width, near: windows(needles, width), distant: Vec::new(), distance: 0 };
    (entries <= MOST_ENTRIES).then(|| Rated { finder: finder(), scan: 1.2, stops: (stops + 1e-3).min(1.0) })
}

/// The values, folded and little-endian, that the needles' first `width` bytes may have.
pub fn windows(needles: &[Needle], width: usize) -> Vec<u64> {
    let values = |needle: &Needle| {
        needle[..width].iter().rev().fold(vec![0], |values: Vec<u64>, &bytes| {
            values.iter().flat_map(|value| folded(bytes).iter().map(move |byte| value << 8 | u64::from(byte))).collect()
        })
    };
    needles.iter().flat_map(values).collect()
}

/// A finder for at least `length` characters made of `bytes`.
pub fn streak(bytes: ByteSet, length: usize, encoding: Encoding) -> Option<Rated> {
    let (length, share) = (length.min(32), frequency(bytes));
    // Like keeps to like, and the more so if spaces do not end it.
    let (starts, goes_on) =
        if bytes.contains(b' ') { (share, (share + 0.3).min(0.98)) } else { (share / 2.0, share.clamp(0.5, 0.8)) };
    let stops = (1..length).fold(starts, |stops, _| stops * goes_on);
    let finder = Finder::Streak { bytes, length, utf8: encoding == Encoding::Utf8 && bytes.1 != 0 };
    (length >= 3).then_some(Rated { finder, scan: 0.3, stops })
}
