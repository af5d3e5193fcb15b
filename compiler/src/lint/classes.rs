//! Classes that mean something else in other flavours, or more than they seem to.

use super::Linter;
use crate::diagnostic::{Diagnostic, Lint, quoted};
use crate::parse::{Class, ClassItem};
use crate::span::Span;

/// Each POSIX class, and its members in .NET's syntax.
const POSIX_CLASSES: [(&str, &str); 14] = [
    ("alnum", "A-Za-z0-9"),
    ("alpha", "A-Za-z"),
    ("ascii", r"\x00-\x7F"),
    ("blank", r" \t"),
    ("cntrl", r"\x00-\x1F\x7F"),
    ("digit", "0-9"),
    ("graph", "!-~"),
    ("lower", "a-z"),
    ("print", " -~"),
    ("punct", r"!-/:-@\[-`{-~"),
    ("space", r" \t-\r"),
    ("upper", "A-Z"),
    ("word", "A-Za-z0-9_"),
    ("xdigit", "0-9A-Fa-f"),
];

impl Linter<'_> {
    pub(super) fn class(&mut self, class: &Class<'_>, span: Span) {
        self.posix_class(span.start);
        self.operator_after_nested_class(class, span);
        let mut next = Some(class);
        while let Some(class) = next {
            for (index, &(item, span)) in class.items.iter().enumerate() {
                self.posix_class(span.start);
                if let (ClassItem::Range(..), Some(warning)) = (item, mixed_case_range(span, self.syntax.source)) {
                    self.warn(Lint::MixedCaseRange, warning);
                }
                if index > 0 {
                    self.set_operation(item, span);
                }
            }
            next = class.subtracted.as_deref();
        }
    }

    /// Warns if `[:name:]` or `[:^name:]` stands at `start`.
    fn posix_class(&mut self, start: usize) {
        let source = self.syntax.source;
        if source.as_bytes()[start] != b'[' {
            return;
        }
        let Some(rest) = source[start..].strip_prefix("[:") else { return };
        let (negation, rest) = rest.split_at(usize::from(rest.starts_with('^')));
        let is_named = |name| rest.strip_prefix(name).is_some_and(|after| after.starts_with(":]"));
        if let Some((name, members)) = POSIX_CLASSES.iter().find(|&&(name, _)| is_named(name)) {
            let written = format!("[:{negation}{name}:]");
            let message = format!("POSIX classes are not supported: `{written}` is just those characters");
            let warning = Diagnostic::new(Span::new(start, start + written.len()), message)
                .help(format!("list the members instead: `[{negation}{members}]`"));
            self.warn(Lint::PosixClass, warning.or_compat());
        }
    }

    /// Warns if `item` starts an operator of the regex crate or Java, with an operand after it.
    fn set_operation(&mut self, item: ClassItem<'_>, span: Span) {
        let written = span.of(self.syntax.source);
        // In `!--x` the hyphens are a range's own and its upper end.
        let start = if written.ends_with("--") && written.len() > 2 { span.end - 2 } else { span.start };
        let Some((operator, help)) = set_operator(&self.syntax.source[start..]) else { return };
        let effect = match item {
            ClassItem::Range(..) => format!("the range {}", quoted(written)),
            _ => format!("`{}`", &operator[1..]),
        };
        let message = format!("`{operator}` is not an operator: it adds {effect} to the class");
        self.warn_of_operator(start, message, help);
    }

    /// Warns of `[[a-z]--b]`, in which the first `]` ends the class.
    fn operator_after_nested_class(&mut self, class: &Class<'_>, span: Span) {
        let (source, after) = (self.syntax.source, &self.syntax.source[span.end..]);
        let opens_another = class.items.iter().any(|(_, span)| span.of(source) == "[");
        if let Some((operator, help)) = set_operator(after).filter(|_| opens_another && after.contains(']')) {
            let message = format!("`{operator}` is not an operator: classes do not nest, so it stands outside");
            self.warn_of_operator(span.end, message, help);
        }
    }

    fn warn_of_operator(&mut self, start: usize, message: String, help: &'static str) {
        let warning = Diagnostic::new(Span::new(start, start + 2), message).help(help);
        self.warn(Lint::ClassSetOperation, warning.or_compat());
    }
}

/// The operator with which `rest` starts, if an operand follows, and what to write instead.
fn set_operator(rest: &str) -> Option<(&'static str, &'static str)> {
    match rest.as_bytes() {
        [_, _, b']', ..] => None,
        [b'&', b'&', ..] => Some(("&&", "to intersect, subtract the opposite: `[a-z&&[^aeiou]]` is `[a-z-[aeiou]]`")),
        [b'-', b'-', ..] => Some(("--", r"subtraction takes one hyphen, and a class after it: `[\w-[_]]`")),
        [b'~', b'~', ..] => Some(("~~", "for what is in just one of two sets, write `(?:[a-g-[d-k]]|[d-k-[a-g]])`")),
        _ => None,
    }
}

/// The warning for the range at `span`, if it runs from a capital to a small letter.
pub fn mixed_case_range(span: Span, source: &str) -> Option<Diagnostic> {
    // Whoever writes the ends as escapes is thinking of codes, not letters.
    let [first @ b'A'..=b'Z', b'-', last @ b'a'..=b'z'] = *span.of(source).as_bytes() else { return None };
    let range = quoted(span.of(source));
    let message = format!("the range {range} also holds the six characters between `Z` and `a`: [ \\ ] ^ _ `");
    let help = format!("for letters only, write `{}-Za-{}`", char::from(first), char::from(last));
    Some(Diagnostic::new(span, message).help(help))
}
