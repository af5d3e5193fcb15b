//! DFAs, built by the compiler, that take over from attempts and go through text at a steady few cycles a byte.

mod alphabet;
mod dead_ends;
mod scan;
mod table;
mod take_over;
mod trace;
mod turns;

pub use alphabet::{Alphabet, Letters};
pub(super) use dead_ends::DeadEnds;
pub use table::Dfa;
pub use take_over::{Dfas, Finds, Groups, Verdict};
pub use trace::Tracer;
pub(super) use turns::Turns;
