//! Building resolved trees, and simple questions about them.

use std::collections::BTreeMap;

use crate::resolve::{Expr, GroupId};

/// The parts in turn, without needless nesting.
pub fn concat(parts: Vec<Expr>) -> Expr {
    let mut flat = Vec::with_capacity(parts.len());
    for part in parts {
        match part {
            Expr::Concat(mut inner) => flat.append(&mut inner),
            part => flat.push(part),
        }
    }
    if flat.len() == 1 { flat.remove(0) } else { Expr::Concat(flat) }
}

pub fn has_groups(expr: &Expr) -> bool {
    expr.walk().any(|inner| matches!(inner, Expr::Capture(..)))
}

/// Whether this expression itself is one that fancy-regex adds to the regex crate's.
pub fn is_extension(expr: &Expr) -> bool {
    matches!(expr, Expr::Look(..) | Expr::Atomic(_) | Expr::Backreference(..))
}

/// Whether it may match the empty string somewhere.
pub fn can_be_empty(expr: &Expr) -> bool {
    match expr {
        Expr::Char(_) => false,
        Expr::Concat(parts) => parts.iter().all(can_be_empty),
        Expr::Alternate(branches) => branches.iter().any(can_be_empty),
        Expr::Repeat { body, count, .. } => count.min == 0 || can_be_empty(body),
        Expr::Capture(_, body) | Expr::Atomic(body) => can_be_empty(body),
        _ => true,
    }
}

/// Whether it may match more than the empty string.
pub fn can_consume(expr: &Expr) -> bool {
    match expr {
        Expr::Anchor(_) | Expr::Look(..) => false,
        Expr::Concat(parts) | Expr::Alternate(parts) => parts.iter().any(can_consume),
        Expr::Repeat { body, .. } | Expr::Capture(_, body) | Expr::Atomic(body) => can_consume(body),
        _ => true,
    }
}

/// The number of characters that it takes, if that is always the same. `groups` has those of the groups it may read.
pub fn fixed_length(expr: &Expr, groups: &BTreeMap<GroupId, u32>) -> Option<u32> {
    match expr {
        Expr::Char(_) => Some(1),
        Expr::Anchor(_) | Expr::Look(..) => Some(0),
        Expr::Concat(parts) => parts.iter().try_fold(0, |sum, part| fixed_length(part, groups)?.checked_add(sum)),
        Expr::Alternate(branches) => branches
            .iter()
            .map(|branch| fixed_length(branch, groups))
            .reduce(|one, other| one.filter(|_| one == other))?,
        Expr::Repeat { body, count, .. } if count.max == Some(count.min) => {
            fixed_length(body, groups)?.checked_mul(count.min)
        }
        Expr::Capture(_, body) | Expr::Atomic(body) => fixed_length(body, groups),
        Expr::Backreference(reference, _) => groups.get(&reference.group).copied(),
        _ => None,
    }
}
