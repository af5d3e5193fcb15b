//! How common bytes are in the texts that people search. Only speed depends on these estimates.

use crate::bytes::{ByteSet, width};

/// Occurrences in 10,000 bytes of prose, code and logs, for `a` to `z`.
const SMALL_LETTERS: [u16; 26] = [
    520, 100, 200, 260, 820, 160, 140, 300, 470, 12, 55, 300, 170, 470, 520, 150, 8, 430, 450, 620, 220, 70, 120, 30,
    130, 8,
];

/// The same for the second bytes of Cyrillic `а` to `я`, which are 0xB0 to 0xBF and then 0x80 to 0x8F.
const SMALL_CYRILLIC: [u16; 32] = [
    330, 80, 180, 80, 140, 360, 60, 80, 260, 60, 140, 170, 140, 270, 440, 120, 180, 220, 300, 130, 30, 50, 40, 80, 50,
    35, 25, 90, 100, 35, 40, 100,
];

/// Bytes beyond ASCII are rated as in a text of their own script, since a pattern that names them is meant for one.
const fn weight(byte: u8) -> u16 {
    match byte {
        b'a'..=b'z' => SMALL_LETTERS[(byte - b'a') as usize],
        b'I' | b'T' => 60,
        b'A'..=b'Z' => SMALL_LETTERS[(byte - b'A') as usize] / 16 + 6,
        b' ' => 1600,
        b'\n' => 250,
        b'.' | b',' => 150,
        b'0' | b'1' => 70,
        b'2'..=b'9' => 35,
        b'_' | b'(' | b')' | b'\'' | b'"' | b'-' | b':' | b'=' => 70,
        b'/' | b';' | b'?' | b'\t' | b'\r' => 35,
        b'!' | b'#' | b'[' | b']' | b'<' | b'>' | b'*' | b'{' | b'}' => 20,
        b'$' | b'%' | b'&' | b'+' | b'@' | b'\\' | b'^' | b'`' | b'|' | b'~' => 8,
        0xB0..=0xBF => SMALL_CYRILLIC[(byte - 0xB0) as usize],
        0x80..=0x8F => SMALL_CYRILLIC[(byte - 0x70) as usize],
        0x90..=0xAF => 40,
        0xCE..=0xD1 => 1000,
        0xE3..=0xE9 | 0xD7 | 0xD8 => 400,
        0xC3 => 150,
        0xC2.. => 5,
        _ => 1,
    }
}

/// The share of a script's text that has a given byte in any place but a character's last.
const SCRIPT: f64 = 0.25;

/// `BELOW[byte]` is the weight of all smaller bytes.
const BELOW: [u32; 257] = {
    let mut sums = [0; 257];
    let mut byte = 0;
    while byte < 256 {
        sums[byte + 1] = sums[byte] + weight(byte as u8) as u32;
        byte += 1;
    }
    sums
};

/// The share of a text's bytes that are in `set`.
pub fn frequency(set: ByteSet) -> f64 {
    let ascii = total_weight(set.0, 0) as f64 / BELOW[128] as f64;
    if set.1 == 0 {
        return ascii;
    }
    // No text is in every script at once.
    let wide = (total_weight(set.1, 128) as f64 / 10_000.0).min(0.8);
    ascii.max(wide).max(if names_a_script(set) { SCRIPT } else { 0.0 })
}

/// Whether a byte must be expected to be common, even if the pattern is not about its script.
pub fn is_common_in_any_text(byte: u8) -> bool {
    weight(byte) > 500
}

/// Whether a set has the first bytes of one script or a few, other than Latin and punctuation.
fn names_a_script(set: ByteSet) -> bool {
    /// From 0xC6 to 0xF0, but for 0xE2.
    const LEADS: u128 = ((1 << 0x71) - (1 << 0x46)) ^ 1 << 0x62;
    (1..=4).contains(&(set.1 & LEADS).count_ones())
}

/// The weight of half a set, whose lowest bit stands for the byte `base`. Takes a step for each end of a range.
fn total_weight(half: u128, base: usize) -> i64 {
    let (mut edges, mut sum, mut inside) = (half ^ half << 1, 0, false);
    while edges != 0 {
        let below = BELOW[base + edges.trailing_zeros() as usize] as i64;
        sum += if inside { below } else { -below };
        inside = !inside;
        edges &= edges - 1;
    }
    if inside { sum + BELOW[base + 128] as i64 } else { sum }
}

/// The same for the bytes at one offset of a needle, going by those before.
pub fn frequency_at(needle: &[ByteSet], offset: usize) -> f64 {
    let Some(&set) = needle.get(offset) else { return 1.0 };
    if set.1 == 0 {
        // A pattern that names a zero byte is meant for binary data, which is full of them.
        return frequency(set).max(if set.contains(0) { SCRIPT } else { 1e-4 });
    }
    let is_continuation = |set: &&ByteSet| set.difference(ByteSet::CONTINUATIONS).is_empty();
    let place = needle[..=offset].iter().rev().take_while(is_continuation).count();
    let lead = offset.checked_sub(place).filter(|_| place > 0).and_then(|start| needle[start].iter().next());
    match lead {
        None => frequency(set).max(if set.contains(0xFF) { SCRIPT / 4.0 } else { 1e-4 }),
        Some(_) if set == ByteSet::CONTINUATIONS => 1.0,
        // After 0xD0 these make rare capitals, where after 0xD1 they make common small letters.
        Some(0xD0) if needle[offset - place].len() == 1 => frequency(set.difference(ByteSet(0, 0xFFFF))).max(1e-4),
        Some(0xD0 | 0xD1) => frequency(set),
        // An alphabet lies within a block or two, where ideographs and Hangul are spread over hundreds.
        Some(lead) if place + 1 < width(lead) && !matches!(lead, 0xE4..=0xED) => SCRIPT,
        Some(_) => (f64::from(set.len()) / 128.0).min(0.5),
    }
}

/// The index of the lowest cost, and the first of equals.
pub fn cheapest(costs: &[f64]) -> Option<usize> {
    let mut best = 0;
    for index in 1..costs.len() {
        if costs[index] < costs[best] {
            best = index;
        }
    }
    (best < costs.len()).then_some(best)
}
