//! The table of one DFA.

use core::hint::select_unpredictable;

use super::alphabet::{Alphabet, DECODE};
use crate::engine::NOWHERE;
use crate::engine::Search;
use crate::engine::windows::WINDOW;

/// The low bits of a cell: a match ends before its character, or before the second of its pair.
pub const FLAGS: usize = 0b11;
/// The state in which no match is possible any more.
pub const DEAD: usize = 0;

/// A table with a row for each state, which is named by the index of its first cell.
///
/// A row has a cell for each column and, with `pairs`, then one for each two columns in turn, which halves the time
/// spent waiting for loads. The dead state never reads a single character, so its cells for those hold the states to
/// start in, by the column of the character behind.
pub struct Dfa {
    /// What the columns stand for.
    pub alphabet: &'static Alphabet,
    /// Whether rows have cells for pairs.
    pub pairs: bool,
    /// Where the states for starting at `\G` are.
    pub origin_starts: u16,
    /// In the states below this one, no match is under way.
    pub first_busy: u16,
    /// Two bytes each, little-endian.
    pub cells: &'static [u8],
}

impl Dfa {
    /// The state in which to read rightwards from `from`.
    #[inline]
    pub(super) fn start(&self, text: &[u8], from: usize, origin: usize) -> usize {
        let starts = if from == origin { self.origin_starts.into() } else { 0 };
        self.cell(starts, if from == 0 { self.alphabet.edge } else { self.alphabet.column_before(text, from) })
    }

    /// For an anchored DFA and a short way: the end of the match at `from`, or [`NOWHERE`].
    #[inline(never)]
    pub fn end_of_match(&self, text: &[u8], from: usize, origin: usize) -> usize {
        let (dfa, body) = (Self { ..*self }, text.strip_suffix(b"\n").unwrap_or(text));
        let (mut state, mut at, mut end) = (dfa.start(text, from, origin), from, NOWHERE);
        while let (true, Some(&[first, second, ..])) = (dfa.pairs && state != DEAD, body.get(at..)) {
            let (first, second) = (dfa.alphabet.column_of(first), dfa.alphabet.column_of(second));
            if (first | second) & DECODE != 0 {
                break;
            }
            let cell = dfa.cell(state, dfa.pair(first, second));
            end = select_unpredictable(cell & FLAGS != 0, at + (cell >> 1 & 1), end);
            (state, at) = (cell & !FLAGS, at + 2);
        }
        while state != DEAD {
            let cell = dfa.cell(state, dfa.alphabet.column_after(text, at));
            end = select_unpredictable(cell & FLAGS != 0, at, end);
            (state, at) = (cell & !FLAGS, at + 1);
        }
        end
    }

    /// For a reverse DFA: the leftmost start from `floor` on of what it matches up to `end`, or else `end`.
    /// A limit may cut it short.
    #[inline]
    pub fn leftmost_start(&self, text: &[u8], floor: usize, end: usize, search: &mut Search) -> usize {
        self.read_back(text, floor, end, search).0
    }

    /// The same, or `floor` if that would take long beside a vector scan of the whole way.
    #[inline]
    pub fn near_start(&self, text: &[u8], floor: usize, end: usize, search: &mut Search) -> usize {
        let near = end.saturating_sub(128 + end.saturating_sub(floor) / 32).max(floor);
        let (start, could_go_on) = self.read_back(text, near, end, search);
        if could_go_on && near > floor { floor } else { start }
    }

    /// The leftmost start, and whether there may be one before `floor`.
    #[inline(never)]
    fn read_back(&self, text: &[u8], floor: usize, end: usize, search: &mut Search) -> (usize, bool) {
        let alphabet = self.alphabet;
        let floor = alphabet.align(text, floor);
        let mut at = alphabet.align_down(text, end).max(floor);
        let (mut state, mut start) = (self.cell(DEAD, alphabet.column_after(text, at)), at);
        while state != DEAD {
            // A character is read at its first byte, so a start is then aligned.
            let column =
                if at > floor { alphabet.column_after(text, at - 1) } else { alphabet.column_before(text, at) };
            let cell = self.cell(state, column);
            start = select_unpredictable(cell & FLAGS != 0, at, start);
            if at == floor
                || at.is_multiple_of(WINDOW)
                    && search.meter.is_some()
                    && !search.spend_and_check(WINDOW.min(end.saturating_sub(at)))
            {
                break;
            }
            (state, at) = (cell & !FLAGS, at - 1);
        }
        (alphabet.align(text, start), state != DEAD)
    }

    /// The cells that each row has, but for padding.
    #[inline]
    pub(super) fn least_row_width(&self) -> usize {
        if self.pairs { self.pair(self.alphabet.edge, 0) } else { self.alphabet.edge + 2 }
    }

    /// Where in a row the cell for two columns in turn is.
    #[inline(always)]
    pub(super) fn pair(&self, first: usize, second: usize) -> usize {
        (first + 1) * self.alphabet.edge + 2 + second
    }

    /// The column is known long before the state, so it is applied first.
    #[inline(always)]
    pub(super) fn cell(&self, state: usize, column: usize) -> usize {
        number_at(self.cells.as_chunks().0.get(column..).unwrap_or_default(), state)
    }
}

/// The entry of a table of little-endian numbers.
#[inline(always)]
pub fn number_at(table: &[[u8; 2]], index: usize) -> usize {
    /// A branch to this keeps the test out of the chain of loads.
    #[cold]
    #[inline(never)]
    fn outside() -> usize {
        DEAD
    }

    if index < table.len() { u16::from_le_bytes(table[index]).into() } else { outside() }
}
