//! From literals, classes and named sets to sets of characters.

use ironrex_unicode::{CASED_LETTERS, Categories, DIGITS, SEPARATORS, WORD};

use super::property::{self, Property};
use super::resolver::Resolver;
use super::tree::{Case, Encoding, Expr, Words};
use super::{case, utf16};
use crate::charset::CharSet;
use crate::diagnostic::Diagnostic;
use crate::parse::{Class, ClassItem, Flags, Kind, Literal, NamedSet, Node, SetName};
use crate::span::Span;

const ASCII_DIGITS: u128 = 0x3FF << b'0';
const ASCII_SPACES: u128 = 0b1_1111 << b'\t' | 1 << b' ';
const ASCII_WORD: u128 = ASCII_DIGITS | case::CAPITALS | case::SMALL_LETTERS | 1 << b'_';
const NEXT_LINE: u32 = 0x85;
const DOTTED_CAPITAL_I: u32 = 0x130;

/// The members of a named set. Case folding widens only those that .NET keeps as ranges.
enum Members {
    Ranges(CharSet),
    Categories(CharSet),
}

impl Resolver<'_> {
    pub(super) fn literal(&self, literal: Literal, flags: Flags) -> Expr {
        if self.options.encoding == Encoding::Bytes && !literal.is_byte {
            return utf8_bytes(literal.code);
        }
        Expr::Char(case::fold_one(literal.code, self.case(flags)))
    }

    /// The characters that a node for one character matches.
    pub(super) fn set(&mut self, node: &Node<'_>) -> CharSet {
        let case = self.case(node.flags);
        match &node.kind {
            Kind::Literal(literal) => case::fold_one(literal.code, case),
            Kind::Dot if node.flags.singleline => CharSet::any(),
            Kind::Dot => CharSet::from_ascii(1 << b'\n' | u128::from(self.options.crlf) << b'\r').complement(),
            Kind::Class(class) => self.class(class, case),
            Kind::Named(named) => match self.named(*named, node.span, case) {
                Members::Ranges(block) if matches!(named.name, SetName::Property(_)) => case::fold(block, case),
                // ECMAScript's `\w` and `\W` are folded only inside a class.
                Members::Ranges(set) | Members::Categories(set) => set,
            },
            _ => CharSet::default(),
        }
    }

    fn class(&mut self, class: &Class<'_>, case: Case) -> CharSet {
        let mut ranges = utf16::pairs_within(class);
        let (mut named_ranges, mut categories) = (CharSet::default(), CharSet::default());
        for &(item, span) in &class.items {
            match item {
                ClassItem::Single(only) => {
                    self.check_member(only.is_byte, span);
                    ranges.push((only.code, only.code));
                }
                ClassItem::Range(first, last) => {
                    self.check_member(first.is_byte && last.is_byte, span);
                    ranges.push((first.code, last.code));
                    ranges.extend(utf16::implied_by(first.code, last.code));
                }
                ClassItem::Named(named) => match self.named(named, span, case) {
                    Members::Ranges(set) => named_ranges = named_ranges.union(&set),
                    Members::Categories(set) => categories = categories.union(&set),
                },
            }
        }
        let mut set = case::fold(CharSet::from_ranges(ranges).union(&named_ranges), case).union(&categories);
        if class.negated {
            set = set.complement();
        }
        match &class.subtracted {
            Some(subtracted) => set.difference(&self.class(subtracted, case)),
            None => set,
        }
    }

    /// In a pattern for bytes, a member of a class must be one byte.
    fn check_member(&mut self, is_byte: bool, span: Span) {
        if self.options.encoding == Encoding::Bytes && !is_byte {
            let error = Diagnostic::new(span, "a class for bytes cannot hold a character above U+007F")
                .help("for one byte write it like `\\xE9`; for a character's UTF-8 bytes use a group: `(?:é|è)`");
            self.report(|_| Some(error));
        }
    }

    fn named(&mut self, named: NamedSet<'_>, span: Span, case: Case) -> Members {
        let ascii = |bits| Members::Ranges(CharSet::from_ascii(bits));
        let categories = |mask| Members::Categories(CharSet::of_categories(mask));
        let members = match (named.name, self.words()) {
            (SetName::Property(name), _) => self.property(name, named.negated, span, case),
            (SetName::Digit, Words::Unicode) => categories(DIGITS),
            (SetName::Word, Words::Unicode | Words::Uts18) => categories(WORD),
            (SetName::Space, Words::Unicode) => {
                let controls = CharSet::from_ascii(ASCII_SPACES).union(&CharSet::single(NEXT_LINE));
                Members::Categories(CharSet::of_categories(SEPARATORS).union(&controls))
            }
            (SetName::Digit, _) => ascii(ASCII_DIGITS),
            (SetName::Space, _) => ascii(ASCII_SPACES),
            (SetName::Word, Words::Ascii) => ascii(ASCII_WORD),
            (SetName::Word, Words::Ecmascript) => {
                Members::Ranges(CharSet::from_ascii(ASCII_WORD).union(&CharSet::single(DOTTED_CAPITAL_I)))
            }
        };
        match members {
            Members::Ranges(set) if named.negated => Members::Ranges(set.complement()),
            Members::Categories(set) if named.negated => Members::Categories(set.complement()),
            members => members,
        }
    }

    fn property(&mut self, name: &str, negated: bool, span: Span, case: Case) -> Members {
        if self.options.encoding == Encoding::Bytes {
            let error = Diagnostic::new(span, "a pattern for bytes cannot use Unicode categories or blocks")
                .help("list the bytes in a class, like `[A-Za-z\\xC0-\\xFF]`, or match a `str` with `ironrex::regex!`");
            self.report(|_| Some(error));
            return Members::Ranges(CharSet::default());
        }
        match property::find(name) {
            Some(Property::Block(first, last)) => Members::Ranges(CharSet::range(first, last)),
            Some(Property::Categories(mask)) => Members::Categories(categories_in_any_case(mask, case)),
            None => {
                self.report(|_| Some(property::unknown(name, negated, span)));
                Members::Ranges(CharSet::default())
            }
        }
    }
}

/// Under `ignore_case`, `Lu`, `Ll` and `Lt` each mean all three.
fn categories_in_any_case(mask: Categories, case: Case) -> CharSet {
    match case {
        Case::IgnoreUnicode if mask & CASED_LETTERS != 0 => CharSet::of_categories(mask | CASED_LETTERS),
        Case::IgnoreAscii => case::fold(CharSet::of_categories(mask), case),
        _ => CharSet::of_categories(mask),
    }
}

/// The bytes that encode a character. A lone surrogate has none.
pub(super) fn utf8_bytes(code: u32) -> Expr {
    let byte = |byte: u8| Expr::Char(CharSet::single(byte.into()));
    char::from_u32(code).map_or_else(Expr::never, |c| Expr::Concat(c.to_string().bytes().map(byte).collect()))
}
