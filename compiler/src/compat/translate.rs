//! From the high-level tree of `regex-syntax` to the resolved tree.

use std::collections::BTreeMap;

use regex_syntax::hir::{self, Class, Hir, HirKind};

use super::extensions::{Extension, Notes};
use super::{boundaries, classes, lookbehind, shape, utf8};
use crate::charset::CharSet;
use crate::diagnostic::Diagnostic;
use crate::options::Encoding;
use crate::resolve::{Backreference, Case, Count, Direction, Expr, GroupId};
use crate::span::Span;

pub fn translate(hir: &Hir, notes: &Notes, encoding: Encoding) -> Result<Expr, Diagnostic> {
    Translator { notes, encoding, quantifiers: &notes.quantifiers, group_lengths: BTreeMap::new() }.expr(hir)
}

struct Translator<'n> {
    notes: &'n Notes,
    encoding: Encoding,
    /// Those not yet met.
    quantifiers: &'n [(Count, Span)],
    /// In an extended pattern: the groups so far that always take the same number of characters.
    group_lengths: BTreeMap<GroupId, u32>,
}

impl Translator<'_> {
    fn expr(&mut self, hir: &Hir) -> Result<Expr, Diagnostic> {
        Ok(match hir.kind() {
            HirKind::Empty => Expr::empty(),
            HirKind::Literal(literal) => shape::concat(self.chars(&literal.0)),
            HirKind::Class(class) => self.class(class),
            HirKind::Look(look) => boundaries::assertion(*look, self.encoding),
            HirKind::Repetition(repetition) => self.repeat(repetition)?,
            HirKind::Capture(capture) => self.group(capture)?,
            HirKind::Concat(parts) => shape::concat(self.exprs(parts)?),
            HirKind::Alternation(branches) => Expr::Alternate(self.exprs(branches)?),
        })
    }

    fn exprs(&mut self, hirs: &[Hir]) -> Result<Vec<Expr>, Diagnostic> {
        let mut exprs = Vec::with_capacity(hirs.len());
        for hir in hirs {
            exprs.push(self.expr(hir)?);
        }
        Ok(exprs)
    }

    fn chars(&self, bytes: &[u8]) -> Vec<Expr> {
        let single = |c: u32| Expr::Char(CharSet::single(c));
        match self.encoding {
            Encoding::Utf8 => String::from_utf8_lossy(bytes).chars().map(|c| single(c.into())).collect(),
            Encoding::Bytes => bytes.iter().map(|&byte| single(byte.into())).collect(),
        }
    }

    fn class(&self, class: &Class) -> Expr {
        match (class, self.encoding) {
            (Class::Unicode(class), Encoding::Utf8) => Expr::Char(classes::of_chars(class)),
            (Class::Unicode(class), Encoding::Bytes) => utf8::member_of(class),
            (Class::Bytes(class), _) => Expr::Char(classes::of_bytes(class)),
        }
    }

    fn repeat(&mut self, repetition: &hir::Repetition) -> Result<Expr, Diagnostic> {
        let (count, greedy) = (Count { min: repetition.min, max: repetition.max }, repetition.greedy);
        let properties = repetition.sub.properties();
        // The count of what consumes nothing is no longer the one that was written.
        let span = if properties.maximum_len() == Some(0) { Span::default() } else { self.quantifier(count) };
        let repeat = |body, min, max| Expr::Repeat { body: Box::new(body), count: Count { min, max }, greedy, span };
        let body = self.expr(&repetition.sub)?;
        Ok(match (count.min, count.max, properties.minimum_len()) {
            // So the regex crate builds it if the body holds an empty class, and an empty loop around it can tell.
            (0, None, None) => repeat(repeat(body, 1, None), 0, Some(1)),
            (min, max, _) => repeat(body, min, max),
        })
    }

    /// Where the next quantifier with this count stands. Translation drops some, but keeps their order.
    fn quantifier(&mut self, count: Count) -> Span {
        let Some(index) = self.quantifiers.iter().position(|written| written.0 == count) else {
            return Span::default();
        };
        let span = self.quantifiers[index].1;
        self.quantifiers = &self.quantifiers[index + 1..];
        span
    }

    fn group(&mut self, capture: &hir::Capture) -> Result<Expr, Diagnostic> {
        let body = self.expr(&capture.sub)?;
        Ok(match self.notes.extension(capture.index) {
            None => {
                let group = GroupId(capture.index as usize);
                if self.notes.is_extended {
                    let length = shape::fixed_length(&body, &self.group_lengths);
                    self.group_lengths.extend(length.map(|length| (group, length)));
                }
                Expr::Capture(group, Box::new(body))
            }
            Some((Extension::Atomic, _)) => Expr::Atomic(Box::new(body)),
            Some((Extension::Look(look), span)) if look.direction == Direction::Backward => {
                let is_read = |group| {
                    let mut extensions = self.notes.extensions.iter();
                    extensions.any(|found| matches!(found.0, Extension::Backreference(read) if read == group))
                };
                Expr::Look(look, Box::new(lookbehind::body(body, span, &self.group_lengths, &is_read)?))
            }
            Some((Extension::Look(look), _)) => Expr::Look(look, Box::new(body)),
            Some((Extension::Backreference(group), span)) => {
                let case = match capture.sub.kind() {
                    HirKind::Class(Class::Unicode(_)) => Case::Folded,
                    HirKind::Class(Class::Bytes(_)) => Case::IgnoreAscii,
                    _ => Case::Sensitive,
                };
                Expr::Backreference(Backreference { group, case, unset_is_empty: false }, span)
            }
        })
    }
}
