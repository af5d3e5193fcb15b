//! The `ascii` option.

use ironrex::regex;

use crate::check;

#[test]
fn shorthands_and_boundaries_know_ascii_only() {
    check(regex!(r"\w+", ascii), "café_1", "«caf»é«_1»");
    check(regex!(r"\d", ascii), "٣3", "٣«3»");
    check(regex!(r"\s+", ascii), "\u{A0} \t\n\x0B\x0C\r\u{85}", "\u{A0}« \t\n\x0B\x0C\r»\u{85}");
    check(regex!(r"\b", ascii), "aéb", "«»a«»é«»b«»");
    check(regex!(r"\B", ascii), "éé", "«»é«»é«»");
}

#[test]
fn case_folding_knows_ascii_only() {
    check(regex!(r"k|é", ascii, ignore_case), "K\u{212A}éÉ", "«K»\u{212A}«é»É");
    check(regex!(r"(.)\1", ascii, ignore_case), "aA éÉ", "«aA 1=a» éÉ");
}

#[test]
fn dot_negation_and_categories_still_take_whole_characters() {
    check(regex!(r".", ascii), "é😀", "«é»«😀»");
    check(regex!(r"\W[^a]\D\S", ascii), "é€٣😀", "«é€٣😀»");
    check(regex!(r"\p{L}+", ascii), "café", "«café»");
}
