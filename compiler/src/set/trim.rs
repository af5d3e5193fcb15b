//! Drops what a pattern may begin with but need not: `\w{0,50}key=` matches a text just when `key=` does.
//!
//! Sound for asking whether there is a match, in a forward pattern that reads no captures: the rest matches somewhere
//! if the whole does, and where the rest matches, so does the whole with no iterations.

use crate::resolve::{Count, Direction, Expr, Pattern};

/// The pattern without its optional openings, if it has any.
pub fn trimmed(pattern: &Pattern) -> Option<Pattern> {
    if pattern.root.walk().any(|expr| expr.reads().is_some()) {
        return None;
    }
    let mut trimmed = pattern.clone();
    (pattern.direction == Direction::Forward && trim(&mut trimmed.root)).then_some(trimmed)
}

fn trim(expr: &mut Expr) -> bool {
    let mut changed = false;
    match expr {
        Expr::Repeat { count: Count { min: 0, .. }, .. } => (*expr, changed) = (Expr::empty(), true),
        Expr::Capture(_, body) => changed = trim(body),
        Expr::Alternate(branches) => {
            for branch in branches {
                changed |= trim(branch);
            }
        }
        Expr::Concat(parts) => {
            for part in parts {
                changed |= trim(part);
                if !matches!(part, Expr::Concat(inner) if inner.is_empty()) {
                    break;
                }
            }
        }
        _ => {}
    }
    changed
}
