//! Finds choices that try the empty string before something longer, such as `a*?` and `(?:|a)`.
//!
//! Only those count that lie on an empty path through the whole expression. The answers err towards yes.

use crate::compat::shape::{can_be_empty, can_consume};
use crate::resolve::Expr;

pub fn prefers_empty(expr: &Expr) -> bool {
    search(expr, true)
}

/// Whether such a choice can come after a character of the same match.
pub fn prefers_empty_midway(expr: &Expr) -> bool {
    search(expr, false)
}

/// Unless `counts`, a choice counts only after a character.
fn search(expr: &Expr, mut counts: bool) -> bool {
    match expr {
        Expr::Concat(parts) if can_be_empty(expr) => parts.iter().any(|part| {
            let found = search(part, counts);
            counts = counts || can_consume(part);
            found
        }),
        Expr::Alternate(branches) => {
            let mut after_empty = branches.iter().skip_while(|branch| !can_be_empty(branch)).skip(1);
            counts && after_empty.any(can_consume) || branches.iter().any(|branch| search(branch, counts))
        }
        Expr::Repeat { body, count, greedy, .. } if can_be_empty(expr) => {
            counts |= count.max != Some(1);
            counts && !greedy && count.max != Some(count.min) && can_consume(body) || search(body, counts)
        }
        Expr::Capture(_, body) => search(body, counts),
        _ => false,
    }
}
