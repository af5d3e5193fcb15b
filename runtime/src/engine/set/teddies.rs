//! Noting which of a few dozen needles a text holds, with a bucket of Teddy for each.

use super::{CYCLE, set_if};
use crate::engine::vector::{self, MASKS, MOST_TEDDIES, TeddyMask};

/// Needles, eight to a Teddy.
#[derive(Clone, Copy)]
pub struct Teddies {
    /// The masks of each Teddy.
    pub each: &'static [[TeddyMask; MASKS]],
    /// For each bucket, the bits that it sets.
    pub bits: &'static [&'static [u32]],
}

impl Teddies {
    /// What noting the needles in so many bytes costs.
    #[inline]
    pub(super) fn cost(&self, length: u64) -> u64 {
        self.each.len() as u64 * (length + 64) * (CYCLE / 4)
    }

    /// Sets the bits of the needles that start from `at` up to `end`, and perhaps others.
    #[inline]
    pub(super) fn note(&self, text: &[u8], at: usize, end: usize, seen: &mut [u64]) {
        let window = &text[at..text.len().min(end + MASKS)];
        for (teddies, buckets) in self.each.chunks(MOST_TEDDIES).zip(self.bits.chunks(8 * MOST_TEDDIES)) {
            let mut present = vector::buckets_present(teddies, window);
            while let Some(bits) = buckets.get(present.trailing_zeros() as usize) {
                present &= present - 1;
                for &bit in *bits {
                    set_if(true, seen, bit as usize);
                }
            }
        }
    }
}
