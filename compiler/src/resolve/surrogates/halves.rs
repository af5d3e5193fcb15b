//! The sets that name surrogates as such, rather than holding them as `.` does.

use super::utf16::{self, HIGH, LOW, Range};
use crate::charset::CharSet;
use crate::diagnostic::Diagnostic;
use crate::resolve::resolver::Resolver;
use crate::resolve::tree::{Count, Expr};
use crate::span::Span;

/// Two classes multiply, so without a limit a short pattern could fill the memory.
const MOST_RANGES: usize = 100_000;
/// The same for the nodes of the choices that pairs and counts become.
const MOST_COPIED: usize = 100_000;

/// One character of a set, which is marked with its place if it names surrogates.
#[derive(Clone, Copy)]
pub struct Unit<'e> {
    pub set: &'e CharSet,
    pub mark: Option<Span>,
}

impl<'e> Unit<'e> {
    /// The mark is a `{1}`, which the resolver makes for nothing else.
    pub fn of(expr: &'e Expr) -> Option<Self> {
        match expr {
            Expr::Char(set) => Some(Self { set, mark: None }),
            Expr::Repeat { body, count: Count::ONCE, span, .. } => Some(Self { mark: Some(*span), ..Self::of(body)? }),
            _ => None,
        }
    }

    pub fn to_expr(self) -> Expr {
        let body = Expr::Char(self.set.clone());
        match self.mark {
            Some(span) => Expr::Repeat { body: Box::new(body), count: Count::ONCE, greedy: true, span },
            None => body,
        }
    }
}

impl Resolver<'_> {
    /// One character of `set`, which the pattern at `span` spells with surrogates.
    pub(in crate::resolve) fn half(&mut self, set: &CharSet, span: Span) -> Expr {
        let (highs, lows) = (utf16::within(set, HIGH), utf16::within(set, LOW));
        let is_lone = match (highs.first(), lows.first()) {
            (None, None) => return Expr::Char(set.clone()),
            (Some(high), Some(low)) => !set.contains(utf16::decode(high.0, low.0)),
            _ => true,
        };
        self.surrogates.are_named = true;
        if is_lone {
            self.surrogates.lone.insert(span.start, span);
        }
        Unit { set, mark: Some(span) }.to_expr()
    }

    /// The characters that `surrogates` stand for. It takes both halves to match one, so one is enough to exclude it.
    pub(in crate::resolve) fn spelt_by(&mut self, surrogates: &CharSet, are_excluded: bool, span: Span) -> CharSet {
        if are_excluded { self.with_either_half(surrogates, span) } else { self.with_both_halves(surrogates, span) }
    }

    /// The characters both of whose halves are in `set`.
    pub(super) fn with_both_halves(&mut self, set: &CharSet, span: Span) -> CharSet {
        self.encoded(&utf16::within(set, HIGH), &utf16::within(set, LOW), span)
    }

    /// The characters that have a half in `set`.
    fn with_either_half(&mut self, set: &CharSet, span: Span) -> CharSet {
        let by_high = self.encoded(&utf16::within(set, HIGH), &[LOW], span);
        by_high.union(&self.encoded(&[HIGH], &utf16::within(set, LOW), span))
    }

    /// The characters that one of `highs` and one of `lows` encode.
    pub(super) fn encoded(&mut self, highs: &[Range], lows: &[Range], span: Span) -> CharSet {
        if self.surrogates.ranges > MOST_RANGES {
            return CharSet::default();
        }
        let ranges = utf16::encoded(highs, lows);
        self.surrogates.ranges += ranges.len();
        if self.surrogates.ranges > MOST_RANGES {
            self.too_many(span, format!("the surrogate pairs come to more than {MOST_RANGES} ranges of characters"));
        }
        CharSet::from_ranges(ranges)
    }

    pub(super) fn may_copy(&self) -> bool {
        self.surrogates.copied <= MOST_COPIED
    }

    pub(super) fn count_copied(&mut self, nodes: usize, span: Span) {
        self.surrogates.copied += nodes;
        if !self.may_copy() {
            self.too_many(span, "the surrogates can pair with their neighbours in too many ways".to_owned());
        }
    }

    fn too_many(&mut self, span: Span, message: String) {
        let help = "write the characters themselves, like `[\\u{1F600}-\\u{1F64F}]`";
        self.report(|_| Some(Diagnostic::new(span, message).help(help)));
    }
}

/// Takes the marks off, with the surrogates that have now had their chance to pair.
pub fn unmark(expr: &mut Expr) {
    match Unit::of(expr) {
        Some(Unit { set, mark: Some(_) }) => *expr = Expr::Char(utf16::without_surrogates(set)),
        _ => expr.children_mut().into_iter().for_each(unmark),
    }
}
