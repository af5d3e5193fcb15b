//! Groups as the regex crate has them: numbered left to right, each with its last capture only.

use super::shape::concat;
use crate::resolve::{Count, Expr, Group};

/// The groups, given the `names` of those written. The regex crate forgets a group under `{0}`, but not its number
/// if a later one remains.
pub fn list(root: &Expr, names: &[Option<String>], is_extended: bool) -> Vec<Group> {
    let mut remains = vec![is_extended; names.len() + 1];
    for expr in root.walk() {
        if let Expr::Capture(group, _) = expr {
            remains[group.0] = true;
        }
    }
    let last = remains.iter().rposition(|&remains| remains).unwrap_or(0);
    let name = |number: usize| names[number.checked_sub(1)?].clone().filter(|_| remains[number]);
    let group = |number| Group { number: number as u32, name: name(number).unwrap_or_else(|| number.to_string()) };
    (0..=last).map(group).collect()
}

/// How many groups take part in a match of `expr`, if every branch has as many.
pub fn in_a_match(expr: &Expr) -> Option<usize> {
    match expr {
        Expr::Concat(parts) => parts.iter().map(in_a_match).sum(),
        Expr::Alternate(branches) => {
            branches.iter().map(in_a_match).reduce(|one, other| one.filter(|_| one == other))?
        }
        Expr::Repeat { body, count, .. } => in_a_match(body).filter(|&groups| groups == 0 || count.min > 0),
        Expr::Capture(_, body) => Some(in_a_match(body)? + 1),
        Expr::Look(look, _) if look.negated => Some(0),
        Expr::Atomic(body) | Expr::Look(_, body) => in_a_match(body),
        _ => Some(0),
    }
}

/// `(.|\n)+` becomes `(?s:.)*((?s:.))`, a run that needs no memory. Sound where only the last capture can be read.
pub fn capture_last_char_only(expr: &mut Expr) {
    for child in expr.children_mut() {
        capture_last_char_only(child);
    }
    if let &mut Expr::Repeat { ref body, count, greedy, span } = expr
        && count.max != Some(1)
        && let &Expr::Capture(group, ref inner) = &**body
        && let Some(set) = inner.as_one_char()
    {
        let repeat = |body, min, max| Expr::Repeat { body: Box::new(body), count: Count { min, max }, greedy, span };
        let earlier = repeat(Expr::Char(set.clone()), count.min.saturating_sub(1), count.max.map(|max| max - 1));
        let some = concat(vec![earlier, Expr::Capture(group, Box::new(Expr::Char(set)))]);
        *expr = if count.min == 0 { repeat(some, 0, Some(1)) } else { some };
    }
}
