//! Runs that only a few bytes end, such as `[^"\\]*` and `.*`. Comparing is quicker than looking up.

use super::Cursor;
use super::vector::{self, Filter, Lanes};

/// Any of these bytes.
#[derive(Clone, Copy)]
pub(super) struct AnyOf<const N: usize>(pub [u8; N]);

impl<const N: usize> Filter<1> for AnyOf<N> {
    const LOOKS_UP: bool = false;

    #[inline(always)]
    fn accepts(&self, [byte]: [u8; 1]) -> bool {
        let mut index = 0;
        while index < N && self.0[index] != byte {
            index += 1;
        }
        index < N
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, [bytes]: [L::Vector; 1]) -> L::Mask {
        let (mut found, mut index) = (lanes.zeros(lanes.splat(1)), 0);
        while index < N {
            found = lanes.either(found, lanes.zeros(lanes.xor(bytes, lanes.splat(self.0[index]))));
            index += 1;
        }
        found
    }
}

impl Cursor<'_> {
    /// Takes everything up to the next of `stops`.
    #[inline(always)]
    pub fn scan_until<const N: usize>(&mut self, stops: &[u8; N]) {
        self.at = next_stop(AnyOf(*stops), self.text, self.at);
    }
}

#[inline]
fn next_stop<const N: usize>(stops: AnyOf<N>, text: &[u8], from: usize) -> usize {
    // This function is built in the user's crate, and `distant_stop` in this one, which may be optimised.
    if cfg!(all(debug_assertions, not(feature = "_always-vectors"))) {
        return distant_stop(stops, text, from);
    }
    // Empty fields tend to recur in the same places, and a predicted branch is quicker than waiting for a vector.
    if text.get(from).is_none_or(|&byte| stops.accepts([byte])) {
        return from;
    }
    vector::at_hand(stops, text, from).unwrap_or_else(|| distant_stop(stops, text, from))
}

#[inline(never)]
pub(super) fn distant_stop<const N: usize>(stops: AnyOf<N>, text: &[u8], from: usize) -> usize {
    match vector::first(stops, text, from) {
        vector::NOWHERE => text.len(),
        found => found,
    }
}
