//! Rates needles, and cuts them down. A text that holds a needle holds whatever is made of it here.

use std::ops::Range;

use crate::bytes::ByteSet;
use crate::frequency::frequency_at;
use crate::prefilter::{NO_OTHERS, Needle, given_others, sort_distinct};

/// The bytes by which the hash table finds a needle.
pub const KEY: usize = 4;

/// The rarest stretch of at most `width` bytes, and how often it is expected for each byte of text.
pub fn best_stretch(needle: &[ByteSet], width: usize) -> (Range<usize>, f64) {
    let (shares, mut best) = (shares(needle), (0..0, 1.0));
    for mut start in 0..needle.len().saturating_sub(width) + 1 {
        let mut end = needle.len().min(start + width);
        // A class that most bytes are in is not worth its test.
        while end > start + 1 && shares[end - 1] > 0.7 {
            end -= 1;
        }
        while end > start + 1 && shares[start] > 0.7 {
            start += 1;
        }
        let chance = chance(&shares[start..end]);
        if best.0.end == 0 || chance < best.1 {
            best = (start..end, chance);
        }
    }
    best
}

/// For each offset, the share of a text's bytes that may be there.
pub fn shares(needle: &[ByteSet]) -> Vec<f64> {
    let mut shares = Vec::with_capacity(needle.len());
    for offset in 0..needle.len() {
        // Most texts have no other digits, say, than those of ASCII.
        shares.push(if is_wide_class(needle[offset]) { 1e-3 } else { frequency_at(needle, offset) });
    }
    shares
}

/// How often neighbouring bytes with these `shares` are expected.
pub fn chance(shares: &[f64]) -> f64 {
    let (mut chance, mut distance) = (1.0, NO_OTHERS);
    for &share in shares {
        chance *= given_others(share, distance);
        distance = 1;
    }
    chance
}

/// Whether these are the first bytes of a large class's members beyond ASCII.
fn is_wide_class(bytes: ByteSet) -> bool {
    bytes.0 == 0 && bytes.intersection(ByteSet::CONTINUATIONS).is_empty() && bytes.len() > 2
}

/// Cuts a needle down to its exotic character, if it has one, so that the many variants of `\d\d-\d\d` or `(?i)kiosks`
/// come to a few that the whole set shares. Where the part before a class says enough, that is kept instead.
pub fn cut_to_exotic(needle: &mut Needle) {
    for offset in 0..needle.len() {
        let mut length = usize::from(is_wide_class(needle[offset]));
        if length > 0 && offset >= 3 && chance(&shares(&needle[..offset])) < 1e-3 {
            return needle.truncate(if offset > KEY { offset } else { offset + 1 });
        }
        for exotic in ["\u{212A}", "ſ"] {
            let (exotic, mut same) = (exotic.as_bytes(), 0);
            while same < exotic.len() && needle.get(offset + same) == Some(&ByteSet::single(exotic[same])) {
                same += 1;
            }
            // The needle may end within the character.
            if same == exotic.len() || same > 0 && offset + same == needle.len() {
                if same < exotic.len() && offset > 0 {
                    return needle.truncate(offset);
                }
                length = same;
            }
        }
        if length > 0 {
            *needle = needle[offset..offset + length].to_vec();
            return;
        }
    }
}

/// At most `most` needles, each of which allows what some neighbours among `needles` do.
pub fn merge(mut needles: Vec<Needle>, most: usize) -> Vec<Needle> {
    sort_distinct(&mut needles);
    let (each, mut merged) = (needles.len().div_ceil(most), Vec::new());
    for (index, needle) in needles.iter().enumerate() {
        if index % each == 0 {
            merged.push(needle.clone());
        }
        let all: &mut Needle = &mut merged[index / each];
        all.truncate(needle.len());
        for offset in 0..all.len() {
            all[offset] = all[offset].union(needle[offset]);
        }
    }
    merged
}
