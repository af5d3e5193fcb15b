//! How UTF-16 spells the characters above U+FFFF, and which of them a class names in that way.

use crate::parse::{Class, ClassItem};

pub type Range = (u32, u32);

pub const HIGH: Range = (0xD800, 0xDBFF);
pub const LOW: Range = (0xDC00, 0xDFFF);
pub const ASTRAL: Range = (0x1_0000, 0x10_FFFF);

/// The characters above U+FFFF, if the written range `first..=last` covers every surrogate.
pub fn implied_by(first: u32, last: u32) -> Option<Range> {
    (first <= HIGH.0 && LOW.1 <= last).then_some(ASTRAL)
}

/// The characters that neighbouring members of `class` encode, as in `[\uD83D\uDE00]`.
pub fn pairs_within(class: &Class<'_>) -> Vec<Range> {
    let (mut pairs, mut items) = (Vec::new(), &class.items[..]);
    while let [(item, _), rest @ ..] = items {
        if let (ClassItem::Single(high), [(ClassItem::Single(low), _), ..]) = (item, rest)
            && overlaps((high.code, high.code), HIGH)
            && overlaps((low.code, low.code), LOW)
        {
            pairs.push((decode(high.code, low.code), decode(high.code, low.code)));
        }
        items = rest;
    }
    pairs
}

pub fn overlaps(a: Range, b: Range) -> bool {
    a.0 <= b.1 && b.0 <= a.1
}

pub fn decode(high: u32, low: u32) -> u32 {
    ASTRAL.0 + ((high - HIGH.0) << 10) + (low - LOW.0)
}
