//! Running one DFA over a text.

use core::hint::select_unpredictable;

use super::alphabet::{Alphabet, DECODE};
use crate::engine::{BACK, FWD, NOWHERE, utf8};

/// The low bits of a cell: a match ends before its character, or before the second of its pair.
pub const FLAGS: usize = 0b11;
/// The state in which no match is possible any more.
const DEAD: usize = 0;

/// A table with a row for each state, which is named by the index of its first cell.
///
/// A row has a cell for each column and, with `pairs`, then one for each two columns in turn, which halves the time
/// spent waiting for loads. The dead state never reads a single character, so its cells for those hold the
/// states to start in, by the column of the character behind.
pub struct Dfa {
    /// What the columns stand for.
    pub alphabet: &'static Alphabet,
    /// Whether rows have cells for pairs.
    pub pairs: bool,
    /// Where the states for starting at `\G` are.
    pub origin_starts: usize,
    /// In the states below this one, no match is under way.
    pub first_busy: usize,
    /// Two bytes each, little-endian.
    pub cells: &'static [u8],
}

/// A DFA on its way through a text.
pub struct Scan<'s> {
    dfa: &'s Dfa,
    text: &'s [u8],
    state: usize,
    /// How far it has read.
    pub at: usize,
    /// The last position at which a match ended, or [`NOWHERE`].
    pub matched: usize,
    /// A position before which no match starts.
    pub idle: usize,
}

impl Dfa {
    /// Prepares to read rightwards from the character boundary `from`.
    #[inline]
    pub(super) fn forward<'s>(&'s self, text: &'s [u8], from: usize, origin: usize) -> Scan<'s> {
        self.scan(text, from, self.start(text, from, origin))
    }

    /// The state in which to read rightwards from `from`.
    #[inline]
    pub(super) fn start(&self, text: &[u8], from: usize, origin: usize) -> usize {
        self.cell(if from == origin { self.origin_starts } else { 0 } + self.alphabet.column_before(text, from))
    }

    #[inline]
    fn scan<'s>(&'s self, text: &'s [u8], at: usize, state: usize) -> Scan<'s> {
        Scan { dfa: self, text, state, at, matched: NOWHERE, idle: at }
    }

    /// For a reverse DFA: the leftmost start from `floor` on of what it matches up to `end`, or else `end`.
    #[inline(never)]
    pub fn leftmost_start(&self, text: &[u8], floor: usize, end: usize) -> usize {
        let alphabet = self.alphabet;
        let floor = alphabet.align(text, floor);
        let end = if alphabet.utf8 { utf8::boundary_up_to(text, end) } else { end }.max(floor);
        let mut scan = self.scan(text, end, self.cell(alphabet.column_after(text, end)));
        if end > floor && end == text.len() && text.ends_with(b"\n") {
            scan.step(alphabet.edge + 1, end - 1);
        }
        scan.advance::<BACK>(floor, DEAD + 1);
        scan.step(alphabet.column_before(text, floor), floor);
        alphabet.align(text, scan.matched.min(end))
    }

    #[inline(always)]
    pub(super) fn cell(&self, index: usize) -> usize {
        number_at(self.cells.as_chunks().0, index)
    }

    /// Where in a row the cell for two columns in turn is.
    #[inline(always)]
    fn pair(&self, first: usize, second: usize) -> usize {
        let paired = self.alphabet.edge;
        (first + 1) * paired + 2 + second
    }

    /// The column is known long before the state, so it is applied first.
    #[inline(always)]
    pub(super) fn cell_after(&self, state: usize, column: usize) -> usize {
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

impl<'s> Scan<'s> {
    /// Whether nothing is left to find.
    #[inline]
    pub fn is_over(&self) -> bool {
        self.state == DEAD
    }

    /// Whether no match is under way.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.state < self.dfa.first_busy && !self.is_over()
    }

    /// Reads up to about `most` bytes rightwards, and then the text's end if it is there.
    #[inline]
    pub fn read(&mut self, most: usize, until_idle: bool) {
        let (length, edge) = (self.text.len(), self.dfa.alphabet.edge);
        let body = length - usize::from(self.text.ends_with(b"\n"));
        self.advance::<FWD>(
            body.min(self.at.saturating_add(most)),
            if until_idle { self.dfa.first_busy } else { DEAD + 1 },
        );
        if self.at >= body {
            if self.at < length {
                self.step(edge + 1, length);
            }
            self.step(edge, length);
        }
    }

    /// Goes to the text's last character if none before it could change the state.
    pub fn skip_if_settled(&mut self) {
        let letters = self.dfa.alphabet.edge - 1;
        if (0..letters).all(|letter| self.dfa.cell(self.state + letter) == self.state | 1) {
            let last = self.text.len().saturating_sub(1);
            self.at = self.at.max(if self.dfa.alphabet.utf8 { utf8::boundary_up_to(self.text, last) } else { last });
        }
    }

    /// Reads one column, and moves `to` a new position.
    #[inline]
    fn step(&mut self, column: usize, to: usize) {
        if !self.is_over() {
            let cell = self.dfa.cell(self.state + column);
            self.matched = if cell & FLAGS != 0 { self.at } else { self.matched };
            (self.state, self.at) = (cell & !FLAGS, to);
        }
    }

    /// Reads up to `limit`, or into a state below `lowest`. Leftwards a character is read at its first byte, so the
    /// position of a match must then be aligned.
    #[inline(never)]
    fn advance<const BACK: bool>(&mut self, limit: usize, lowest: usize) {
        let (mut scan, dfa) = (Self { ..*self }, Dfa { ..*self.dfa });
        let is_short = |at: usize| if BACK { at > limit } else { at < limit };
        while scan.state >= lowest && is_short(scan.at) {
            let (column, beyond) = dfa.alphabet.column(scan.text, if BACK { scan.at - 1 } else { scan.at });
            let (cell, is_plain) = (dfa.cell_after(scan.state, column), beyond == scan.at + usize::from(!BACK));
            scan.enter(cell, scan.at, if BACK { scan.at - 1 } else { beyond }, dfa.first_busy);
            // Where one character needed decoding, the next is likely to.
            if dfa.pairs && is_plain {
                scan.advance_by_pairs::<BACK>(&dfa, limit, lowest);
            }
        }
        *self = scan;
    }

    /// Stops before a character that must be decoded.
    #[inline(always)]
    fn advance_by_pairs<const BACK: bool>(&mut self, dfa: &Dfa, limit: usize, lowest: usize) {
        /// So many in a row suggest a long way to go.
        const BEFORE_BLOCKS: usize = 8;
        let moved = |at: usize, bytes: usize| if BACK { at - bytes } else { at + bytes };
        loop {
            for _ in 0..BEFORE_BLOCKS {
                let Some(&[left, right]) = self.next::<BACK, 2>(limit).filter(|_| self.state >= lowest) else { return };
                let (left, right) = (dfa.alphabet.column_of(left), dfa.alphabet.column_of(right));
                if (left | right) & DECODE != 0 {
                    return;
                }
                let cell = dfa.cell(self.state + if BACK { dfa.pair(right, left) } else { dfa.pair(left, right) });
                self.enter(cell, moved(self.at, cell >> 1 & 1), moved(self.at, 2), dfa.first_busy);
            }
            if self.state >= lowest {
                self.advance_by_blocks::<BACK>(dfa, limit, lowest);
            }
        }
    }

    /// Passes over blocks in which nothing happens, and looks at the state only after each.
    #[inline(never)]
    fn advance_by_blocks<const BACK: bool>(&mut self, dfa: &Dfa, limit: usize, lowest: usize) {
        const BLOCK: usize = 8;
        let (mut scan, dfa) = (Self { ..*self }, Dfa { ..*dfa });
        let column = |byte: u8| dfa.alphabet.column_of(byte);
        let undecided = if dfa.alphabet.wide.is_empty() { 0 } else { u64::from_ne_bytes([0x80; BLOCK]) };
        while let Some(&block) = scan.next::<BACK, BLOCK>(limit) {
            if u64::from_ne_bytes(block) & undecided != 0 && block.iter().any(|&byte| column(byte) & DECODE != 0) {
                break;
            }
            let (mut cell, mut flags) = (scan.state, 0);
            for pair in 0..BLOCK / 2 {
                let nth = |index: usize| column(block[if BACK { BLOCK - 1 - index } else { index }]);
                cell = dfa.cell_after(cell & !FLAGS, dfa.pair(nth(2 * pair), nth(2 * pair + 1)));
                flags |= cell;
            }
            // Of matches, only one before the block's last byte is sure to be the last.
            if cell < lowest || flags & FLAGS != 0 && cell & 0b10 == 0 {
                break;
            }
            let (last, beyond) =
                if BACK { (scan.at - BLOCK + 1, scan.at - BLOCK) } else { (scan.at + BLOCK - 1, scan.at + BLOCK) };
            scan.enter(cell, last, beyond, dfa.first_busy);
        }
        *self = scan;
    }

    /// The next `COUNT` bytes, in the text's order, unless they reach beyond `limit`.
    #[inline(always)]
    fn next<const BACK: bool, const COUNT: usize>(&self, limit: usize) -> Option<&'s [u8; COUNT]> {
        if BACK { self.text.get(limit..self.at)?.last_chunk() } else { self.text.get(self.at..limit)?.first_chunk() }
    }

    /// Takes the transition in `cell`, whose flags tell of a match at `flagged`.
    #[inline(always)]
    fn enter(&mut self, cell: usize, flagged: usize, at: usize, first_busy: usize) {
        self.matched = select_unpredictable(cell & FLAGS != 0, flagged, self.matched);
        (self.state, self.at) = (cell & !FLAGS, at);
        self.idle = select_unpredictable(self.state.wrapping_sub(1) < first_busy - 1, at, self.idle);
    }
}
