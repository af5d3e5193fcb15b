//! DFAs, built by the compiler, that take over from attempts and go through text at a steady few cycles a byte.

mod alphabet;
mod scan;
mod take_over;
mod trace;

pub use alphabet::{Alphabet, Letters};
pub use scan::Dfa;
pub use take_over::{Dfas, Finds, Groups, Verdict};
pub use trace::Tracer;
