//! The instruction sets of x86-64.
//!
//! Every `unsafe` block here calls intrinsics of the set that `self` proves present.

use core::arch::x86_64::*;

use super::Lanes;
use super::blocks::Load;

/// Implements the methods of [`Lanes`] as calls of intrinsics.
macro_rules! operations {
    ($(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $kind),*) -> $result {
            // SAFETY: `self` proves that the processor has the instructions, and a table is 16 readable bytes.
            unsafe { $body }
        }
    )*};
}

/// 16 lanes. SSE2 is part of x86-64; only [`Lanes::lookup`] needs SSSE3.
#[derive(Clone, Copy)]
pub struct Sse<const SSSE3: bool>(());

impl Sse<false> {
    pub const BASELINE: Self = Self(());
}

impl<const SSSE3: bool> Lanes for Sse<SSSE3> {
    type Vector = __m128i;
    const COUNT: usize = 16;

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
        fn zeros(bytes: __m128i) -> u64 = (_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_setzero_si128())) as u32).into();
    }
}

impl<const SSSE3: bool> Load for Sse<SSSE3> {
    type Narrower = Self;

    #[inline(always)]
    fn narrower(self) -> Self {
        self
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> __m128i {
        // SAFETY: the caller vouches for the memory.
        unsafe { _mm_loadu_si128(source.cast()) }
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
    const COUNT: usize = 32;

    operations! {
        fn splat(byte: u8) -> __m256i = _mm256_set1_epi8(byte as i8);
        fn table(entries: &[u8; 16]) -> __m256i = _mm256_broadcastsi128_si256(_mm_loadu_si128(entries.as_ptr().cast()));
        fn lookup(table: __m256i, indexes: __m256i) -> __m256i = _mm256_shuffle_epi8(table, indexes);
        fn high_nibbles(bytes: __m256i) -> __m256i = _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(15));
        fn and(a: __m256i, b: __m256i) -> __m256i = _mm256_and_si256(a, b);
        fn or(a: __m256i, b: __m256i) -> __m256i = _mm256_or_si256(a, b);
        fn xor(a: __m256i, b: __m256i) -> __m256i = _mm256_xor_si256(a, b);
        fn zeros(bytes: __m256i) -> u64 =
            (_mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_setzero_si256())) as u32).into();
    }
}

impl Load for Avx2 {
    type Narrower = Sse<true>;

    #[inline(always)]
    fn narrower(self) -> Sse<true> {
        Sse(())
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> __m256i {
        // SAFETY: the caller vouches for the memory.
        unsafe { _mm256_loadu_si256(source.cast()) }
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
    }
}

impl Load for Avx512 {
    type Narrower = Sse<true>;
    const MASKS_LOADS: bool = true;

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
    unsafe fn load_some(self, source: *const u8, wanted: u64) -> __m512i {
        // SAFETY: the caller vouches for the wanted bytes, and the others are not read.
        unsafe { _mm512_maskz_loadu_epi8(wanted, source.cast()) }
    }
}
