//! The characters that anchors look for.

use ironrex_unicode::{UTS18_WORD, UTS18_WORD_EXTRAS, WORD};

use super::tree::{LineEnding, Words};
use crate::charset::CharSet;

/// The characters that `\b` takes for part of a word.
pub fn word_characters(words: Words) -> CharSet {
    let unicode = CharSet::of_categories(WORD);
    match words {
        Words::Unicode => unicode.union(&CharSet::range(0x200C, 0x200D)),
        Words::Ascii => CharSet::from_ascii(unicode.ascii()),
        Words::Ecmascript => CharSet::from_ascii(unicode.ascii()).union(&CharSet::single(0x130)),
        Words::Uts18 => CharSet::of_categories(UTS18_WORD).union(&CharSet::from_ranges(UTS18_WORD_EXTRAS.to_vec())),
    }
}

/// The characters that can end a line.
pub fn line_endings(ending: LineEnding) -> CharSet {
    CharSet::from_ascii(1 << b'\n' | u128::from(ending == LineEnding::Crlf) << b'\r')
}
