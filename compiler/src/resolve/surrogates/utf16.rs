//! UTF-16's ranges and arithmetic.

use crate::charset::CharSet;

/// The first and last code point.
pub type Range = (u32, u32);

pub const HIGH: Range = (0xD800, 0xDBFF);
pub const LOW: Range = (0xDC00, 0xDFFF);
pub const SURROGATES: Range = (HIGH.0, LOW.1);
pub const ASTRAL: Range = (0x1_0000, 0x10_FFFF);

pub fn is_surrogate(code: u32) -> bool {
    (SURROGATES.0..=SURROGATES.1).contains(&code)
}

/// The members of `set` among `surrogates`.
pub fn within(set: &CharSet, surrogates: Range) -> Vec<Range> {
    let part = set.intersection(&CharSet::range(surrogates.0, surrogates.1));
    part.wide_ranges().filter(|&(first, ..)| set.contains(first)).map(|(first, last, _)| (first, last)).collect()
}

/// The members of `set` that a text can hold.
pub fn without_surrogates(set: &CharSet) -> CharSet {
    set.difference(&CharSet::range(SURROGATES.0, SURROGATES.1))
}

/// The ranges of the characters that one of `highs` and one of `lows` encode.
pub fn encoded(highs: &[Range], lows: &[Range]) -> Vec<Range> {
    if lows == [LOW] {
        return highs.iter().map(|&(first, last)| (decode(first, LOW.0), decode(last, LOW.1))).collect();
    }
    let highs = highs.iter().flat_map(|&(first, last)| first..=last);
    highs.flat_map(|high| lows.iter().map(move |&(first, last)| (decode(high, first), decode(high, last)))).collect()
}

pub fn decode(high: u32, low: u32) -> u32 {
    ASTRAL.0 + ((high - HIGH.0) << 10) + (low - LOW.0)
}
