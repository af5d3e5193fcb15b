//! The instruction sets of x86-64.
//!
//! Every `unsafe` block here calls intrinsics of the set that `self` proves present.

use core::arch::x86_64::*;

use crate::engine::vector::lanes::{Lanes, Load, QUAD, operations, quad};

/// 16 lanes. SSE2 is on wherever this module is built; only [`Lanes::lookup`] needs SSSE3.
#[derive(Clone, Copy)]
pub struct Sse<const SSSE3: bool>(());

pub const BASELINE: Sse<false> = Sse(());

impl Sse<true> {
    /// Safe to call only where the feature is known to be on.
    #[inline]
    #[target_feature(enable = "ssse3")]
    pub fn new() -> Self {
        Self(())
    }
}

impl<const SSSE3: bool> Lanes for Sse<SSSE3> {
    type Vector = __m128i;
    type Mask = __m128i;
    const COUNT: usize = 16;
    const LOOKS_UP: bool = SSSE3;

    operations! {
        fn splat(byte: u8) -> __m128i = _mm_set1_epi8(byte as i8);
        fn table(entries: &[u8; 16]) -> __m128i = _mm_loadu_si128(entries.as_ptr().cast());
        fn lookup(table: __m128i, indexes: __m128i) -> __m128i = {
            assert!(SSSE3, "scans that look up take the portable path on SSE2");
            _mm_shuffle_epi8(table, indexes)
        };
        fn high_nibbles(bytes: __m128i) -> __m128i = _mm_and_si128(_mm_srli_epi16(bytes, 4), _mm_set1_epi8(15));
        fn and(a: __m128i, b: __m128i) -> __m128i = _mm_and_si128(a, b);
        fn or(a: __m128i, b: __m128i) -> __m128i = _mm_or_si128(a, b);
        fn xor(a: __m128i, b: __m128i) -> __m128i = _mm_xor_si128(a, b);
        fn zeros(bytes: __m128i) -> __m128i = _mm_cmpeq_epi8(bytes, _mm_setzero_si128());
        fn nonzeros(bytes: __m128i) -> __m128i = _mm_cmpeq_epi8(BASELINE.zeros(bytes), _mm_setzero_si128());
        fn either(a: __m128i, b: __m128i) -> __m128i = _mm_or_si128(a, b);
        fn bits(mask: __m128i) -> u64 = _mm_movemask_epi8(mask) as u32 as u64;
    }
}

impl<const SSSE3: bool> Load for Sse<SSSE3> {
    type Narrower = Self;

    #[inline(always)]
    fn prefetch(address: *const u8) {
        // SAFETY: SSE is on wherever this module is built, and a prefetch never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
    }

    #[inline(always)]
    fn narrower(self) -> Self {
        self
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> __m128i {
        // SAFETY: the caller vouches for the memory.
        unsafe { _mm_loadu_si128(source.cast()) }
    }

    #[inline(always)]
    unsafe fn load_short(self, source: *const u8, count: usize) -> __m128i {
        // SAFETY: the caller vouches for the memory.
        unsafe {
            let quad = |index| quad(source, count, index) as i32;
            _mm_setr_epi32(quad(0), quad(1), quad(2), quad(3))
        }
    }
}

/// 32 lanes.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    /// Safe to call only where the feature is known to be on.
    #[inline]
    #[target_feature(enable = "avx2")]
    pub fn new() -> Self {
        Self(())
    }
}

impl Lanes for Avx2 {
    type Vector = __m256i;
    type Mask = __m256i;
    const COUNT: usize = 32;

    operations! {
        fn splat(byte: u8) -> __m256i = _mm256_set1_epi8(byte as i8);
        fn table(entries: &[u8; 16]) -> __m256i = _mm256_broadcastsi128_si256(_mm_loadu_si128(entries.as_ptr().cast()));
        fn lookup(table: __m256i, indexes: __m256i) -> __m256i = _mm256_shuffle_epi8(table, indexes);
        fn high_nibbles(bytes: __m256i) -> __m256i = _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(15));
        fn and(a: __m256i, b: __m256i) -> __m256i = _mm256_and_si256(a, b);
        fn or(a: __m256i, b: __m256i) -> __m256i = _mm256_or_si256(a, b);
        fn xor(a: __m256i, b: __m256i) -> __m256i = _mm256_xor_si256(a, b);
        fn zeros(bytes: __m256i) -> __m256i = _mm256_cmpeq_epi8(bytes, _mm256_setzero_si256());
        fn nonzeros(bytes: __m256i) -> __m256i =
            _mm256_cmpeq_epi8(_mm256_cmpeq_epi8(bytes, _mm256_setzero_si256()), _mm256_setzero_si256());
        fn either(a: __m256i, b: __m256i) -> __m256i = _mm256_or_si256(a, b);
        fn bits(mask: __m256i) -> u64 = _mm256_movemask_epi8(mask) as u32 as u64;
    }
}

impl Load for Avx2 {
    type Narrower = Sse<true>;

    #[inline(always)]
    fn prefetch(address: *const u8) {
        Sse::<false>::prefetch(address);
    }

    #[inline(always)]
    fn narrower(self) -> Sse<true> {
        Sse(())
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> __m256i {
        // SAFETY: the caller vouches for the memory.
        unsafe { _mm256_loadu_si256(source.cast()) }
    }

    #[inline(always)]
    unsafe fn load_short(self, source: *const u8, count: usize) -> __m256i {
        // SAFETY: the caller vouches for the whole quads and the last four bytes, and the others are not read.
        unsafe {
            let whole =
                _mm256_cmpgt_epi32(_mm256_set1_epi32((count / QUAD) as i32), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
            let last = _mm256_set1_epi32(source.add(count - QUAD).cast::<i32>().read_unaligned());
            _mm256_blend_epi32(_mm256_maskload_epi32(source.cast(), whole), last, 1 << 7)
        }
    }
}

/// 64 lanes, and loads that stop at the end of the text, so that a short line takes one step.
#[derive(Clone, Copy)]
pub struct Avx512(());

impl Avx512 {
    /// Safe to call only where the features are known to be on.
    #[inline]
    #[target_feature(enable = "avx512f,avx512bw")]
    pub fn new() -> Self {
        Self(())
    }
}

impl Lanes for Avx512 {
    type Vector = __m512i;
    type Mask = u64;
    const COUNT: usize = 64;

    operations! {
        fn splat(byte: u8) -> __m512i = _mm512_set1_epi8(byte as i8);
        fn table(entries: &[u8; 16]) -> __m512i = _mm512_broadcast_i32x4(_mm_loadu_si128(entries.as_ptr().cast()));
        fn lookup(table: __m512i, indexes: __m512i) -> __m512i = _mm512_shuffle_epi8(table, indexes);
        fn high_nibbles(bytes: __m512i) -> __m512i = _mm512_and_si512(_mm512_srli_epi16(bytes, 4), _mm512_set1_epi8(15));
        fn and(a: __m512i, b: __m512i) -> __m512i = _mm512_and_si512(a, b);
        fn or(a: __m512i, b: __m512i) -> __m512i = _mm512_or_si512(a, b);
        fn xor(a: __m512i, b: __m512i) -> __m512i = _mm512_xor_si512(a, b);
        fn zeros(bytes: __m512i) -> u64 = _mm512_testn_epi8_mask(bytes, bytes);
        fn nonzeros(bytes: __m512i) -> u64 = _mm512_test_epi8_mask(bytes, bytes);
        fn either(a: u64, b: u64) -> u64 = a | b;
        fn bits(mask: u64) -> u64 = mask;
    }
}

impl Load for Avx512 {
    type Narrower = Sse<true>;
    const MASKS_LOADS: bool = true;

    #[inline(always)]
    fn prefetch(address: *const u8) {
        Sse::<false>::prefetch(address);
    }

    #[inline(always)]
    fn narrower(self) -> Sse<true> {
        Sse(())
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> __m512i {
        // SAFETY: the caller vouches for the memory.
        unsafe { _mm512_loadu_si512(source.cast()) }
    }

    #[inline(always)]
    unsafe fn load_short(self, source: *const u8, count: usize) -> __m512i {
        // SAFETY: the caller vouches for `count` bytes, and the others are not read.
        unsafe { _mm512_maskz_loadu_epi8(!u64::MAX.unbounded_shl(count as u32), source.cast()) }
    }
}
