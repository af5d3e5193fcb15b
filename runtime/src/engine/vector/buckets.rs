//! Teddy that asks only which buckets occur anywhere in a text. It never stops, so no branch depends on the text.

use super::lanes::Load;
use super::masks::TeddyMask;
use super::scans::Scan;

/// The most Teddies in one scan, whose buckets must fit a `usize`.
pub const MOST_TEDDIES: usize = 4;
/// Each has a mask for every offset below this, in order.
pub const MASKS: usize = 6;
/// The bytes in the widest vector.
const WIDEST: usize = 64;

/// See [`super::buckets_present`].
#[derive(Clone, Copy)]
pub struct Present<'m>(pub &'m [[TeddyMask; MASKS]]);

impl Scan for Present<'_> {
    const LOOKS_UP: bool = true;

    /// Without vectors, ruling buckets out would take longer than what it saves.
    #[inline(always)]
    fn one_by_one(self, _: &[u8], _: usize) -> usize {
        usize::MAX
    }

    #[inline(always)]
    fn in_blocks<L: Load>(self, lanes: L, text: &[u8], _: usize) -> usize {
        let (mut found, mut at) = ([lanes.splat(0); MOST_TEDDIES], 0);
        while at < text.len() {
            let rest = &text[at..];
            let nibbles = if L::MASKS_LOADS || rest.len() >= L::COUNT + MASKS {
                nibbles(lanes, rest)
            } else {
                let mut padded = [0; WIDEST + MASKS];
                padded[..rest.len()].copy_from_slice(rest);
                nibbles(lanes, &padded)
            };
            for (masks, found) in self.0.iter().zip(&mut found) {
                let mut allowed = lanes.splat(u8::MAX);
                for (TeddyMask(_, by_low, by_high), &(low, high)) in masks.iter().zip(&nibbles) {
                    let (low, high) =
                        (lanes.lookup(lanes.table(by_low), low), lanes.lookup(lanes.table(by_high), high));
                    allowed = lanes.and(allowed, lanes.and(low, high));
                }
                *found = lanes.or(*found, allowed);
            }
            at += L::COUNT;
        }
        let mut present = 0;
        for (index, &found) in found.iter().enumerate().take(self.0.len()) {
            present |= usize::from(in_any_lane::<L>(found)) << (8 * index);
        }
        present
    }
}

/// The low and high four bits of a vector of bytes at each offset into `block`, which must hold them all unless the set
/// masks its loads.
#[inline(always)]
fn nibbles<L: Load>(lanes: L, block: &[u8]) -> [(L::Vector, L::Vector); MASKS] {
    let mut bytes = [lanes.splat(0); MASKS];
    if block.len() >= L::COUNT + MASKS {
        for (offset, bytes) in bytes.iter_mut().enumerate() {
            // SAFETY: the block holds a vector at any offset below `MASKS`.
            *bytes = unsafe { lanes.load(block.as_ptr().add(offset)) };
        }
    } else if L::MASKS_LOADS {
        for (offset, bytes) in bytes.iter_mut().enumerate() {
            let rest = &block[offset.min(block.len())..];
            // SAFETY: this set masks its loads, and the count is within both the slice and a vector.
            *bytes = unsafe { lanes.load_short(rest.as_ptr(), rest.len().min(L::COUNT)) };
        }
    }
    let mut nibbles = [(bytes[0], bytes[0]); MASKS];
    for (nibbles, &bytes) in nibbles.iter_mut().zip(&bytes) {
        *nibbles = (lanes.and(bytes, lanes.splat(15)), lanes.high_nibbles(bytes));
    }
    nibbles
}

/// The bitwise or of all lanes.
#[inline(always)]
fn in_any_lane<L: Load>(vector: L::Vector) -> u8 {
    const { assert!(size_of::<L::Vector>() == L::COUNT) };
    let mut any = 0;
    for index in 0..L::COUNT / 8 {
        // SAFETY: a vector is `COUNT` plain bytes.
        any |= unsafe { (&raw const vector).cast::<u64>().add(index).read_unaligned() };
    }
    any |= any >> 32;
    any |= any >> 16;
    (any | any >> 8) as u8
}
