//! Backreferences, and the names and numbers by which groups are mentioned.

use super::{Key, Kind, Parser, Reference, foreign};
use crate::diagnostic::Diagnostic;

impl<'p> Parser<'p, '_> {
    /// A group's number or name, if one comes next.
    pub(super) fn group_key(&mut self) -> Option<Reference<'p>> {
        let start = self.cursor.at;
        let key = match self.cursor.digits() {
            "" => Key::Name(Some(self.cursor.word()).filter(|name| !name.is_empty())?),
            // Group 0 always exists, so standing in for a number that is too large causes no second error.
            digits => Key::Number(self.number(digits).unwrap_or(0)),
        };
        Some(Reference { key, span: self.cursor.since(start) })
    }

    /// The backreference whose backslash is at `start`. Nothing, with the cursor unmoved, for any other escape.
    pub(super) fn backreference(&mut self, start: usize) -> Option<Kind<'p>> {
        let after_backslash = self.cursor;
        let found = match self.cursor.peek()? {
            'k' => self.k_reference(start),
            '<' | '\'' => self.bracketed_reference(),
            '1'..='9' if self.ecmascript => self.ecmascript_reference(start),
            '1'..='9' => self.numbered_reference(),
            _ => None,
        };
        if found.is_none() {
            self.cursor = after_backslash;
        }
        found
    }

    /// `<name>` or `'name'`.
    fn bracketed_reference(&mut self) -> Option<Kind<'p>> {
        let close = if self.cursor.bump() == Some('<') { '>' } else { '\'' };
        let group = self.group_key()?;
        self.cursor.eat(close).then_some(Kind::Backreference(group))
    }

    fn k_reference(&mut self, start: usize) -> Option<Kind<'p>> {
        self.cursor.eat('k');
        let after_k = self.cursor;
        if matches!(self.cursor.peek(), Some('<' | '\'')) && self.cursor.rest().len() > 1 {
            let found = self.bracketed_reference();
            // Under `ecmascript` a malformed one is the letter `k`.
            if found.is_some() || self.ecmascript {
                return found;
            }
        }
        self.cursor = after_k;
        let written = [('<', '>'), ('\'', '\''), ('{', '}')]
            .into_iter()
            .find(|&(open, _)| self.cursor.eat(open))
            .and_then(|(_, close)| self.cursor.through(close));
        let span = self.cursor.since(start);
        Some(
            self.invalid(match written {
                Some(name) if after_k.sees("{") || name.starts_with('-') => foreign::backreference(span, name),
                _ => Diagnostic::new(span, "`\\k` must be followed by a group's name or number in angle brackets")
                    .help("write `\\k<name>` or `\\k<1>`; a name is made of letters, digits and `_`"),
            }),
        )
    }

    /// `\1` to `\9` always refer to a group; `\10` and up only if it exists.
    fn numbered_reference(&mut self) -> Option<Kind<'p>> {
        let first_digit = self.cursor;
        let group = self.group_key()?;
        let is_reference = matches!(group.key, Key::Number(..10))
            || self.groups().is_some_and(|groups| groups.find(group.key).is_some());
        if is_reference {
            return Some(Kind::Backreference(group));
        }
        // Not octal either, so the digits stand for themselves.
        self.cursor = first_digit;
        self.cursor.bump().filter(|&digit| digit >= '8').map(|digit| Kind::Literal(digit.into()))
    }

    /// The longest run of digits that numbers a group opened before `start`.
    ///
    /// Like .NET, this goes on taking digits while their value is at most one above the highest group number.
    fn ecmascript_reference(&mut self, start: usize) -> Option<Kind<'p>> {
        let groups = self.groups()?;
        let limit = groups.entries().last().map_or(0, |highest| highest.number) + 1;
        let (mut number, mut found) = (0_u32, None);
        while let Some(digit) = self.cursor.peek().and_then(|c| c.to_digit(10)) {
            number = number.saturating_mul(10).saturating_add(digit);
            if number > limit {
                break;
            }
            self.cursor.bump();
            if groups.find(Key::Number(number)).is_some_and(|id| groups.entries()[id.0].defined_at < start) {
                found = Some(Key::Number(number));
            }
        }
        Some(Kind::Backreference(Reference { key: found?, span: self.cursor.since(start + 1) }))
    }
}
