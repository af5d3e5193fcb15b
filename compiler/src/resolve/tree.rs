//! The resolved tree: what a pattern means, with names, options and spellings gone.

use crate::charset::CharSet;
pub use crate::options::Encoding;
use crate::span::Span;
pub use crate::terms::{Count, Direction, GroupId, Look};

/// A valid pattern.
#[derive(Clone, Debug)]
pub struct Pattern {
    /// What it matches. Group 0 is implicit.
    pub root: Expr,
    /// Its groups in ascending order of number, group 0 first.
    pub groups: Vec<Group>,
    /// The direction in which it matches and searches.
    pub direction: Direction,
    /// What one character of the text is.
    pub encoding: Encoding,
    /// Whether templates follow ECMAScript's rule for `$10`.
    pub ecmascript: bool,
    /// Whether callers can read every capture of a group, rather than only the last.
    pub keeps_stacks: bool,
}

/// A capture group. All definitions with one name or number share it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    /// Its number as .NET counts.
    pub number: u32,
    /// Its name, or its number in decimal.
    pub name: String,
}

/// A part of a pattern. It matches in the direction of the nearest lookaround around it, or else of the pattern.
#[derive(Clone, Debug)]
pub enum Expr {
    /// One character of the set, with case folding already applied.
    Char(CharSet),
    /// Each part in turn, listed left to right whatever the direction. With no parts, the empty string.
    Concat(Vec<Expr>),
    /// The first branch that lets the rest match.
    Alternate(Vec<Expr>),
    /// A quantified part.
    Repeat {
        /// What is repeated.
        body: Box<Expr>,
        /// How often.
        count: Count,
        /// Whether more iterations are tried before fewer.
        greedy: bool,
        /// The quantifier.
        span: Span,
    },
    /// Pushes what the body matched on the group's stack.
    Capture(GroupId, Box<Expr>),
    /// `(?<push-pop>body)`.
    Balance {
        /// The group that gets the text between the popped capture and the body.
        push: Option<GroupId>,
        /// The group that loses its last capture once the body has matched.
        pop: GroupId,
        /// What must match.
        body: Box<Expr>,
        /// The group's opening.
        span: Span,
    },
    /// The body's first match only.
    Atomic(Box<Expr>),
    /// Lookahead or lookbehind.
    Look(Look, Box<Expr>),
    /// A test of the position.
    Anchor(Anchor),
    /// The text of a group's last capture.
    Backreference(Backreference, Span),
    /// `(?(group)yes|no)`.
    IfGroup {
        /// The group that is tested for a capture.
        group: GroupId,
        /// What must match if it has one.
        yes: Box<Expr>,
        /// What must match otherwise.
        no: Box<Expr>,
        /// The condition.
        span: Span,
    },
    /// `(?(condition)yes|no)`.
    IfMatch {
        /// Tested like a lookaround in the current direction. Its captures stay if it matches.
        condition: Box<Expr>,
        /// What must match if it does.
        yes: Box<Expr>,
        /// What must match otherwise.
        no: Box<Expr>,
    },
}

impl Expr {
    /// Matches the empty string.
    pub(crate) fn empty() -> Self {
        Self::Concat(Vec::new())
    }

    /// Matches nothing.
    pub(crate) fn never() -> Self {
        Self::Char(CharSet::default())
    }

    /// The first of `branches` that lets the rest match.
    pub(crate) fn any_of(mut branches: Vec<Self>) -> Self {
        if branches.len() > 1 { Self::Alternate(branches) } else { branches.pop().unwrap_or_else(Self::never) }
    }

    /// The characters that it matches, if it is like `[ab]` or `a|b`.
    pub(crate) fn as_one_char(&self) -> Option<CharSet> {
        match self {
            Self::Char(set) => Some(set.clone()),
            Self::Alternate(branches) => {
                Some(CharSet::union_of(&branches.iter().map(Self::as_one_char).collect::<Option<Vec<_>>>()?))
            }
            _ => None,
        }
    }

    /// This expression under the quantifier at `span`.
    pub(crate) fn repeated(self, count: Count, greedy: bool, span: Span) -> Self {
        if count == Count::ONCE { self } else { Self::Repeat { body: Box::new(self), count, greedy, span } }
    }
}

/// A test of the position that consumes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Anchor {
    /// `\A`, and `^` without `multiline`.
    TextStart,
    /// `\z`.
    TextEnd,
    /// `\Z`, and `$` without `multiline`: the end, or before a final line ending.
    LastLineEnd(LineEnding),
    /// `^` with `multiline`.
    LineStart(LineEnding),
    /// `$` with `multiline`.
    LineEnd(LineEnding),
    /// `\G`.
    SearchStart,
    /// `\b`.
    Boundary(Words),
    /// `\B`.
    NotBoundary(Words),
    /// In bytes: a test of the character of UTF-8 on one side.
    Utf8Side(Utf8Side),
    /// Fails if the attempt has passed the anchor with this number at this position before. It changes which match is
    /// preferred, never whether there is one. Each is in a loop that does not count, and outside all lookaround and
    /// atomic groups.
    FirstPass(u32),
}

/// A test of the character of UTF-8 next to a position in bytes.
///
/// Looking backward, that is the last character to start within four bytes, even if stray continuation bytes follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Utf8Side {
    /// The characters to look for.
    pub set: &'static CharSet,
    /// Where to look.
    pub side: Direction,
    /// Whether a well-formed member of the set must be there, or must not.
    pub is_member: bool,
}

/// What ends a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LineEnding {
    /// `\n`.
    Lf,
    /// `\r\n`, `\r` or `\n`, and no anchor matches between `\r` and `\n`.
    Crlf,
}

/// What `\b` takes for a word character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Words {
    /// `\w`, U+200C and U+200D.
    Unicode,
    /// `[0-9A-Za-z_]`.
    Ascii,
    /// `[0-9A-Za-z_]` and U+0130, as under .NET's ECMAScript option.
    Ecmascript,
    /// The word characters of Unicode's UTS #18, as in the regex crate. Only for UTF-8.
    Uts18,
}

/// A reference to a group's last capture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Backreference {
    /// The group.
    pub group: GroupId,
    /// How characters are compared.
    pub case: Case,
    /// Whether a group without a capture matches the empty string, as in ECMAScript, rather than failing.
    pub unset_is_empty: bool,
}

/// When two characters count as equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Case {
    /// When they are the same.
    Sensitive,
    /// When their ASCII lowercase forms are.
    IgnoreAscii,
    /// When their simple lowercase mappings are.
    IgnoreUnicode,
    /// When their simple case foldings are. A backreference also needs its capture's length in bytes, as in fancy-regex.
    Folded,
}
