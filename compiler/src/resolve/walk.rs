//! Going through a resolved tree.

use super::tree::{Expr, GroupId};

impl Expr {
    /// The expression and all inside it, in no particular order.
    pub fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut unseen = vec![self];
        std::iter::from_fn(move || {
            let expr = unseen.pop()?;
            expr.for_each_child(&mut |child| unseen.push(child));
            Some(expr)
        })
    }

    /// Visits the expressions directly inside this one.
    pub fn for_each_child<'e>(&'e self, visit: &mut dyn FnMut(&'e Self)) {
        match self {
            Self::Char(_) | Self::Anchor(_) | Self::Backreference(..) => {}
            Self::Concat(parts) | Self::Alternate(parts) => parts.iter().for_each(visit),
            Self::Repeat { body, .. } | Self::Balance { body, .. } => visit(body),
            Self::Capture(_, body) | Self::Atomic(body) | Self::Look(_, body) => visit(body),
            Self::IfGroup { yes, no, .. } => [&**yes, no].into_iter().for_each(visit),
            Self::IfMatch { condition, yes, no } => [&**condition, yes, no].into_iter().for_each(visit),
        }
    }

    /// The same expressions, to change.
    pub fn children_mut(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Char(_) | Self::Anchor(_) | Self::Backreference(..) => Vec::new(),
            Self::Concat(parts) | Self::Alternate(parts) => parts.iter_mut().collect(),
            Self::Repeat { body, .. } | Self::Balance { body, .. } => vec![body],
            Self::Capture(_, body) | Self::Atomic(body) | Self::Look(_, body) => vec![body],
            Self::IfGroup { yes, no, .. } => vec![yes, no],
            Self::IfMatch { condition, yes, no } => vec![condition, yes, no],
        }
    }

    /// The group whose captures this expression itself reads.
    pub fn reads(&self) -> Option<GroupId> {
        match *self {
            Self::Balance { pop: group, .. } | Self::IfGroup { group, .. } => Some(group),
            Self::Backreference(reference, _) => Some(reference.group),
            _ => None,
        }
    }

    /// Whether this expression itself reads `group` or captures in it.
    pub fn names(&self, group: GroupId) -> bool {
        let pushes =
            matches!(*self, Self::Capture(pushed, _) | Self::Balance { push: Some(pushed), .. } if pushed == group);
        pushes || self.reads() == Some(group)
    }
}
