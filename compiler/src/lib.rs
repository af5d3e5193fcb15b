//! The pattern compiler behind `ironrex`'s macros. Not a stable interface: depend on `ironrex`.

pub mod charset;
pub mod resolve;
pub mod span;
