//! Holds the short lists in `src/lib.rs` against the data of `regex-syntax`.

use std::collections::BTreeMap;

use ironrex_unicode::{astral_category_starts, category, folded, is_uts18_word};
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

#[test]
fn word_characters_are_those_of_the_regex_crate() {
    for c in '\0'..=char::MAX {
        assert_eq!(is_uts18_word(c.into()), regex_syntax::is_word_character(c), "{c:?}");
    }
}

#[test]
fn folding_joins_the_characters_that_the_regex_crate_joins() {
    let mut families: BTreeMap<u32, Vec<char>> = BTreeMap::new();
    for c in '\0'..='\u{1FFFF}' {
        families.entry(folded(c.into())).or_default().push(c);
    }
    for family in families.values() {
        let mut class = ClassUnicode::new([ClassUnicodeRange::new(family[0], family[0])]);
        class.case_fold_simple();
        assert_eq!(class.iter().flat_map(|range| range.start()..=range.end()).collect::<Vec<_>>(), *family);
    }
}

#[test]
fn astral_categories_change_only_at_the_listed_starts() {
    let starts: Vec<u32> = astral_category_starts().collect();
    assert!(starts.is_sorted() && starts[0] == 0x1_0000 && starts.last() < Some(&0x11_0000));
    for c in 0x1_0001..0x11_0000 {
        assert!(category(c) == category(c - 1) || starts.binary_search(&c).is_ok(), "U+{c:X}");
    }
}
