//! What generated code is made of. Not part of the API: any release may change it.

mod anchors;
mod backreference;
mod class;
mod credit;
mod cursor;
#[cfg(feature = "std")]
mod deadline;
mod dfa;
mod log;
mod memo;
mod meter;
#[cfg(debug_assertions)]
pub mod prebuilt;
mod prefilter;
mod program;
mod query;
mod screen;
mod search;
mod set;
mod stack;
mod starts;
mod stops;
#[cfg(feature = "compat")]
mod trail;
mod utf8;
mod vector;
mod windows;
mod word_list;

pub use class::Class;
pub use credit::{Pays, Terms};
pub use cursor::{BACK, Cursor, FWD};
pub use dfa::{Alphabet, Dfa, Dfas, Finds, Groups, Letters, Tracer, Verdict};
pub use log::{Entry, Log, Top, between};
pub use memo::{Visit, counted};
pub use meter::{Exceeded, Meter};
pub use prefilter::{Bloom, LongRuns, OrArchaic, Probe, RareBytes, Stops, Teddy, Thorough};
pub use program::{ANY_LENGTH, Matcher, NEVER, NO_MATCH, Program, Span};
pub use query::Query;
pub use screen::{Screen, UNSCREENED, ends_line, is_short, screened_by};
pub use search::Search;
pub(crate) use set::Goal;
pub use set::{EMPTY_SET, Literal, Literals, Member, SetProgram, Teddies, Waiting};
pub use stack::{Stack, on_heap};
#[cfg(feature = "compat")]
pub use trail::Trail;
pub use vector::{NOWHERE, TeddyMask};
pub use word_list::{EXACT, FOLD_ASCII, FOLD_SIMPLE, FOLD_UNICODE};
