//! Stepping through and decoding UTF-8 that is known to be valid. Invalid text gives nonsense, never a panic.

use core::ops::Range;

/// Whether `byte` is the second or a later byte of a character.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The first character boundary from `at` on. Any position from the text's end on counts as one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn boundary_from(text: &[u8], mut at: usize) -> usize {
    while at < text.len() && is_continuation(text[at]) {
        at += 1;
    }
    at
}

/// The last character boundary up to `at`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn boundary_up_to(text: &[u8], mut at: usize) -> usize {
    while at > 0 && at < text.len() && is_continuation(text[at]) {
        at -= 1;
    }
    at
}

/// The nearest character boundary from `at`, leftwards if `BACK`, in bytes that need not be UTF-8. Those may look like
/// one endless character, so it moves by three at most.
#[inline]
pub fn nearby_boundary<const BACK: bool>(text: &[u8], mut at: usize) -> usize {
    for _ in 0..3 {
        if at > 0 && text.get(at).is_some_and(|&byte| is_continuation(byte)) {
            at = if BACK { at - 1 } else { at + 1 };
        }
    }
    at
}

/// The next character from `at`, leftwards if `BACK`, and the position beyond it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn decode<const BACK: bool>(text: &[u8], at: usize) -> Option<(u32, usize)> {
    let start = if BACK { boundary_up_to(text, at.checked_sub(1)?) } else { at };
    let low = |byte: u8| u32::from(byte & 0x3F);
    let (c, width) = match *text.get(start..)? {
        [a @ ..0x80, ..] => (a.into(), 1),
        [a @ ..0xE0, b, ..] => (u32::from(a & 0x1F) << 6 | low(b), 2),
        [a @ ..0xF0, b, c, ..] => (u32::from(a & 0x0F) << 12 | low(b) << 6 | low(c), 3),
        [a, b, c, d, ..] => (u32::from(a & 0x07) << 18 | low(b) << 12 | low(c) << 6 | low(d), 4),
        _ => return None,
    };
    Some((c, if BACK { start } else { start + width }))
}

/// Where the run of characters in `range` from `at` ends. They must take three bytes each, as those of most Asian
/// scripts do. UTF-8 keeps the order of characters, so none is decoded.
#[inline(always)]
pub fn three_byte_run_end(text: &[u8], mut at: usize, range: Range<u32>) -> usize {
    let encoded = |c: u32| 0xE0_8080 | c >> 12 << 16 | (c >> 6 & 0x3F) << 8 | c & 0x3F;
    let (first, count) = (encoded(range.start), encoded(range.end) - encoded(range.start));
    while let Some(&[a, b, c]) = text.get(at..at + 3)
        && u32::from_be_bytes([0, a, b, c]).wrapping_sub(first) < count
    {
        at += 3;
    }
    at
}
