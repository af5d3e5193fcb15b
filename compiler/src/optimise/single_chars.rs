//! Folds tests of one character into one set.

use super::node::{Kind, Node};
use crate::charset::CharSet;
use crate::resolve::Direction;

/// `a|[bc]` becomes `[abc]`.
///
/// Sound for neighbouring branches: they end at the same place and capture nothing, so a second match adds nothing.
pub fn merge_branches(branches: Vec<Node>) -> Vec<Node> {
    let is_char = |node: &Node| matches!(node.kind(), Kind::Char(_));
    let mut merged = Vec::with_capacity(branches.len());
    let mut branches = branches.into_iter().peekable();
    while let Some(branch) = branches.next() {
        if is_char(&branch) && branches.peek().is_some_and(is_char) {
            let chars: Vec<_> =
                std::iter::once(branch).chain(std::iter::from_fn(|| branches.next_if(is_char))).collect();
            merged.push(Node::new(Kind::Char(CharSet::union_of(chars.iter().map(|node| &node.facts().first)))));
        } else {
            merged.push(branch);
        }
    }
    merged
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
