//! Braces that are plain text, though they look like a quantifier or a part of an assertion.

use super::Linter;
use crate::diagnostic::{Diagnostic, Lint, quoted};
use crate::span::Span;

impl Linter<'_> {
    /// Warns if a near miss of a quantifier starts at `span`.
    pub(super) fn literal_braces(&mut self, Span { start, .. }: Span) {
        if self.syntax.source.as_bytes()[start] != b'{' {
            return;
        }
        let rest = &self.syntax.source[start + 1..];
        let (inside, after) =
            rest.split_at(rest.bytes().position(|byte| !b"0123456789, ".contains(&byte)).unwrap_or(rest.len()));
        let Some((min, max)) = inside.split_once(',').map(|(min, max)| (min.trim(), max.trim())) else { return };
        let is_bound = |bound: &str| bound.bytes().all(|byte| byte.is_ascii_digit());
        if after.starts_with('}') && is_bound(min) && is_bound(max) && min.len() + max.len() > 0 {
            let span = Span::new(start, start + inside.len() + 2);
            let message = format!("{} is plain text, not a quantifier", quoted(span.of(self.syntax.source)));
            let fixed = quoted(&format!("{{{},{max}}}", if min.is_empty() { "0" } else { min }));
            self.warn(Lint::LiteralBraces, Diagnostic::new(span, message).help(format!("to repeat, write {fixed}")));
        }
    }

    /// Warns if `span` holds a `\b` that starts one of the regex crate's one-sided boundaries.
    pub(super) fn named_boundary(&mut self, span: Span) {
        const BOUNDARIES: [(&str, &str); 4] = [
            (r"\b{start}", r"\b(?=\w)"),
            (r"\b{end}", r"\b(?<=\w)"),
            (r"\b{start-half}", r"(?<!\w)"),
            (r"\b{end-half}", r"(?!\w)"),
        ];
        if span.of(self.syntax.source) != r"\b" {
            return;
        }
        let rest = &self.syntax.source[span.start..];
        if let Some((written, fixed)) = BOUNDARIES.iter().find(|(written, _)| rest.starts_with(written)) {
            let message = format!("`{written}` is a word boundary and then plain text");
            let warning = Diagnostic::new(Span::new(span.start, span.start + written.len()), message)
                .help(format!("for the regex crate's assertion, write `{fixed}`"));
            self.warn(Lint::LiteralBraces, warning.or_compat());
        }
    }
}
