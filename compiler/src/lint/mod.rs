//! Warnings about what is legal but almost surely not meant.

mod classes;
mod references;

#[cfg(feature = "compat")]
pub(crate) use classes::mixed_case_range;

use crate::diagnostic::{Diagnostic, Lint, MOST_REPORTED, Warning, quoted};
use crate::options::Options;
use crate::parse::{Kind, Node, Syntax};
use crate::span::Span;

/// The warnings for a valid pattern, in reading order.
pub(crate) fn lint(syntax: &Syntax<'_>, options: &Options, lone_surrogates: &[Span]) -> Vec<Warning> {
    let mut linter = Linter { syntax, options, has_backreference: false, conditions_compared: 0, warnings: Vec::new() };
    linter.visit(&syntax.root);
    if linter.has_backreference {
        linter.unset_backreferences();
    }
    for &span in lone_surrogates {
        linter.lone_surrogate(span);
    }
    linter.warnings.sort_by_key(|warning| warning.diagnostic.position());
    linter.warnings
}

struct Linter<'a> {
    syntax: &'a Syntax<'a>,
    options: &'a Options,
    has_backreference: bool,
    conditions_compared: usize,
    warnings: Vec<Warning>,
}

impl Linter<'_> {
    fn visit(&mut self, node: &Node<'_>) {
        match &node.kind {
            Kind::Literal(_) => return,
            Kind::Class(class) => self.class(class, node.span),
            Kind::Backreference(_) => self.has_backreference = true,
            Kind::Conditional(conditional) => self.unknown_condition(&conditional.condition),
            // A brace with nothing before it could not have been meant as a quantifier.
            Kind::Sequence(parts) => {
                for pair in parts.windows(2) {
                    self.literal_braces(pair[1].span);
                    self.named_boundary(pair[0].span);
                }
            }
            _ => {}
        }
        for child in node.children() {
            self.visit(child);
        }
    }

    /// Warns if a near miss of a quantifier starts at `span`.
    fn literal_braces(&mut self, Span { start, .. }: Span) {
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
    fn named_boundary(&mut self, span: Span) {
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

    fn lone_surrogate(&mut self, span: Span) {
        let warning = Diagnostic::new(span, "a surrogate here can never match: it has no partner beside it")
            .note("a text holds whole characters, and one above U+FFFF is a high surrogate and then a low one")
            .help(r"write both halves, as in `\uD83D[\uDC00-\uDFFF]`, or the characters: `[\u{1F400}-\u{1F7FF}]`");
        self.warn(Lint::LoneSurrogate, warning);
    }

    fn warn(&mut self, lint: Lint, diagnostic: Diagnostic) {
        if self.warnings.len() < MOST_REPORTED && !self.options.allowed.contains(&lint) {
            self.warnings.push(Warning::new(lint, diagnostic));
        }
    }
}
