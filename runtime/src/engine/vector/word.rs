//! A target without vector instructions: eight bytes at a time in an integer.

use super::lanes::{Lanes, Load, operations, quad};
use super::scans::Scan;

pub const BASELINE: Word = Word;

#[inline(always)]
pub fn run(scan: impl Scan, text: &[u8], from: usize) -> usize {
    scan.with(Word, text, from)
}

/// Eight lanes, the first lowest. A mask has the top bit of each of its lanes.
#[derive(Clone, Copy)]
pub struct Word;

const EACH: u64 = u64::MAX / 0xFF;
const TOPS: u64 = EACH * 0x80;
/// Multiplying by this moves the top bit of each lane, with no carries, into the highest byte.
const GATHER: u64 = 0x0002_0408_1020_4081;

impl Lanes for Word {
    type Vector = u64;
    type Mask = u64;
    const COUNT: usize = 8;
    const LOOKS_UP: bool = false;

    operations! {
        fn splat(byte: u8) -> u64 = EACH * byte as u64;
        fn table(_entries: &[u8; 16]) -> u64 = unreachable!("scans that look up take the portable path");
        fn lookup(_table: u64, _indexes: u64) -> u64 = unreachable!("scans that look up take the portable path");
        fn high_nibbles(bytes: u64) -> u64 = bytes >> 4 & (EACH * 15);
        fn and(a: u64, b: u64) -> u64 = a & b;
        fn or(a: u64, b: u64) -> u64 = a | b;
        fn xor(a: u64, b: u64) -> u64 = a ^ b;
        fn zeros(bytes: u64) -> u64 = Word.nonzeros(bytes) ^ TOPS;
        fn nonzeros(bytes: u64) -> u64 = (((bytes & !TOPS) + !TOPS) | bytes) & TOPS;
        fn either(a: u64, b: u64) -> u64 = a | b;
        fn bits(mask: u64) -> u64 = mask.wrapping_mul(GATHER) >> 56;
        fn any(mask: u64) -> bool = mask != 0;
        fn first_lane(mask: u64) -> Option<usize> = (mask != 0).then_some(mask.trailing_zeros() as usize / 8);
    }
}

impl Load for Word {
    type Narrower = Self;

    #[inline(always)]
    fn narrower(self) -> Self {
        self
    }

    #[inline(always)]
    unsafe fn load(self, source: *const u8) -> u64 {
        // SAFETY: the caller vouches for the memory.
        u64::from_le(unsafe { source.cast::<u64>().read_unaligned() })
    }

    #[inline(always)]
    unsafe fn load_short(self, source: *const u8, count: usize) -> u64 {
        // SAFETY: the caller vouches for the memory.
        unsafe { quad(source, count, 0) as u64 | (quad(source, count, 1) as u64) << 32 }
    }
}
