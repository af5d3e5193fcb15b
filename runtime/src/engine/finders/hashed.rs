//! Finding any of very many literals by a hash of their first bytes.

use crate::engine::vector::NOWHERE;

/// Finds positions whose next `WIDTH` bytes, at most eight, are in a Bloom filter. Bit 5 of each byte is ignored,
/// which folds ASCII case.
///
/// A needle sets the bits of its first two hashes. A *distant* one, which may lie up to `distance` bytes beyond the
/// position wanted, sets that of the third too.
pub struct Hashed<const WIDTH: usize> {
    /// The filter: a power of two of bytes.
    pub bits: &'static [u8],
    /// How far away a distant needle may lie.
    pub distance: usize,
}

impl<const WIDTH: usize> Hashed<WIDTH> {
    /// The first position from `from` on that has a needle, or is within reach of a distant one.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        let first = self.first(text, from, &[0, 1]);
        if first == NOWHERE || self.distance == 0 {
            return first;
        }
        let within_reach = text.get(..first + self.distance + WIDTH).unwrap_or(text);
        first.min(self.first(within_reach, first, &[0, 1, 2]).saturating_sub(self.distance)).max(from)
    }

    #[inline(always)]
    fn first(&self, text: &[u8], mut at: usize, hashes: &[u32]) -> usize {
        const STRIDE: usize = 8;
        let Some(mask) = self.bits.len().checked_sub(1) else { return NOWHERE };
        let has = |window: &[u8]| {
            let mut word = [0; 8];
            word[..window.len()].copy_from_slice(window);
            let folded = (u64::from_le_bytes(word) | 0x2020_2020_2020_2020) << (64 - 8 * WIDTH) >> (64 - 8 * WIDTH);
            hashes.iter().all(|&round| {
                let hash = (folded.wrapping_mul(0x9E37_79B9_7F4A_7C15_u64.wrapping_pow(round + 1)) >> 45) as usize;
                self.bits[hash >> 3 & mask] >> (hash & 7) & 1 != 0
            })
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
