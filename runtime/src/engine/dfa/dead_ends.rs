//! Keeps an iterator linear where every match takes a long look ahead, as with `.*=|\w`.
//!
//! Each scan starts beyond the last match of the one before. So a state in which an earlier scan was at the same
//! position leads to no match, and the scan can stop. Noting the states at regular *posts* is enough (Reps, 1998).

use alloc::vec::Vec;

use super::scan::DfaScan;
use super::table::Dfa;

/// A bit for each post and state.
#[derive(Clone)]
pub struct DeadEnds {
    /// Without so many low bits, the states are still distinct.
    state_shift: u32,
    bytes_per_post: usize,
    /// The logarithm of the bytes from one post to the next: so many that its bits take a fraction of their room.
    spacing: u32,
    first_post: usize,
    bits: Vec<u8>,
}

impl DeadEnds {
    #[inline]
    pub fn new(dfa: &Dfa) -> Self {
        let state_shift = dfa.least_row_width().max(1).ilog2();
        let bytes_per_post = ((dfa.cells.len() / 2) >> state_shift) / 8 + 1;
        let spacing = (8 * bytes_per_post).ilog2();
        Self { state_shift, bytes_per_post, spacing, first_post: 0, bits: Vec::new() }
    }

    /// The position of the next post that a scan will come to.
    #[inline]
    pub fn next_post(&self, scan: &DfaScan<'_>) -> usize {
        ((scan.at >> self.spacing) + 1) << self.spacing
    }

    /// Notes the state of a scan that has just come to a post, and tells whether it is the first there.
    pub fn visit(&mut self, scan: &DfaScan<'_>) -> bool {
        let (post, state) = (scan.at >> self.spacing, scan.state >> self.state_shift);
        if self.bits.is_empty() {
            self.first_post = post;
        }
        let Some(row) = post.checked_sub(self.first_post) else { return true };
        let index = row * self.bytes_per_post + state / 8;
        if index >= self.bits.len() {
            self.bits.resize(index + 1, 0);
        }
        let bit = 1 << (state % 8);
        self.bits.get_mut(index).is_none_or(|byte| core::mem::replace(byte, *byte | bit) & bit == 0)
    }

    #[inline]
    pub fn heap_bytes(&self) -> usize {
        2 * self.bits.len()
    }
}
