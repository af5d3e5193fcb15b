//! Builds the generic scans in this crate, for debug builds.
//!
//! A generic function is otherwise built in the user's crate, unoptimised, whatever their profile says of dependencies.
//! rustc reuses a dependency's copy of one that is `#[inline(never)]`. Leaving one out here costs only speed.

use core::hint::black_box;

use super::stops::distant_stop;

macro_rules! keep {
    ($($function:path),* $(,)?) => {$(black_box($function as *const ());)*};
}

/// Never called: being public is what makes rustc build the functions that it names.
#[inline(never)]
pub fn prebuild() {
    keep!(distant_stop::<1>, distant_stop::<2>, distant_stop::<3>);
}
