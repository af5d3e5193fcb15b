//! Takes a group of one character out of its loop: `(\w)+` becomes a run, logged once under an *alias* of the group.
//! After a match, the runtime turns each capture of an alias into one of its group for each character.
//!
//! Sound when the pattern reads no captures, and the group stands only once in it and matches forward. The run then
//! offers the loop's ends in the same order, and nothing can tell the difference before the match is over.

use super::node::{Kind, Node, Run};
use crate::resolve::{Count, Direction, Expr, GroupId, Pattern};

/// A group's alias is its index plus the number of groups.
pub struct Aliases {
    allowed: Vec<bool>,
}

impl Aliases {
    /// None for any group.
    pub const NONE: Self = Self { allowed: Vec::new() };

    /// For `root`, which stands for the pattern's own and reads no captures.
    pub fn of(root: &Expr, pattern: &Pattern) -> Self {
        let (mut allowed, mut seen) = (vec![true; pattern.groups.len()], vec![false; pattern.groups.len()]);
        for expr in root.walk() {
            if let Expr::Capture(group, _) = expr {
                allowed[group.0] &= !std::mem::replace(&mut seen[group.0], true);
            }
        }
        // Where only the last capture is kept, a later run that is empty would hide an earlier one.
        if !pattern.keeps_stacks {
            for_each_skippable_group(root, Place::Outside, &mut |group| allowed[group.0] = false);
        }
        Self { allowed }
    }

    /// The index of the first alias, if there can be any.
    pub fn first(&self) -> Option<usize> {
        (!self.allowed.is_empty()).then_some(self.allowed.len())
    }

    fn of_group(&self, group: GroupId) -> Option<GroupId> {
        (self.allowed.get(group.0) == Some(&true)).then(|| GroupId(group.0 + self.allowed.len()))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Outside,
    InLoop,
    InOptionalPartOfLoop,
}

/// Visits the groups that an iteration of a loop can skip by repeating them zero times.
fn for_each_skippable_group(expr: &Expr, place: Place, visit: &mut dyn FnMut(GroupId)) {
    let place = match (expr, place) {
        (Expr::Repeat { .. }, Place::Outside) => Place::InLoop,
        (Expr::Repeat { count: Count { min: 0, .. }, .. }, _) => Place::InOptionalPartOfLoop,
        _ => place,
    };
    if let (Expr::Capture(group, _), Place::InOptionalPartOfLoop) = (expr, place) {
        visit(*group);
    }
    expr.for_each_child(&mut |child| for_each_skippable_group(child, place, visit));
}

/// Rewrites a loop. `(\\.|[^"])*` becomes `(?:(\\.)|([^"]))*` with an alias for the second, so that it can be widened.
pub fn apply(node: Node, direction: Direction, aliases: &Aliases) -> Node {
    let (Kind::Loop(repeat, body), Direction::Forward) = (node.kind(), direction) else { return node };
    let Kind::Capture(group, inner) = body.kind() else { return node };
    let Some(alias) = aliases.of_group(*group) else { return node };
    let is_char = |node: &Node| matches!(node.kind(), Kind::Char(_));
    match inner.kind() {
        Kind::Char(set) => Node::new(Kind::Capture(alias, Node::run(Run::new(set.clone(), repeat.count, repeat.mode)))),
        Kind::Choice(branches) if branches.len() <= 8 && repeat.count.max.is_none() && branches.iter().any(is_char) => {
            let mut captured = Vec::new();
            for branch in branches {
                captured.push(Node::new(Kind::Capture(if is_char(branch) { alias } else { *group }, branch.clone())));
            }
            Node::repeat(*repeat, Node::choice(captured))
        }
        _ => node,
    }
}
