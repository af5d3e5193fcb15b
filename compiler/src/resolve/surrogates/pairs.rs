//! Pairing a high surrogate at the end of one part with a low one at the start of the next.
//!
//! Two such parts become a choice: they share one character, or they match apart as they were written.

use super::edges::{Edge, Half, emptied};
use super::halves::Unit;
use super::utf16::{self, HIGH, LOW, Range};
use crate::charset::CharSet;
use crate::resolve::resolver::Resolver;
use crate::resolve::sets::utf8_bytes;
use crate::resolve::tree::{Direction, Encoding, Expr, Look};
use crate::span::Span;

impl Resolver<'_> {
    /// Adds `next`, which was written at `span`, to the `parts` of a sequence.
    pub(in crate::resolve) fn push_pairing(&mut self, parts: &mut Vec<Expr>, next: Expr, span: Span) {
        let Some(&first) = Edge::End.reach(parts).last().filter(|_| self.may_copy()) else {
            return parts.push(next);
        };
        let mut tail = parts.split_off(first);
        let left = if tail.len() == 1 { tail.remove(0) } else { Expr::Concat(tail) };
        let Some(joined) = self.join(&left, &next, span) else {
            match left {
                Expr::Concat(tail) => parts.extend(tail),
                left => parts.push(left),
            }
            return parts.push(next);
        };
        // What has grown may be copied for the next part too, so all of it counts, and not only the growth.
        let size = joined.walk().count();
        if size > left.walk().count() + next.walk().count() {
            self.count_copied(size, span);
        }
        parts.push(joined);
    }

    /// `left` and then `right`, if they can share a character.
    fn join(&mut self, left: &Expr, right: &Expr, span: Span) -> Option<Expr> {
        let prefers_apart = match self.direction {
            Direction::Forward => avoids_sharing(left, Edge::End),
            Direction::Backward => avoids_sharing(right, Edge::Start),
        };
        // Choosing within the last iteration, rather than around the loop, keeps the order of the loop's own choices.
        if let Expr::Repeat { body, count, greedy, span: quantifier } = left
            && self.direction == Direction::Forward
            && Unit::of(left).is_none()
            && Unit::of(body).is_some()
            && !Edge::End.needs_partner(body)
        {
            let others = body.clone().repeated(count.less(1)?, *greedy, *quantifier);
            let last = self.choice(body, right, prefers_apart && *greedy, span)?;
            let mut ways = vec![Expr::Concat(vec![others, last])];
            if count.min == 0 {
                ways.insert(usize::from(*greedy), right.clone());
            }
            return Some(Expr::any_of(ways));
        }
        self.choice(left, right, prefers_apart, span)
    }

    fn choice(&mut self, left: &Expr, right: &Expr, prefers_apart: bool, span: Span) -> Option<Expr> {
        let paired = self.paired(left, right, span)?;
        let (left, right) = match (Unit::of(left), Unit::of(right)) {
            // `\p{Cs}\p{Cs}` is one character, and never two.
            (Some(left @ Unit { mark: Some(_), .. }), Some(right @ Unit { mark: Some(_), .. })) => {
                (self.as_one_half(left, span), self.as_one_half(right, span))
            }
            _ => (left.clone(), right.clone()),
        };
        // Beside a part that may be empty, a half can still find its partner further on.
        if Edge::End.needs_partner(&left) && emptied(&right).is_none()
            || Edge::Start.needs_partner(&right) && emptied(&left).is_none()
        {
            return Some(paired);
        }
        let apart = Expr::Concat(vec![left, right]);
        Some(Expr::Alternate(if prefers_apart { vec![apart, paired] } else { vec![paired, apart] }))
    }

    fn as_one_half(&mut self, unit: Unit<'_>, span: Span) -> Expr {
        let set = unit.set.difference(&self.with_both_halves(unit.set, span));
        Unit { set: &set, ..unit }.to_expr()
    }

    /// `left` and `right` sharing a character. One of them matches it, and the other at most looks at it.
    fn paired(&mut self, left: &Expr, right: &Expr, span: Span) -> Option<Expr> {
        let (mut highs, mut lows) = (Vec::new(), Vec::new());
        Edge::Start.find(right, false, &mut lows);
        if !lows.is_empty() {
            Edge::End.find(left, false, &mut highs);
        }
        // A set such as `.` is a half only beside one that names surrogates, and a byte never is.
        let invites = |halves: &[Half<'_>]| {
            self.options.encoding == Encoding::Utf8 && halves.iter().any(|half| half.unit.mark.is_some())
        };
        let (any_high, any_low) = (invites(&lows), invites(&highs));
        let (highs, lows) = (Side::new(Edge::End, highs, any_high)?, Side::new(Edge::Start, lows, any_low)?);
        let left_matches_it = highs.is_captured || !lows.is_captured && lows.is_uniform;
        let left = self.rewrite(left, &highs, &lows, left_matches_it, span)?;
        let right = self.rewrite(right, &lows, &highs, !left_matches_it, span)?;
        Some(Expr::Concat(vec![left, right]))
    }

    fn rewrite(&mut self, expr: &Expr, side: &Side, other: &Side, matches_it: bool, span: Span) -> Option<Expr> {
        side.edge.rewrite(expr, &mut |half| {
            match half.unit.mark {
                Some(mark) => _ = self.surrogates.lone.remove(&mark.start),
                None if side.takes_unmarked => {}
                None => return None,
            }
            if !matches_it && side.is_uniform {
                return Some(Expr::empty());
            }
            let (characters, direction) = match side.edge {
                Edge::End => (self.encoded(&half.surrogates, &other.surrogates, span), Direction::Forward),
                Edge::Start => (self.encoded(&other.surrogates, &half.surrogates, span), Direction::Backward),
            };
            let character = match self.options.encoding {
                Encoding::Utf8 => Expr::Char(characters),
                Encoding::Bytes => Expr::any_of(characters.members(usize::MAX)?.into_iter().map(utf8_bytes).collect()),
            };
            Some(if matches_it { character } else { Expr::Look(Look { direction, negated: false }, character.into()) })
        })
    }
}

/// The halves that one of two neighbours offers the other.
struct Side {
    edge: Edge,
    takes_unmarked: bool,
    /// Those of all the halves.
    surrogates: Vec<Range>,
    /// Whether each half has them all.
    is_uniform: bool,
    /// Whether some half is in a group, which should then hold the whole character.
    is_captured: bool,
}

impl Side {
    fn new(edge: Edge, mut halves: Vec<Half<'_>>, takes_unmarked: bool) -> Option<Self> {
        halves.retain(|half| takes_unmarked || half.unit.mark.is_some());
        let first = halves.first()?;
        let all = CharSet::from_ranges(halves.iter().flat_map(|half| &half.surrogates).copied().collect());
        Some(Self {
            edge,
            takes_unmarked,
            surrogates: utf16::within(&all, if edge == Edge::End { HIGH } else { LOW }),
            is_uniform: halves.iter().all(|half| half.surrogates == first.surrogates),
            is_captured: halves.iter().any(|half| half.is_captured),
        })
    }
}

/// Whether a loop at the `edge` of `expr` would rather leave a character whole, or alone, than share it.
fn avoids_sharing(expr: &Expr, edge: Edge) -> bool {
    match expr {
        Expr::Repeat { count, greedy: false, .. } => count.min == 0,
        Expr::Repeat { body, count, .. } => {
            count.max.is_none_or(|max| max > count.min.max(1)) && !edge.needs_partner(body)
        }
        Expr::Concat(parts) => edge.outermost(parts).is_some_and(|part| avoids_sharing(part, edge)),
        Expr::Capture(_, body) | Expr::Atomic(body) => avoids_sharing(body, edge),
        _ => false,
    }
}
