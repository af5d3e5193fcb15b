//! Going through a resolved tree.

use super::tree::{Expr, GroupId};

impl Expr {
    /// The expression and all inside it, in no particular order.
    pub fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut unseen = vec![self];
        std::iter::from_fn(move || {
            let expr = unseen.pop()?;
            match expr {
                Self::Char(_) | Self::Anchor(_) | Self::Backreference(..) => {}
                Self::Concat(parts) | Self::Alternate(parts) => unseen.extend(parts),
                Self::Repeat { body, .. } | Self::Balance { body, .. } => unseen.push(body),
                Self::Capture(_, body) | Self::Atomic(body) | Self::Look(_, body) => unseen.push(body),
                Self::IfGroup { yes, no, .. } => unseen.extend([&**yes, no]),
                Self::IfMatch { condition, yes, no } => unseen.extend([&**condition, yes, no]),
            }
            Some(expr)
        })
    }

    /// The expressions directly inside this one.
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
