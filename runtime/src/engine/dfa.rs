//! A DFA, built by the compiler, that passes over text in which no match can start.

use super::class::{Segments, segments_contain};
use super::{Cursor, FWD, NOWHERE, Span, utf8};

/// In place of a state: a match may end before this character.
const FOUND: usize = 0xFFFF;
/// In place of a state: the character's first byte does not tell its column.
const DECODE: usize = 0xFFFE;

/// A table with a row for each state, which is named by the index of its first cell.
///
/// A row has a cell for each column and, with `PAIRS`, then one for each two columns in turn, which halves the time
/// spent waiting for loads. The first row takes the character before the start, and the second is for the start of
/// the text. The last three columns are for the text's end, continuation bytes, and first bytes that need
/// decoding.
pub struct Sieve<const PAIRS: bool> {
    /// Each byte's column.
    pub columns_by_byte: [u8; 256],
    /// The number of columns.
    pub columns: usize,
    /// Two bytes each, little-endian.
    pub cells: &'static [u8],
    /// In the states below this one, no match is under way.
    pub first_busy: usize,
    /// The columns of characters that must be decoded. Empty if each byte is a character.
    pub wide: &'static [(u8, Segments)],
}

impl<const PAIRS: bool> Sieve<PAIRS> {
    /// A position from `from` on before which no match starts, and the first at which one may end.
    ///
    /// The end is [`NOWHERE`] at the text's end, and with `HAND_BACK` also once no match is under way.
    #[inline(never)]
    pub fn sift<const HAND_BACK: bool>(&self, text: &[u8], from: usize) -> Span {
        let mut state = match from.checked_sub(1) {
            None => self.columns + if PAIRS { self.columns * self.columns } else { 0 },
            Some(before) if self.wide.is_empty() => self.step(0, text, before),
            Some(before) => self.step(0, text, utf8::boundary_up_to(text, before)),
        };
        let (mut at, mut start) = (from, from);
        while at < text.len() {
            let mut next = FOUND;
            if PAIRS && let Some(&[one, other]) = text.get(at..at + 2) {
                next = self.cell(state + (self.column(one) + 1) * self.columns + self.column(other));
            }
            if next < DECODE {
                at += 2;
            } else {
                next = self.step(state, text, at);
                if next == FOUND {
                    return (start, at);
                }
                at += 1;
            }
            state = next;
            if HAND_BACK && state < self.first_busy {
                return (at, NOWHERE);
            }
            start = core::hint::select_unpredictable(state < self.first_busy, at, start);
        }
        if self.cell(state + self.columns - 3) == FOUND { (start, at) } else { (NOWHERE, NOWHERE) }
    }

    #[inline(always)]
    fn column(&self, byte: u8) -> usize {
        self.columns_by_byte[usize::from(byte)].into()
    }

    #[inline(always)]
    fn cell(&self, index: usize) -> usize {
        self.cells.as_chunks().0.get(index).map_or(FOUND, |&cell| u16::from_le_bytes(cell).into())
    }

    #[inline(always)]
    fn step(&self, state: usize, text: &[u8], at: usize) -> usize {
        match text.get(at).map_or(FOUND, |&byte| self.cell(state + self.column(byte))) {
            DECODE => self.cell(state + decoded_column(self.wide, text, at)),
            next => next,
        }
    }
}

#[inline(never)]
fn decoded_column(wide: &[(u8, Segments)], text: &[u8], at: usize) -> usize {
    let c = utf8::decode::<FWD>(text, at).map_or(0, |(c, _)| c);
    wide.iter().find(|(_, segments)| segments_contain(segments, c)).map_or(0, |&(column, _)| column.into())
}

impl Cursor<'_> {
    /// Moves on as [`Sieve::sift`] found possible, and notes up to where every start needs an attempt.
    #[inline(always)]
    pub fn move_by_sifting(&mut self, (start, end): Span, sifted: &mut usize) -> bool {
        *sifted = end.wrapping_add(1);
        self.move_to(start)
    }
}
