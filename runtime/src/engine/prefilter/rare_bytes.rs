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

    /// The last position up to `at` that lies `length` bytes past such a one.
    #[inline(never)]
    pub fn find_back(&self, text: &[u8], at: usize, length: usize) -> usize {
        vector::last_ending(self, text, at, length)
    }
}

impl<const N: usize> Filter<N> for &RareBytes<N> {
    const LOOKS_UP: bool = false;

    #[inline(always)]
    fn offsets(&self) -> [u8; N] {
        let (mut offsets, mut index) = ([0; N], 0);
        while index < N {
            offsets[index] = self.0[index].0;
            index += 1;
        }
        offsets
    }

    #[inline(always)]
    fn may_accept(&self, first: u8) -> bool {
        first | self.0[0].1 == self.0[0].2
    }

    #[inline(always)]
    fn accepts(&self, bytes: [u8; N]) -> bool {
        let mut index = 0;
        while index < N && bytes[index] | self.0[index].1 == self.0[index].2 {
            index += 1;
        }
        index == N
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, bytes: [L::Vector; N]) -> L::Mask {
        let (mut differences, mut index) = (lanes.splat(0), 0);
        while index < N {
            let Probe(_, bits, value) = self.0[index];
            differences =
                lanes.or(differences, lanes.xor(lanes.or(bytes[index], lanes.splat(bits)), lanes.splat(value)));
            index += 1;
        }
        lanes.zeros(differences)
    }
}
