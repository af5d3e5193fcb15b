//! Choosing an instruction set: at run time with `std`, at compile time without.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::Scan;
use super::x86::{Avx2, Avx512, Sse};

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub struct Level(u8);

const UNKNOWN: u8 = 0;
const SSE2: u8 = 1;
const AVX2: u8 = 2;
const AVX512: u8 = 3;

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
    // VBMI2 is not used, but marks the processors that do not slow their clock for 512-bit instructions.
    let level = match (has!("avx2", "bmi1", "bmi2", "lzcnt", "popcnt"), has!("avx512f", "avx512bw", "avx512vbmi2")) {
        (true, true) => AVX512,
        (true, false) => AVX2,
        (false, _) => SSE2,
    };
    BEST.store(level, Relaxed);
    Level(level)
}

impl Level {
    /// The widest set.
    #[inline(always)]
    pub fn best() -> Self {
        Self(BEST.load(Relaxed))
    }

    /// Every set.
    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        (SSE2..=detect().0).map(Self)
    }

    /// Runs `scan` with this set.
    #[inline(always)]
    pub fn run(self, scan: impl Scan, text: &[u8], from: usize) -> usize {
        match self.0 {
            // SAFETY: a `Level` is never above the one detected.
            AVX512 => unsafe { with_avx512(scan, text, from) },
            // SAFETY: as above.
            AVX2 => unsafe { with_avx2(scan, text, from) },
            _ => with_baseline(scan, text, from, self),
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

#[inline(never)]
fn with_baseline<S: Scan>(scan: S, text: &[u8], from: usize, level: Level) -> usize {
    if level.0 == UNKNOWN {
        detect().run(scan, text, from)
    } else if S::LOOKS_UP {
        scan.portably(text, from)
    } else {
        scan.with(Sse::BASELINE, text, from)
    }
}
