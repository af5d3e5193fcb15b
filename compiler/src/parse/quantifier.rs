//! `*`, `+`, `?` and `{n,m}`.

use super::{Kind, Node, Parser, Repeat, foreign};
use crate::diagnostic::{Diagnostic, quoted};
use crate::span::Span;
use crate::terms::Count;

impl<'p> Parser<'p, '_> {
    /// Whether a quantifier comes next. A brace that starts none is a literal.
    pub(super) fn sees_quantifier(&self) -> bool {
        let mut ahead = self.cursor;
        match ahead.bump() {
            Some('*' | '+' | '?') => true,
            Some('{') if !ahead.digits().is_empty() => {
                if ahead.eat(',') {
                    ahead.digits();
                }
                ahead.eat('}')
            }
            _ => false,
        }
    }

    /// `atom` with the quantifier that follows it, if one does.
    pub(super) fn quantified(&mut self, atom: Node<'p>) -> Node<'p> {
        self.skip_blanks();
        if !self.sees_quantifier() {
            return atom;
        }
        let start = self.cursor.at;
        let count = self.count();
        let mut quantifier = self.cursor.since(start);
        self.skip_blanks();
        let greedy = !self.cursor.eat('?');
        if !greedy {
            quantifier.end = self.cursor.at;
            self.skip_blanks();
        }
        let span = Span::new(atom.span.start, quantifier.end);
        if self.sees_quantifier() {
            self.second_quantifier(span, greedy);
        }
        let flags = atom.flags;
        Node { kind: Kind::Repeat(Box::new(Repeat { body: atom, count, greedy, quantifier })), span, flags }
    }

    fn count(&mut self) -> Count {
        let start = self.cursor.at;
        match self.cursor.bump() {
            Some('*') => return Count { min: 0, max: None },
            Some('+') => return Count { min: 1, max: None },
            Some('?') => return Count { min: 0, max: Some(1) },
            _ => {}
        }
        let digits = self.cursor.digits();
        let min = self.number(digits).unwrap_or(0);
        let max = match self.cursor.eat(',').then(|| self.cursor.digits()) {
            None => Some(min),
            Some("") => None,
            Some(digits) => self.number(digits),
        };
        self.cursor.eat('}');
        if let Some(max) = max
            && max < min
        {
            let error = Diagnostic::new(self.cursor.since(start), "this quantifier's minimum is above its maximum");
            self.report(error.help(format!("put the smaller number first: `{{{max},{min}}}`")));
            return Count { min: max, max: Some(min) };
        }
        Count { min, max }
    }

    /// Skips a run of quantifiers, which is one mistake.
    pub(super) fn skip_quantifiers(&mut self) -> Span {
        let start = self.cursor.at;
        while self.sees_quantifier() {
            if self.cursor.bump() == Some('{') {
                self.cursor.through('}');
            }
        }
        self.cursor.since(start)
    }

    fn second_quantifier(&mut self, repeated: Span, greedy: bool) {
        let span = self.skip_quantifiers();
        let (first, second) = (repeated.of(self.cursor.pattern), span.of(self.cursor.pattern));
        let error = if second == "+" && greedy {
            foreign::possessive(span, first)
        } else {
            let second = &second[..=second.find(['*', '+', '?', '}']).unwrap_or(0)];
            let grouped = quoted(&format!("(?:{first}){second}"));
            Diagnostic::new(span, "a quantifier cannot follow another quantifier")
                .help(format!("remove it, or to repeat the repetition put that in a group: {grouped}"))
                .or_compat()
        };
        self.report(error);
    }

    /// A quantifier with nothing before it.
    pub(super) fn stray_quantifier(&mut self) -> Kind<'p> {
        let span = self.skip_quantifiers();
        let text = span.of(self.cursor.pattern);
        let first = &text[..1];
        let help = match first {
            "*" => "for any text write `.*`; to match `*` itself, write `\\*`".to_owned(),
            _ => format!("to match `{first}` itself, write `\\{first}`"),
        };
        self.invalid(Diagnostic::new(span, format!("{} has nothing before it to repeat", quoted(text))).help(help))
    }
}
