//! Has `regex-syntax` parse a pattern that may use fancy-regex's additions.
//!
//! Where the parser stops at one, it is masked by ordinary syntax of the same length, and the parser starts again. So
//! that parser alone decides what is a class or a comment, and all spans stay true.

use std::collections::BTreeMap;

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{Ast, Error, ErrorKind};

use super::errors::{from_parsing, span_of};
use crate::diagnostic::Diagnostic;
use crate::resolve::{Direction, Look};
use crate::span::Span;

/// Each costs one more parse.
const MOST_MASKED: usize = 2000;

/// Syntax that the regex crate lacks.
#[derive(Clone, Copy)]
pub enum Masked<'p> {
    /// The opening of a lookaround, now that of a group without a capture.
    Look(Look),
    /// The same for an atomic group.
    Atomic,
    /// A reference to the group of this name or number, now a class or a literal.
    Backreference(&'p str),
}

/// What was masked, by where it starts.
pub type Masks<'p> = BTreeMap<usize, (Masked<'p>, Span)>;

pub fn parse(source: &str) -> Result<(Ast, Masks<'_>), Diagnostic> {
    let (mut text, mut masks) = (source.to_owned(), Masks::new());
    loop {
        let error = match Parser::new().parse(&text) {
            Ok(ast) => return Ok((ast, masks)),
            Err(error) => error,
        };
        let Some((masked, span)) = recognise(&error, source) else { return Err(from_parsing(&error, source)) };
        if masks.len() == MOST_MASKED {
            let message = format!("the pattern has over {MOST_MASKED} lookarounds, atomic groups and backreferences");
            return Err(Diagnostic::new(span, message).help("split it into several patterns"));
        }
        let mask = match (masked, span.end - span.start) {
            (Masked::Look(Look { direction: Direction::Backward, .. }), _) => "?i:".to_owned(),
            (Masked::Look(_) | Masked::Atomic, _) => "?:".to_owned(),
            (Masked::Backreference(_), 2) => r"\.".to_owned(),
            (Masked::Backreference(_), length) => format!("[{}]", "x".repeat(length - 2)),
        };
        text.replace_range(span.end - mask.len()..span.end, &mask);
        masks.insert(span.start, (masked, span));
    }
}

/// The addition at which the parser stopped, if that is why.
fn recognise<'p>(error: &Error, source: &'p str) -> Option<(Masked<'p>, Span)> {
    let span = span_of(error.span());
    let (before, rest) = source.split_at_checked(span.start)?;
    let delimited = |start: usize, opening: &str, closing: char| {
        let (name, _) = source[start..].strip_prefix(opening)?.split_once(closing)?;
        let is_name = !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        is_name.then(|| (Masked::Backreference(name), Span::new(start, start + opening.len() + name.len() + 1)))
    };
    match error.kind() {
        ErrorKind::UnsupportedLookAround => {
            let opening = span.of(source);
            let is_behind = opening.ends_with("?<=") || opening.ends_with("?<!");
            let direction = if is_behind { Direction::Backward } else { Direction::Forward };
            Some((Masked::Look(Look { direction, negated: opening.ends_with('!') }), span))
        }
        ErrorKind::FlagUnrecognized if before.ends_with("(?") && rest.starts_with('>') => {
            Some((Masked::Atomic, Span::new(span.start - 2, span.end)))
        }
        ErrorKind::FlagUnrecognized if before.ends_with("(?") => delimited(span.start - 2, "(?P=", ')'),
        ErrorKind::UnsupportedBackreference => {
            let digits = rest[1..].bytes().take_while(u8::is_ascii_digit).count();
            Some((Masked::Backreference(&rest[1..=digits]), Span::new(span.start, span.start + 1 + digits)))
        }
        ErrorKind::EscapeUnrecognized => {
            delimited(span.start, r"\k<", '>').or_else(|| delimited(span.start, r"\k'", '\''))
        }
        _ => None,
    }
}
