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
    let mut factored = Vec::with_capacity(families.len());
    for family in &mut families {
        factored.push(share_prefix(std::mem::take(family), depth));
    }
    Node::choice(merge_branches(factored))
}

/// The earlier branches that `branch` starts like and may join.
fn family_for(branch: &Node, families: &[Vec<Node>]) -> Option<usize> {
    let head = branch.parts().first()?;
    for index in (families.len().saturating_sub(FURTHEST)..families.len()).rev() {
        let family = &families[index];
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

pub fn are_shareable(one: &Node, other: &Node) -> bool {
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
    let mut prefix = family[0].parts();
    for branch in &family {
        let (parts, mut shared) = (branch.parts(), 0);
        while shared < prefix.len() && shared < parts.len() && are_shareable(&prefix[shared], &parts[shared]) {
            shared += 1;
        }
        prefix = &prefix[..shared];
    }
    let (mut parts, mut rests) = (prefix.to_vec(), Vec::new());
    for branch in family {
        let rest = Node::sequence(branch.into_parts().split_off(parts.len()));
        rests.append(&mut rest.into_branches());
    }
    parts.push(factor(rests, depth + 1));
    Node::sequence(parts)
}
