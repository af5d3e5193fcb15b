//! Sets of bytes, and the bytes that characters are made of.

use ironrex_unicode::categories_led_by;

use crate::charset::CharSet;
use crate::resolve::{Direction, Encoding};

/// A set of bytes: a bit for each ASCII one, then for each other.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct ByteSet(pub u128, pub u128);

impl ByteSet {
    pub const EMPTY: Self = Self(0, 0);
    pub const ALL: Self = Self(u128::MAX, u128::MAX);
    /// The second and later bytes of UTF-8.
    pub const CONTINUATIONS: Self = Self(0, u64::MAX as u128);

    pub fn single(byte: u8) -> Self {
        if byte < 128 { Self(1 << byte, 0) } else { Self(0, 1 << (byte - 128)) }
    }

    pub fn of(bytes: &[u8]) -> Self {
        let mut set = Self::EMPTY;
        for &byte in bytes {
            set.insert(byte);
        }
        set
    }

    pub fn insert(&mut self, byte: u8) {
        if byte < 128 { self.0 |= 1 << byte } else { self.1 |= 1 << (byte - 128) }
    }

    /// The members that pass `test`.
    pub fn filter(self, test: &dyn Fn(u8) -> bool) -> Self {
        let mut kept = Self::EMPTY;
        for byte in self.iter() {
            if test(byte) {
                kept.insert(byte);
            }
        }
        kept
    }

    pub fn contains(self, byte: u8) -> bool {
        (if byte < 128 { self.0 >> byte } else { self.1 >> (byte - 128) }) & 1 != 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1)
    }

    pub fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0, self.1 & other.1)
    }

    pub fn difference(self, other: Self) -> Self {
        Self(self.0 & !other.0, self.1 & !other.1)
    }

    pub fn is_empty(self) -> bool {
        self.0 | self.1 == 0
    }

    pub fn len(self) -> u32 {
        self.0.count_ones() + self.1.count_ones()
    }

    /// The members in ascending order.
    pub fn iter(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let (half, base) = if self.0 != 0 { (&mut self.0, 0) } else { (&mut self.1, 128) };
            if *half == 0 {
                return None;
            }
            let byte = base + half.trailing_zeros() as u8;
            *half &= *half - 1;
            Some(byte)
        })
    }

    /// The members as inclusive ranges, in ascending order.
    pub fn ranges(self) -> Vec<(u8, u8)> {
        let shifted_up = Self(self.0 << 1, self.1 << 1 | self.0 >> 127);
        let shifted_down = Self(self.0 >> 1 | self.1 << 127, self.1 >> 1);
        let (mut firsts, mut lasts) = (self.difference(shifted_up).iter(), self.difference(shifted_down).iter());
        let mut ranges = Vec::new();
        while let (Some(first), Some(last)) = (firsts.next(), lasts.next()) {
            ranges.push((first, last));
        }
        ranges
    }

    /// The smallest set of the form `byte | bits == value` that holds this one.
    pub fn as_masked(self) -> Masked {
        let (mut any, mut all) = (0, u8::MAX);
        for byte in self.iter() {
            (any, all) = (any | byte, all & byte);
        }
        Masked { bits: any & !all, value: any }
    }

    /// The same, or any byte if the set is too large for a mask to tell much.
    pub fn as_loose_mask(self) -> Masked {
        if self.len() <= 32 { self.as_masked() } else { Masked { bits: u8::MAX, value: u8::MAX } }
    }

    /// The bytes with which a member of `set` can begin, when read in `direction`.
    pub fn leading(set: &CharSet, direction: Direction, encoding: Encoding) -> Self {
        let wide = match (encoding, direction) {
            _ if set.is_ascii() => Self::EMPTY,
            (Encoding::Bytes, _) => Self(0, u128::MAX).filter(&|byte| set.contains(byte.into())),
            (Encoding::Utf8, Direction::Forward) => Leads::of(set).some,
            (Encoding::Utf8, Direction::Backward) => Self::CONTINUATIONS,
        };
        Self(set.ascii(), wide.1)
    }

    /// The bytes that members of `set` can be made of.
    pub fn within(set: &CharSet, encoding: Encoding) -> Self {
        Self::leading(set, Direction::Forward, encoding).union(Self::leading(set, Direction::Backward, encoding))
    }
}

/// The bytes for which `byte | bits == value`.
#[derive(Clone, Copy)]
pub struct Masked {
    pub bits: u8,
    pub value: u8,
}

impl Masked {
    pub fn len(self) -> u32 {
        1 << self.bits.count_ones()
    }

    pub fn bytes(self) -> ByteSet {
        let (mut bytes, mut cleared) = (ByteSet::single(self.value), self.bits);
        // Counts down through the subsets of `bits`.
        while cleared != 0 {
            bytes.insert(self.value & !cleared);
            cleared = (cleared - 1) & self.bits;
        }
        bytes
    }
}

/// The first bytes of a set's members beyond ASCII, in UTF-8.
pub struct Leads {
    /// Those that start at least one member.
    pub some: ByteSet,
    /// Those that start only members.
    pub only: ByteSet,
}

impl Leads {
    pub fn of(set: &CharSet) -> Self {
        let mut leads = Self { some: ByteSet::EMPTY, only: ByteSet::EMPTY };
        for (first, last, categories) in set.wide_ranges() {
            let (first_lead, last_lead) = (lead(first), lead(last));
            let mut byte = first_lead;
            while byte <= last_lead {
                let (present, bit) = (categories_led_by(byte), 1 << (byte - 128));
                let whole = (byte > first_lead || lead(first - 1) != byte)
                    && (byte < last_lead || last == 0x10_FFFF || lead(last + 1) != byte);
                leads.some.1 |= if present & categories != 0 { bit } else { 0 };
                leads.only.1 |= if whole && present & !categories == 0 { bit } else { 0 };
                byte += 1;
            }
        }
        leads
    }
}

fn lead(c: u32) -> u8 {
    (match c {
        ..0x80 => c,
        0x80..0x800 => 0xC0 | c >> 6,
        0x800..0x1_0000 => 0xE0 | c >> 12,
        _ => 0xF0 | c >> 18,
    }) as u8
}

/// The first and last character that start with `lead`, a byte from 0xC2 to 0xF4.
pub fn led_by(lead: u8) -> (u32, u32) {
    let (lowest, free_bits) = [(0x80, 6), (0x800, 12), (0x1_0000, 18)][width(lead) - 2];
    let first = u32::from(lead & 0x7F >> width(lead)) << free_bits;
    (first.max(lowest), (first + (1 << free_bits) - 1).min(0x10_FFFF))
}

/// The length of the character of UTF-8 that starts with `byte`. A continuation byte counts as one.
pub fn width(byte: u8) -> usize {
    byte.leading_ones().max(1) as usize
}

/// The most bytes in a member of `set`.
pub fn widest(set: &CharSet, encoding: Encoding) -> usize {
    if set.is_ascii() || encoding == Encoding::Bytes {
        return 1;
    }
    set.wide_ranges().last().map_or(1, |(_, last, _)| width(lead(last)))
}

/// The fewest bytes in a member of `set`.
pub fn narrowest(set: &CharSet, encoding: Encoding) -> usize {
    if set.ascii() != 0 || encoding == Encoding::Bytes {
        return 1;
    }
    set.wide_ranges().next().map_or(1, |(first, ..)| width(lead(first)))
}

/// The bytes of `c`, unless it cannot occur in a text.
pub fn encode(c: u32, encoding: Encoding) -> Option<Vec<u8>> {
    match encoding {
        Encoding::Bytes => Some(vec![c.try_into().ok()?]),
        Encoding::Utf8 => Some(char::from_u32(c)?.encode_utf8(&mut [0; 4]).as_bytes().to_vec()),
    }
}

/// The members of `set` as bytes, if there are at most `limit`.
pub fn spellings(set: &CharSet, limit: usize, encoding: Encoding) -> Option<Vec<Vec<u8>>> {
    let mut spellings = Vec::new();
    for c in set.members(limit)? {
        if let Some(bytes) = encode(c, encoding) {
            spellings.push(bytes);
        }
    }
    Some(spellings)
}

/// For each offset, the bytes that spellings of one length have there.
pub fn columns(spellings: &[Vec<u8>]) -> Vec<ByteSet> {
    let mut columns = Vec::new();
    for spelling in spellings {
        columns.resize(spelling.len(), ByteSet::EMPTY);
        for offset in 0..spelling.len() {
            columns[offset].insert(spelling[offset]);
        }
    }
    columns
}
