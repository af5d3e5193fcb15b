//! Stage 2: from the syntax tree to the resolved tree.

mod anchors;
mod blocks;
mod case;
mod class;
mod linear;
mod property;
mod references;
mod resolver;
mod sets;
mod surrogates;
mod tree;
mod walk;

pub(crate) use anchors::{line_endings, word_characters};
pub(crate) use case::fold_one;
pub use tree::*;

use references::WHOLE_MATCH;
use resolver::Resolver;

use crate::diagnostic::{Diagnostic, MOST_REPORTED};
use crate::options::Options;
use crate::parse::{self, Assertion, Condition, Conditional, Flags, GroupKind, Kind, Node, Reference, Syntax};
use crate::span::Span;

/// What a syntax tree means, and what was found on the way.
pub(crate) struct Resolved {
    /// Of use only if neither this stage nor the parser found an error.
    pub pattern: Pattern,
    pub errors: Vec<Diagnostic>,
    /// Where the pattern names surrogates that can never match.
    pub lone_surrogates: Vec<Span>,
}

pub(crate) fn resolve(syntax: &Syntax<'_>, options: &Options) -> Resolved {
    let mut resolver = Resolver::new(syntax, options);
    let mut root = resolver.expr(&syntax.root);
    let Resolver { mut errors, direction, surrogates, .. } = resolver;
    if surrogates.are_named {
        surrogates::halves::unmark(&mut root);
    }
    let (encoding, ecmascript) = (options.encoding, options.ecmascript);
    let pattern = Pattern { root, groups: groups(syntax), direction, encoding, ecmascript, keeps_stacks: true };
    if options.linear {
        let way_out = "replace `linear` with `limits = Limits::new().steps(…)` to bound the time";
        errors.extend(pattern.obstacles().iter().take(MOST_REPORTED).map(|obstacle| obstacle.error(way_out)));
    }
    Resolved { pattern, errors, lone_surrogates: surrogates.lone.into_values().collect() }
}

fn groups(syntax: &Syntax<'_>) -> Vec<Group> {
    let name = |name: Option<&str>, number: u32| name.map_or_else(|| number.to_string(), str::to_owned);
    let entries = syntax.groups.entries().iter();
    entries.map(|entry| Group { number: entry.number, name: name(entry.name, entry.number) }).collect()
}

impl Resolver<'_> {
    fn expr(&mut self, node: &Node<'_>) -> Expr {
        match &node.kind {
            Kind::Literal(literal) => self.literal(*literal, node),
            Kind::Dot => Expr::Char(self.dot(node.flags)),
            Kind::Named(named) => self.named_set(*named, node),
            Kind::Class(class) => self.class(class, node),
            Kind::Assertion(assertion) => Expr::Anchor(self.anchor(*assertion, node.flags)),
            Kind::Backreference(reference) => self.backreference(*reference, node),
            Kind::Sequence(parts) => self.sequence(parts),
            Kind::Alternation(branches) => Expr::Alternate(branches.iter().map(|branch| self.expr(branch)).collect()),
            Kind::Repeat(repeat) => self.repeat(repeat),
            Kind::Group(group) => self.group(group),
            Kind::Conditional(conditional) => self.conditional(conditional),
            Kind::Invalid => Expr::empty(),
        }
    }

    fn sequence(&mut self, nodes: &[Node<'_>]) -> Expr {
        let mut parts = Vec::with_capacity(nodes.len());
        for node in nodes {
            let part = self.expr(node);
            if self.surrogates.are_named { self.push_pairing(&mut parts, part, node.span) } else { parts.push(part) }
        }
        if parts.len() == 1 { parts.remove(0) } else { Expr::Concat(parts) }
    }

    fn repeat(&mut self, repeat: &parse::Repeat<'_>) -> Expr {
        let body = self.expr(&repeat.body);
        if self.surrogates.are_named {
            return self.repeat_halves(body, repeat.count, repeat.greedy, repeat.quantifier);
        }
        body.repeated(repeat.count, repeat.greedy, repeat.quantifier)
    }

    fn group(&mut self, group: &parse::Group<'_>) -> Expr {
        let outer_direction = self.direction;
        if let GroupKind::Look(look) = group.kind {
            self.direction = look.direction;
        }
        let body = Box::new(self.expr(&group.body));
        self.direction = outer_direction;
        match group.kind {
            GroupKind::NonCapturing => *body,
            GroupKind::Atomic => Expr::Atomic(body),
            GroupKind::Look(look) => Expr::Look(look, body),
            GroupKind::Capture(name) => Expr::Capture(self.group_id(name), body),
            GroupKind::Balance { push, pop } => match self.popped_group_id(push, pop) {
                WHOLE_MATCH => Expr::never(),
                pop => Expr::Balance { push: push.map(|name| self.group_id(name)), pop, body, span: group.opening },
            },
        }
    }

    fn conditional(&mut self, conditional: &Conditional<'_>) -> Expr {
        let yes = Box::new(self.expr(&conditional.yes));
        let no = Box::new(conditional.no.as_ref().map_or_else(Expr::empty, |no| self.expr(no)));
        match &conditional.condition {
            Condition::Expression(node) => Expr::IfMatch { condition: Box::new(self.expr(node)), yes, no },
            Condition::Group(name) => match self.group_id(*name) {
                WHOLE_MATCH => *no,
                group => Expr::IfGroup { group, yes, no, span: Span::new(name.span.start - 1, name.span.end + 1) },
            },
        }
    }

    fn backreference(&mut self, name: Reference<'_>, node: &Node<'_>) -> Expr {
        let (case, unset_is_empty) = (self.case(node.flags), self.options.ecmascript);
        match self.group_id(name) {
            WHOLE_MATCH if unset_is_empty => Expr::empty(),
            WHOLE_MATCH => Expr::never(),
            group => Expr::Backreference(Backreference { group, case, unset_is_empty }, node.span),
        }
    }

    fn anchor(&self, assertion: Assertion, flags: Flags) -> Anchor {
        let ending = if self.options.crlf { LineEnding::Crlf } else { LineEnding::Lf };
        match assertion {
            Assertion::Caret if flags.multiline => Anchor::LineStart(ending),
            Assertion::Dollar if flags.multiline => Anchor::LineEnd(ending),
            Assertion::Caret | Assertion::TextStart => Anchor::TextStart,
            Assertion::Dollar | Assertion::LastLineEnd => Anchor::LastLineEnd(ending),
            Assertion::TextEnd => Anchor::TextEnd,
            Assertion::SearchStart => Anchor::SearchStart,
            Assertion::Boundary => Anchor::Boundary(self.words()),
            Assertion::NotBoundary => Anchor::NotBoundary(self.words()),
        }
    }
}
