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
    fn accepts_lanes<L: Lanes>(&self, lanes: L, bytes: [L::Vector; N]) -> u64 {
        let mut differences = lanes.splat(0);
        for (&Probe(_, bits, value), bytes) in self.0.iter().zip(bytes) {
            differences = lanes.or(differences, lanes.xor(lanes.or(bytes, lanes.splat(bits)), lanes.splat(value)));
        }
        lanes.zeros(differences)
    }

    /// `memchr` has vectors for processors that this crate has none for.
    #[cfg(any(test, not(target_arch = "x86_64")))]
    fn first_portably(&self, text: &[u8], from: usize) -> usize {
        let Probe(offset, bits, value) = self.0[0];
        let rest = text.get(from.saturating_add(offset.into())..).unwrap_or_default();
        let passes = |&index: &usize| vector::accepts_at(self, text, from + index);
        let found = match bits.count_ones() {
            0 | 1 => memchr::memchr2_iter(value, value & !bits, rest).find(passes),
            _ => (0..rest.len()).find(passes),
        };
        found.map_or(vector::NOWHERE, |index| from + index)
    }
}
