//! Finding any of several literals or sequences of classes: the Teddy algorithm.
//!
//! The needles are shared among eight buckets, a bit each. For a few offsets, two tables tell which buckets allow a
//! byte's low and high four bits. A position is a candidate if some bucket is allowed throughout.

use crate::engine::vector::{self, Filter, Lanes};

/// The buckets that allow the byte at an offset: `TeddyMask(offset, by_low_bits, by_high_bits)`.
#[derive(Clone, Copy)]
pub struct TeddyMask(pub u8, pub [u8; 16], pub [u8; 16]);

/// Finds positions at which one bucket passes every probe.
pub struct Teddy<const N: usize>(pub [TeddyMask; N]);

impl<const N: usize> Teddy<N> {
    /// The first such position from `from` on.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        vector::first(self, text, from)
    }
}

impl<const N: usize> Filter<N> for &Teddy<N> {
    const LOOKS_UP: bool = true;

    #[inline(always)]
    fn offsets(&self) -> [u8; N] {
        core::array::from_fn(|index| self.0[index].0)
    }

    #[inline(always)]
    fn accepts(&self, bytes: [u8; N]) -> bool {
        let allowed = self.0.iter().zip(bytes).fold(u8::MAX, |allowed, (TeddyMask(_, low, high), byte)| {
            allowed & low[usize::from(byte & 15)] & high[usize::from(byte >> 4)]
        });
        allowed != 0
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, bytes: [L::Vector; N]) -> u64 {
        let mut allowed = lanes.splat(u8::MAX);
        for (TeddyMask(_, low, high), bytes) in self.0.iter().zip(bytes) {
            let low = lanes.lookup(lanes.table(low), lanes.and(bytes, lanes.splat(15)));
            let high = lanes.lookup(lanes.table(high), lanes.high_nibbles(bytes));
            allowed = lanes.and(allowed, lanes.and(low, high));
        }
        lanes.nonzeros(allowed)
    }
}
