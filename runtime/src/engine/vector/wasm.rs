//! WebAssembly's `simd128`. A module cannot ask for it at run time, so it is used only if the build turns it on.

use core::arch::wasm32::*;

use super::lanes::{Lanes, Load, operations, quad};
use super::scans::Scan;

pub const BASELINE: Simd128 = Simd128;

#[inline(always)]
pub fn run(scan: impl Scan, text: &[u8], from: usize) -> usize {
    scan.with(Simd128, text, from)
}

/// 16 lanes. A mask has all the bits of each of its lanes.
#[derive(Clone, Copy)]
pub struct Simd128;

impl Lanes for Simd128 {
    type Vector = v128;
    type Mask = v128;
    const COUNT: usize = 16;

    operations! {
        fn splat(byte: u8) -> v128 = u8x16_splat(byte);
        fn table(entries: &[u8; 16]) -> v128 = v128_load(entries.as_ptr().cast());
        // The instruction gives 0 for every index from 16 on.
        fn lookup(table: v128, indexes: v128) -> v128 = u8x16_swizzle(table, v128_and(indexes, u8x16_splat(0x8F)));
        fn high_nibbles(bytes: v128) -> v128 = u8x16_shr(bytes, 4);
        fn and(a: v128, b: v128) -> v128 = v128_and(a, b);
        fn or(a: v128, b: v128) -> v128 = v128_or(a, b);
        fn xor(a: v128, b: v128) -> v128 = v128_xor(a, b);
        fn zeros(bytes: v128) -> v128 = u8x16_eq(bytes, u8x16_splat(0));
        fn nonzeros(bytes: v128) -> v128 = u8x16_ne(bytes, u8x16_splat(0));
        fn either(a: v128, b: v128) -> v128 = v128_or(a, b);
        fn bits(mask: v128) -> u64 = u8x16_bitmask(mask) as u64;
        fn any(mask: v128) -> bool = v128_any_true(mask);
    }
}

impl Load for Simd128 {
    type Narrower = Self;

    #[inline(always)]
    fn narrower(self) -> Self {
        self
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> v128 {
        // SAFETY: the caller vouches for the memory, and the instruction needs no alignment.
        unsafe { v128_load(source.cast()) }
    }

    #[inline(always)]
    unsafe fn load_short(self, source: *const u8, count: usize) -> v128 {
        // SAFETY: the caller vouches for the memory.
        unsafe { u32x4(quad(source, count, 0), quad(source, count, 1), quad(source, count, 2), quad(source, count, 3)) }
    }
}
