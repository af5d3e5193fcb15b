//! Makes a part atomic when all its matches end at the same place.
//!
//! Sound when the part captures nothing: the rest of the pattern then cannot tell one of its matches from another.

use super::node::{Kind, Node};

/// `jan|j.n` always takes three characters.
pub fn fixed_length(node: Node) -> Node {
    if node.facts().has_fixed_length() && !node.facts().writes { Node::new(Kind::Atomic(node)) } else { node }
}

/// `(?:25[0-5]|\d\d?)\.` always ends at the first dot, since the part before it cannot take one.
pub fn delimited(parts: Vec<Node>) -> Vec<Node> {
    let mut committed: Vec<Node> = Vec::with_capacity(parts.len());
    for mut part in parts {
        if let (Kind::Char(delimiter), Some(previous)) = (part.kind(), committed.last())
            && let Kind::Choice(_) = previous.kind()
            && previous.facts().backtracks
            && !previous.facts().writes
            // An atomic part of unbounded length would cost memoisation more than it saves.
            && previous.facts().max.is_some()
            && previous.alphabet().is_disjoint(delimiter)
        {
            let previous = committed.remove(committed.len() - 1);
            part = Node::new(Kind::Atomic(Node::sequence(vec![previous, part])));
        }
        committed.push(part);
    }
    committed
}
