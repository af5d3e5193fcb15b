//! Finds what `regex-syntax` accepts but is suspect, or has no one meaning in an extended pattern.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem, Flag};

use super::Walk;
use crate::compat::errors::span_of;
use crate::compat::parse::Masked;
use crate::diagnostic::{Diagnostic, Lint};
use crate::options::Encoding;
use crate::span::Span;

impl Walk<'_> {
    pub(super) fn check_flags(&mut self, flags: &ast::Flags) {
        if flags.flag_state(Flag::Unicode) == Some(false) && self.encoding == Encoding::Utf8 {
            let help = "name the ASCII characters instead, as in `[0-9]` or `[[:word:]]`";
            self.refuse_if_extended(span_of(&flags.span), "Unicode cannot be turned off", help);
        }
        let is_unusual_space = |c: char| c.is_whitespace() && !" \t\r\n".contains(c);
        if flags.flag_state(Flag::IgnoreWhitespace) == Some(true)
            && let Some((at, space)) = self.source.match_indices(is_unusual_space).next()
        {
            let message = "with `x`, white space can only be spaces, tabs and line breaks";
            self.refuse_if_extended(Span::new(at, at + space.len()), message, r"remove it, or write it like `\xA0`");
        }
    }

    pub(super) fn check_quantifier(&mut self, repetition: &ast::Repetition) {
        let operator = span_of(&repetition.op.span);
        if matches!(*repetition.ast, Ast::Repetition(_)) {
            self.refuse_if_extended(operator, "a quantifier cannot follow another", "put a group around the first");
        } else if self.is_blank(&repetition.ast) || self.is_lookaround(&repetition.ast) {
            self.refuse_if_extended(
                operator,
                "lookaround and empty groups cannot be repeated",
                "remove the quantifier",
            );
        } else if !self.skips_space && operator.of(self.source).contains(char::is_whitespace) {
            let help = r"remove the spaces; to match a brace, write `\{`";
            self.refuse_if_extended(operator, "a count cannot hold spaces", help);
        }
    }

    fn is_blank(&self, ast: &Ast) -> bool {
        match ast {
            Ast::Empty(_) | Ast::Flags(_) => true,
            Ast::Concat(concat) => concat.asts.iter().all(|part| self.is_blank(part)),
            Ast::Group(group) if !self.masks.contains_key(&group.span.start.offset) => {
                !group.is_capturing() && self.is_blank(&group.ast)
            }
            _ => false,
        }
    }

    fn is_lookaround(&self, ast: &Ast) -> bool {
        match ast {
            Ast::Concat(concat) => {
                let mut parts = concat.asts.iter().filter(|part| !self.is_blank(part));
                parts.next().is_some_and(|only| parts.next().is_none() && self.is_lookaround(only))
            }
            Ast::Group(group) => match self.masks.get(&group.span.start.offset) {
                Some((masked, _)) => matches!(masked, Masked::Look(_)),
                None => !group.is_capturing() && self.is_lookaround(&group.ast),
            },
            _ => false,
        }
    }

    pub(super) fn check_class(&mut self, class: &ast::ClassBracketed) {
        let span = span_of(&class.span);
        let mut written = span.of(self.source).chars();
        while let (Some(c), true) = (written.next(), self.skips_space) {
            if c == '\\' {
                written.next();
            } else if c.is_whitespace() || c == '#' {
                let message = "under `x`, a class cannot hold bare white space or `#`";
                return self.refuse_if_extended(span, message, "remove it, or put a backslash before it");
            }
        }
        let items = match &class.kind {
            ClassSet::Item(ClassSetItem::Union(union)) => &union.items[..],
            ClassSet::Item(item) => std::slice::from_ref(item),
            ClassSet::BinaryOp(_) => &[],
        };
        for item in items {
            if let ClassSetItem::Range(range) = item
                && let Some(warning) = crate::lint::mixed_case_range(span_of(&range.span), self.source)
            {
                self.warn(Lint::MixedCaseRange, warning);
            }
        }
    }

    /// For what fancy-regex refuses, or reads otherwise than the regex crate.
    pub(super) fn refuse_if_extended(&mut self, span: Span, message: &str, help: &str) {
        if self.notes.is_extended {
            let note = "a pattern with lookaround, an atomic group or a backreference follows fancy-regex";
            self.errors.push(Diagnostic::new(span, message).note(note).help(help));
        }
    }
}
