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
    for index in 0..parts.len() {
        let (before, rest) = (&parts[..index], &parts[index + 1..]);
        if let Expr::Capture(group, body) = &parts[index]
            && let Some(members) = body.as_one_char().and_then(|set| set.members(MOST_CASES))
            && is_only_referred_to(*group, before, rest)
        {
            let mut cases = Vec::new();
            for c in members {
                cases.push(case(*group, c, rest));
            }
            let mut parts = before.to_vec();
            parts.push(Expr::Alternate(cases));
            return Some(Expr::Concat(parts));
        }
    }
    None
}

/// Whether `rest` is small and has backreferences to `group`, and nothing else in it or `before` names the group.
fn is_only_referred_to(group: GroupId, before: &[Expr], rest: &[Expr]) -> bool {
    let (mut size, mut referred_to) = (0, false);
    for part in rest {
        for expr in part.walk() {
            size += 1;
            if size > LARGEST_REST || expr.names(group) && !matches!(expr, Expr::Backreference(..)) {
                return false;
            }
            referred_to |= expr.names(group);
        }
    }
    referred_to && !before.iter().any(|part| part.walk().any(|expr| expr.names(group)))
}

/// The group and the rest, where the group takes `c`.
fn case(group: GroupId, c: u32, rest: &[Expr]) -> Expr {
    let mut parts = rest.to_vec();
    parts.insert(0, Expr::Capture(group, Box::new(Expr::Char(CharSet::single(c)))));
    let mut case = Expr::Concat(parts);
    replace(&mut case, group, c);
    case
}

fn replace(expr: &mut Expr, group: GroupId, c: u32) {
    match expr {
        Expr::Backreference(reference, _) if reference.group == group => {
            *expr = Expr::Char(match reference.case {
                Case::Sensitive => CharSet::single(c),
                // Such a reference keeps its length in bytes.
                Case::Folded if c < 128 => fold_one(c, Case::IgnoreAscii),
                Case::Folded => return,
                case => fold_one(c, case),
            });
        }
        _ => {
            for child in expr.children_mut() {
                replace(child, group, c);
            }
        }
    }
}
