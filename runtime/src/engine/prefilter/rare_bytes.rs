//! Finding one literal by its rarest bytes.

use crate::engine::vector::{self, Filter, Lanes};

/// The byte at an offset, with some bits set, must have a value: `Probe(offset, bits, value)`.
#[derive(Clone, Copy)]
pub struct Probe(pub u8, pub u8, pub u8);

/// Finds positions that pass every probe. The rarest comes first.
pub struct RareBytes<const N: usize>(pub [Probe; N]);

impl<const N: usize> RareBytes<N> {
    /// The first such position from `from` on.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        vector::first(self, text, from)
    }
}

impl<const N: usize> Filter<N> for &RareBytes<N> {
    const LOOKS_UP: bool = false;

    #[inline(always)]
    fn offsets(&self) -> [u8; N] {
        self.0.map(|Probe(offset, ..)| offset)
    }

    #[inline(always)]
    fn accepts(&self, bytes: [u8; N]) -> bool {
        self.0.iter().zip(bytes).all(|(&Probe(_, bits, value), byte)| byte | bits == value)
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, bytes: [L::Vector; N]) -> L::Mask {
        let mut differences = lanes.splat(0);
        for (&Probe(_, bits, value), bytes) in self.0.iter().zip(bytes) {
            differences = lanes.or(differences, lanes.xor(lanes.or(bytes, lanes.splat(bits)), lanes.splat(value)));
        }
        lanes.zeros(differences)
    }
}
