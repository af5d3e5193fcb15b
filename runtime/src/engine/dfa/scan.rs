//! Running one DFA over a text.

use core::hint::select_unpredictable;

use super::alphabet::{Alphabet, DECODE};
use crate::engine::{BACK, FWD, NOWHERE, utf8};

/// The low bits of a cell: a match ends before its character, or before the second of its pair.
const FLAGS: usize = 0b11;
/// The state in which no match is possible any more.
const DEAD: usize = 0;

/// A table with a row for each state, which is named by the index of its first cell.
///
/// A row has a cell for each column and, with `pairs`, then one for each two columns in turn, which halves the time
/// spent waiting for loads. Before the rows lie the states to start in, by the column of the character behind.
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

/// What ends a scan early, besides the dead state.
#[derive(Clone, Copy, Default)]
pub struct Until {
    /// A state in which no match is under way.
    pub idle: bool,
    /// The first match.
    pub matched: bool,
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
        let starts = if from == origin { self.origin_starts } else { 0 };
        self.scan(text, from, starts + self.alphabet.column_before(text, from))
    }

    #[inline]
    fn scan<'s>(&'s self, text: &'s [u8], at: usize, start: usize) -> Scan<'s> {
        Scan { dfa: self, text, state: self.cell(start), at, matched: NOWHERE, idle: at }
    }

    /// For a reverse DFA: the leftmost start from `floor` on of what it matches up to `end`, or else `end`.
    #[inline(never)]
    pub fn leftmost_start(&self, text: &[u8], floor: usize, end: usize) -> usize {
        let alphabet = self.alphabet;
        let floor = alphabet.align(text, floor);
        let end = if alphabet.utf8 { utf8::boundary_up_to(text, end) } else { end }.max(floor);
        let mut scan = self.scan(text, end, alphabet.column_after(text, end));
        if end > floor && end == text.len() && text.ends_with(b"\n") {
            scan.step(alphabet.edge + 1, end - 1);
        }
        scan.advance::<BACK>(floor, Until::default());
        scan.step(alphabet.column_before(text, floor), floor);
        alphabet.align(text, scan.matched.min(end))
    }

    #[inline(always)]
    fn cell(&self, index: usize) -> usize {
        self.cells.as_chunks().0.get(index).map_or(DEAD, |&cell| u16::from_le_bytes(cell).into())
    }
}

impl Scan<'_> {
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
    pub fn read(&mut self, most: usize, until: Until) {
        let (length, edge) = (self.text.len(), self.dfa.alphabet.edge);
        let body = length - usize::from(self.text.ends_with(b"\n"));
        self.advance::<FWD>(body.min(self.at.saturating_add(most)), until);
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

    /// Leftwards a character is read at its first byte, so a match's position must then be aligned.
    #[inline(never)]
    fn advance<const BACK: bool>(&mut self, limit: usize, until: Until) {
        let Self { dfa, text, mut state, mut at, mut matched, mut idle } = *self;
        let Dfa { alphabet, pairs, first_busy, .. } = *dfa;
        let (cells, paired) = (dfa.cells.as_chunks::<2>().0, alphabet.edge);
        let cell = |index: usize| cells.get(index).map_or(DEAD, |&cell| u16::from_le_bytes(cell).into());
        let column = |byte: u8| usize::from(alphabet.columns_by_byte[usize::from(byte)]);
        let (lowest, stops) = (if until.idle { first_busy } else { DEAD + 1 }, if until.matched { FLAGS } else { 0 });
        let moved = |at: usize, bytes: usize| if BACK { at - bytes } else { at + bytes };
        let (ahead, end) = if BACK { (text, limit) } else { (&text[..limit.min(text.len())], 0) };
        'scan: while state != DEAD && if BACK { at > limit } else { at < limit } {
            while pairs && (!BACK || at >= end + 2) {
                let start = if BACK { at - 2 } else { at };
                let Some(&[left, right]) = ahead.get(start..start + 2) else { break };
                let (first, second) = if BACK { (column(right), column(left)) } else { (column(left), column(right)) };
                if (first | second) & DECODE != 0 {
                    break;
                }
                let next = cell(state + (paired + 2 + first * paired + second));
                matched = select_unpredictable(next & FLAGS != 0, moved(at, next >> 1 & 1), matched);
                (state, at) = (next & !FLAGS, moved(at, 2));
                if state < lowest || next & stops != 0 {
                    break 'scan;
                }
                idle = select_unpredictable(state < first_busy, at, idle);
            }
            if at == limit {
                break;
            }
            let (column, beyond) = alphabet.column(text, if BACK { at - 1 } else { at });
            let next = cell(state + column);
            matched = select_unpredictable(next & FLAGS != 0, at, matched);
            (state, at) = (next & !FLAGS, if BACK { at - 1 } else { beyond });
            if state < lowest || next & stops != 0 {
                break;
            }
            idle = select_unpredictable(state < first_busy, at, idle);
        }
        *self = Self { dfa, text, state, at, matched, idle };
    }
}
