//! What a search gives back.

mod capture;
mod group;
mod whole_match;

pub use capture::Capture;
pub use group::{Captures, Group, Groups};
pub use whole_match::Match;
