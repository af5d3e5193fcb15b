//! The checks that `cargo test` runs. The `campaign` program runs the random ones at length.

// Random and hostile patterns set off the pattern lints.
#![allow(deprecated)]

mod absurd;
mod corners;
mod differential;
mod huge;
mod linear;
mod polynomial;
mod snapshots;
mod windows;
