//! Warnings about what is legal but almost surely not meant.

mod braces;
mod classes;
mod references;

#[cfg(feature = "compat")]
pub(crate) use classes::mixed_case_range;

use crate::diagnostic::{Diagnostic, Lint, MOST_REPORTED, Warning};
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
