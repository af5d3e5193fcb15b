//! Keeps an iterator linear where every match takes a long look ahead, as with `.*=|\w`.
//!
//! Each scan starts beyond the last match of the one before. So a state in which an earlier scan was at the same
//! position leads to no match, and the scan can stop. Noting the states at regular *posts* is enough (Reps, 1998).

use alloc::vec::Vec;

use super::scan::DfaScan;
use super::table::FLAGS;

/// A bit for each post and state.
#[derive(Clone, Default)]
pub struct DeadEnds {
    first_post: usize,
    bits: Vec<u8>,
}

impl DeadEnds {
    /// The position of the next post that a scan will come to.
    #[inline]
    pub fn next_post(scan: &DfaScan<'_>) -> usize {
        ((scan.at >> Self::spacing(scan)) + 1) << Self::spacing(scan)
    }

    /// The logarithm of the bytes from one post to the next: so many that its bits take a fraction of their room.
    #[inline]
    fn spacing(scan: &DfaScan<'_>) -> u32 {
        (scan.dfa.cells.len() / 16).max(16).ilog2()
    }

    /// Notes the state of a scan that has just come to a post, and tells whether it is the first there.
    pub fn visit(&mut self, scan: &DfaScan<'_>) -> bool {
        let (post, states) = (scan.at >> Self::spacing(scan), scan.dfa.cells.len() / 2 / (FLAGS + 1));
        if self.bits.is_empty() {
            self.first_post = post;
        }
        let Some(row) = post.checked_sub(self.first_post) else { return true };
        let index = row * states.div_ceil(8) + scan.state / (FLAGS + 1) / 8;
        if index >= self.bits.len() {
            self.bits.resize(index + 1, 0);
        }
        let bit = 1 << (scan.state / (FLAGS + 1) % 8);
        self.bits.get_mut(index).is_none_or(|byte| core::mem::replace(byte, *byte | bit) & bit == 0)
    }

    #[inline]
    pub fn heap_bytes(&self) -> usize {
        2 * self.bits.len()
    }
}
