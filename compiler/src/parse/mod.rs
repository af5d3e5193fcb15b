//! Stage 1: from the pattern's text to its syntax tree.
//!
//! The parser reports a mistake, skips what it covers and carries on, so that one run finds every independent one.

mod class;
mod conditional;
mod cursor;
mod escape;
mod foreign;
mod group;
mod numbering;
mod quantifier;
mod reference;
mod tree;

use cursor::Cursor;
pub use cursor::is_word;
pub use numbering::GroupTable;
pub use tree::*;

use crate::diagnostic::{Diagnostic, MOST_REPORTED};
use crate::options::{Encoding, Options};
use crate::span::Span;

/// How deeply groups and class subtractions may nest. Later stages rely on it to recurse safely.
const DEEPEST: usize = 250;

/// A parsed pattern, which is valid so far if it has no errors.
pub struct Syntax<'p> {
    pub source: &'p str,
    pub root: Node<'p>,
    pub groups: GroupTable<'p>,
    pub errors: Vec<Diagnostic>,
    /// Whether an error hid the end of the pattern, and any groups defined there.
    pub is_cut_short: bool,
}

pub fn parse<'p>(pattern: &'p str, options: &Options) -> Syntax<'p> {
    // What `\12` and `(?(name)…)` are depends on groups that may be defined later, so they take a second reading.
    match Parser::new(pattern, options, None).run() {
        (first, true) => Parser::new(pattern, options, Some(&first.groups)).run().0,
        (only, false) => only,
    }
}

struct Parser<'p, 'g> {
    cursor: Cursor<'p>,
    flags: Flags,
    ecmascript: bool,
    /// Only for help, which must not offer what the resolver would refuse.
    encoding: Encoding,
    depth: usize,
    unnamed_groups: u32,
    definitions: Vec<Reference<'p>>,
    /// All groups, on the second reading.
    known_groups: Option<&'g GroupTable<'p>>,
    needs_groups: bool,
    errors: Vec<Diagnostic>,
    is_cut_short: bool,
}

impl<'p, 'g> Parser<'p, 'g> {
    fn new(pattern: &'p str, options: &Options, known_groups: Option<&'g GroupTable<'p>>) -> Self {
        Self {
            cursor: Cursor { pattern, at: 0 },
            flags: Flags {
                ignore_case: options.ignore_case,
                multiline: options.multiline,
                singleline: options.singleline,
                explicit_capture: options.explicit_capture,
                ignore_whitespace: options.ignore_pattern_whitespace,
            },
            ecmascript: options.ecmascript,
            encoding: options.encoding,
            depth: 0,
            unnamed_groups: 0,
            definitions: Vec::new(),
            known_groups,
            needs_groups: false,
            errors: Vec::new(),
            is_cut_short: false,
        }
    }

    /// The result, and whether it would differ if the groups had been known.
    fn run(mut self) -> (Syntax<'p>, bool) {
        let root = self.alternation();
        let groups = GroupTable::new(&self.definitions);
        let Self { cursor, errors, is_cut_short, needs_groups, .. } = self;
        (Syntax { source: cursor.pattern, root, groups, errors, is_cut_short }, needs_groups)
    }

    /// Branches up to the `)` of the enclosing group, or the end.
    fn alternation(&mut self) -> Node<'p> {
        let start = self.cursor.at;
        let first = self.sequence();
        if !matches!(self.cursor.peek(), Some('|')) {
            return first;
        }
        let mut branches = vec![first];
        while self.cursor.eat('|') {
            branches.push(self.sequence());
        }
        self.node(Kind::Alternation(branches), start)
    }

    fn sequence(&mut self) -> Node<'p> {
        let start = self.cursor.at;
        let mut parts = Vec::new();
        loop {
            self.skip_blanks();
            match self.cursor.peek() {
                None | Some('|') => break,
                Some(')') if self.depth > 0 => break,
                Some(next) => {
                    if let Some(atom) = self.atom(next) {
                        parts.push(self.quantified(atom));
                    }
                }
            }
        }
        self.node(Kind::Sequence(parts), start)
    }

    /// What starts with the character `next`. Nothing for `(?i)`, which only changes the flags.
    fn atom(&mut self, next: char) -> Option<Node<'p>> {
        let start = self.cursor.at;
        let kind = match next {
            '(' => self.group()?,
            '[' => self.class(),
            '\\' => self.escape(),
            '*' | '+' | '?' | '{' if self.sees_quantifier() => self.stray_quantifier(),
            _ => {
                self.cursor.at += next.len_utf8();
                match next {
                    '.' => Kind::Dot,
                    '^' => Kind::Assertion(Assertion::Caret),
                    '$' => Kind::Assertion(Assertion::Dollar),
                    ')' => self.unopened_group(start),
                    _ => Kind::Literal(next.into()),
                }
            }
        };
        Some(self.node(kind, start))
    }

    /// Skips `(?#…)`, and under `x` also white space and `#` comments.
    fn skip_blanks(&mut self) {
        loop {
            match self.cursor.peek() {
                Some(' ' | '\t' | '\n' | '\x0C' | '\r') if self.flags.ignore_whitespace => self.cursor.at += 1,
                Some('#') if self.flags.ignore_whitespace => _ = self.cursor.take_while(|c| c != '\n'),
                Some('(') if self.cursor.sees("(?#") => self.skip_comment(),
                _ => return,
            }
        }
    }

    fn skip_comment(&mut self) {
        let opening = Span::new(self.cursor.at, self.cursor.at + "(?#".len());
        self.cursor.take_while(|c| c != ')');
        if !self.cursor.eat(')') {
            self.give_up(Diagnostic::new(opening, "this comment is never closed").help("end it with `)`"));
        }
    }

    fn node(&self, kind: Kind<'p>, start: usize) -> Node<'p> {
        Node { kind, span: self.cursor.since(start), flags: self.flags }
    }

    /// Goes one level down, at `opening`. Past the limit nothing is left to parse, which ends the recursion.
    fn descend(&mut self, opening: Span) {
        self.depth += 1;
        if self.depth > DEEPEST {
            let message = format!("the pattern is nested more than {DEEPEST} levels deep");
            self.give_up(Diagnostic::new(opening, message).help("remove groups or subtractions that are not needed"));
        }
    }

    /// All groups of the pattern, or nothing on the first reading, which then asks for a second.
    fn groups(&mut self) -> Option<&'g GroupTable<'p>> {
        self.needs_groups = true;
        self.known_groups
    }

    fn report(&mut self, error: Diagnostic) {
        if !self.is_cut_short && self.errors.len() < MOST_REPORTED {
            self.errors.push(error);
        }
    }

    fn invalid(&mut self, error: Diagnostic) -> Kind<'p> {
        self.report(error);
        Kind::Invalid
    }

    /// Reports an error after which the rest of the pattern cannot be read.
    fn give_up(&mut self, error: Diagnostic) {
        self.report(error);
        self.is_cut_short = true;
        self.cursor.at = self.cursor.pattern.len();
    }

    /// The value of `digits`, which end at the cursor. Nothing, and an error, if it is above .NET's limit.
    fn number(&mut self, digits: &str) -> Option<u32> {
        let number = digits.parse::<i32>().ok().map(i32::unsigned_abs);
        if number.is_none() {
            let error = Diagnostic::new(self.cursor.since(self.cursor.at - digits.len()), "this number is too large");
            self.report(error.note(format!("counts and group numbers go up to {}", i32::MAX)));
        }
        number
    }
}
