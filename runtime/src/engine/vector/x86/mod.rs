//! Choosing among the instruction sets of x86-64: at run time with `std`, at compile time without.
//!
//! `--cfg ironrex_vectors="avx2"` or `"ssse3"` caps the choice, so that one machine can test and time them all.

mod sets;

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::scans::Scan;
pub use sets::BASELINE;
use sets::{Avx2, Avx512, Sse};

#[inline(always)]
pub fn run(scan: impl Scan, text: &[u8], from: usize) -> usize {
    Level(BEST.load(Relaxed)).run(scan, text, from)
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub struct Level(u8);

const UNKNOWN: u8 = 0;
const SSE2: u8 = 1;
const SSSE3: u8 = 2;
const AVX2: u8 = 3;
const AVX512: u8 = 4;

const CAP: u8 = if cfg!(ironrex_vectors = "ssse3") {
    SSSE3
} else if cfg!(ironrex_vectors = "avx2") {
    AVX2
} else {
    AVX512
};

/// [`UNKNOWN`], or what [`detect`] gave.
static BEST: AtomicU8 = AtomicU8::new(UNKNOWN);

macro_rules! has {
    ($($feature:tt),*) => {{
        #[cfg(feature = "std")]
        let all = $(std::is_x86_feature_detected!($feature))&&*;
        #[cfg(not(feature = "std"))]
        let all = cfg!(all($(target_feature = $feature),*));
        all
    }};
}

#[cold]
fn detect() -> Level {
    let avx2 = has!("avx2", "bmi1", "bmi2", "lzcnt", "popcnt");
    // VBMI2 is not used, but marks the processors that do not slow their clock for 512-bit instructions.
    let level = match (has!("ssse3"), avx2, has!("avx512f", "avx512bw", "avx512vbmi2")) {
        (true, true, true) => AVX512,
        (true, true, false) => AVX2,
        (true, false, _) => SSSE3,
        (false, ..) => SSE2,
    };
    let level = level.min(CAP);
    BEST.store(level, Relaxed);
    Level(level)
}

impl Level {
    /// Every set.
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        (SSE2..=detect().0).map(Self)
    }

    /// Runs `scan` with this set.
    #[inline(always)]
    pub fn run<S: Scan>(self, scan: S, text: &[u8], from: usize) -> usize {
        // Comparisons in order, which are quicker than a jump table.
        if self.0 >= AVX512 {
            // SAFETY: a `Level` is never above the one detected.
            unsafe { with_avx512(scan, text, from) }
        } else if self.0 >= AVX2 {
            // SAFETY: as above.
            unsafe { with_avx2(scan, text, from) }
        } else if S::LOOKS_UP && self.0 >= SSSE3 {
            // SAFETY: as above.
            unsafe { with_ssse3(scan, text, from) }
        } else {
            with_baseline(scan, text, from, self)
        }
    }
}

#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt,avx512f,avx512bw")]
fn with_avx512(scan: impl Scan, text: &[u8], from: usize) -> usize {
    scan.with(Avx512::new(), text, from)
}

#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn with_avx2(scan: impl Scan, text: &[u8], from: usize) -> usize {
    scan.with(Avx2::new(), text, from)
}

#[target_feature(enable = "ssse3")]
fn with_ssse3(scan: impl Scan, text: &[u8], from: usize) -> usize {
    scan.with(Sse::new(), text, from)
}

#[inline(never)]
fn with_baseline<S: Scan>(scan: S, text: &[u8], from: usize, level: Level) -> usize {
    if level.0 == UNKNOWN {
        detect().run(scan, text, from)
    } else if const { S::LOOKS_UP && cfg!(feature = "std") } {
        // So few processors lack SSSE3 that the smallest code is best.
        scan.one_by_one(text, from)
    } else {
        scan.with(BASELINE, text, from)
    }
}
