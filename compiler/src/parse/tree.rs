//! The syntax tree: a pattern as it was written, with the place of every part.

use crate::span::Span;
use crate::terms::{Count, Look};

/// A part of a pattern.
pub struct Node<'p> {
    pub kind: Kind<'p>,
    pub span: Span,
    pub flags: Flags,
}

/// The options that a pattern can change inline, as they stand at some place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Flags {
    pub ignore_case: bool,
    pub multiline: bool,
    pub singleline: bool,
    pub explicit_capture: bool,
    pub ignore_whitespace: bool,
}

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
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Literal {
    /// A code point, which may be a surrogate.
    pub code: u32,
    /// Whether a pattern for bytes takes it for one byte (`\xE9`) rather than for its UTF-8 form (`é`).
    pub is_byte: bool,
    /// Whether it is written as .NET cannot: `\x{…}`, `\u{…}` or `\U…`.
    pub is_extra_escape: bool,
}

impl From<char> for Literal {
    fn from(c: char) -> Self {
        Self { code: c.into(), is_byte: c.is_ascii(), is_extra_escape: false }
    }
}

#[derive(Clone, Copy)]
pub struct NamedSet<'p> {
    pub name: SetName<'p>,
    pub negated: bool,
}

#[derive(Clone, Copy)]
pub enum SetName<'p> {
    Digit,
    Space,
    Word,
    /// What stands between the braces of `\p{…}`.
    Property(&'p str),
}

/// `[…]`.
pub struct Class<'p> {
    pub negated: bool,
    pub items: Vec<(ClassItem<'p>, Span)>,
    pub subtracted: Option<Box<Class<'p>>>,
}

#[derive(Clone, Copy)]
pub enum ClassItem<'p> {
    Single(Literal),
    Range(Literal, Literal),
    Named(NamedSet<'p>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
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
#[derive(Clone, Copy)]
pub struct Reference<'p> {
    pub key: Key<'p>,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key<'p> {
    Number(u32),
    Name(&'p str),
}

pub struct Repeat<'p> {
    pub body: Node<'p>,
    pub count: Count,
    pub greedy: bool,
    pub quantifier: Span,
}

pub struct Group<'p> {
    pub kind: GroupKind<'p>,
    pub opening: Span,
    pub body: Node<'p>,
}

#[derive(Clone, Copy)]
pub enum GroupKind<'p> {
    NonCapturing,
    Capture(Reference<'p>),
    Balance { push: Option<Reference<'p>>, pop: Reference<'p> },
    Atomic,
    Look(Look),
}

pub struct Conditional<'p> {
    pub condition: Condition<'p>,
    pub yes: Node<'p>,
    pub no: Option<Node<'p>>,
}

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
                let mut children = match &conditional.condition {
                    Condition::Expression(node) => vec![node, &conditional.yes],
                    Condition::Group(_) => vec![&conditional.yes],
                };
                if let Some(no) = &conditional.no {
                    children.push(no);
                }
                children
            }
            _ => Vec::new(),
        }
    }
}
