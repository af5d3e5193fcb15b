//! Finding any of very many literals by a hash of their first bytes.

use crate::engine::vector::NOWHERE;

/// Finds positions whose next `WIDTH` bytes, at most eight, hash to a bit that is set. Bit 5 of each byte is ignored,
/// which folds ASCII case.
pub struct Hashed<const WIDTH: usize>(pub &'static [u8; 4096]);

impl<const WIDTH: usize> Hashed<WIDTH> {
    /// The first such position from `from` on.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        const STRIDE: usize = 8;
        let mut at = from;
        while let Some(block) = text.get(at..).and_then(<[u8]>::first_chunk::<{ STRIDE + 7 }>) {
            for (index, window) in block.windows(8).enumerate() {
                if self.has(window) {
                    return at + index;
                }
            }
            at += STRIDE;
        }
        let found = text.get(at..).and_then(|rest| rest.windows(WIDTH).position(|window| self.has(window)));
        found.map_or(NOWHERE, |index| at + index)
    }

    #[inline(always)]
    fn has(&self, window: &[u8]) -> bool {
        let mut word = [0; 8];
        word[..window.len()].copy_from_slice(window);
        let folded = (u64::from_le_bytes(word) | 0x2020_2020_2020_2020) << (64 - 8 * WIDTH) >> (64 - 8 * WIDTH);
        let hash = (folded.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 49) as usize;
        self.0[hash >> 3] >> (hash & 7) & 1 != 0
    }
}
