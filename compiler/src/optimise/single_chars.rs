//! Folds tests of one character into one set.

use super::node::{Kind, Node};
use crate::charset::CharSet;
use crate::resolve::Direction;

/// `a|[bc]` becomes `[abc]`.
///
/// Sound for neighbouring branches: they end at the same place and capture nothing, so a second match adds nothing.
pub fn merge_branches(branches: Vec<Node>) -> Vec<Node> {
    let (mut merged, mut sets) = (Vec::with_capacity(branches.len()), Vec::new());
    for branch in branches {
        if let Kind::Char(set) = branch.kind() {
            sets.push(set.clone());
        } else {
            flush(&mut sets, &mut merged);
            merged.push(branch);
        }
    }
    flush(&mut sets, &mut merged);
    merged
}

/// Moves `sets`, if there are any, to one new branch.
fn flush(sets: &mut Vec<CharSet>, branches: &mut Vec<Node>) {
    if !sets.is_empty() {
        branches.push(Node::new(Kind::Char(CharSet::union_of(&std::mem::take(sets)))));
    }
}

/// `(?!a)\w` becomes `[\w-[a]]`.
///
/// Sound when the lookaround faces the direction of matching: then both test the same character.
pub fn merge_lookarounds(parts: Vec<Node>, direction: Direction) -> Vec<Node> {
    let mut merged: Vec<Node> = Vec::with_capacity(parts.len());
    for mut part in parts {
        while let Some(Kind::Look(look, body)) = merged.last().map(Node::kind)
            && let (Kind::Char(tested), Kind::Char(set)) = (body.kind(), part.kind())
            && look.direction == direction
        {
            part = Node::new(Kind::Char(if look.negated { set.difference(tested) } else { set.intersection(tested) }));
            merged.pop();
        }
        merged.push(part);
    }
    merged
}
