//! Stage 4: from the optimised tree to a plan, which says where to try and what steps to take there.

use crate::automata::{self, Sieve};
use crate::lower::{self, Attempt};
use crate::optimise::{Kind, Node, Recorded, optimise};
use crate::prefilter::{self, Search};
use crate::resolve::Pattern;
use crate::tables::Tables;

pub struct Plan {
    /// Groups make no difference to where a match can start, so both matchers search alike.
    pub search: Search,
    /// Rules out more starts after the search, except where limits would have to interrupt it.
    pub sieve: Option<Sieve>,
    /// Records groups if the caller wants them.
    pub captures: Attempt,
    /// For when no groups are wanted, if leaving them out makes for a simpler attempt.
    pub find: Option<Attempt>,
    pub tables: Tables,
    /// Whether work is counted against limits.
    pub metered: bool,
}

pub fn plan(pattern: &Pattern, metered: bool) -> Plan {
    let with_groups = optimise(pattern, Recorded::All);
    let without_groups = groups_constrain(&with_groups.root).then(|| optimise(pattern, Recorded::Read));
    let mut tables = Tables::default();
    let simplest = &without_groups.as_ref().unwrap_or(&with_groups).root;
    let search = prefilter::search(simplest, pattern.direction, pattern.encoding, &mut tables);
    let sieve = if metered { None } else { automata::sieve(simplest, pattern, &search.strategy, search.cost) };
    let captures = lower::lower(&with_groups, pattern, metered, &mut tables);
    let find = match &without_groups {
        Some(tree) if weight(&tree.root) * 4 <= weight(&with_groups.root) * 3 => {
            Some(lower::lower(tree, pattern, metered, &mut tables))
        }
        _ => None,
    };
    Plan { search, sieve, captures, find, tables, metered }
}

/// Whether a group stands where the optimiser could do more without it: in a loop or a choice.
fn groups_constrain(root: &Node) -> bool {
    let mut found = false;
    root.for_each(&mut |node| found |= node.facts().writes && matches!(node.kind(), Kind::Loop(..) | Kind::Choice(_)));
    found
}

/// A rough measure of the work in a tree. A second matcher costs build time and size, so it must save much of it.
fn weight(root: &Node) -> usize {
    let mut weight = 0;
    root.for_each(&mut |node| {
        weight += match node.kind() {
            Kind::Capture(..) | Kind::Sequence(_) | Kind::Atomic(_) => 0,
            Kind::Loop(..) if node.facts().backtracks => 12,
            Kind::Loop(..) => 6,
            _ => 1,
        }
    });
    weight
}

impl Plan {
    /// How it searches, in plain words.
    pub fn describe(&self) -> String {
        self.search.strategy.describe() + if self.sieve.is_some() { ", unless a DFA rules a match out" } else { "" }
    }
}
