//! From `[…]` to a set of characters.

use super::resolver::Resolver;
use super::sets::Members;
use super::surrogates::utf16::{ASTRAL, SURROGATES, is_surrogate};
use super::tree::{Case, Encoding, Expr};
use super::{case, property};
use crate::charset::CharSet;
use crate::diagnostic::Diagnostic;
use crate::parse::{Class, ClassItem, NamedSet, Node, SetName};
use crate::span::Span;

impl Resolver<'_> {
    pub(super) fn class(&mut self, class: &Class<'_>, node: &Node<'_>) -> Expr {
        let set = self.members(class, self.case(node.flags), false);
        let is_half = !class.negated && class.items.iter().any(|&(item, _)| surrogates_of(item).is_some());
        if is_half { self.half(&set, node.span) } else { Expr::Char(set) }
    }

    /// `is_excluded` says whether what `class` matches is taken out of the class around it.
    fn members(&mut self, class: &Class<'_>, case: Case, is_excluded: bool) -> CharSet {
        let items_are_excluded = is_excluded != class.negated;
        let (mut ranges, mut halves, mut halves_span) = (Vec::new(), Vec::new(), None);
        let (mut named_ranges, mut categories) = (CharSet::default(), CharSet::default());
        for &(item, span) in &class.items {
            match item {
                ClassItem::Single(only) => {
                    self.check_member(only.is_byte, span);
                    ranges.push((only.code, only.code));
                }
                ClassItem::Range(first, last) => {
                    self.check_member(first.is_byte && last.is_byte, span);
                    ranges.push((first.code, last.code));
                    // Only a range that .NET could have read takes every character above U+FFFF in two halves.
                    if first.code <= SURROGATES.0 && SURROGATES.1 <= last.code {
                        ranges.extend((last.code < ASTRAL.0 && !last.is_extra_escape).then_some(ASTRAL));
                        continue;
                    }
                }
                ClassItem::Named(named) => match self.named(named, span, case, items_are_excluded) {
                    Members::Ranges(set) => named_ranges = named_ranges.union(&set),
                    Members::Categories(set) => categories = categories.union(&set),
                },
            }
            if let Some(surrogates) = surrogates_of(item) {
                halves.push(surrogates);
                halves_span = Some(span);
            }
        }
        let mut set = case::fold(CharSet::from_ranges(ranges).union(&named_ranges), case).union(&categories);
        if let Some(span) = halves_span {
            set = set.union(&self.spelt_by(&CharSet::from_ranges(halves), items_are_excluded, span));
        }
        if class.negated {
            set = set.complement();
        }
        match &class.subtracted {
            Some(subtracted) => set.difference(&self.members(subtracted, case, !is_excluded)),
            None => set,
        }
    }

    /// In a pattern for bytes, a member of a class must be one byte.
    fn check_member(&mut self, is_byte: bool, span: Span) {
        if self.options.encoding == Encoding::Bytes && !is_byte {
            let error = Diagnostic::new(span, "a class for bytes cannot hold a character above U+007F")
                .help("for one byte write it like `\\xE9`; for a character's UTF-8 bytes use a group: `(?:é|è)`");
            self.report(|_| Some(error));
        }
    }
}

/// The surrogates that `item` asks for as such, rather than as a part of a wider range or of "everything else".
fn surrogates_of(item: ClassItem<'_>) -> Option<(u32, u32)> {
    match item {
        ClassItem::Single(only) => is_surrogate(only.code).then_some((only.code, only.code)),
        ClassItem::Range(first, last) => (is_surrogate(first.code) || is_surrogate(last.code))
            .then(|| (first.code.max(SURROGATES.0), last.code.min(SURROGATES.1))),
        ClassItem::Named(NamedSet { name: SetName::Property(name), negated: false }) => property::surrogates(name),
        ClassItem::Named(_) => None,
    }
}
