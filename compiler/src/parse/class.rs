//! `[…]`.

use super::escape::Escape;
use super::{Class, ClassItem, Kind, Parser};
use crate::diagnostic::{Diagnostic, quoted};
use crate::span::Span;

impl<'p> Parser<'p, '_> {
    pub(super) fn class(&mut self) -> Kind<'p> {
        let (opening, earlier_errors) = (self.cursor, self.errors.len());
        if let Some(class) = self.brackets() {
            return Kind::Class(class);
        }
        if !self.is_cut_short {
            // The rest of the pattern was never meant as a class, so what is wrong with it as one is no news.
            self.errors.truncate(earlier_errors);
            let mut error = Diagnostic::new(opening.next_span(), "this class is never closed")
                .help("add `]` where it should end; to match `[` itself, write `\\[`");
            if opening.sees("[]") || opening.sees("[^]") {
                error = error.note("a `]` that comes first is a member of the class; for any character use `[\\s\\S]`");
            } else if opening.rest().contains("\\]") {
                error = error.note("`\\]` is a member of the class; a backslash in a class is written `\\\\`");
            }
            self.give_up(error);
        }
        Kind::Invalid
    }

    /// From `[` to `]`; nothing if the pattern ends first.
    fn brackets(&mut self) -> Option<Class<'p>> {
        self.cursor.eat('[');
        let mut class = Class { negated: self.cursor.eat('^'), items: Vec::new(), subtracted: None };
        // A `]` that comes first is a member, except in ECMAScript's `[^]`.
        if !(self.ecmascript && class.negated && self.cursor.sees("]")) {
            self.class_item(&mut class)?;
        }
        while !self.cursor.eat(']') {
            if self.cursor.sees("-[") {
                class.subtracted = Some(Box::new(self.subtraction()?));
            } else {
                self.class_item(&mut class)?;
            }
        }
        Some(class)
    }

    fn subtraction(&mut self) -> Option<Class<'p>> {
        let start = self.cursor.at;
        self.cursor.eat('-');
        self.descend(self.cursor.next_span());
        let subtracted = self.brackets();
        self.depth -= 1;
        if self.cursor.peek()? != ']' {
            let error = Diagnostic::new(self.cursor.since(start), "a subtraction must come last in its class");
            self.report(error.help("move the other members before it, as in `[a-z0-9-[aeiou]]`"));
        }
        subtracted
    }

    /// Adds one character, range or named set.
    fn class_item(&mut self, class: &mut Class<'p>) -> Option<()> {
        let start = self.cursor.at;
        // In .NET `\-` can end a range but not start one.
        let may_start_range = !self.cursor.sees("\\-");
        let item = match self.class_member()? {
            Escape::Literal(first) if may_start_range && self.eat_range_dash() => match self.class_member()? {
                Escape::Literal(last) if first.code <= last.code => Some(ClassItem::Range(first, last)),
                last => {
                    self.bad_range(self.cursor.since(start), last);
                    None
                }
            },
            Escape::Literal(literal) => Some(ClassItem::Single(literal)),
            Escape::Named(set) => Some(ClassItem::Named(set)),
            Escape::Invalid => {
                if self.eat_range_dash() {
                    self.class_member()?;
                }
                None
            }
        };
        if let Some(item) = item {
            class.items.push((item, self.cursor.since(start)));
        }
        Some(())
    }

    fn eat_range_dash(&mut self) -> bool {
        self.cursor.sees("-") && !self.cursor.sees("-]") && !self.cursor.sees("-[") && self.cursor.eat('-')
    }

    fn class_member(&mut self) -> Option<Escape<'p>> {
        let start = self.cursor.at;
        Some(match self.cursor.bump()? {
            '\\' => self.character_escape(start, true),
            c => Escape::Literal(c.into()),
        })
    }

    fn bad_range(&mut self, span: Span, last: Escape<'p>) {
        let written = span.of(self.cursor.pattern);
        let (fault, help) = match last {
            Escape::Literal(_) => {
                ("runs backwards", "put the lower character first; to match `-` itself, put it last in the class")
            }
            Escape::Named(_) => ("ends in a set of characters", "to match `-` itself, put it last in the class"),
            Escape::Invalid => return,
        };
        let is_difference = written.starts_with("--") || written.ends_with("--") && !self.cursor.sees("]");
        let error = Diagnostic::new(span, format!("the range {} {fault}", quoted(written)));
        self.report(if is_difference {
            error.help(r"subtraction takes one hyphen, and a class after it: `[\w-[\d]]`").or_compat()
        } else {
            error.help(help)
        });
    }
}
