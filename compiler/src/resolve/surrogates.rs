//! Patterns written for UTF-16, where a character above U+FFFF is a high surrogate followed by a low one.

use super::property::{self, Property};
use super::resolver::Resolver;
use super::sets;
use super::tree::{Count, Encoding, Expr};
use super::utf16::{HIGH, LOW, Range, decode, implied_by, overlaps};
use crate::charset::CharSet;
use crate::diagnostic::Diagnostic;
use crate::parse::{ClassItem, Kind, NamedSet, Node, Repeat, SetName};
use crate::span::Span;

/// Two classes multiply, so without a limit a short pattern could fill the memory.
const MOST_RANGES: usize = 100_000;

/// A literal or class that names surrogates, with its quantifier.
struct Half<'a, 'p> {
    atom: &'a Node<'p>,
    repeat: Option<&'a Repeat<'p>>,
}

impl<'a, 'p> Half<'a, 'p> {
    fn new(node: &'a Node<'p>, surrogates: Range) -> Option<Self> {
        let (atom, repeat) = match &node.kind {
            Kind::Repeat(repeat) => (&repeat.body, Some(&**repeat)),
            _ => (node, None),
        };
        let is_half = match &atom.kind {
            Kind::Literal(literal) => overlaps((literal.code, literal.code), surrogates),
            Kind::Named(named) => names(ClassItem::Named(*named), surrogates),
            Kind::Class(class) => !class.negated && class.items.iter().any(|&(item, _)| names(item, surrogates)),
            _ => false,
        };
        if is_half { Some(Self { atom, repeat }) } else { None }
    }

    /// The half as whole characters of `set`, after `spent` of its iterations have gone into a pair.
    fn rest(&self, set: &CharSet, spent: u32) -> Option<Expr> {
        let count = self.repeat.map_or(Count { min: 1, max: Some(1) }, |repeat| repeat.count);
        let max = match count.max {
            Some(max) => Some(max.checked_sub(spent)?),
            None => None,
        };
        let count = Count { min: count.min.saturating_sub(spent), max };
        let whole = set.difference(&CharSet::range(HIGH.0, LOW.1));
        if whole.is_empty() || max == Some(0) {
            return (count.min == 0).then(Expr::empty);
        }
        let body = Expr::Char(whole);
        Some(match self.repeat {
            Some(repeat) => Expr::Repeat { body: body.into(), count, greedy: repeat.greedy, span: repeat.quantifier },
            None => body,
        })
    }
}

impl Resolver<'_> {
    /// What two neighbours mean together, if the first names high surrogates and the second low ones.
    ///
    /// Valid text has no surrogate outside a pair, so a quantified half gives at most one iteration to it.
    pub(super) fn surrogate_pair(&mut self, first: &Node<'_>, second: &Node<'_>) -> Option<Expr> {
        let (high, low) = (Half::new(first, HIGH)?, Half::new(second, LOW)?);
        let (high_set, low_set) = (self.set(high.atom), self.set(low.atom));
        let encoded = self.encoded(&high_set, &low_set, Span::new(first.span.start, second.span.end));
        let character = match self.options.encoding {
            Encoding::Utf8 => Expr::Char(encoded),
            Encoding::Bytes => encoded.as_single().map_or_else(Expr::never, sets::utf8_bytes),
        };
        let paired = match (high.rest(&high_set, 1), low.rest(&low_set, 1)) {
            (Some(before), Some(after)) => Some(Expr::Concat(vec![before, character, after])),
            _ => None,
        };
        let apart = match (high.rest(&high_set, 0), low.rest(&low_set, 0)) {
            (Some(before), Some(after)) => Some(Expr::Concat(vec![before, after])),
            _ => None,
        };
        let is_lazy = [high, low].iter().all(|half| half.repeat.is_some_and(|repeat| !repeat.greedy));
        Some(match (paired, apart) {
            (Some(paired), Some(apart)) if is_lazy => Expr::Alternate(vec![apart, paired]),
            (Some(paired), Some(apart)) => Expr::Alternate(vec![paired, apart]),
            (paired, apart) => paired.or(apart).unwrap_or_else(Expr::never),
        })
    }

    /// The characters that a high surrogate of `highs` and a low one of `lows` encode.
    fn encoded(&mut self, highs: &CharSet, lows: &CharSet, span: Span) -> CharSet {
        let (highs, lows) = (within(highs, HIGH), within(lows, LOW));
        let mut ranges = Vec::new();
        if lows == [LOW] {
            for &(first, last) in &highs {
                ranges.push((decode(first, LOW.0), decode(last, LOW.1)));
            }
            return CharSet::from_ranges(ranges);
        }
        if self.paired_ranges > MOST_RANGES {
            return CharSet::default();
        }
        for &(first_high, last_high) in &highs {
            for high in first_high..=last_high {
                for &(first, last) in &lows {
                    ranges.push((decode(high, first), decode(high, last)));
                }
            }
        }
        self.paired_ranges += ranges.len();
        if self.paired_ranges > MOST_RANGES {
            let message = format!("the surrogate pairs come to more than {MOST_RANGES} ranges of characters");
            let help = "write the characters themselves, like `[\\u{1F600}-\\u{1F64F}]`";
            self.report(|_| Some(Diagnostic::new(span, message).help(help)));
        }
        CharSet::from_ranges(ranges)
    }
}

/// Whether `item` asks for some of `surrogates` as such, rather than as part of "everything else".
fn names(item: ClassItem<'_>, surrogates: Range) -> bool {
    match item {
        ClassItem::Single(only) => overlaps((only.code, only.code), surrogates),
        ClassItem::Range(first, last) => {
            overlaps((first.code, last.code), surrogates) && implied_by(first.code, last.code).is_none()
        }
        ClassItem::Named(NamedSet { name: SetName::Property(name), negated: false }) => match property::find(name) {
            Some(Property::Block(first, last)) => overlaps((first, last), surrogates),
            _ => name == "Cs",
        },
        ClassItem::Named(_) => false,
    }
}

fn within(set: &CharSet, surrogates: Range) -> Vec<Range> {
    let part = set.intersection(&CharSet::range(surrogates.0, surrogates.1));
    let mut ranges = Vec::new();
    for (first, last, _) in part.wide_ranges() {
        if set.contains(first) {
            ranges.push((first, last));
        }
    }
    ranges
}
