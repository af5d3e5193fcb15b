//! Everything that starts with `(`.

use super::{Group, GroupKind, Key, Kind, Parser, Reference, foreign, is_word};
use crate::diagnostic::{Diagnostic, quoted};
use crate::span::Span;
use crate::terms::{Direction, Look};

/// What the start of a parenthesis turns out to be.
enum Opening<'p> {
    Group(GroupKind<'p>),
    /// `(?` before a condition.
    Conditional,
    /// All of `(?i)`.
    Flags,
    /// All of something that has been reported.
    Invalid,
}

impl<'p> Parser<'p, '_> {
    /// Nothing for `(?i)`, whose flags last to the end of the enclosing group.
    pub(super) fn group(&mut self) -> Option<Kind<'p>> {
        self.parenthesis(!self.flags.explicit_capture)
    }

    /// The same, where `captures` says whether plain parentheses do.
    pub(super) fn parenthesis(&mut self, captures: bool) -> Option<Kind<'p>> {
        let (start, outer_flags) = (self.cursor.at, self.flags);
        let kind = match self.opening(captures) {
            Opening::Group(kind) => Some(kind),
            Opening::Conditional => None,
            Opening::Flags => return None,
            Opening::Invalid => return Some(Kind::Invalid),
        };
        let opening = self.cursor.since(start);
        self.descend(opening);
        let kind = match kind {
            Some(kind) => Kind::Group(Box::new(Group { kind, opening, body: self.alternation() })),
            None => self.conditional(),
        };
        if !self.cursor.eat(')') {
            self.unclosed_group(opening);
        }
        self.depth -= 1;
        self.flags = outer_flags;
        Some(kind)
    }

    fn opening(&mut self, captures: bool) -> Opening<'p> {
        let start = self.cursor.at;
        self.cursor.eat('(');
        if let Some(error) = foreign::parenthesis(&mut self.cursor, start) {
            self.report(error);
            return Opening::Invalid;
        }
        if !self.cursor.eat('?') {
            return Opening::Group(if captures { self.unnamed_group(start) } else { GroupKind::NonCapturing });
        }
        let look = |direction, negated| GroupKind::Look(Look { direction, negated });
        let after_mark = self.cursor;
        Opening::Group(match self.cursor.bump() {
            Some(':') => GroupKind::NonCapturing,
            Some('>') => GroupKind::Atomic,
            Some('=') => look(Direction::Forward, false),
            Some('!') => look(Direction::Forward, true),
            Some('<') if self.cursor.eat('=') => look(Direction::Backward, false),
            Some('<') if self.cursor.eat('!') => look(Direction::Backward, true),
            Some('<') => self.named_group(start, '>'),
            Some('\'') => self.named_group(start, '\''),
            Some('P') if self.cursor.eat('<') => {
                self.report(foreign::python_group(self.cursor, start));
                self.named_group(start, '>')
            }
            Some('|') => {
                self.report(foreign::branch_reset(self.cursor.since(start)));
                GroupKind::NonCapturing
            }
            next => {
                self.cursor = after_mark;
                return if next == Some('(') { Opening::Conditional } else { self.inline_flags(start) };
            }
        })
    }

    fn unnamed_group(&mut self, start: usize) -> GroupKind<'p> {
        self.unnamed_groups += 1;
        let group = Reference { key: Key::Number(self.unnamed_groups), span: self.cursor.since(start) };
        self.definitions.push(group);
        GroupKind::Capture(group)
    }

    /// The rest of `(?<name>`, `(?<name-other>` or `(?<-other>`.
    fn named_group(&mut self, start: usize, close: char) -> GroupKind<'p> {
        let names_start = self.cursor;
        let push = self.group_key();
        let pop = self.cursor.eat('-').then(|| self.group_key());
        let kind = match (push, pop) {
            (Some(group), None) => Some(GroupKind::Capture(group)),
            (push, Some(Some(pop))) => Some(GroupKind::Balance { push, pop }),
            (None, None) | (_, Some(None)) => None,
        };
        let Some(kind) = kind.filter(|_| self.cursor.eat(close)) else {
            self.bad_name(start, names_start.at, close);
            // Defining it all the same keeps references to it from being errors too.
            let name = self.cursor.since(names_start.at).of(self.cursor.pattern).trim_end_matches(close);
            self.definitions.push(Reference { key: Key::Name(name), span: self.cursor.since(start) });
            return GroupKind::NonCapturing;
        };
        match push {
            Some(Reference { key: Key::Number(0), span }) => {
                let error = Diagnostic::new(span, "a group cannot have the number 0, which is the whole match");
                self.report(error.help("number groups from 1, or give this one a name"));
            }
            // To .NET `(?<01>…)` adds to group 1 but does not define it.
            Some(group) if !names_start.sees("0") => self.definitions.push(group),
            _ => {}
        }
        kind
    }

    /// Reports the character at the cursor, and skips the rest of the name.
    fn bad_name(&mut self, start: usize, name_start: usize, close: char) {
        let (culprit, next) = (self.cursor.next_span(), self.cursor.peek());
        let is_closed = self.cursor.through(close).is_some();
        let rule = "a name is made of letters, digits and `_`, and starts with a digit only if it is a number";
        let error = match next {
            Some(c) if c == close => Diagnostic::new(culprit, "a group name is missing here").note(rule),
            Some(c) if is_closed && is_word(c) => {
                let name = Span::new(name_start, self.cursor.at - 1);
                Diagnostic::new(name, "a group name cannot start with a digit").note(rule)
            }
            Some(c) if is_closed => {
                let shown = if c == ' ' { "a space".to_owned() } else { quoted(&c.to_string()) };
                Diagnostic::new(culprit, format!("{shown} cannot be part of a group name")).note(rule)
            }
            _ if culprit.start == name_start => Diagnostic::new(self.cursor.since(start), "this group has no name")
                .help("a named group is `(?<name>…)`; lookbehind is `(?<=…)` or `(?<!…)`"),
            _ => Diagnostic::new(self.cursor.since(start), "this group name is never closed")
                .help(format!("end the name with `{close}`")),
        };
        if next.is_some() { self.report(error) } else { self.give_up(error) }
    }

    /// The rest of `(?i-s)` or `(?i-s:`.
    fn inline_flags(&mut self, start: usize) -> Opening<'p> {
        let letters_start = self.cursor.at;
        let letters = self.cursor.take_while(|c| c.is_ascii_alphabetic() || c == '-' || c == '+');
        if letters.is_empty() || !matches!(self.cursor.peek(), Some(':' | ')')) {
            return self.unknown_group(start, letters_start);
        }
        let (mut on, mut unknown) = (true, None);
        for (offset, letter) in letters.char_indices() {
            match letter.to_ascii_lowercase() {
                '-' | '+' => on = letter == '+',
                'i' => self.flags.ignore_case = on,
                'm' => self.flags.multiline = on,
                's' => self.flags.singleline = on,
                'n' => self.flags.explicit_capture = on,
                'x' => self.flags.ignore_whitespace = on,
                _ => unknown = unknown.or(Some((letters_start + offset, letter, on))),
            }
        }
        if let Some((at, letter, on)) = unknown {
            self.report(foreign::inline_option(Span::new(at, at + 1), letter, on, self.encoding));
        }
        if self.cursor.bump() == Some(':') { Opening::Group(GroupKind::NonCapturing) } else { Opening::Flags }
    }

    fn unknown_group(&mut self, start: usize, after_mark: usize) -> Opening<'p> {
        let is_at_end = self.cursor.peek().is_none();
        self.cursor.at = after_mark;
        let span = Span::new(start, self.cursor.next_span().end);
        let message = format!("{} starts no known kind of group", quoted(span.of(self.cursor.pattern)));
        let error = Diagnostic::new(span, message)
            .note(
                "`(?` is followed by `:`, `<name>`, `=`, `!`, `<=`, `<!`, `>`, `#`, `(condition)` or options like `i:`",
            )
            .help("to match an optional `(`, write `\\(?`");
        if is_at_end {
            self.give_up(error);
        } else {
            self.report(error);
            self.skip_quantifiers();
        }
        Opening::Group(GroupKind::NonCapturing)
    }

    fn unclosed_group(&mut self, opening: Span) {
        let mut error = Diagnostic::new(opening, "this group is never closed")
            .help("add `)` where it should end; to match `(` itself, write `\\(`");
        let last_line = self.cursor.pattern[opening.end..].trim_end().rsplit('\n').next().unwrap_or_default();
        if self.flags.ignore_whitespace && last_line.split_once('#').is_some_and(|(_, rest)| rest.contains(')')) {
            error = error.note("`#` starts a comment here, which hides the `)` after it; to match `#`, write `\\#`");
        }
        self.report(error);
    }

    pub(super) fn unopened_group(&mut self, start: usize) -> Kind<'p> {
        let error = Diagnostic::new(self.cursor.since(start), "this `)` closes no group");
        self.invalid(error.help("add `(` where the group should start; to match `)` itself, write `\\)`"))
    }
}
