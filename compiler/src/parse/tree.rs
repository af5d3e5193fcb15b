//! The syntax tree: a pattern as it was written, with the place of every part.

use crate::resolve::{Count, Look};
use crate::span::Span;

/// A part of a pattern.
#[derive(Debug)]
pub struct Node<'p> {
    pub kind: Kind<'p>,
    pub span: Span,
    pub flags: Flags,
}

/// The options that a pattern can change inline, as they stand at some place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flags {
    pub ignore_case: bool,
    pub multiline: bool,
    pub singleline: bool,
    pub explicit_capture: bool,
    pub ignore_whitespace: bool,
}

#[derive(Debug)]
pub enum Kind<'p> {
    Literal(Literal),
    Dot,
    /// `\d`, `\p{L}` and the like, outside a class.
    Named(NamedSet<'p>),
    Class(Class<'p>),
    Assertion(Assertion),
    Backreference(Reference<'p>),
    Sequence(Vec<Node<'p>>),
    Alternation(Vec<Node<'p>>),
    Repeat(Box<Repeat<'p>>),
    Group(Box<Group<'p>>),
    Conditional(Box<Conditional<'p>>),
    /// Stands in for something that has been reported as an error.
    Invalid,
}

/// One character, written as itself or as an escape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    /// A code point, which may be a surrogate.
    pub code: u32,
    /// Whether a pattern for bytes takes it for one byte (`\xE9`) rather than for its UTF-8 form (`é`).
    pub is_byte: bool,
}

impl From<char> for Literal {
    fn from(c: char) -> Self {
        Self { code: c.into(), is_byte: c.is_ascii() }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct NamedSet<'p> {
    pub name: SetName<'p>,
    pub negated: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum SetName<'p> {
    Digit,
    Space,
    Word,
    /// What stands between the braces of `\p{…}`.
    Property(&'p str),
}

/// `[…]`.
#[derive(Debug)]
pub struct Class<'p> {
    pub negated: bool,
    pub items: Vec<(ClassItem<'p>, Span)>,
    pub subtracted: Option<Box<Class<'p>>>,
}

#[derive(Clone, Copy, Debug)]
pub enum ClassItem<'p> {
    Single(Literal),
    Range(Literal, Literal),
    Named(NamedSet<'p>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assertion {
    Caret,
    Dollar,
    TextStart,
    TextEnd,
    LastLineEnd,
    SearchStart,
    Boundary,
    NotBoundary,
}

/// A mention of a group.
#[derive(Clone, Copy, Debug)]
pub struct Reference<'p> {
    pub key: Key<'p>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key<'p> {
    Number(u32),
    Name(&'p str),
}

#[derive(Debug)]
pub struct Repeat<'p> {
    pub body: Node<'p>,
    pub count: Count,
    pub greedy: bool,
    pub quantifier: Span,
}

#[derive(Debug)]
pub struct Group<'p> {
    pub kind: GroupKind<'p>,
    pub opening: Span,
    pub body: Node<'p>,
}

#[derive(Clone, Copy, Debug)]
pub enum GroupKind<'p> {
    NonCapturing,
    Capture(Reference<'p>),
    Balance { push: Option<Reference<'p>>, pop: Reference<'p> },
    Atomic,
    Look(Look),
}

#[derive(Debug)]
pub struct Conditional<'p> {
    pub condition: Condition<'p>,
    pub yes: Node<'p>,
    pub no: Option<Node<'p>>,
}

#[derive(Debug)]
pub enum Condition<'p> {
    Group(Reference<'p>),
    Expression(Node<'p>),
}

impl<'p> Node<'p> {
    /// The nodes directly inside this one, left to right.
    pub fn children(&self) -> Vec<&Node<'p>> {
        match &self.kind {
            Kind::Sequence(nodes) | Kind::Alternation(nodes) => nodes.iter().collect(),
            Kind::Repeat(repeat) => vec![&repeat.body],
            Kind::Group(group) => vec![&group.body],
            Kind::Conditional(conditional) => {
                let condition = match &conditional.condition {
                    Condition::Expression(node) => Some(node),
                    Condition::Group(_) => None,
                };
                [condition, Some(&conditional.yes), conditional.no.as_ref()].into_iter().flatten().collect()
            }
            _ => Vec::new(),
        }
    }
}
