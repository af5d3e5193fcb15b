//! What generated code is made of. Not part of the API: any release may change it.

mod anchors;
mod backreference;
mod class;
mod cursor;
mod finders;
mod guard;
mod log;
mod meter;
mod program;
mod search;
mod sieve;
mod stack;
mod starts;
mod stops;
mod utf8;
mod vector;
mod word_list;

pub use class::Class;
pub use cursor::{BACK, Cursor, FWD};
pub use finders::{BucketProbe, Buckets, Hashed, Probe, Probes, Streaks};
pub use guard::{Visit, counted};
pub use log::{Entry, Log, Top, between};
pub use meter::{Exceeded, Meter};
pub use program::{ANY_LENGTH, Matcher, NEVER, NO_MATCH, Program, Span};
pub use search::Search;
pub use sieve::Sieve;
pub use stack::Stack;
pub use vector::NOWHERE;
pub use word_list::{EXACT, FOLD_ASCII, FOLD_UNICODE};
