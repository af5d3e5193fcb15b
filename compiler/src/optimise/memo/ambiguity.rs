//! Tells whether a pattern that reads its captures needs memo points at all.
//!
//! Such a pattern seldom has the same context twice, so it needs many ways to match before they pay.

use super::arrivals::lengths;
use crate::optimise::node::{Kind, Node};
use crate::resolve::Count;

/// The [`ambiguity`] of a repeat that can give back any number of iterations.
const UNBOUNDED: u32 = 6;

/// How many such repeats would give one start as many ways to match, rounded down.
pub fn free_repeats(root: &Node) -> u32 {
    ambiguity(root) / UNBOUNDED
}

/// Whether a loop has a body with several ways to match.
pub fn is_exponential(root: &Node) -> bool {
    ambiguity(root) == u32::MAX
}

/// About the binary logarithm of the ways to match at one start.
fn ambiguity(node: &Node) -> u32 {
    let (mut sum, mut most) = (0_u32, 0);
    for child in node.children() {
        let inner = ambiguity(child);
        (sum, most) = (sum.saturating_add(inner), most.max(inner));
    }
    let of_count = |count: Count| count.max.map_or(UNBOUNDED, |max| doublings(max - count.min).min(UNBOUNDED));
    match node.kind() {
        _ if !node.facts().backtracks && !matches!(node.kind(), Kind::Sequence(_)) => most,
        Kind::Loop(_, body) if body.facts().backtracks => u32::MAX,
        Kind::Loop(repeat, _) => most.saturating_add(of_count(repeat.count)),
        Kind::Run(run) => of_count(run.count),
        Kind::Choice(branches) => most.saturating_add(doublings(branches.len() as u32 - 1)),
        Kind::WordList(_) => doublings(lengths(node)),
        _ => sum,
    }
}

fn doublings(ways: u32) -> u32 {
    u32::BITS - ways.leading_zeros()
}
