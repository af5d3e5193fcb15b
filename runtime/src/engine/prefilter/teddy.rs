//! Finding any of several literals or sequences of classes: the Teddy algorithm.
//!
//! The needles are shared among eight buckets, a bit each. For a few offsets, two tables tell which buckets allow a
//! byte's low and high four bits. A position is a candidate if some bucket is allowed throughout.

use crate::engine::vector::{self, Filter, Lanes, TeddyMask};

/// Finds positions at which one bucket passes every mask.
pub struct Teddy<const N: usize>(pub [TeddyMask; N]);

impl<const N: usize> Teddy<N> {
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

impl<const N: usize> Filter<N> for &Teddy<N> {
    const LOOKS_UP: bool = true;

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
        self.0[0].buckets(first) != 0
    }

    #[inline(always)]
    fn accepts(&self, bytes: [u8; N]) -> bool {
        let (mut allowed, mut index) = (u8::MAX, 0);
        while index < N && allowed != 0 {
            allowed &= self.0[index].buckets(bytes[index]);
            index += 1;
        }
        allowed != 0
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, bytes: [L::Vector; N]) -> L::Mask {
        let (mut allowed, mut index) = (lanes.splat(u8::MAX), 0);
        while index < N {
            let (TeddyMask(_, low, high), bytes) = (&self.0[index], bytes[index]);
            let low = lanes.lookup(lanes.table(low), lanes.and(bytes, lanes.splat(15)));
            let high = lanes.lookup(lanes.table(high), lanes.high_nibbles(bytes));
            allowed = lanes.and(allowed, lanes.and(low, high));
            index += 1;
        }
        lanes.nonzeros(allowed)
    }

    /// Rules out a block of positions at a time, by the two rarest masks.
    fn first_portably(&self, text: &[u8], from: usize) -> usize {
        const BLOCK: usize = 8;
        // The tables would not repay their making.
        if text.len().saturating_sub(from) < 4 * BLOCK {
            return vector::first_one_by_one(self, text, from);
        }
        let (one, other) = (&self.0[0], &self.0[1 % N]);
        let (by_one, by_other) = (one.by_byte(), other.by_byte());
        let (by_one, by_other) = (by_one.as_flattened(), by_other.as_flattened());
        let blocks =
            |mask: &TeddyMask| text.get(from + usize::from(mask.0)..).unwrap_or_default().as_chunks::<BLOCK>().0;
        let mut at = from;
        for (ones, others) in blocks(one).iter().zip(blocks(other)) {
            let allowed = |index: usize| by_one[usize::from(ones[index])] & by_other[usize::from(others[index])];
            if (0..BLOCK).fold(0, |any, index| any | allowed(index)) != 0 {
                let mut passed =
                    (0..BLOCK).fold(0u32, |passed, index| passed | u32::from(allowed(index) != 0) << index);
                while passed != 0 {
                    let candidate = at + passed.trailing_zeros() as usize;
                    if vector::accepts_at(self, text, candidate) {
                        return candidate;
                    }
                    passed &= passed - 1;
                }
            }
            at += BLOCK;
        }
        vector::first_one_by_one(self, text, at)
    }
}

impl TeddyMask {
    /// The buckets that allow `byte`.
    #[inline(always)]
    fn buckets(&self, byte: u8) -> u8 {
        self.1[byte as usize & 15] & self.2[byte as usize >> 4]
    }

    /// The buckets that allow each byte, in rows of 16.
    #[inline]
    fn by_byte(&self) -> [[u8; 16]; 16] {
        let low = u128::from_ne_bytes(self.1);
        self.2.map(|high| (low & u128::from_ne_bytes([high; 16])).to_ne_bytes())
    }
}
