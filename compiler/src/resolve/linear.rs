//! Which patterns are promised linear time.

use super::tree::{Expr, Pattern};
use crate::diagnostic::Diagnostic;
use crate::span::Span;

/// The most that nested counts may multiply to.
const LARGEST_PRODUCT: u64 = 1000;

/// A part of a pattern that rules out the promise.
pub(crate) struct Obstacle {
    pub cause: Cause,
    pub span: Span,
}

pub(crate) enum Cause {
    Backreference,
    Balance,
    GroupCondition,
    /// A count, and its product with those around it.
    Count(u64),
}

impl Pattern {
    /// Whether a search takes time linear in the text: there is no backreference, balancing group or conditional on
    /// a group, and nested counts multiply to at most 1,000. `{n,}` counts as `n`, and at least as 1.
    pub fn is_linear(&self) -> bool {
        self.obstacles().is_empty()
    }

    pub(crate) fn obstacles(&self) -> Vec<Obstacle> {
        let mut found = Vec::new();
        collect(&self.root, 1, &mut found);
        found
    }
}

/// `product` is that of the counts around `expr`, or 0 inside one that has been found too large.
fn collect(expr: &Expr, mut product: u64, found: &mut Vec<Obstacle>) {
    match expr {
        Expr::Char(_) | Expr::Anchor(_) => {}
        Expr::Concat(parts) | Expr::Alternate(parts) => {
            for part in parts {
                collect(part, product, found);
            }
        }
        Expr::Repeat { body, count, span, .. } => {
            product *= u64::from(count.max.unwrap_or(count.min.max(1)));
            if product > LARGEST_PRODUCT {
                found.push(Obstacle { cause: Cause::Count(product), span: *span });
                product = 0;
            }
            collect(body, product, found);
        }
        Expr::Capture(_, body) | Expr::Atomic(body) | Expr::Look(_, body) => collect(body, product, found),
        Expr::Backreference(_, span) => found.push(Obstacle { cause: Cause::Backreference, span: *span }),
        Expr::Balance { body, span, .. } => {
            found.push(Obstacle { cause: Cause::Balance, span: *span });
            collect(body, product, found);
        }
        Expr::IfGroup { yes, no, span, .. } => {
            found.push(Obstacle { cause: Cause::GroupCondition, span: *span });
            collect(yes, product, found);
            collect(no, product, found);
        }
        Expr::IfMatch { condition, yes, no } => {
            for part in [condition, yes, no] {
                collect(part, product, found);
            }
        }
    }
}

impl Obstacle {
    /// What it is, as a noun phrase.
    pub fn description(&self) -> String {
        match self.cause {
            Cause::Backreference => "a backreference".to_owned(),
            Cause::Balance => "a balancing group".to_owned(),
            Cause::GroupCondition => "a conditional on a group".to_owned(),
            Cause::Count(product) => format!("a count that comes to {product}"),
        }
    }

    /// The error under the `linear` option, which offers `way_out` to whoever needs this part.
    pub fn error(&self, way_out: &str) -> Diagnostic {
        let message = format!("`linear` was asked for, but the pattern has {}", self.description());
        let mut error = Diagnostic::new(self.span, message);
        if let Cause::Count(_) = self.cause {
            error = error.note(format!("a count, multiplied by those around it, may be at most {LARGEST_PRODUCT}"));
        }
        error.help(format!("do without it, or {way_out}"))
    }
}
