//! Puts fancy-regex's additions into the syntax tree, and notes what translation would lose.
//!
//! Each addition becomes a capture group with a number beyond any real one. `regex-syntax` carries that through
//! translation untouched, and applies the flags inside it.

mod checks;

use regex_syntax::ast::{self, Ast, Flag, GroupKind, RepetitionKind, RepetitionRange};

use super::errors::span_of;
use super::parse::{Masked, Masks};
use crate::diagnostic::{Diagnostic, Lint, MOST_REPORTED, Warning, nearest, quoted};
use crate::options::Encoding;
use crate::resolve::{Count, Direction, GroupId, Look};
use crate::span::Span;

/// The number of the group that stands for the first extension.
const FIRST_EXTENSION: u32 = 1 << 30;

#[derive(Clone, Copy)]
pub enum Extension {
    Look(Look),
    Atomic,
    /// Its group holds a `k`, whose translation shows how case is treated there.
    Backreference(GroupId),
}

#[derive(Default)]
pub struct Notes {
    /// Whether the regex crate would refuse the pattern.
    pub is_extended: bool,
    pub extensions: Vec<(Extension, Span)>,
    /// The name of each group from 1 on.
    pub names: Vec<Option<String>>,
    /// Each quantifier, outer ones before inner ones.
    pub quantifiers: Vec<(Count, Span)>,
    pub warnings: Vec<Warning>,
}

impl Notes {
    /// What the group of this number stands for, unless it is a real one.
    pub fn extension(&self, number: u32) -> Option<(Extension, Span)> {
        self.extensions.get(number.checked_sub(FIRST_EXTENSION)? as usize).copied()
    }
}

pub fn embed(ast: &mut Ast, source: &str, masks: Masks<'_>, encoding: Encoding) -> Result<Notes, Vec<Diagnostic>> {
    let notes = Notes { is_extended: !masks.is_empty(), ..Notes::default() };
    let mut walk = Walk { source, encoding, masks, notes, ..Walk::default() };
    walk.node(ast);
    for reference in std::mem::take(&mut walk.references) {
        walk.resolve(&reference);
    }
    for &(_, span) in walk.masks.values() {
        let error = Diagnostic::new(span, "a backreference cannot stand in a class");
        walk.errors.push(error.help(r"for a character by its code, write it like `\x01`"));
    }
    walk.errors.sort_by_key(Diagnostic::position);
    walk.errors.truncate(MOST_REPORTED);
    if walk.errors.is_empty() { Ok(walk.notes) } else { Err(walk.errors) }
}

/// A backreference, whose group may be yet to come.
struct Reference<'p> {
    target: &'p str,
    extension: usize,
    is_in_loop: bool,
    /// Where the innermost lookbehind around it opens, if any does.
    lookbehind: Option<usize>,
}

#[derive(Default)]
struct Walk<'p> {
    source: &'p str,
    encoding: Encoding,
    /// Those not yet met.
    masks: Masks<'p>,
    notes: Notes,
    references: Vec<Reference<'p>>,
    /// Where each group from 1 on stands.
    group_spans: Vec<Span>,
    loops_around: usize,
    lookbehind: Option<usize>,
    /// The flag `x`.
    skips_space: bool,
    errors: Vec<Diagnostic>,
}

impl<'p> Walk<'p> {
    fn node(&mut self, ast: &mut Ast) {
        let start = ast.span().start.offset;
        match ast {
            Ast::Concat(concat) => concat.asts.iter_mut().for_each(|part| self.node(part)),
            Ast::Alternation(alternation) => alternation.asts.iter_mut().for_each(|branch| self.node(branch)),
            Ast::Flags(set) => self.flags(&set.flags),
            Ast::Group(group) => self.group(group),
            Ast::Repetition(_) => self.repetition(ast),
            Ast::Literal(_) | Ast::ClassBracketed(_) if self.masks.contains_key(&start) => self.backreference(ast),
            Ast::ClassBracketed(class) => self.check_class(class),
            _ => {}
        }
    }

    fn flags(&mut self, flags: &ast::Flags) {
        self.skips_space = flags.flag_state(Flag::IgnoreWhitespace).unwrap_or(self.skips_space);
        self.check_flags(flags);
    }

    fn group(&mut self, group: &mut ast::Group) {
        let (skipped_space, lookbehind) = (self.skips_space, self.lookbehind);
        match (self.masks.remove(&group.span.start.offset), &group.kind) {
            (Some((Masked::Look(look), span)), _) => {
                self.lookbehind = if look.direction == Direction::Backward { Some(span.start) } else { lookbehind };
                group.kind = self.stand_in(Extension::Look(look), span);
            }
            (Some((_, span)), _) => group.kind = self.stand_in(Extension::Atomic, span),
            (None, GroupKind::NonCapturing(flags)) => self.flags(flags),
            (None, kind) => {
                let name = if let GroupKind::CaptureName { name, .. } = kind { Some(name.name.clone()) } else { None };
                self.notes.names.push(name);
                self.group_spans.push(span_of(&group.span));
            }
        }
        self.node(&mut group.ast);
        (self.skips_space, self.lookbehind) = (skipped_space, lookbehind);
    }

    fn stand_in(&mut self, extension: Extension, span: Span) -> GroupKind {
        self.notes.extensions.push((extension, span));
        GroupKind::CaptureIndex(FIRST_EXTENSION + self.notes.extensions.len() as u32 - 1)
    }

    fn backreference(&mut self, ast: &mut Ast) {
        let at = *ast.span();
        let Some((Masked::Backreference(target), span)) = self.masks.remove(&at.start.offset) else { return };
        let (extension, is_in_loop) = (self.notes.extensions.len(), self.loops_around > 0);
        self.references.push(Reference { target, extension, is_in_loop, lookbehind: self.lookbehind });
        let kind = self.stand_in(Extension::Backreference(GroupId(0)), span);
        let probe = Ast::literal(ast::Literal { span: at, kind: ast::LiteralKind::Verbatim, c: 'k' });
        *ast = Ast::group(ast::Group { span: at, kind, ast: Box::new(probe) });
    }

    fn resolve(&mut self, &Reference { target, extension, is_in_loop, lookbehind }: &Reference<'p>) {
        let (names, span) = (&self.notes.names, self.notes.extensions[extension].1);
        let named = names.iter().position(|name| name.as_deref() == Some(target)).map(|index| index + 1);
        let Some(number) = named.or(target.parse().ok()).filter(|number| (1..=names.len()).contains(number)) else {
            let error = Diagnostic::new(span, format!("there is no group {}", quoted(target)));
            let known: Vec<&str> = names.iter().filter_map(Option::as_deref).collect();
            return self.errors.push(match nearest(target, &known) {
                _ if target.starts_with('0') => error.help(r"there are no octal escapes; write it like `\x00`"),
                Some(similar) => error.help(format!("did you mean {}?", quoted(similar))),
                None if names.is_empty() => error.note("the pattern has no capture groups"),
                None => error.note(format!("the last group is {}", names.len())),
            });
        };
        self.notes.extensions[extension].0 = Extension::Backreference(GroupId(number));
        let group = self.group_spans[number - 1];
        if named.is_some() && span.start < group.start {
            let help = format!(r"move it after the group, or give the group's number: `\{number}`");
            self.refuse_if_extended(span, "a name cannot be used before its group", &help);
        } else if lookbehind.is_some_and(|start| group.start < start && start < group.end) {
            let help = "close the group before the lookbehind";
            self.refuse_if_extended(span, "a lookbehind cannot refer to a group that it stands in", help);
        } else if span.start < group.end && !is_in_loop {
            let message = "this backreference can never match: its group has captured nothing here";
            let help = "a group must have matched before a reference to it";
            self.warn(Lint::UnsetBackreference, Diagnostic::new(span, message).help(help));
        }
    }

    /// `a++` is possessive for fancy-regex, and `(?:a+)+` for the regex crate.
    fn repetition(&mut self, ast: &mut Ast) {
        let Ast::Repetition(repetition) = ast else { return };
        let operator = span_of(&repetition.op.span);
        let looks_possessive = matches!(*repetition.ast, Ast::Repetition(_)) && operator.of(self.source) == "+";
        if looks_possessive && self.notes.is_extended {
            let mut body = std::mem::replace(&mut repetition.ast, Box::new(Ast::empty(repetition.span)));
            if let Ast::Repetition(inner) = &mut *body {
                self.quantified(inner);
            }
            *ast = Ast::group(ast::Group {
                span: *ast.span(),
                kind: self.stand_in(Extension::Atomic, operator),
                ast: body,
            });
            return;
        }
        if looks_possessive {
            let inner = span_of(repetition.ast.span()).of(self.source);
            let warning =
                Diagnostic::new(operator, "this `+` repeats a repeat, as in the regex crate: it is not possessive")
                    .help(format!("for fancy-regex's meaning, write {}", quoted(&format!("(?>{inner})"))));
            self.warn(Lint::RepeatedQuantifier, warning);
        }
        self.quantified(repetition);
    }

    fn quantified(&mut self, repetition: &mut ast::Repetition) {
        let operator = span_of(&repetition.op.span);
        let (min, max) = match repetition.op.kind {
            RepetitionKind::ZeroOrOne => (0, Some(1)),
            RepetitionKind::ZeroOrMore => (0, None),
            RepetitionKind::OneOrMore => (1, None),
            RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
            RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
            RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
        };
        self.notes.quantifiers.push((Count { min, max }, operator));
        self.check_quantifier(repetition);
        let loops = usize::from(max != Some(1));
        self.loops_around += loops;
        self.node(&mut repetition.ast);
        self.loops_around -= loops;
    }

    fn warn(&mut self, lint: Lint, diagnostic: Diagnostic) {
        self.notes.warnings.push(Warning::new(lint, diagnostic));
    }
}
