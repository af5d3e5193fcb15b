//! Turns alternations into tries: `this|cat|that` becomes `th(?:is|at)|cat`.
//!
//! Sharing a prefix is sound when it can match in only one way and captures nothing. Moving a branch forward to
//! share one is sound when no branch that it passes can match where it does.

use super::node::{Kind, Node};
use super::single_chars::merge_branches;

/// Nesting is kept shallow, and the search for a partner short, so that no pattern takes long to compile.
const DEEPEST: usize = 16;
const FURTHEST: usize = 128;

pub fn common_prefixes(branches: Vec<Node>) -> Node {
    factor(branches, 0)
}

fn factor(branches: Vec<Node>, depth: usize) -> Node {
    let mut families: Vec<Vec<Node>> = Vec::new();
    for branch in branches {
        match family_for(&branch, &families).filter(|_| depth < DEEPEST) {
            Some(index) => families[index].push(branch),
            None => families.push(vec![branch]),
        }
    }
    Node::choice(merge_branches(families.into_iter().map(|family| share_prefix(family, depth)).collect()))
}

/// The earlier branches that `branch` starts like and may join.
fn family_for(branch: &Node, families: &[Vec<Node>]) -> Option<usize> {
    let head = branch.parts().first()?;
    for (index, family) in families.iter().enumerate().rev().take(FURTHEST) {
        if family[0].parts().first().is_some_and(|other| are_shareable(head, other)) {
            return Some(index);
        }
        // Branches that share a first character are all alike here; those that share an anchor are not.
        let differing =
            if family[0].parts().first().is_some_and(|head| head.facts().min > 0) { 1 } else { family.len() };
        if differing > FURTHEST || !family[..differing].iter().all(|other| are_apart(branch, other)) {
            return None;
        }
    }
    None
}

fn are_apart(one: &Node, other: &Node) -> bool {
    let (one, other) = (one.facts(), other.facts());
    one.min > 0 && other.min > 0 && one.first.is_disjoint(&other.first)
}

fn are_shareable(one: &Node, other: &Node) -> bool {
    match (one.kind(), other.kind()) {
        (Kind::Char(one), Kind::Char(other)) => one == other,
        (Kind::Anchor(one), Kind::Anchor(other)) => one == other,
        (Kind::WordSide(one), Kind::WordSide(other)) => one == other,
        (Kind::Run(run), Kind::Run(other)) => run == other && !one.facts().backtracks,
        _ => false,
    }
}

fn share_prefix(mut family: Vec<Node>, depth: usize) -> Node {
    if family.len() == 1 {
        return family.remove(0);
    }
    let shared_with_first = |branch: &Node| {
        family[0].parts().iter().zip(branch.parts()).take_while(|(one, other)| are_shareable(one, other)).count()
    };
    let length = family.iter().map(shared_with_first).min().unwrap_or(0);
    let mut parts = family[0].parts()[..length].to_vec();
    let rests =
        family.into_iter().flat_map(|branch| Node::sequence(branch.into_parts().split_off(length)).into_branches());
    parts.push(factor(rests.collect(), depth + 1));
    Node::sequence(parts)
}
