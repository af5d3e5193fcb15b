//! The first or last unit of an expression, where half a character may lie.

use super::halves::Unit;
use super::utf16::{self, HIGH, LOW, Range};
use crate::resolve::tree::Expr;

/// How many optional parts may stand between two halves. It keeps long runs of them from taking quadratic time.
const FURTHEST: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    Start,
    End,
}

/// A unit at an edge that holds the surrogates which belong there.
pub struct Half<'e> {
    pub unit: Unit<'e>,
    pub surrogates: Vec<Range>,
    pub is_captured: bool,
}

impl Edge {
    /// A character that is cut in two leaves its high half at the end of one part, and its low half starts the next.
    fn half(self, unit: Unit<'_>, is_captured: bool) -> Option<Half<'_>> {
        let surrogates = utf16::within(unit.set, if self == Self::End { HIGH } else { LOW });
        (!surrogates.is_empty()).then_some(Half { unit, surrogates, is_captured })
    }

    pub fn outermost(self, parts: &[Expr]) -> Option<&Expr> {
        if self == Self::Start { parts.first() } else { parts.last() }
    }

    /// The indexes of the `parts` that may be at this edge: the outermost, and each next one while they may be empty.
    pub fn reach(self, parts: &[Expr]) -> Vec<usize> {
        let mut reached = Vec::new();
        for depth in 0..parts.len().min(FURTHEST + 1) {
            let index = if self == Self::Start { depth } else { parts.len() - 1 - depth };
            reached.push(index);
            if emptied(&parts[index]).is_none() {
                break;
            }
        }
        reached
    }

    /// Adds the halves that `expr` may have at this edge.
    pub fn find<'e>(self, expr: &'e Expr, is_captured: bool, found: &mut Vec<Half<'e>>) {
        if let Some(unit) = Unit::of(expr) {
            return found.extend(self.half(unit, is_captured));
        }
        match expr {
            Expr::Concat(parts) => self.reach(parts).iter().for_each(|&at| self.find(&parts[at], is_captured, found)),
            Expr::Alternate(branches) => branches.iter().for_each(|branch| self.find(branch, is_captured, found)),
            Expr::Repeat { body, .. } if can_spare_one(expr) => self.find(body, is_captured, found),
            Expr::Atomic(body) => self.find(body, is_captured, found),
            Expr::Capture(_, body) => self.find(body, true, found),
            _ => {}
        }
    }

    /// The ways for `expr` to match with a half at this edge, and with what `replace` gives in place of that half.
    pub fn rewrite(self, expr: &Expr, replace: &mut dyn FnMut(Half<'_>) -> Option<Expr>) -> Option<Expr> {
        if let Some(unit) = Unit::of(expr) {
            return replace(self.half(unit, false)?);
        }
        let ways: Vec<_> = match expr {
            Expr::Concat(parts) => return self.rewrite_parts(parts, replace),
            Expr::Alternate(branches) => branches.iter().filter_map(|branch| self.rewrite(branch, replace)).collect(),
            Expr::Repeat { body, count, greedy, span } if can_spare_one(expr) => {
                let one = self.rewrite(body, replace)?;
                let others = body.clone().repeated(count.less(1)?, *greedy, *span);
                vec![Expr::Concat(if self == Self::Start { vec![one, others] } else { vec![others, one] })]
            }
            Expr::Atomic(body) => vec![Expr::Atomic(Box::new(self.rewrite(body, replace)?))],
            Expr::Capture(group, body) => vec![Expr::Capture(*group, Box::new(self.rewrite(body, replace)?))],
            _ => return None,
        };
        (!ways.is_empty()).then(|| Expr::any_of(ways))
    }

    fn rewrite_parts(self, parts: &[Expr], replace: &mut dyn FnMut(Half<'_>) -> Option<Expr>) -> Option<Expr> {
        let (reach, mut ways) = (self.reach(parts), Vec::new());
        for (depth, &index) in reach.iter().enumerate() {
            let Some(rewritten) = self.rewrite(&parts[index], replace) else { continue };
            let mut way = parts.to_vec();
            way[index] = rewritten;
            for &passed in &reach[..depth] {
                way[passed] = emptied(&parts[passed])?;
            }
            ways.push(Expr::Concat(way));
        }
        (!ways.is_empty()).then(|| Expr::any_of(ways))
    }

    /// Whether every match of `expr` would need a surrogate at this edge.
    pub fn needs_partner(self, expr: &Expr) -> bool {
        if let Some(unit) = Unit::of(expr) {
            return unit.mark.is_some() && utf16::without_surrogates(unit.set).is_empty();
        }
        match expr {
            Expr::Concat(parts) => self.outermost(parts).is_some_and(|part| self.needs_partner(part)),
            Expr::Alternate(branches) => branches.iter().all(|branch| self.needs_partner(branch)),
            Expr::Repeat { body, count, .. } => count.min > 0 && self.needs_partner(body),
            Expr::Atomic(body) | Expr::Capture(_, body) => self.needs_partner(body),
            _ => false,
        }
    }
}

/// Whether a repetition can give one iteration to a pair. It cannot if the others, which must match too, are lone.
fn can_spare_one(repeat: &Expr) -> bool {
    let Expr::Repeat { body, count, .. } = repeat else { return false };
    let is_lone = Unit::of(body).is_some() && Edge::Start.needs_partner(body);
    count.less(1).is_some_and(|others| others.min == 0 || !is_lone)
}

/// What is left of `expr` when it matches nothing, if it can without testing the position.
pub fn emptied(expr: &Expr) -> Option<Expr> {
    match expr {
        Expr::Repeat { count, .. } if count.min == 0 => Some(Expr::empty()),
        Expr::Concat(parts) => parts.iter().map(emptied).collect::<Option<_>>().map(Expr::Concat),
        Expr::Alternate(branches) => branches.iter().find_map(emptied),
        Expr::Capture(group, body) => Some(Expr::Capture(*group, Box::new(emptied(body)?))),
        _ => None,
    }
}
