//! Regular expressions in .NET's flavour, checked and compiled to Rust while your crate builds.
#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "engine/mod.rs"]
pub mod __private;

use __private as engine;
