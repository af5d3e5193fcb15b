//! Finite automata: from a part of the optimised tree to an NFA, a DFA, and the DFA's table.

mod alphabet;
mod determinize;
mod minimize;
pub mod nfa;
mod table;
mod tracer;

pub use alphabet::{Alphabet, Letters};
pub use determinize::{Dfa, Goal};
pub use minimize::minimize;
pub use table::Table;
pub use tracer::Tracer;
