//! What a search gives back.

mod capture;
mod group;
mod set_matches;
mod stack;
mod whole_match;

pub use capture::Capture;
pub use group::{Group, Groups};
pub use set_matches::{SetMatches, SetMatchesIntoIter, SetMatchesIter};
pub use stack::Captures;
pub use whole_match::Match;
