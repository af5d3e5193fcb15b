//! From characters to the columns of a DFA's table.

use ironrex_unicode::category;

use crate::engine::{Cursor, FWD, utf8};

/// Set in place of a column: the character must be decoded. The rest is the first wide range that it can lie in.
pub const DECODE: usize = 0x80;

/// The *letters* are the classes of characters that a DFA cannot tell apart. Three more columns follow theirs: for a
/// continuation byte, which changes no state, for the text's edge, and for a line feed that ends the text.
pub struct Alphabet {
    /// The column for the text's edge.
    pub edge: usize,
    /// Whether a character may be longer than a byte.
    pub utf8: bool,
    /// Each byte's column, or a value from 0x80 on if the character must be decoded.
    pub columns_by_byte: [u8; 256],
    /// The letters from each code point up to the next.
    pub wide: &'static [(u32, Letters)],
}

/// The letters of a range of characters.
pub enum Letters {
    /// One for all.
    Same(u8),
    /// One for each general category.
    ByCategory(&'static [u8]),
    /// One for each character.
    Listed(&'static [u8]),
}

impl Alphabet {
    /// The column for the character that starts at `at`, as the whole text's last if it is.
    #[inline]
    pub(super) fn column_after(&self, text: &[u8], at: usize) -> usize {
        match text.get(at..) {
            Some(b"\n") => self.edge + 1,
            _ => self.column(text, at),
        }
    }

    /// The column for the character that ends at `at`.
    #[inline(never)]
    pub(super) fn column_before(&self, text: &[u8], at: usize) -> usize {
        at.checked_sub(1).map_or(self.edge, |last| self.column(text, self.align_down(text, last)))
    }

    #[inline(always)]
    pub(super) fn column_of(&self, byte: u8) -> usize {
        self.columns_by_byte[usize::from(byte)].into()
    }

    /// The column for the byte at `at`.
    #[inline(always)]
    pub(super) fn column(&self, text: &[u8], at: usize) -> usize {
        match text.get(at).map_or(self.edge, |&byte| self.column_of(byte)) {
            column if column & DECODE == 0 => column,
            column => self.decode(text, at, column).0,
        }
    }

    /// The letter of the character at `at`, whose first byte has this `entry`, and the position beyond it.
    #[inline(never)]
    pub(super) fn decode(&self, text: &[u8], at: usize, entry: usize) -> (usize, usize) {
        let (c, beyond) = utf8::decode::<FWD>(text, at).unwrap_or((0, at + 1));
        (self.wide_letter(c, entry - DECODE).unwrap_or(0).into(), beyond)
    }

    #[inline(always)]
    fn wide_letter(&self, c: u32, mut index: usize) -> Option<u8> {
        while matches!(self.wide.get(index + 1), Some(&(start, _)) if start <= c) {
            index += 1;
        }
        match *self.wide.get(index)? {
            (_, Letters::Same(letter)) => Some(letter),
            (_, Letters::ByCategory(letters)) => letters.get(category(c).trailing_zeros() as usize).copied(),
            (start, Letters::Listed(letters)) => letters.get(c.wrapping_sub(start) as usize).copied(),
        }
    }

    /// The position `count` characters before `at`.
    #[inline]
    pub(super) fn characters_before(&self, text: &[u8], at: usize, count: usize) -> usize {
        if !self.utf8 {
            return at.saturating_sub(count);
        }
        let mut cursor = Cursor { text, at };
        cursor.retreat_chars(0, count);
        cursor.at
    }

    /// The last character boundary up to `at`.
    #[inline(never)]
    pub(super) fn align_down(&self, text: &[u8], at: usize) -> usize {
        if self.utf8 { utf8::boundary_up_to(text, at) } else { at }
    }

    /// The first character boundary from `at` on.
    #[inline(never)]
    pub(super) fn align(&self, text: &[u8], at: usize) -> usize {
        if self.utf8 { utf8::boundary_from(text, at) } else { at }
    }
}
