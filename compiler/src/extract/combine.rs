//! Building larger patterns from resolved ones, where options and comments can no longer get in the way.

use crate::resolve::{Anchor, Direction, Encoding, Expr, Group, GroupId, Pattern};

/// A pattern that matches only where `pattern` covers the whole text.
pub fn anchored(pattern: &Pattern) -> Pattern {
    let root = Expr::Concat(vec![Expr::Anchor(Anchor::TextStart), pattern.root.clone(), Expr::Anchor(Anchor::TextEnd)]);
    Pattern { root, groups: pattern.groups.clone(), ..*pattern }
}

/// Several patterns as the branches of one, so that a single search finds the leftmost and, on a tie, the earliest.
///
/// Branch `n` alone captures, emptily, in group `n + 1`. After those markers come each branch's own groups.
pub struct Union {
    /// The alternation.
    pub pattern: Pattern,
    /// For each branch, how far its groups have moved.
    shifts: Vec<usize>,
}

impl Union {
    /// Joins `str` patterns that all match in `direction`.
    pub fn new(branches: &[&Pattern], direction: Direction) -> Self {
        let (mut roots, mut shifts, mut last_group) = (Vec::new(), Vec::new(), branches.len());
        for (index, branch) in branches.iter().enumerate() {
            let mut root = branch.root.clone();
            shift_groups(&mut root, last_group);
            shifts.push(last_group);
            last_group += branch.groups.len() - 1;

            let marker = Expr::Capture(GroupId(index + 1), Box::new(Expr::empty()));
            roots.push(Expr::Concat(match direction {
                Direction::Forward => vec![root, marker],
                Direction::Backward => vec![marker, root],
            }));
        }
        let groups = (0..=last_group as u32).map(|number| Group { number, name: number.to_string() }).collect();
        Self {
            pattern: Pattern {
                root: Expr::Alternate(roots),
                groups,
                direction,
                encoding: Encoding::Utf8,
                ecmascript: false,
                keeps_stacks: true,
            },
            shifts,
        }
    }

    /// Where a group of one branch, other than 0, is among the groups of the union.
    pub fn group(&self, branch: usize, group: GroupId) -> GroupId {
        GroupId(group.0 + self.shifts[branch])
    }
}

fn shift_groups(expr: &mut Expr, by: usize) {
    match expr {
        Expr::Capture(group, _) | Expr::IfGroup { group, .. } => group.0 += by,
        Expr::Balance { push, pop, .. } => {
            pop.0 += by;
            if let Some(push) = push {
                push.0 += by;
            }
        }
        Expr::Backreference(reference, _) => reference.group.0 += by,
        _ => {}
    }
    for child in expr.children_mut() {
        shift_groups(child, by);
    }
}
