//! Builds the generic scans in this crate, for debug builds that optimise their dependencies.
//!
//! A generic function is otherwise built in the user's crate, unoptimised, whatever their profile says of dependencies.
//! rustc reuses a dependency's copy of one that is `#[inline(never)]`. Leaving one out here costs only speed.

use core::hint::black_box;

use super::stops::distant_stop;
use super::{Bloom, RareBytes, Teddy};

macro_rules! keep {
    ($($function:path),* $(,)?) => {$(black_box($function as *const ());)*};
}

/// Never called: being public is what makes rustc build the functions that it names.
#[inline(never)]
pub fn prebuild() {
    keep!(distant_stop::<1>, distant_stop::<2>, distant_stop::<3>);
    keep!(RareBytes::<1>::find, RareBytes::<2>::find, RareBytes::<3>::find);
    keep!(Teddy::<1>::find, Teddy::<2>::find, Teddy::<3>::find, Teddy::<4>::find);
    keep!(RareBytes::<1>::find_back, RareBytes::<2>::find_back, RareBytes::<3>::find_back);
    keep!(Teddy::<1>::find_back, Teddy::<2>::find_back, Teddy::<3>::find_back, Teddy::<4>::find_back);
    keep!(Bloom::<3>::find_reach, Bloom::<4>::find_reach, Bloom::<5>::find_reach);
    keep!(Bloom::<6>::find_reach, Bloom::<7>::find_reach, Bloom::<8>::find_reach);
}
