//! Lookbehind as fancy-regex has it: the body runs left to right, where the resolved tree's runs right to left.

use std::collections::BTreeMap;

use super::shape::{concat, fixed_length, has_groups, is_extension};
use crate::charset::CharSet;
use crate::diagnostic::Diagnostic;
use crate::resolve::{Anchor, Count, Direction, Expr, GroupId, Look};
use crate::span::Span;

/// What to match backward in place of `body`. `is_read` tells whether a backreference reads a group.
pub fn body(
    body: Expr,
    opening: Span,
    lengths: &BTreeMap<GroupId, u32>,
    is_read: &dyn Fn(GroupId) -> bool,
) -> Result<Expr, Diagnostic> {
    let has_read_group = body.walk().any(|inner| matches!(inner, &Expr::Capture(group, _) if is_read(group)));
    if !has_read_group && is_same_both_ways(&body, lengths) && !shows_its_start(&body, lengths) {
        return Ok(body);
    }
    // fancy-regex goes back into a lookbehind for its other branches, which a backreference can tell.
    let is_reentered =
        has_read_group && body.walk().any(|inner| matches!(inner, Expr::Alternate(_)) && has_groups(inner));
    let Some(length) = fixed_length(&body, lengths).filter(|_| !is_reentered) else {
        return Err(Diagnostic::new(opening, "this lookbehind cannot be matched exactly as fancy-regex does")
            .note("its groups or atomic parts depend on the way in which it is searched")
            .help("write its groups as `(?:…)`, or give it a fixed length and no alternatives"));
    };
    let count = Count { min: length, max: Some(length) };
    let go_back = Expr::Repeat { body: Box::new(Expr::Char(CharSet::any())), count, greedy: true, span: opening };
    Ok(concat(vec![Expr::Look(Look { direction: Direction::Forward, negated: false }, Box::new(body)), go_back]))
}

/// Whether the direction makes no difference to what it matches, nor to its groups once its span is settled.
fn is_same_both_ways(expr: &Expr, lengths: &BTreeMap<GroupId, u32>) -> bool {
    let same = |inner: &Expr| is_same_both_ways(inner, lengths);
    match expr {
        Expr::Concat(parts) => {
            let varying = parts.iter().filter(|part| fixed_length(part, lengths).is_none()).count();
            (varying <= 1 || !has_groups(expr)) && parts.iter().all(same)
        }
        Expr::Alternate(branches) => branches.iter().all(same),
        Expr::Repeat { body, count, .. } => (count.max == Some(1) || !has_groups(body)) && same(body),
        Expr::Capture(_, body) => same(body),
        Expr::Atomic(body) => fixed_length(body, lengths).is_some() && same(body),
        _ => true,
    }
}

/// Whether a group can tell where the body started, and fancy-regex may choose another start. It takes the preferred
/// one only if an automaton can run the body.
fn shows_its_start(expr: &Expr, lengths: &BTreeMap<GroupId, u32>) -> bool {
    let parts = match expr {
        Expr::Alternate(branches) => return branches.iter().any(|branch| shows_its_start(branch, lengths)),
        Expr::Concat(parts) => parts,
        _ => std::slice::from_ref(expr),
    };
    let needs_backtracking = |inner: &Expr| match inner {
        Expr::Anchor(anchor) => matches!(anchor, Anchor::Boundary(_) | Anchor::NotBoundary(_) | Anchor::Utf8Side(_)),
        _ => is_extension(inner),
    };
    let last_varying = parts.iter().rposition(|part| fixed_length(part, lengths).is_none());
    last_varying.is_some_and(|last| parts[..=last].iter().any(has_groups)) && expr.walk().any(needs_backtracking)
}
