//! `(?(condition)yes|no)`.

use super::{Condition, Conditional, Key, Kind, Node, Parser};
use crate::diagnostic::Diagnostic;

impl<'p> Parser<'p, '_> {
    /// From the condition's `(` to just before the conditional's `)`.
    pub(super) fn conditional(&mut self) -> Kind<'p> {
        let condition = match self.group_condition() {
            Some(condition) => condition,
            None => Condition::Expression(self.expression_condition()),
        };
        let yes = self.sequence();
        let no = self.cursor.eat('|').then(|| self.sequence());
        if self.cursor.eat('|') {
            self.third_branch();
        }
        Kind::Conditional(Box::new(Conditional { condition, yes, no }))
    }

    fn third_branch(&mut self) {
        let bar = self.cursor.since(self.cursor.at - 1);
        let error = Diagnostic::new(bar, "a conditional has at most two branches")
            .help("put the alternatives of one branch in a group: `(?(condition)yes|(?:no|other))`");
        self.report(error);
        self.alternation();
    }

    /// `(1)`, or `(name)` if there is such a group.
    fn group_condition(&mut self) -> Option<Condition<'p>> {
        let start = self.cursor;
        self.cursor.eat('(');
        let group = self.group_key();
        match group.map(|group| group.key) {
            Some(Key::Number(_)) if self.cursor.eat(')') => return group.map(Condition::Group),
            Some(Key::Number(_)) if self.cursor.peek().is_some() => {
                let error = Diagnostic::new(self.cursor.next_span(), "expected `)` after the condition's group number")
                    .help("to test for text that starts with a digit, use lookahead: `(?(?=1a)yes|no)`");
                self.report(error);
            }
            Some(name) if self.cursor.eat(')') && self.groups().is_some_and(|all| all.find(name).is_some()) => {
                return group.map(Condition::Group);
            }
            _ => {}
        }
        self.cursor = start;
        None
    }

    fn expression_condition(&mut self) -> Node<'p> {
        let start = self.cursor.at;
        self.check_condition();
        let kind = if self.cursor.sees("(?#") {
            self.skip_comment();
            None
        } else if self.cursor.sees("(") {
            self.parenthesis(false)
        } else {
            None
        };
        self.node(kind.unwrap_or(Kind::Invalid), start)
    }

    /// Reports the kinds of parenthesis that .NET refuses as a condition.
    fn check_condition(&mut self) {
        let mut ahead = self.cursor;
        if !ahead.eat_str("(?") {
            return;
        }
        let what = match ahead.bump() {
            Some('#') => "a comment",
            Some('<') if ahead.sees("=") || ahead.sees("!") => return,
            Some('<' | '\'') => "a named group",
            Some(c) if "imnsxIMNSX+-".contains(c) => "inline options",
            _ => return,
        };
        let error = Diagnostic::new(ahead.since(self.cursor.at), format!("a condition cannot be {what}"));
        self.report(error.help("test a group with `(?(name)yes|no)`, or an expression with `(?(?=…)yes|no)`"));
    }
}
