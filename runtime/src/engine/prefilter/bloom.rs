//! Finding any of very many literals by a hash of their first bytes.

use core::ops::Range;

use crate::engine::vector::NOWHERE;

/// Finds positions whose next `WIDTH` bytes, at most eight, are in a Bloom filter. Bit 5 of each byte is ignored,
/// which folds ASCII case.
///
/// A needle's hash picks a word and sets four bits in it. Two of them refuse nearly every position, with one load and
/// one branch. A *distant* needle, which may lie up to `distance` bytes beyond the position wanted, sets a fifth.
pub struct Bloom<const WIDTH: usize> {
    /// A power of two of 64-bit words, little-endian.
    pub filter: &'static [u8],
    /// How far away a distant needle may lie.
    pub distance: usize,
}

impl<const WIDTH: usize> Bloom<WIDTH> {
    /// The first position from `from` on that has a needle. For a filter without distant ones.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        self.first(text, from, 4)
    }

    /// The first position from `from` on that has a needle or is within reach of a distant one. Sets `beyond` to one
    /// past the first needle.
    #[inline(never)]
    pub fn find_reach(&self, text: &[u8], from: usize, beyond: &mut usize) -> usize {
        let first = self.find(text, from);
        if first == NOWHERE {
            return first;
        }
        *beyond = first + 1;
        let within_reach = text.get(..first + self.distance + WIDTH).unwrap_or(text);
        first.min(self.first(within_reach, first, 5).saturating_sub(self.distance)).max(from)
    }

    #[inline(always)]
    fn first(&self, text: &[u8], mut at: usize, bits: u32) -> usize {
        const STRIDE: usize = 8;
        let words = self.filter.as_chunks().0;
        let Some(mask) = words.len().checked_sub(1) else { return NOWHERE };
        let has = |window: &[u8]| {
            let mut word = [0; 8];
            word[..window.len()].copy_from_slice(window);
            let folded = (u64::from_le_bytes(word) & !0x2020_2020_2020_2020) << (64 - 8 * WIDTH) >> (64 - 8 * WIDTH);
            let hash = folded.wrapping_mul(0x9E37_79B9_7F4A_7C15);
            let word = u64::from_le_bytes(words[(hash >> 51) as usize & mask]);
            let are_set = |bits: Range<u32>| bits.fold(1, |all, bit| all & word >> (hash >> (45 - 6 * bit) & 63)) != 0;
            are_set(0..2) && rarely(are_set(2..bits))
        };
        while let Some(block) = text.get(at..).and_then(<[u8]>::first_chunk::<{ STRIDE + 7 }>) {
            if let Some(index) = block.windows(8).position(has) {
                return at + index;
            }
            at += STRIDE;
        }
        text.get(at..).and_then(|rest| rest.windows(WIDTH).position(has)).map_or(NOWHERE, |index| at + index)
    }
}

/// Keeps the test that gave `answer` out of the scan's loop.
#[cold]
fn rarely(answer: bool) -> bool {
    answer
}
