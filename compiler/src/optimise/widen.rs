//! Lets a loop take a whole run of ordinary characters in one iteration: in `(?:\\.|[^"])*"`, the second branch
//! becomes `[^"\\]++|\\`. A branch such as `[^()]+`, all of whose characters are ordinary, becomes possessive.
//!
//! Sound in a loop that does not count, for characters at which no other branch can start and the loop cannot end:
//! each of them would be taken by this branch, in an iteration that offers nothing else.

use super::node::{Kind, Mode, Node, Run};
use crate::charset::CharSet;
use crate::resolve::Count;

/// `exits` are the characters before which the loop may end.
pub fn ordinary_chars(body: Node, exits: &CharSet) -> Node {
    single_char(ordinary_runs(body, exits), exits)
}

fn ordinary_runs(body: Node, exits: &CharSet) -> Node {
    const MOST_COMPARED: usize = 32;
    if body.facts().min == 0 || !matches!(body.kind(), Kind::Choice(branches) if branches.len() <= MOST_COMPARED) {
        return body;
    }
    let mut branches = body.into_branches();
    for index in 0..branches.len() {
        if let Kind::Run(Run { set, count: count @ Count { min: 1, max: None }, mode: Mode::Greedy, .. }) =
            branches[index].kind()
            && set.is_disjoint(exits)
            && (0..branches.len()).all(|other| other == index || branches[other].facts().first.is_disjoint(set))
        {
            branches[index] = Node::run(Run::new(set.clone(), *count, Mode::Possessive));
        }
    }
    Node::choice(branches)
}

fn single_char(body: Node, exits: &CharSet) -> Node {
    let Kind::Choice(branches) = body.kind() else { return body };
    let index = branches.iter().position(|branch| matches!(branch.kind(), Kind::Char(_)));
    let Some(index) = index.filter(|_| body.facts().min > 0) else { return body };
    let mut special = Vec::new();
    for branch in branches {
        special.push(branch.facts().first.clone());
    }
    special.remove(index);
    special.push(exits.clone());
    let special = CharSet::union_of(&special);
    let set = &branches[index].facts().first;
    let (ordinary, left_over) = (set.difference(&special), set.intersection(&special));
    if ordinary.is_empty() {
        return body;
    }
    let mut branches = body.into_branches();
    branches[index] = Node::run(Run::new(ordinary, Count { min: 1, max: None }, Mode::Possessive));
    if !left_over.is_empty() {
        branches.insert(index + 1, Node::new(Kind::Char(left_over)));
    }
    Node::choice(branches)
}
