//! Stage 3: from the resolved tree to one that matches the same with less work.
//!
//! Each pass has a file, which states when it is sound. "The same" covers the order in which matches are offered,
//! and the captures of each.

mod arrivals;
mod boundaries;
mod coalesce;
mod commit;
mod factor;
mod facts;
mod known_captures;
mod leading;
mod memo_points;
mod node;
mod possessive;
mod rest;
mod single_chars;
mod translate;
mod widen;
mod word_lists;

pub use boundaries::{line_endings, word_characters};
pub use facts::last_fallible;
pub use node::{Condition, Kind, Loop, Mode, Node, Role, Run, WordList, WordSide};

use crate::resolve::{Direction, Pattern};

/// Which groups a matcher must record.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Recorded {
    All,
    /// Only those that the pattern itself reads.
    Read,
}

/// The tree for one matcher.
pub struct Optimised {
    pub root: Node,
    /// For each group, whether a backreference, a conditional or a balancing group reads it.
    pub read: Vec<bool>,
}

/// Runs every pass, in order.
pub fn optimise(pattern: &Pattern, recorded: Recorded) -> Optimised {
    let cases = known_captures::apply(pattern);
    let root = cases.as_ref().unwrap_or(&pattern.root);
    let mut read = vec![false; pattern.groups.len()];
    for expr in root.walk() {
        if let Some(group) = expr.reads() {
            read[group.0] = true;
        }
    }
    let root = translate::translate(root, pattern, recorded, &read, simplify);
    let root = possessive::apply(root, pattern.direction);
    let root = leading::apply(root, &read);
    // What follows a position depends on more than the position if the pattern reads its captures.
    let root = if read.contains(&true) { root } else { memo_points::apply(root, pattern.direction) };
    Optimised { root, read }
}

/// The passes that look at one node, whose children they have already seen.
fn simplify(node: Node, direction: Direction) -> Node {
    match node.kind() {
        Kind::Sequence(_) => {
            let parts = single_chars::merge_lookarounds(node.into_parts(), direction);
            let parts = coalesce::neighbours(parts);
            let parts = boundaries::halve(parts, direction);
            Node::sequence(commit::delimited(parts))
        }
        Kind::Choice(_) => {
            let branches = word_lists::gather(node.into_branches(), direction);
            commit::fixed_length(factor::common_prefixes(branches))
        }
        Kind::Loop(..) => coalesce::nested(node),
        _ => node,
    }
}
