//! The checks that `cargo test` runs. The `campaign` program runs the random ones at length.

// Random and hostile patterns set off the pattern lints.
#![allow(deprecated)]

/// A test for each shape, by the `check` of its file: `name: pattern, options => [prefix, repeated unit, suffix]`.
macro_rules! shapes {
    ($($name:ident: $pattern:literal $(, $option:ident)* => $pump:expr;)*) => {$(
        #[test]
        fn $name() {
            check(case!($pattern $(, $option)*, limits = Limits::new()), $pump);
        }
    )*};
}

mod absurd;
mod corners;
mod differential;
mod huge;
mod linear;
mod long_texts;
mod polynomial;
mod readable;
mod snapshots;
mod windows;
mod word_lists;
