//! References to what a group captured.

use ironrex::regex;

use crate::check;

#[test]
fn every_spelling_reaches_the_group() {
    check(regex!(r"(?<c>\w)\k<c>\k'c'\<c>\k<1>\1"), "aaaaab éééééé", "aaaaab «éééééé c=é»");
    check(
        regex!(r"(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)\10"),
        "abcdefghijj",
        "«abcdefghijj 1=a 2=b 3=c 4=d 5=e 6=f 7=g 8=h 9=i 10=j»",
    );
    check(regex!(r"(a)\10"), "aa0 a\u{8}", "aa0 «a\u{8} 1=a»");
}

#[test]
fn a_reference_reads_the_last_capture() {
    check(regex!(r"(\w)+-\1"), "abc-a abc-c", "abc-a «abc-c 1=a|b|c»");
    check(regex!(r"(a|b\1)+"), "ababba", "«ababba 1=a|ba|bba»");
    check(regex!(r"(?:\2b|(a)(c))+"), "accb", "«accb 1=a 2=c»");
    check(regex!(r"\b(\w+)\s\1\b"), "is island the the", "is island «the the 1=the»");
}

#[test]
fn a_reference_to_an_unset_group_fails() {
    check(regex!(r"(a)?b\1"), "b aba", "b «aba 1=a»");
    check(regex!(r"(a?)b\1"), "b", "«b 1=»");
    check(regex!(r"(a)?b\1", ecmascript), "b", "«b»");
}

#[test]
fn references_follow_ignore_case() {
    check(regex!(r"(\w+) \1", ignore_case), "Été éTÉ", "«Été éTÉ 1=Été»");
    check(regex!(r"(k)\1", ignore_case), "k\u{212A}", "«k\u{212A} 1=k»");
    check(regex!(r"(a)(?i:\1)\1"), "aAA aAa", "aAA «aAa 1=a»");
}
