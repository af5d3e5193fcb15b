//! Rewrites `x*` and `x+` so that only the first iteration can be empty: `(?:a*|b)+` becomes
//! `a+(?:a+|b)*||b(?:a+|b)*`.
//!
//! That is the regex crate's meaning unless `x` prefers to be empty midway.

use super::Quantifier;
use crate::compat::shape::{can_be_empty, can_consume, concat};
use crate::resolve::Expr;

/// The most nodes in a body, and in what it becomes. The growth is quadratic.
const LARGEST_BODY: usize = 300;
const LARGEST_RESULT: usize = 1500;

/// Alternatives in order of preference. Each always consumes, or never does.
#[derive(Default)]
struct Ways(Vec<Way>);

struct Way {
    consumes: bool,
    expr: Expr,
}

/// Nothing if the result would be large. The quantifier's minimum is 0 or 1.
pub fn set_apart(body: &Expr, quantifier: Quantifier) -> Option<Expr> {
    body.walk().nth(LARGEST_BODY).is_none().then_some(())?;
    let Ways(ways) = Ways::of(body)?;
    let consuming: Vec<Expr> = ways.iter().filter(|way| way.consumes).map(|way| way.expr.clone()).collect();
    let (is_single, later) = (consuming.len() == 1, Expr::any_of(consuming));
    let mut branches = Vec::new();
    for Way { consumes, expr } in ways {
        branches.push(match (consumes, is_single) {
            (false, _) => expr,
            (true, true) => quantifier.counting(1, None).apply(expr),
            (true, false) => concat(vec![expr, quantifier.counting(0, None).apply(later.clone())]),
        });
    }
    if quantifier.count.min == 0 {
        branches.insert(if quantifier.greedy { branches.len() } else { 0 }, Expr::empty());
    }
    Some(Expr::any_of(branches)).filter(|result| result.walk().nth(LARGEST_RESULT).is_none())
}

impl Ways {
    fn of(expr: &Expr) -> Option<Self> {
        let mut ways = Self::default();
        match *expr {
            _ if !can_be_empty(expr) => ways.push(true, expr.clone()),
            _ if !can_consume(expr) => ways.push(false, expr.clone()),
            Expr::Capture(group, ref body) => {
                for way in Self::of(body)?.0 {
                    ways.push(way.consumes, Expr::Capture(group, Box::new(way.expr)));
                }
            }
            Expr::Alternate(ref branches) => {
                for branch in branches {
                    ways.append(Self::of(branch)?);
                }
            }
            Expr::Concat(ref parts) => ways = Self::of_sequence(parts)?,
            Expr::Repeat { ref body, count, greedy, span } => {
                if count.min == 0 && !greedy {
                    ways.push(false, Expr::empty());
                }
                match count.max {
                    Some(1) => ways.append(Self::of(body)?),
                    _ if can_be_empty(body) => return None,
                    max => ways.push(true, Quantifier { count, greedy, span }.counting(1, max).apply((**body).clone())),
                }
                if count.min == 0 && greedy {
                    ways.push(false, Expr::empty());
                }
            }
            _ => return None,
        }
        Some(ways)
    }

    fn of_sequence(parts: &[Expr]) -> Option<Self> {
        let mut ways = Self(vec![Way { consumes: false, expr: Expr::empty() }]);
        for (index, part) in parts.iter().enumerate().rev() {
            let rest = std::mem::take(&mut ways);
            for Way { consumes, expr } in Self::of(part)?.0 {
                if consumes {
                    ways.push(true, concat([&[expr], &parts[index + 1..]].concat()));
                    continue;
                }
                for way in &rest.0 {
                    ways.push(way.consumes, concat(vec![expr.clone(), way.expr.clone()]));
                }
            }
            ways.0.iter().flat_map(|way| way.expr.walk()).nth(LARGEST_RESULT).is_none().then_some(())?;
        }
        Some(ways)
    }

    fn append(&mut self, later: Self) {
        for way in later.0 {
            self.push(way.consumes, way.expr);
        }
    }

    /// Neighbours of one kind are joined.
    fn push(&mut self, consumes: bool, expr: Expr) {
        match self.0.last_mut().filter(|last| last.consumes == consumes).map(|last| &mut last.expr) {
            Some(Expr::Alternate(branches)) => branches.push(expr),
            Some(last) => *last = Expr::Alternate(vec![last.clone(), expr]),
            None => self.0.push(Way { consumes, expr }),
        }
    }
}
