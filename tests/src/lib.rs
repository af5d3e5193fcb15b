//! Runs the Rust blocks of the README and the manual as doctests. The tests proper are in `tests/`.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));
