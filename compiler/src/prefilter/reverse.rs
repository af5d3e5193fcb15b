//! Finds the earliest start before a required literal by running the pattern's prefix backwards, as a DFA.
//!
//! The DFA starts in all its states at once, so it accepts whatever a match of the prefix can begin with. That makes
//! it sound: a match may use a later occurrence of the literal, and then this one lies within its prefix.

use super::cost::FEW_STARTS;
use super::prefix::Prefix;
use crate::automata::nfa::{Atomics, Nfa};
use crate::automata::{Alphabet, Dfa, Goal, Table};
use crate::bytes::ByteSet;
use crate::optimise::{Kind, Node};
use crate::resolve::Encoding;

/// About what a long run of the DFA costs, in attempts.
pub const STARTS: f64 = 100.0;

/// Whether the DFA would stop well before a walk over the bytes of `prefix`, which `parts` make.
pub fn is_worthwhile(parts: &[&Node], prefix: &Prefix, encoding: Encoding) -> bool {
    if prefix.starts() <= FEW_STARTS {
        return false;
    }
    let mut goes_as_far = false;
    for part in parts {
        part.for_each(&mut |node| {
            let takes_any_amount = match node.kind() {
                Kind::Run(run) => run.count.max.is_none(),
                Kind::Loop(repeat, _) => repeat.count.max.is_none(),
                _ => false,
            };
            goes_as_far |=
                takes_any_amount && prefix.unbounded.difference(ByteSet::within(&node.alphabet(), encoding)).0 == 0;
        });
    }
    !goes_as_far
}

pub fn dfa(parts: &[&Node], encoding: Encoding) -> Option<(Table, Alphabet)> {
    const MOST_CELLS: usize = 12_288;
    let nfa = Nfa::reverse(parts, Atomics::Any, &[])?;
    let alphabet = Alphabet::of(&nfa.sets, encoding)?;
    let dfa = Dfa::of(&nfa, &nfa.anywhere(), Goal::Longest, &alphabet, MOST_CELLS)?;
    Some((Table::of(&dfa, &alphabet, 0)?, alphabet))
}
