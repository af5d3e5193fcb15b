//! From literals, `.` and named sets to sets of characters.

use ironrex_unicode::{CASED_LETTERS, Categories, DIGITS, SEPARATORS, WORD};

use super::case;
use super::property::{self, Property};
use super::resolver::Resolver;
use super::surrogates::utf16::is_surrogate;
use super::tree::{Case, Encoding, Expr, Words};
use crate::charset::CharSet;
use crate::diagnostic::Diagnostic;
use crate::parse::{Flags, Literal, NamedSet, Node, SetName};
use crate::span::Span;

const ASCII_DIGITS: u128 = 0x3FF << b'0';
const ASCII_SPACES: u128 = 0b1_1111 << b'\t' | 1 << b' ';
const ASCII_WORD: u128 = ASCII_DIGITS | case::CAPITALS | case::SMALL_LETTERS | 1 << b'_';
const NEXT_LINE: u32 = 0x85;
const DOTTED_CAPITAL_I: u32 = 0x130;

/// The members of a named set. Case folding widens only those that .NET keeps as ranges.
pub(super) enum Members {
    Ranges(CharSet),
    Categories(CharSet),
}

impl Resolver<'_> {
    pub(super) fn literal(&mut self, literal: Literal, node: &Node<'_>) -> Expr {
        if is_surrogate(literal.code) {
            self.half(&CharSet::single(literal.code), node.span)
        } else if self.options.encoding == Encoding::Bytes && !literal.is_byte {
            utf8_bytes(literal.code)
        } else {
            Expr::Char(case::fold_one(literal.code, self.case(node.flags)))
        }
    }

    pub(super) fn dot(&self, flags: Flags) -> CharSet {
        let line_endings = 1 << b'\n' | u128::from(self.options.crlf) << b'\r';
        CharSet::from_ascii(if flags.singleline { 0 } else { line_endings }).complement()
    }

    pub(super) fn named_set(&mut self, named: NamedSet<'_>, node: &Node<'_>) -> Expr {
        let case = self.case(node.flags);
        let set = match self.named(named, node.span, case, false) {
            Members::Ranges(block) if matches!(named.name, SetName::Property(_)) => case::fold(block, case),
            // ECMAScript's `\w` and `\W` are folded only inside a class.
            Members::Ranges(set) | Members::Categories(set) => set,
        };
        let is_half = matches!(named.name, SetName::Property(name) if property::surrogates(name).is_some());
        if is_half && !named.negated { self.half(&set, node.span) } else { Expr::Char(set) }
    }

    /// `is_excluded` says whether the set is taken out of a class.
    pub(super) fn named(&mut self, named: NamedSet<'_>, span: Span, case: Case, is_excluded: bool) -> Members {
        let ascii = |bits| Members::Ranges(CharSet::from_ascii(bits));
        let categories = |mask| Members::Categories(CharSet::of_categories(mask));
        let members = match (named.name, self.words()) {
            (SetName::Property(name), _) => self.property(name, named.negated, span, case, is_excluded),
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

    fn property(&mut self, name: &str, negated: bool, span: Span, case: Case, is_excluded: bool) -> Members {
        if self.options.encoding == Encoding::Bytes {
            let error = Diagnostic::new(span, "a pattern for bytes cannot use Unicode categories or blocks")
                .help("list the bytes in a class, like `[A-Za-z\\xC0-\\xFF]`, or match a `str` with `ironrex::regex!`")
                .or_compat();
            self.report(|_| Some(error));
            return Members::Ranges(CharSet::default());
        }
        if let Some((first, last)) = property::surrogates(name) {
            let surrogates = CharSet::range(first, last);
            return Members::Categories(self.spelt_by(&surrogates, is_excluded != negated, span).union(&surrogates));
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

/// The bytes that encode a character.
pub(super) fn utf8_bytes(code: u32) -> Expr {
    let byte = |byte: u8| Expr::Char(CharSet::single(byte.into()));
    char::from_u32(code).map_or_else(Expr::never, |c| Expr::Concat(c.to_string().bytes().map(byte).collect()))
}
