//! AArch64's NEON. This module is built only for targets that always have it.

use core::arch::aarch64::*;

use super::lanes::{Lanes, Load, operations, quad};
use super::scans::Scan;

pub const BASELINE: Neon = Neon;

#[inline(always)]
pub fn run(scan: impl Scan, text: &[u8], from: usize) -> usize {
    scan.with(Neon, text, from)
}

/// 16 lanes. A mask has all the bits of each of its lanes.
#[derive(Clone, Copy)]
pub struct Neon;

impl Neon {
    operations! {
        // No instruction gives a bit for each lane, but one gives four.
        fn nibbles(mask: uint8x16_t) -> u64 =
            vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(mask), 4)), 0);
    }
}

impl Lanes for Neon {
    type Vector = uint8x16_t;
    type Mask = uint8x16_t;
    const COUNT: usize = 16;

    operations! {
        fn splat(byte: u8) -> uint8x16_t = vdupq_n_u8(byte);
        fn table(entries: &[u8; 16]) -> uint8x16_t = vld1q_u8(entries.as_ptr());
        // The instruction gives 0 for every index from 16 on.
        fn lookup(table: uint8x16_t, indexes: uint8x16_t) -> uint8x16_t =
            vqtbl1q_u8(table, vandq_u8(indexes, vdupq_n_u8(0x8F)));
        fn high_nibbles(bytes: uint8x16_t) -> uint8x16_t = vshrq_n_u8(bytes, 4);
        fn and(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vandq_u8(a, b);
        fn or(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vorrq_u8(a, b);
        fn xor(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = veorq_u8(a, b);
        fn zeros(bytes: uint8x16_t) -> uint8x16_t = vceqzq_u8(bytes);
        fn nonzeros(bytes: uint8x16_t) -> uint8x16_t = vtstq_u8(bytes, bytes);
        fn either(a: uint8x16_t, b: uint8x16_t) -> uint8x16_t = vorrq_u8(a, b);
        // Each lane keeps its own bit of a byte, and three rounds of adding neighbours join eight lanes.
        fn bits(mask: uint8x16_t) -> u64 = {
            let ones = vandq_u8(mask, vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201)));
            let twos = vpaddq_u8(ones, ones);
            let fours = vpaddq_u8(twos, twos);
            vgetq_lane_u16(vreinterpretq_u16_u8(vpaddq_u8(fours, fours)), 0) as u64
        };
        fn any(mask: uint8x16_t) -> bool = Neon.nibbles(mask) != 0;
        fn first_lane(mask: uint8x16_t) -> Option<usize> = match Neon.nibbles(mask) {
            0 => None,
            nibbles => Some(nibbles.trailing_zeros() as usize / 4),
        };
    }
}

impl Load for Neon {
    type Narrower = Self;

    #[inline(always)]
    fn narrower(self) -> Self {
        self
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> uint8x16_t {
        // SAFETY: the caller vouches for the memory.
        unsafe { vld1q_u8(source) }
    }

    #[inline(always)]
    unsafe fn load_short(self, source: *const u8, count: usize) -> uint8x16_t {
        // SAFETY: the caller vouches for the memory, and the array fills a vector.
        unsafe {
            let quads =
                [quad(source, count, 0), quad(source, count, 1), quad(source, count, 2), quad(source, count, 3)];
            vreinterpretq_u8_u32(vld1q_u32(quads.as_ptr()))
        }
    }
}
