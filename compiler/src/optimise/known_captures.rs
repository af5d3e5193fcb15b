//! Writes out the cases of a group that takes one of very few characters: `(["']).*?\1` becomes `(").*?"|(').*?'`,
//! which has no backreference left to stop the other passes.
//!
//! Sound when every match passes the group exactly once, before all references to it, and nothing else names it.

use crate::charset::CharSet;
use crate::resolve::{Case, Direction, Expr, GroupId, Pattern, fold_one};

/// Each case is a copy of the rest of the pattern.
const MOST_CASES: usize = 3;
const LARGEST_REST: usize = 40;

pub fn apply(pattern: &Pattern) -> Option<Expr> {
    let (Expr::Concat(parts), Direction::Forward) = (&pattern.root, pattern.direction) else { return None };
    parts.iter().enumerate().find_map(|(index, part)| {
        let Expr::Capture(group, body) = part else { return None };
        let members = characters(body)?.members(MOST_CASES)?;
        let (before, rest) = (&parts[..index], &parts[index + 1..]);
        let rest_uses = || rest.iter().flat_map(Expr::walk).filter(|expr| expr.names(*group));
        let applies = rest.iter().flat_map(Expr::walk).nth(LARGEST_REST).is_none()
            && rest_uses().next().is_some()
            && rest_uses().all(|expr| matches!(expr, Expr::Backreference(..)))
            && !before.iter().flat_map(Expr::walk).any(|expr| expr.names(*group));
        let case = |&c: &u32| {
            let mut parts = [&[Expr::Capture(*group, Box::new(Expr::Char(CharSet::single(c))))], rest].concat();
            parts.iter_mut().for_each(|part| replace(part, *group, c));
            Expr::Concat(parts)
        };
        applies.then(|| Expr::Concat([before, &[Expr::Alternate(members.iter().map(case).collect())]].concat()))
    })
}

/// The characters that `expr` matches, if it is `[ab]` or `a|b`.
fn characters(expr: &Expr) -> Option<CharSet> {
    match expr {
        Expr::Char(set) => Some(set.clone()),
        Expr::Alternate(branches) => {
            Some(CharSet::union_of(&branches.iter().map(characters).collect::<Option<Vec<_>>>()?))
        }
        _ => None,
    }
}

fn replace(expr: &mut Expr, group: GroupId, c: u32) {
    match expr {
        Expr::Backreference(reference, _) if reference.group == group => {
            *expr = Expr::Char(if reference.case == Case::Sensitive {
                CharSet::single(c)
            } else {
                fold_one(c, reference.case)
            });
        }
        _ => expr.children_mut().into_iter().for_each(|child| replace(child, group, c)),
    }
}
