//! Teddy with any number of masks. It loops over them, and so is much smaller than a scan made for one number.

use super::NOWHERE;
use super::lanes::Load;
use super::scans::Scan;

/// The buckets that allow the byte at an offset: `TeddyMask(offset, by_low_bits, by_high_bits)`.
#[derive(Clone, Copy)]
pub struct TeddyMask(pub u8, pub [u8; 16], pub [u8; 16]);

/// See [`super::first_by_masks`].
#[derive(Clone, Copy)]
pub struct ByMasks<'m>(pub &'m [TeddyMask]);

impl Scan for ByMasks<'_> {
    const LOOKS_UP: bool = true;

    #[inline(never)]
    fn one_by_one(self, text: &[u8], from: usize) -> usize {
        let mut at = from;
        while at < text.len() {
            let (mut allowed, mut index) = (u8::MAX, 0);
            while allowed != 0 && index < self.0.len() {
                let TeddyMask(offset, low, high) = &self.0[index];
                let Some(&byte) = text.get(at + *offset as usize) else { return NOWHERE };
                allowed &= low[byte as usize & 15] & high[byte as usize >> 4];
                index += 1;
            }
            if allowed != 0 {
                return at;
            }
            at += 1;
        }
        NOWHERE
    }

    #[inline(always)]
    fn in_blocks<L: Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        let mut at = from;
        loop {
            let mut allowed = [lanes.splat(u8::MAX); 2];
            for TeddyMask(offset, low, high) in self.0 {
                let start = at + usize::from(*offset);
                let Some(window) = text.get(start..start + 2 * L::COUNT) else { return self.one_by_one(text, at) };
                for (index, allowed) in allowed.iter_mut().enumerate() {
                    // SAFETY: the window holds two vectors.
                    let bytes = unsafe { lanes.load(window.as_ptr().add(index * L::COUNT)) };
                    let low = lanes.lookup(lanes.table(low), lanes.and(bytes, lanes.splat(15)));
                    let high = lanes.lookup(lanes.table(high), lanes.high_nibbles(bytes));
                    *allowed = lanes.and(*allowed, lanes.and(low, high));
                }
            }
            for allowed in allowed {
                if let Some(lane) = lanes.first_lane(lanes.nonzeros(allowed)) {
                    return at + lane;
                }
                at += L::COUNT;
            }
        }
    }
}
