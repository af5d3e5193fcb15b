//! What generated code is made of. Not part of the API: any release may change it.

mod log;
mod meter;
mod program;
mod search;

pub use log::{Entry, Log};
pub use meter::{Exceeded, Meter};
pub use program::{Matcher, NO_MATCH, Program, Span};
pub use search::Search;
