//! Gives loops whose body can be empty the regex crate's meaning.
//!
//! In the resolved tree, an empty iteration succeeds and ends its loop. The regex crate instead writes counts out,
//! and drops any path that comes to the same state of its NFA twice at one position. So only the first iteration of
//! `*` or `+` can be empty, and an iteration cannot pass a choice that the end of the one before has just passed.
//!
//! Both find a match at the same starts. They differ in the end that they prefer, and in captures:
//!
//! | The body | Example | Becomes |
//! |---|---|---|
//! | is empty as a last resort, and has no group | `(?:a*b?)*` | itself |
//! | has a group, or prefers to be empty only at its start | `(?:a*\|b)*` | its empty and other ways, set apart |
//! | prefers to be empty after it has consumed | `(?:a?b*?)*` | itself, with [`Anchor::FirstPass`] at such choices |

mod preference;
mod ways;

use super::shape::{can_be_empty, concat, has_groups, is_extension};
use crate::diagnostic::Diagnostic;
use crate::resolve::{Anchor, Count, Expr};
use crate::span::Span;
use preference::{prefers_empty, prefers_empty_midway};

/// How many nodes may be visited on account of copies.
const MOST_ADDED: usize = 50_000;
/// Optional copies nest, and every stage recurses on them.
const MOST_OPTIONAL_COPIES: u32 = 100;

type Rewritten = Result<Expr, Diagnostic>;

pub fn rewrite(root: &mut Expr, is_extended: bool) -> Result<(), Diagnostic> {
    if root
        .walk()
        .any(|expr| matches!(expr, Expr::Repeat { body, count, .. } if count.max != Some(1) && can_be_empty(body)))
    {
        let room = root.walk().count() + MOST_ADDED;
        *root = Rewriter { is_extended, room, anchors: 0 }.expr(root, false)?;
    }
    Ok(())
}

/// A quantifier.
#[derive(Clone, Copy)]
struct Quantifier {
    count: Count,
    greedy: bool,
    span: Span,
}

impl Quantifier {
    fn apply(self, body: Expr) -> Expr {
        Expr::Repeat { body: Box::new(body), count: self.count, greedy: self.greedy, span: self.span }
    }

    fn counting(self, min: u32, max: Option<u32>) -> Self {
        Self { count: Count { min, max }, ..self }
    }

    fn too_large(self) -> Diagnostic {
        Diagnostic::new(self.span, "this repeat is too large to be matched exactly as the regex crate does")
            .note("it holds a loop whose body can be empty, or is one, and so must be written out")
            .help("lower the count, or make every iteration take at least one character")
    }
}

struct Rewriter {
    is_extended: bool,
    room: usize,
    anchors: u32,
}

impl Rewriter {
    /// `tracked` says that a loop around `expr` can pass through it twice at one position, and must notice.
    fn expr(&mut self, expr: &Expr, tracked: bool) -> Rewritten {
        self.room = self.room.saturating_sub(1);
        let tracked = tracked && prefers_empty(expr);
        let mut each = |exprs: &[Expr]| exprs.iter().map(|inner| self.expr(inner, tracked)).collect::<Result<_, _>>();
        Ok(match *expr {
            Expr::Concat(ref parts) => concat(each(parts)?),
            Expr::Alternate(ref branches) => {
                let choice = Expr::Alternate(each(branches)?);
                self.noting_passes(choice, tracked)
            }
            Expr::Capture(group, ref body) => Expr::Capture(group, Box::new(self.expr(body, tracked)?)),
            Expr::Atomic(ref body) => Expr::Atomic(Box::new(self.expr(body, false)?)),
            Expr::Look(look, ref body) => Expr::Look(look, Box::new(self.expr(body, false)?)),
            Expr::Repeat { ref body, count, greedy, span } => {
                let quantifier = Quantifier { count, greedy, span };
                match count.max {
                    _ if self.room == 0 => return Err(quantifier.too_large()),
                    Some(max) => self.bounded(body, quantifier, max, tracked)?,
                    None => self.unbounded(body, quantifier, tracked)?,
                }
            }
            _ => expr.clone(),
        })
    }

    fn bounded(&mut self, body: &Expr, quantifier: Quantifier, max: u32, tracked: bool) -> Rewritten {
        let (min, first_anchor) = (quantifier.count.min, self.anchors);
        let first = self.expr(body, tracked)?;
        // The regex crate goes on after an empty iteration, which shows if the body has more to offer, or if a
        // backreference reads what it captured.
        let shows = prefers_empty(body) || self.is_extended && can_be_empty(body) && has_groups(body);
        let goes_on = min < max && max > 1 && shows;
        // Each copy in the NFA is passed in its own right.
        let needs_copies = max > 1 && (self.anchors != first_anchor || tracked && can_be_empty(body));
        if needs_copies || goes_on && !quantifier.greedy {
            return self.written_out(first, body, quantifier, max, tracked);
        }
        if !goes_on {
            return Ok(self.noting_passes(quantifier.apply(first), tracked && !quantifier.greedy));
        }
        let optional = Expr::Alternate(vec![first, Expr::empty()]);
        let required =
            if min == 0 { Expr::empty() } else { quantifier.counting(min, Some(min)).apply(self.expr(body, false)?) };
        Ok(concat(vec![required, quantifier.counting(max - min, Some(max - min)).apply(optional)]))
    }

    /// `x{1,3}` as `x(?:x(?:x)?)?`, where `first` is the first copy of `body`.
    fn written_out(&mut self, first: Expr, body: &Expr, quantifier: Quantifier, max: u32, tracked: bool) -> Rewritten {
        let mut copies = vec![first];
        for _ in 1..max {
            if self.room == 0 || max - quantifier.count.min > MOST_OPTIONAL_COPIES {
                return Err(quantifier.too_large());
            }
            copies.push(self.expr(body, tracked)?);
        }
        let mut rest = Expr::empty();
        for copy in copies.split_off(quantifier.count.min as usize).into_iter().rev() {
            let optional = quantifier.counting(0, Some(1)).apply(concat(vec![copy, rest]));
            rest = self.noting_passes(optional, tracked && !quantifier.greedy);
        }
        copies.push(rest);
        Ok(concat(copies))
    }

    fn unbounded(&mut self, body: &Expr, quantifier: Quantifier, tracked: bool) -> Rewritten {
        let min = quantifier.count.min;
        let differs = can_be_empty(body) && (prefers_empty(body) || has_groups(body));
        if !tracked && (!differs || self.is_extended) {
            // fancy-regex runs a loop around an extension itself, and then ends it as the resolved tree does.
            if differs && !body.walk().any(is_extension) {
                return Err(ambiguous_in_fancy_regex(quantifier.span));
            }
            let first_anchor = self.anchors;
            let rewritten = self.expr(body, false)?;
            if min <= 1 || self.anchors == first_anchor {
                return Ok(quantifier.apply(rewritten));
            }
        }
        if min > 1 {
            let earlier = self.bounded(body, quantifier.counting(min - 1, Some(min - 1)), min - 1, tracked)?;
            return Ok(concat(vec![earlier, self.unbounded(body, quantifier.counting(1, None), tracked)?]));
        }
        if !can_be_empty(body) {
            // A lazy star, in which one choice both begins the loop and follows each iteration.
            let (choice, body) = (self.anchor(), self.expr(body, false)?);
            return Ok(concat(vec![choice.clone(), quantifier.apply(concat(vec![body, choice]))]));
        }
        let mut plain = None;
        if !tracked && !prefers_empty_midway(body) {
            let rewritten = self.expr(body, false)?;
            if let Some(set_apart) = ways::set_apart(&rewritten, quantifier) {
                return Ok(set_apart);
            }
            plain = Some(rewritten).filter(|_| !prefers_empty(body));
        }
        let iteration = concat(vec![plain.map_or_else(|| self.expr(body, true), Ok)?, self.anchor()]);
        Ok(self.noting_passes(quantifier.apply(iteration), tracked && min == 0 && !quantifier.greedy))
    }

    fn noting_passes(&mut self, choice: Expr, wanted: bool) -> Expr {
        if wanted { concat(vec![self.anchor(), choice]) } else { choice }
    }

    fn anchor(&mut self) -> Expr {
        self.anchors += 1;
        Expr::Anchor(Anchor::FirstPass(self.anchors))
    }
}

fn ambiguous_in_fancy_regex(span: Span) -> Diagnostic {
    Diagnostic::new(span, "this loop cannot be matched exactly as fancy-regex does: its body can be empty")
        .note("fancy-regex ends such a loop in two ways, depending on which of its engines runs it")
        .help("make every iteration take at least one character, as in `(a+)*` for `(a*)*`")
}
