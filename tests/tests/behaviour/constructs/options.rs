//! The options that .NET has, given to the macro or inline.

use ironrex::regex;

use crate::check;

#[test]
fn ignore_case_compares_lowercase_forms() {
    check(regex!(r"straße|[а-в]+", ignore_case), "STRAßE STRASSE АбВ", "«STRAßE» STRASSE «АбВ»");
    check(regex!(r"k|s", ignore_case), "K\u{212A}Sſ", "«K»«\u{212A}»«S»ſ");
    check(regex!(r"i", ignore_case), "Iİı", "«I»İı");
    check(regex!(r"[^a]\p{Lu}", ignore_case), "Ab-bc", "Ab«-b»c");
}

#[test]
fn inline_options_last_to_the_end_of_their_group() {
    check(regex!(r"a(?i)b|c"), "AB aB C", "AB «aB» «C»");
    check(regex!(r"(a(?i)b)c"), "aBC aBc", "aBC «aBc 1=aB»");
    check(regex!(r"a(?-i:b)c", ignore_case), "ABC AbC", "ABC «AbC»");
    check(regex!(r"(?s-m:a.)(?m:^b)"), "a\nb", "«a\nb»");
}

#[test]
fn explicit_capture_leaves_named_groups() {
    check(regex!(r"(a)(?<n>b)", explicit_capture), "ab", "«ab n=b»");
    check(regex!(r"(?n:(a))(b)"), "ab", "«ab 1=b»");
}

#[test]
fn whitespace_and_comments() {
    check(regex!(r"a b + \ [ ] # to the end", ignore_pattern_whitespace), "abb  x", "«abb  »x");
    check(regex!(r"a(?#not b)+"), "aab", "«aa»b");
}

#[test]
fn right_to_left_reads_backwards() {
    check(regex!(r"\d{2}", right_to_left), "12345", "1«23»«45»");
    check(regex!(r"(\w+)(\w+)", right_to_left), "abc", "«abc 1=a 2=bc»");
    check(regex!(r"(\w)+", right_to_left), "aé", "«aé 1=é|a»");
    check(regex!(r"\1(\w)", right_to_left), "aaab", "a«aa 1=a»b");
    check(regex!(r"\d\G", right_to_left), "1a23", "1a«2»«3»");
    check(regex!(r"a*", right_to_left), "éaab", "«»é«»«aa»b«»");
}

#[test]
fn ecmascript_narrows_the_shorthands() {
    check(regex!(r"\w+|\s", ecmascript), "café\u{A0}1", "«caf»é\u{A0}«1»");
    check(regex!(r"\d", ecmascript), "٣3", "٣«3»");
    check(regex!(r"(a)\12", ecmascript), "aa2 a\n", "«aa2 1=a» a\n");
}
