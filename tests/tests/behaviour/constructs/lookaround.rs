//! Lookahead and lookbehind.

use ironrex::regex;

use crate::check;

#[test]
fn lookahead_consumes_nothing() {
    check(regex!(r"\w+(?=,)"), "a, b c,", "«a», b «c»,");
    check(regex!(r"\b(?!un)\w+"), "undo redo", "undo «redo»");
    check(regex!(r"(?=(\w\w))"), "abc", "« 1=ab»a« 1=bc»bc");
    let re = regex!(r"^(?=.*\d)(?=.*[a-z]).{4,}$");
    check(re, "ab1c", "«ab1c»");
    check(re, "abcd", "abcd");
}

#[test]
fn lookbehind_takes_any_pattern() {
    check(regex!(r"(?<=\$\d+\.)\d+"), "1.5 $12.75", "1.5 $12.«75»");
    check(regex!(r"(?<!\b(?:no|never)\s+)go"), "no  go, do go", "no  go, do «go»");
    check(regex!(r"(?<=é|ab+)x"), "éx abbx bx", "é«x» abb«x» bx");
}

#[test]
fn lookbehind_matches_right_to_left() {
    check(regex!(r"(?<=(\d+)(\d+))x"), "123x", "123«x 1=1 2=23»");
    check(regex!(r"(?<=(\w)+)!"), "abc!", "abc«! 1=c|b|a»");
    check(regex!(r"(?<=\1-(\w))!"), "a-b! c-c!", "a-b! c-c«! 1=c»");
    check(regex!(r"(?<=a(?=b)\w)c"), "abc adc", "ab«c» adc");
}

#[test]
fn only_positive_lookaround_keeps_captures() {
    check(regex!(r"(?!(a)x)(?=(a))\w"), "ab", "«a 2=a»b");
    check(regex!(r"(?=(a+))a\1b"), "aaab", "aaab");
}
