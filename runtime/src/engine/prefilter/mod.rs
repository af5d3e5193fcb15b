//! Finding places where a match may be, much faster than trying each.
//!
//! Every prefilter has a method `find(text, from)` that gives a position from `from` on, or `NOWHERE`. It may stop at a
//! place that is none, but never passes one.

mod archaic;
mod bloom;
mod long_run;
mod rare_bytes;
mod teddy;
mod thorough;

pub use archaic::OrArchaic;
pub use bloom::Bloom;
pub use long_run::LongRuns;
pub use rare_bytes::{Probe, RareBytes};
pub use teddy::Teddy;
pub use thorough::{Stops, Thorough};
