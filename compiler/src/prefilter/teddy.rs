//! Shares needles among Teddy's eight buckets.

use super::kinds::Buckets;
use super::needles::{Needle, sort_distinct};
use crate::bytes::ByteSet;
use crate::frequency::{cheapest, frequency};

/// The buckets that test `needles` at `offsets`. A needle allows any byte beyond its end.
pub fn teddy(needles: &[Needle], offsets: Vec<u8>) -> Buckets {
    let at_offsets = |needle: &Needle| -> Needle {
        offsets.iter().map(|&offset| needle.get(usize::from(offset)).copied().unwrap_or(ByteSet::ALL)).collect()
    };
    let mut buckets: Vec<_> = needles.iter().map(at_offsets).collect();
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
    Buckets { offsets, allowed: buckets }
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
