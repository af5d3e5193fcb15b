//! Repeating a set that names both high and low surrogates, where a character above U+FFFF counts twice.

use super::halves::Unit;
use super::utf16;
use crate::charset::CharSet;
use crate::resolve::resolver::Resolver;
use crate::resolve::tree::{Count, Direction, Expr};
use crate::span::Span;

/// A set that also has other characters needs a branch for each way to reach a count. Above this, all count once.
const LARGEST_SPELT_OUT: u32 = 8;

impl Resolver<'_> {
    /// `body` repeated, with `count` taken as halves if that is what `body` matches.
    pub(in crate::resolve) fn repeat_halves(&mut self, mut body: Expr, count: Count, greedy: bool, span: Span) -> Expr {
        if count.max.is_some_and(|max| max <= 1) {
            return body.repeated(count, greedy, span);
        }
        let is_captured = matches!(body, Expr::Capture(..));
        let inner = if let Expr::Capture(_, inner) = &mut body { &mut **inner } else { &mut body };
        self.merge_branches(inner);
        let is_counted = count.min > 1 || count.max.is_some();
        let Some(Unit { set, mark: Some(mark) }) = Unit::of(inner).filter(|_| is_counted) else {
            return body.repeated(count, greedy, span);
        };
        let double = self.with_both_halves(set, mark).intersection(set);
        let single = utf16::without_surrogates(set).difference(&double);
        if double.is_empty() {
            body.repeated(count, greedy, span)
        } else if single.is_empty() {
            // An even count leaves no half over for a neighbour.
            if count.min.is_multiple_of(2) {
                *inner = Expr::Char(double);
            }
            let min = count.min.div_ceil(2);
            body.repeated(Count { min, max: count.max.map(|max| min.max(max / 2)) }, greedy, span)
        } else if is_captured || count.max.unwrap_or(count.min) > LARGEST_SPELT_OUT || !self.may_copy() {
            body.repeated(count, greedy, span)
        } else {
            let choices = Mixed { single, double, greedy, direction: self.direction, span }.spelt_out(count);
            self.count_copied(choices.walk().count(), span);
            choices
        }
    }

    /// Makes one set of `high|low`, whose branches pair from one iteration to the next.
    fn merge_branches(&mut self, expr: &mut Expr) {
        let Expr::Alternate(branches) = expr else { return };
        let Some(units) = branches.iter().map(Unit::of).collect::<Option<Vec<_>>>() else { return };
        let marks: Vec<_> = units.iter().filter_map(|unit| unit.mark).collect();
        let Some(&mark) = marks.first() else { return };
        let named = CharSet::union_of(units.iter().filter(|unit| unit.mark.is_some()).map(|unit| unit.set));
        let characters = self.with_both_halves(&named, mark);
        if !characters.is_empty() {
            for mark in marks {
                self.surrogates.lone.remove(&mark.start);
            }
            let set = CharSet::union_of(units.iter().map(|unit| unit.set)).union(&characters);
            *expr = Unit { set: &set, mark: Some(mark) }.to_expr();
        }
    }
}

/// A repeated set of characters that count once and characters that count twice.
struct Mixed {
    single: CharSet,
    double: CharSet,
    greedy: bool,
    direction: Direction,
    span: Span,
}

impl Mixed {
    fn spelt_out(&self, count: Count) -> Expr {
        if count == (Count { min: 0, max: None }) {
            return Expr::Char(self.single.union(&self.double)).repeated(count, self.greedy, self.span);
        }
        let mut branches = Vec::new();
        for (set, worth) in [(&self.single, 1), (&self.double, 2)] {
            let Some(left) = count.less(worth) else { continue };
            let (first, rest) = (Expr::Char(set.clone()), self.spelt_out(left));
            let parts = if self.direction == Direction::Forward { [first, rest] } else { [rest, first] };
            branches.push(Expr::Concat(parts.into()));
        }
        if count.min == 0 {
            branches.insert(if self.greedy { branches.len() } else { 0 }, Expr::empty());
        }
        Expr::any_of(branches)
    }
}
