//! Checks of really compiled patterns: against the plain matcher, against the regex crate, and for linear time.
//!
//! The tests run them on a fixed set of patterns, and the `campaign` program on as many fresh ones as it is told.

mod case;
mod compare;
pub mod compat;
pub mod generate;
pub mod growth;
mod peer;
mod report;
pub mod sets;
mod texts;

pub use case::{Call, Case, Memo, Tuning};
pub use compare::check_text;
pub use report::{Report, check_all, check_broadly};
