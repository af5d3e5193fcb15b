//! Lets a loop take a whole run of ordinary characters in one iteration: in `(?:\\.|[^"])*"`, the second branch
//! becomes `[^"\\]++|\\`. A branch such as `[^()]+`, all of whose characters are ordinary, becomes possessive.
//!
//! Sound in a loop that does not count, for characters at which no other branch can start and the loop cannot end:
//! each of them would be taken by this branch, in an iteration that offers nothing else. A group around a run would
//! capture otherwise after giving back, but the match would fail again unless the pattern reads it.

use super::node::{Kind, Mode, Node, Run};
use super::rest::Captures;
use crate::charset::CharSet;
use crate::resolve::Count;

/// `exits` are the characters before which the loop may end.
pub fn ordinary_chars(body: Node, exits: &CharSet, captures: Captures) -> Node {
    single_char(ordinary_runs(body, exits, captures), exits, captures)
}

/// `special` are the characters at which something other than `node` can follow an iteration.
fn ordinary_runs(node: Node, special: &CharSet, captures: Captures) -> Node {
    const MOST_COMPARED: usize = 32;
    match node.kind() {
        Kind::Run(Run { set, count: count @ Count { min: 1, max: None }, mode: Mode::Greedy, .. })
            if set.is_disjoint(special) =>
        {
            Node::run(Run::new(set.clone(), *count, Mode::Possessive))
        }
        Kind::Capture(group, body) if !captures.are_read && matches!(body.kind(), Kind::Run(_) | Kind::Choice(_)) => {
            Node::new(Kind::Capture(*group, ordinary_runs(body.clone(), special, captures)))
        }
        Kind::Choice(branches) if node.facts().min > 0 && branches.len() <= MOST_COMPARED => {
            let mut branches = node.into_branches();
            for index in 0..branches.len() {
                if matches!(branches[index].kind(), Kind::Run(_) | Kind::Capture(..)) {
                    let special = beside(&branches, index, special);
                    branches[index] = ordinary_runs(branches[index].clone(), &special, captures);
                }
            }
            Node::choice(branches)
        }
        _ => node,
    }
}

fn single_char(body: Node, exits: &CharSet, captures: Captures) -> Node {
    let Kind::Choice(branches) = body.kind() else { return body };
    let is_alias = |group: usize| captures.first_alias.is_some_and(|first| group >= first);
    let index = branches.iter().position(|branch| match branch.kind() {
        Kind::Capture(group, inner) => is_alias(group.0) && matches!(inner.kind(), Kind::Char(_)),
        kind => matches!(kind, Kind::Char(_)),
    });
    let Some(index) = index.filter(|_| body.facts().min > 0) else { return body };
    let (set, special) = (&branches[index].facts().first, beside(branches, index, exits));
    let (ordinary, left_over) = (set.difference(&special), set.intersection(&special));
    if ordinary.is_empty() {
        return body;
    }
    let mut branches = body.into_branches();
    let alias = if let Kind::Capture(alias, _) = branches[index].kind() { Some(*alias) } else { None };
    let in_place = |node: Node| if let Some(alias) = alias { Node::new(Kind::Capture(alias, node)) } else { node };
    branches[index] = in_place(Node::run(Run::new(ordinary, Count { min: 1, max: None }, Mode::Possessive)));
    if !left_over.is_empty() {
        branches.insert(index + 1, in_place(Node::new(Kind::Char(left_over))));
    }
    Node::choice(branches)
}

/// `special`, and the characters with which the branches other than the one at `index` can start.
fn beside(branches: &[Node], index: usize, special: &CharSet) -> CharSet {
    let mut sets = Vec::new();
    for branch in branches {
        sets.push(branch.facts().first.clone());
    }
    sets[index] = special.clone();
    CharSet::union_of(&sets)
}
