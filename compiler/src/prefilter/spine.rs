//! What every match of a pattern passes.

use crate::optimise::{Kind, Node};
use crate::resolve::{Anchor, Direction};

/// The parts that every match passes in order, with groups opened.
pub fn spine(node: &Node) -> Vec<&Node> {
    fn add<'n>(node: &'n Node, spine: &mut Vec<&'n Node>) {
        match node.kind() {
            Kind::Sequence(parts) => {
                for part in parts {
                    add(part, spine);
                }
            }
            Kind::Capture(_, body) | Kind::Balance { body, .. } | Kind::Atomic(body) => add(body, spine),
            Kind::Visit(_) => {}
            _ => spine.push(node),
        }
    }
    let mut spine = Vec::new();
    add(node, &mut spine);
    spine
}

/// Whether every match passes one of `anchors` before it consumes anything or, `at_end`, after it has consumed all.
pub fn passes(node: &Node, anchors: fn(Anchor) -> bool, at_end: bool) -> bool {
    let mut parts = spine(node);
    if at_end {
        parts.reverse();
    }
    let outermost = parts.iter().position(|part| part.facts().max != Some(0)).map_or(parts.len(), |index| index + 1);
    parts[..outermost].iter().any(|part| match part.kind() {
        Kind::Anchor(anchor) => anchors(*anchor),
        Kind::Choice(branches) => branches.iter().all(|branch| passes(branch, anchors, at_end)),
        _ => false,
    })
}

pub fn is_anchored(root: &Node, direction: Direction) -> bool {
    match direction {
        Direction::Forward => passes(root, |anchor| matches!(anchor, Anchor::TextStart | Anchor::SearchStart), false),
        Direction::Backward => passes(root, |anchor| matches!(anchor, Anchor::TextEnd | Anchor::SearchStart), false),
    }
}

pub fn reaches_end(root: &Node) -> bool {
    passes(root, |anchor| matches!(anchor, Anchor::TextEnd | Anchor::LastLineEnd(_)), true)
}
