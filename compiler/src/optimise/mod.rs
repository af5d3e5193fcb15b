//! Stage 3: from the resolved tree to one that matches the same with less work.
//!
//! Each pass has a file, which states when it is sound. "The same" covers the order in which matches are offered,
//! and the captures of each.

mod boundaries;
mod char_groups;
mod coalesce;
mod commit;
mod factor;
mod facts;
mod known_captures;
mod leading;
mod liveness;
mod memo;
mod node;
mod possessive;
mod rest;
mod single_chars;
mod spelling;
mod translate;
mod widen;
mod word_lists;

pub use facts::last_fallible;
pub use liveness::{Groups, Live};
pub use node::{Condition, Kind, Loop, Mode, Node, Role, Run, WordList, WordSide};

use crate::resolve::{Direction, Encoding, Pattern};
use char_groups::Aliases;
use rest::Captures;
use word_lists::Extras;

/// Which groups a matcher must record.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Recorded {
    All,
    /// Only those that the pattern itself reads.
    Read,
}

/// The tree for one matcher.
#[derive(Clone)]
pub struct Optimised {
    pub root: Node,
    /// For each group and alias, whether a backreference, a conditional or a balancing group reads it.
    pub read: Vec<bool>,
}

/// Runs every pass but the last, in order. A `metered` matcher counts its work against limits.
pub fn optimise(pattern: &Pattern, recorded: Recorded, metered: bool) -> Optimised {
    let cases = known_captures::apply(pattern);
    let root = cases.as_ref().unwrap_or(&pattern.root);
    let mut read = vec![false; pattern.groups.len()];
    for expr in root.walk() {
        if let Some(group) = expr.reads() {
            read[group.0] = true;
        }
    }
    let reads = read.contains(&true);
    let extras = Extras { gaps: !reads && !metered, markers: !reads };
    // Limits count each capture's memory.
    let aliases = if reads || metered { Aliases::NONE } else { Aliases::of(root, pattern) };
    read.resize(read.len() + aliases.first().unwrap_or(0), false);
    let root = translate::translate(root, pattern, recorded, &read, &|node, direction| {
        simplify(char_groups::apply(node, direction, &aliases), direction, pattern.encoding, extras)
    });
    let root = possessive::apply(root, pattern.direction, Captures { are_read: reads, first_alias: aliases.first() });
    let root = leading::apply(root, &read);
    Optimised { root, read }
}

/// The power of the text's length that bounds the time of a search, or `None` if that may be exponential.
pub fn degree(pattern: &Pattern) -> Option<u32> {
    let of = |recorded| {
        memo::degree(&optimise(pattern, recorded, true).with_memo_points(pattern.direction), pattern.direction)
    };
    Some(of(Recorded::All)?.max(of(Recorded::Read)?))
}

impl Optimised {
    /// The last pass, which a matcher can do without if a DFA keeps it linear.
    pub fn with_memo_points(self, direction: Direction) -> Self {
        let root = memo::add_points(self.root, direction, &self.read);
        Self { root, ..self }
    }

    pub fn has_memo_points(&self) -> bool {
        self.root.any(&|node| {
            matches!(
                node.kind(),
                Kind::Visit(_)
                    | Kind::Run(Run { role: Role::Memoised(_), .. })
                    | Kind::Loop(Loop { memoised: Some(_), .. }, _)
            )
        })
    }
}

/// The passes that look at one node, whose children they have already seen.
fn simplify(node: Node, direction: Direction, encoding: Encoding, extras: Extras) -> Node {
    match node.kind() {
        Kind::Sequence(_) => {
            let parts = single_chars::merge_lookarounds(node.into_parts(), direction);
            let parts = coalesce::neighbours(parts);
            let parts = boundaries::halve(parts, direction);
            Node::sequence(commit::delimited(parts))
        }
        Kind::Choice(_) => {
            let branches = word_lists::gather(node.into_branches(), direction, encoding, extras);
            commit::fixed_length(factor::common_prefixes(branches))
        }
        Kind::Loop(..) => coalesce::nested(node),
        _ => node,
    }
}
