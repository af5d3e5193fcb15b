//! Finding places where a match may be, much faster than trying each.
//!
//! Every finder has a method `find(text, from)` that gives a position from `from` on, or `NOWHERE`. It may stop at a
//! place that is none, but never passes one.

mod buckets;
mod hashed;
mod probes;
mod streaks;

pub use buckets::{BucketProbe, Buckets};
pub use hashed::Hashed;
pub use probes::{Probe, Probes};
pub use streaks::Streaks;
