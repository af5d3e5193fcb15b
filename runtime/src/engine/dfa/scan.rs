//! Running a DFA rightwards over a text.

use core::hint::select_unpredictable;

use super::alphabet::DECODE;
use super::table::{DEAD, Dfa, FLAGS};
use crate::engine::NOWHERE;

/// The bytes that pass with one look at the state.
const BLOCK: usize = 8;

/// A DFA on its way through a text.
#[derive(Clone, Copy)]
pub struct DfaScan<'s> {
    pub dfa: &'s Dfa,
    text: &'s [u8],
    pub state: usize,
    /// How far it has read.
    pub at: usize,
    /// The last position at which a match ended, or [`NOWHERE`].
    pub matched: usize,
    /// A position before which no match starts.
    pub idle: usize,
}

impl<'s> DfaScan<'s> {
    /// Prepares to read from the character boundary `from`, with `\G` at `origin`.
    #[inline]
    pub fn new(dfa: &'s Dfa, text: &'s [u8], from: usize, origin: usize) -> Self {
        Self { dfa, text, state: dfa.start(text, from, origin), at: from, matched: NOWHERE, idle: from }
    }

    /// Whether nothing is left to find.
    #[inline]
    pub fn is_over(&self) -> bool {
        self.state == DEAD
    }

    /// Whether no match is under way.
    #[inline(always)]
    pub fn is_idle(&self) -> bool {
        self.state.wrapping_sub(1) < usize::from(self.dfa.first_busy) - 1
    }

    /// Reads up to `limit`, or to the end of a character decoded across it, and the text's end if it gets there.
    #[inline]
    pub fn read(&mut self, limit: usize, until_idle: bool) {
        let body = self.text.len() - usize::from(self.text.ends_with(b"\n"));
        self.advance(body.min(limit), if until_idle { self.dfa.first_busy.into() } else { DEAD + 1 });
        while self.at >= body && !self.is_over() {
            let column = self.dfa.alphabet.edge + usize::from(self.at < self.text.len());
            self.enter(self.dfa.cell(self.state, column), self.at, self.text.len());
        }
    }

    /// Ends the scan without a match.
    #[inline]
    pub fn abandon(&mut self) {
        (self.state, self.matched) = (DEAD, NOWHERE);
    }

    /// Goes to the text's last character if a match ends before every character, whatever they are.
    #[inline]
    pub fn skip_if_settled(&mut self) {
        if (0..self.dfa.alphabet.edge - 1).all(|letter| self.dfa.cell(self.state, letter) == self.state | 1) {
            self.at = self.at.max(self.dfa.alphabet.align_down(self.text, self.text.len().saturating_sub(1)));
        }
    }

    /// Reads up to `limit`, or into a state below `lowest`.
    #[inline(never)]
    fn advance(&mut self, limit: usize, lowest: usize) {
        let text = self.text.get(..limit).unwrap_or_default();
        loop {
            // Copies stay in registers.
            let (mut scan, dfa) = (*self, Dfa { ..*self.dfa });
            // Blocks pay only where nothing happens for a while, and several are left.
            let mut blocks_from = if dfa.pairs && scan.at + 3 * BLOCK <= limit { scan.at + BLOCK } else { NOWHERE };
            while scan.at < blocks_from {
                let Some(&byte) = text.get(scan.at).filter(|_| scan.state >= lowest) else { return *self = scan };
                let (mut column, mut beyond) = (dfa.alphabet.column_of(byte), scan.at + 1);
                if column & DECODE != 0 {
                    (column, beyond) = dfa.alphabet.decode(scan.text, scan.at, column);
                    blocks_from = blocks_from.max(beyond + BLOCK);
                }
                scan.enter(dfa.cell(scan.state, column), scan.at, beyond);
            }
            *self = scan;
            if scan.state >= lowest {
                self.pass_blocks(text, lowest);
            }
        }
    }

    /// Passes over blocks of `text` for as long as the state after each tells all that happened in it.
    #[inline(never)]
    fn pass_blocks(&mut self, text: &[u8], lowest: usize) {
        let (mut scan, dfa) = (*self, Dfa { ..*self.dfa });
        let column = |byte: u8| dfa.alphabet.column_of(byte);
        let undecided = if dfa.alphabet.wide.is_empty() { 0 } else { u64::from_ne_bytes([0x80; BLOCK]) };
        for &block in text.get(scan.at..).unwrap_or_default().as_chunks::<BLOCK>().0 {
            if u64::from_ne_bytes(block) & undecided != 0 {
                break;
            }
            let (mut cell, mut flags) = (scan.state, 0);
            for &[first, second] in block.as_chunks().0 {
                cell = dfa.cell(cell & !FLAGS, dfa.pair(column(first), column(second)));
                flags |= cell;
            }
            // Of matches, only one before the block's last byte is sure to be the last.
            if cell < lowest || flags & FLAGS != 0 && cell & 0b10 == 0 {
                break;
            }
            scan.enter(cell, scan.at + BLOCK - 1, scan.at + BLOCK);
        }
        *self = scan;
    }

    /// Takes the transition in `cell` to `at`. Its flags tell of a match at `flagged`.
    #[inline(always)]
    fn enter(&mut self, cell: usize, flagged: usize, at: usize) {
        self.matched = select_unpredictable(cell & FLAGS != 0, flagged, self.matched);
        (self.state, self.at) = (cell & !FLAGS, at);
        self.idle = select_unpredictable(self.is_idle(), at, self.idle);
    }
}
