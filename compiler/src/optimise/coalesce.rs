//! Joins repeats of the same characters.

use super::node::{Kind, Mode, Node, Run};
use crate::charset::CharSet;
use crate::resolve::Count;

/// `\d?\d` becomes `\d{1,2}`, and `.*.*` becomes `.*`.
///
/// Sound when both are greedy, both are lazy, or one has a fixed count: the pair then reaches the same ends as the
/// joined run, each for the first time in the same order. A possessive run must come second, or it would starve the other.
pub fn neighbours(parts: Vec<Node>) -> Vec<Node> {
    let mut joined: Vec<Node> = Vec::with_capacity(parts.len());
    for mut part in parts {
        while let Some(run) = joined.last().and_then(|previous| join(previous, &part)) {
            joined.pop();
            part = Node::run(run);
        }
        joined.push(part);
    }
    joined
}

/// A character or a run as its set, its count, and its mode unless the count is fixed.
fn as_run(node: &Node) -> Option<(&CharSet, Count, Option<Mode>)> {
    match node.kind() {
        Kind::Char(set) => Some((set, Count { min: 1, max: Some(1) }, None)),
        Kind::Run(run) => Some((&run.set, run.count, (!node.facts().has_fixed_length()).then_some(run.mode))),
        _ => None,
    }
}

fn join(first: &Node, second: &Node) -> Option<Run> {
    let ((set, first, first_mode), (second_set, second, second_mode)) = (as_run(first)?, as_run(second)?);
    let mode = match (first_mode, second_mode) {
        (Some(Mode::Possessive), _) => return None,
        (Some(mode), None) | (None, Some(mode)) => mode,
        (Some(mode), Some(other)) if mode == other => mode,
        // Two fixed counts are best left alone: they may be part of a literal.
        _ => return None,
    };
    let max = match first.max.zip(second.max) {
        Some((first, second)) => Some(first.checked_add(second)?),
        None => None,
    };
    let count = Count { min: first.min.checked_add(second.min)?, max };
    (set == second_set).then(|| Run::new(set.clone(), count, mode))
}

/// `(?:a+)*` becomes `a*`.
///
/// Sound when both are greedy and the inner run is `+` or `*`: it can then take any length from its minimum up, and
/// the longest total comes first.
pub fn nested(node: Node) -> Node {
    if let Kind::Loop(outer, body) = node.kind()
        && let Kind::Run(Run { set, count: Count { min: min @ (0 | 1), max: None }, mode: Mode::Greedy, .. }) =
            body.kind()
        && outer.mode == Mode::Greedy
    {
        return Node::run(Run::new(set.clone(), Count { min: min * outer.count.min, max: None }, Mode::Greedy));
    }
    node
}
