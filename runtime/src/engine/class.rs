//! Character classes as tables.

use ironrex_unicode::{ALL, Categories, category};

use super::vector::{self, Filter, Lanes, NOWHERE};
use super::{Cursor, utf8};

/// In a class's table: no character that starts with this byte is a member.
pub(super) const OUT: u8 = b'.';
/// In a class's table: a member of one byte. The other digits give the width of characters that are all members.
pub(super) const IN: u8 = b'1';
/// In a class's table: some characters that start with this byte are members.
const DECODE: u8 = b'*';

/// From each code point up to the next, the categories of the members of a set. None lies within ASCII.
pub type Segments = &'static [(u32, Categories)];

#[inline(always)]
pub(super) fn segments_contain(segments: Segments, c: u32) -> bool {
    let categories = match *segments {
        [(start, categories)] if start <= c => categories,
        [(start, ALL), (end, 0)] => return start <= c && c < end,
        // A text keeps to one script, so these branches are predicted, where a binary search waits for each load.
        #[cfg(feature = "compat")]
        _ if segments.len() <= 12 => {
            segments.iter().take_while(|&&(start, _)| start <= c).last().map_or(0, |found| found.1)
        }
        _ => segments[..segments.partition_point(|&(start, _)| start <= c)].last().map_or(0, |found| found.1),
    };
    categories == ALL || categories & category(c) != 0
}

/// A set of characters.
pub struct Class {
    /// For each byte: [`OUT`], [`DECODE`] or a digit. Continuation bytes are [`IN`] if any wide character is a member,
    /// so that a scan passes over whole scripts without decoding.
    pub(super) table: [u8; 256],
    /// The bytes that have a digit in `table`: bit `byte >> 4 & 7` of `nibbles[byte >> 7][byte & 15]`.
    nibbles: [[u8; 16]; 2],
    /// Empty if every member is one byte.
    wide: Segments,
}

impl Class {
    /// A class from the tables that the compiler wrote.
    pub const fn new(table: &[u8; 256], low: &[u8; 16], high: &[u8; 16], wide: Segments) -> Self {
        Self { table: *table, nibbles: [*low, *high], wide }
    }

    /// Whether the table has a digit for `byte`.
    #[inline(always)]
    pub(super) fn has(&self, byte: u8) -> bool {
        self.table[usize::from(byte)] & 0x10 != 0
    }

    /// Whether the table cannot tell if a character that starts with `byte` is a member.
    #[inline(always)]
    pub(super) fn must_decode(&self, byte: u8) -> bool {
        self.table[usize::from(byte)] == DECODE
    }

    /// Whether some member is longer than a byte.
    #[inline(always)]
    pub(super) fn is_wide(&self) -> bool {
        !self.wide.is_empty()
    }

    /// The position beyond the next character if it is a member, or [`NOWHERE`].
    #[inline(never)]
    pub(super) fn step<const BACK: bool>(&self, text: &[u8], at: usize) -> usize {
        if !BACK && let Some(&entry @ b'2'..) = text.get(at).map(|&byte| &self.table[usize::from(byte)]) {
            return at + usize::from(entry - b'0');
        }
        match utf8::decode::<BACK>(text, at) {
            Some((c @ ..0x80, beyond)) if self.has(c as u8) => beyond,
            Some((c, beyond)) if segments_contain(self.wide, c) => beyond,
            _ => NOWHERE,
        }
    }

    /// The first position from `from` on whose byte the table has no digit for, or the end.
    #[inline(never)]
    pub(super) fn bytes_end(&self, text: &[u8], from: usize) -> usize {
        vector::nearby(Members::<false>(self), text, from)
    }

    /// Where the bytes before `at` that the table has a digit for begin, but no earlier than `floor`.
    #[inline(never)]
    pub(super) fn bytes_start(&self, text: &[u8], floor: usize, at: usize) -> usize {
        vector::last(Members::<false>(self), text.get(..at).unwrap_or(text), floor).wrapping_add(1).max(floor)
    }

    /// The first position from `from` on whose byte is a member, or [`NOWHERE`].
    #[inline(never)]
    pub(super) fn find(&self, text: &[u8], from: usize) -> usize {
        vector::first(Members::<true>(self), text, from)
    }

    /// The same where `from` itself is likely.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_near(&self, text: &[u8], from: usize) -> usize {
        if matches!(text.get(from), Some(&byte) if self.has(byte)) { from } else { self.find(text, from) }
    }

    /// The last position in `floor..at` whose byte is a member, or [`NOWHERE`].
    #[inline(never)]
    pub(super) fn find_back(&self, text: &[u8], floor: usize, at: usize) -> usize {
        vector::last(Members::<true>(self), text.get(..at).unwrap_or(text), floor)
    }

    /// Where the run of members beyond ASCII from `at` ends.
    #[inline(never)]
    pub(super) fn wide_run_end<const BACK: bool>(&self, text: &[u8], mut at: usize) -> usize {
        if !BACK && let [(start @ 0x800.., ALL), (end @ ..0x1_0000, 0)] = *self.wide {
            return utf8::three_byte_run_end(text, at, start..end);
        }
        while let Some((c @ 0x80.., beyond)) = utf8::decode::<BACK>(text, at)
            && segments_contain(self.wide, c)
        {
            at = beyond;
        }
        at
    }

    /// Where the run of members from `at` ends.
    #[inline(never)]
    pub(super) fn run_end<const BACK: bool>(&self, text: &[u8], mut at: usize) -> usize {
        if !self.is_wide() {
            return if BACK { self.bytes_start(text, 0, at) } else { self.bytes_end(text, at) };
        }
        loop {
            // Once a script needs decoding, doing so throughout is quicker than branching on each first byte.
            let mut cursor = Cursor { text, at: self.wide_run_end::<BACK>(text, at) };
            if !(matches!(cursor.byte::<BACK>(), Some(..0x80)) && cursor.byte_in::<BACK>(self)) {
                return cursor.at;
            }
            at = if BACK { cursor.at } else { self.bytes_end(text, cursor.at) };
        }
    }

    /// Where the run of members from `at` ends if it takes at most `most`, and how many more it could have taken.
    #[inline(never)]
    pub(super) fn counted_run_end(&self, text: &[u8], mut at: usize, mut most: usize) -> (usize, usize) {
        while most > 0 {
            // So many bytes cannot hold too many characters.
            let limit = at.saturating_add(most).min(text.len());
            let limit = if self.is_wide() { utf8::boundary_from(text, limit) } else { limit };
            let mut run = Cursor { text: &text[..limit], at };
            run.scan_chars(self);
            let end = run.at;
            let run = text.get(at..end).unwrap_or_default();
            let all_single = !self.is_wide() || run.is_ascii();
            most -= if all_single { run.len() } else { run.iter().filter(|&&b| !utf8::is_continuation(b)).count() };
            at = end;
            if end < limit || end == text.len() {
                break;
            }
        }
        (at, most)
    }
}

/// The bytes that a class's table has a digit for, or with `INSIDE` false, the others.
#[derive(Clone, Copy)]
pub(super) struct Members<'c, const INSIDE: bool>(pub &'c Class);

impl<const INSIDE: bool> Filter<1> for Members<'_, INSIDE> {
    const LOOKS_UP: bool = true;

    #[inline(always)]
    fn accepts(&self, [byte]: [u8; 1]) -> bool {
        self.0.has(byte) == INSIDE
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, [bytes]: [L::Vector; 1]) -> L::Mask {
        const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
        let [low, high] = &self.0.nibbles;
        let low = lanes.lookup(lanes.table(low), bytes);
        let high = lanes.lookup(lanes.table(high), lanes.xor(bytes, lanes.splat(0x80)));
        let found = lanes.and(lanes.or(low, high), lanes.lookup(lanes.table(&BITS), lanes.high_nibbles(bytes)));
        if INSIDE { lanes.nonzeros(found) } else { lanes.zeros(found) }
    }
}
