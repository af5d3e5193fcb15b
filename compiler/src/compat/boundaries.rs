//! The regex crate's assertions.

use std::sync::LazyLock;

use regex_syntax::hir::{self, Class, HirKind};

use super::classes;
use crate::charset::CharSet;
use crate::options::Encoding;
use crate::resolve::Direction::{Backward, Forward};
use crate::resolve::{Anchor, Direction, Expr, LineEnding, Look, Utf8Side, Words, word_characters};

static WORD: LazyLock<&CharSet> = LazyLock::new(|| perl_class(r"\w"));
static NOT_WORD: LazyLock<&CharSet> = LazyLock::new(|| perl_class(r"\W"));

fn perl_class(escape: &str) -> &'static CharSet {
    match regex_syntax::parse(escape).map(hir::Hir::into_kind) {
        Ok(HirKind::Class(Class::Unicode(class))) => classes::shared(&class),
        _ => unreachable!("`{escape}` is a class"),
    }
}

pub fn assertion(look: hir::Look, encoding: Encoding) -> Expr {
    use hir::Look as L;
    let unicode = if encoding == Encoding::Utf8 { Letters::Unicode } else { Letters::UnicodeInBytes };
    match look {
        L::Start => Expr::Anchor(Anchor::TextStart),
        L::End => Expr::Anchor(Anchor::TextEnd),
        L::StartLF => Expr::Anchor(Anchor::LineStart(LineEnding::Lf)),
        L::EndLF => Expr::Anchor(Anchor::LineEnd(LineEnding::Lf)),
        L::StartCRLF => Expr::Anchor(Anchor::LineStart(LineEnding::Crlf)),
        L::EndCRLF => Expr::Anchor(Anchor::LineEnd(LineEnding::Crlf)),
        L::WordAscii => Letters::Ascii.boundary(),
        L::WordAsciiNegate => Letters::Ascii.no_boundary(),
        L::WordStartAscii => Letters::Ascii.edge(Forward),
        L::WordEndAscii => Letters::Ascii.edge(Backward),
        L::WordStartHalfAscii => Letters::Ascii.gap(Backward),
        L::WordEndHalfAscii => Letters::Ascii.gap(Forward),
        L::WordUnicode => unicode.boundary(),
        L::WordUnicodeNegate => unicode.no_boundary(),
        L::WordStartUnicode => unicode.edge(Forward),
        L::WordEndUnicode => unicode.edge(Backward),
        L::WordStartHalfUnicode => unicode.gap(Backward),
        L::WordEndHalfUnicode => unicode.gap(Forward),
    }
}

/// What words are made of.
#[derive(Clone, Copy)]
enum Letters {
    Ascii,
    Unicode,
    UnicodeInBytes,
}

impl Letters {
    fn boundary(self) -> Expr {
        match self.built_in() {
            Some(words) => Expr::Anchor(Anchor::Boundary(words)),
            None => Expr::Alternate(vec![self.edge(Forward), self.edge(Backward)]),
        }
    }

    fn no_boundary(self) -> Expr {
        match self.built_in() {
            Some(words) => Expr::Anchor(Anchor::NotBoundary(words)),
            None => Expr::Alternate(vec![
                Expr::Concat(vec![self.sees(Backward, true), self.sees(Forward, true)]),
                Expr::Concat(vec![self.gap(Backward), self.gap(Forward)]),
            ]),
        }
    }

    /// The runtime's own test, unless `regex-syntax` has moved on to another version of Unicode.
    fn built_in(self) -> Option<Words> {
        match self {
            Self::Ascii => Some(Words::Ascii),
            Self::Unicode => (**WORD == word_characters(Words::Uts18)).then_some(Words::Uts18),
            Self::UnicodeInBytes => None,
        }
    }

    /// A word lies on `side`, and none on the other.
    fn edge(self, side: Direction) -> Expr {
        Expr::Concat(vec![self.sees(Backward, side == Backward), self.sees(Forward, side == Forward)])
    }

    /// No word lies on `side`, and nor does malformed UTF-8: so this never holds inside a character.
    fn gap(self, side: Direction) -> Expr {
        let Self::UnicodeInBytes = self else { return self.sees(side, false) };
        let other = Anchor::Utf8Side(Utf8Side { set: &NOT_WORD, side, is_member: true });
        let end = if side == Forward { Anchor::TextEnd } else { Anchor::TextStart };
        Expr::Alternate(vec![Expr::Anchor(other), Expr::Anchor(end)])
    }

    fn sees(self, side: Direction, is_word: bool) -> Expr {
        let set = match self {
            Self::Ascii => word_characters(Words::Ascii),
            Self::Unicode => WORD.clone(),
            Self::UnicodeInBytes => {
                return Expr::Anchor(Anchor::Utf8Side(Utf8Side { set: &WORD, side, is_member: is_word }));
            }
        };
        Expr::Look(Look { direction: side, negated: !is_word }, Box::new(Expr::Char(set)))
    }
}
