//! Scanning text with vector instructions. All of the crate's `unsafe` is in this module.
//!
//! A [`Filter`] says, in safe code, which positions are wanted. This module runs it over a text with the widest
//! instructions that the processor has, or a machine word at a time where there are none.
#![allow(unsafe_code)]

mod blocks;
mod buckets;
mod lanes;
mod long_run;
mod masks;
mod scans;
#[cfg(test)]
mod tests;

// Each `target` has `BASELINE`, a set that needs no asking, and `run`, which runs a scan with the best set. The feature
// is tested as well as the architecture, since kernels and firmware are built without vector registers.
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little", not(ironrex_vectors = "none")))]
#[path = "neon.rs"]
mod target;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(ironrex_vectors = "none")))]
#[path = "wasm.rs"]
mod target;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(ironrex_vectors = "none")))]
#[path = "x86/mod.rs"]
mod target;
#[cfg(any(
    ironrex_vectors = "none",
    not(any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
        all(target_arch = "x86_64", target_feature = "sse2"),
    )),
))]
#[path = "word.rs"]
mod target;

use buckets::Present;
pub use buckets::{MASKS, MOST_TEDDIES};
pub use lanes::Lanes;
pub use long_run::LongRun;
use masks::ByMasks;
pub use masks::TeddyMask;
use scans::{First, Last, Nearby, Scan};

/// What a scan gives if it finds nothing.
pub const NOWHERE: usize = usize::MAX;

/// A test of the bytes at `N` fixed offsets from a position.
pub trait Filter<const N: usize> {
    /// Whether [`Self::accepts_lanes`] uses [`Lanes::lookup`], which not every set has.
    const LOOKS_UP: bool;

    /// Where the bytes lie: by default, at the position itself.
    #[inline(always)]
    fn offsets(&self) -> [u8; N] {
        [0; N]
    }

    /// Whether a position with these bytes is wanted.
    fn accepts(&self, bytes: [u8; N]) -> bool;
    /// The same for a vector of positions.
    fn accepts_lanes<L: Lanes>(&self, lanes: L, bytes: [L::Vector; N]) -> L::Mask;

    /// Whether a position with this byte at the first offset may be wanted. It saves fetching the others.
    #[inline(always)]
    fn may_accept(&self, _first: u8) -> bool {
        true
    }

    /// [`first`] where the filter looks up and the processor cannot.
    #[inline(always)]
    fn first_portably(&self, text: &[u8], from: usize) -> usize {
        first_one_by_one(self, text, from)
    }
}

/// One past the last position whose bytes all lie in the text.
#[inline(always)]
fn end_of_positions<const N: usize>(offsets: [u8; N], text: &[u8]) -> usize {
    text.len().saturating_sub(furthest(offsets))
}

#[inline(always)]
fn furthest<const N: usize>(offsets: [u8; N]) -> usize {
    let (mut furthest, mut index) = (0, 0);
    while index < N {
        if offsets[index] > furthest {
            furthest = offsets[index];
        }
        index += 1;
    }
    furthest as usize
}

/// Whether `filter` wants the position `at`.
#[inline(always)]
pub fn accepts_at<const N: usize>(filter: &(impl Filter<N> + ?Sized), text: &[u8], at: usize) -> bool {
    let offsets = filter.offsets();
    at < end_of_positions(offsets, text) && filter.accepts(bytes_at(offsets, text, at))
}

#[inline(always)]
fn bytes_at<const N: usize>(offsets: [u8; N], text: &[u8], at: usize) -> [u8; N] {
    let (mut bytes, mut index) = ([0; N], 0);
    while index < N {
        bytes[index] = text[at + offsets[index] as usize];
        index += 1;
    }
    bytes
}

/// [`first`] with no set-up, a position at a time.
#[inline(always)]
pub fn first_one_by_one<const N: usize>(filter: &(impl Filter<N> + ?Sized), text: &[u8], mut at: usize) -> usize {
    let offsets = filter.offsets();
    let (first, end) = (offsets[0] as usize, end_of_positions(offsets, text));
    while at < end {
        if filter.may_accept(text[at + first]) && filter.accepts(bytes_at(offsets, text, at)) {
            return at;
        }
        at += 1;
    }
    NOWHERE
}

/// Whether scans go a byte at a time. Unoptimised, each intrinsic is a call, and that is several times slower.
const ONE_BY_ONE: bool = cfg!(all(unoptimised, not(test), not(feature = "_always-vectors")));

#[inline(always)]
fn run(scan: impl Scan, text: &[u8], from: usize) -> usize {
    if ONE_BY_ONE { scan.one_by_one(text, from) } else { target::run(scan, text, from) }
}

/// The first position from `from` on that `filter` wants, or [`NOWHERE`].
#[inline(always)]
pub fn first<const N: usize>(filter: impl Filter<N> + Copy, text: &[u8], from: usize) -> usize {
    run(First(filter), text, from)
}

/// Like [`first`] for a position that is probably near, but gives the text's end if there is none.
#[inline(always)]
pub fn nearby(filter: impl Filter<1> + Copy, text: &[u8], from: usize) -> usize {
    run(Nearby(filter), text, from)
}

/// What [`first`] gives, if that is within one vector of the baseline set, which needs no choice of instructions and
/// so no call. The filter must not look up.
#[inline(always)]
pub fn at_hand(filter: impl Filter<1> + Copy, text: &[u8], from: usize) -> Option<usize> {
    blocks::Blocks::new(target::BASELINE, filter, text).at_hand(from)
}

/// The last position from `from` on that `filter` wants, or [`NOWHERE`].
#[inline(always)]
pub fn last<const N: usize>(filter: impl Filter<N> + Copy, text: &[u8], from: usize) -> usize {
    run(Last(filter), text, from)
}

/// For a filter whose offsets lie within `length` bytes: the last position up to `at` that is so far past one that it
/// wants, or [`NOWHERE`].
#[inline(always)]
pub fn last_ending<const N: usize>(filter: impl Filter<N> + Copy, text: &[u8], at: usize, length: usize) -> usize {
    let untested = length.saturating_sub(furthest(filter.offsets()) + 1);
    last(filter, &text[..at.min(text.len()).saturating_sub(untested)], 0).saturating_add(length)
}

/// A position from `from` on, no later than the first long run, or [`NOWHERE`] if there is none.
#[inline(always)]
pub fn first_long_run(long_run: LongRun<impl Filter<1> + Copy>, text: &[u8], from: usize) -> usize {
    run(long_run, text, from)
}

/// The first position from `from` on at which one bucket passes all `masks`, or [`NOWHERE`]. There must be a mask.
#[inline(always)]
pub fn first_by_masks(masks: &[TeddyMask], text: &[u8], from: usize) -> usize {
    run(ByMasks(masks), text, from)
}

/// Eight bits for each of up to [`MOST_TEDDIES`], the first lowest: the buckets that pass all its masks somewhere in
/// `text`, and perhaps others. A mask beyond the text's end sees zeros.
#[inline(always)]
pub fn buckets_present(teddies: &[[TeddyMask; MASKS]], text: &[u8]) -> usize {
    run(Present(teddies), text, 0)
}
