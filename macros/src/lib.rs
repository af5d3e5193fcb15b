//! The procedural macros behind `ironrex`. Depend on that crate, not on this one.
