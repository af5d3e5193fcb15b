//! Lets a loop take a whole run of ordinary characters in one iteration: in `(?:\\.|[^"])*"`, the second branch
//! becomes `[^"\\]++|\\`.
//!
//! Sound in a loop that does not count, for characters at which no other branch can start and the loop cannot end:
//! each of them would be taken by this branch, in an iteration that offers nothing else.

use super::node::{Kind, Mode, Node, Run};
use crate::charset::CharSet;
use crate::resolve::Count;

/// `exits` are the characters before which the loop may end.
pub fn ordinary_chars(body: Node, exits: &CharSet) -> Node {
    let Kind::Choice(branches) = body.kind() else { return body };
    let index = branches.iter().position(|branch| matches!(branch.kind(), Kind::Char(_)));
    let Some(index) = index.filter(|_| body.facts().min > 0) else { return body };
    let others = branches.iter().enumerate().filter(|branch| branch.0 != index);
    let special = CharSet::union_of(others.map(|(_, branch)| &branch.facts().first).chain([exits]));
    let set = &branches[index].facts().first;
    let (ordinary, left_over) = (set.difference(&special), set.intersection(&special));
    if ordinary.is_empty() {
        return body;
    }
    let run = Node::run(Run::new(ordinary, Count { min: 1, max: None }, Mode::Possessive));
    let left_over = (!left_over.is_empty()).then(|| Node::new(Kind::Char(left_over)));
    let mut branches = body.into_branches();
    branches.splice(index..=index, std::iter::once(run).chain(left_over));
    Node::choice(branches)
}
