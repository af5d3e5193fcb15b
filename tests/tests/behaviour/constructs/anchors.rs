//! Anchors and word boundaries.

use ironrex::regex;

use crate::check;

#[test]
fn text_anchors() {
    check(regex!(r"^\w|\w$"), "ab\ncd\n", "«a»b\nc«d»\n");
    let re = regex!(r"\w\Z");
    check(re, "a\n", "«a»\n");
    check(re, "a\n\n", "a\n\n");
    let re = regex!(r"\w\z");
    check(re, "a\n", "a\n");
    check(re, "a\nb", "a\n«b»");
    check(regex!(r"\A\w", multiline), "a\nb", "«a»\nb");
}

#[test]
fn line_anchors() {
    check(regex!(r"^\w*$", multiline), "ab\n\ncd\n", "«ab»\n«»\n«cd»\n«»");
    check(regex!(r"\w$", multiline), "a\r\nb\n", "a\r\n«b»\n");
}

#[test]
fn word_boundaries() {
    check(regex!(r"\b"), "hé, x", "«»hé«», «»x«»");
    check(regex!(r"\B\w\B"), "abcd é", "a«b»«c»d é");
    check(regex!(r"a\b"), "a\u{200D} a-", "a\u{200D} «a»-");
    check(regex!(r"\w+\B"), "abc", "«ab»c");
}

#[test]
fn search_start_chains_matches() {
    check(regex!(r"\G\d"), "12a3", "«1»«2»a3");
    check(regex!(r"\G\w*"), "ab cd", "«ab»«» cd");
    check(regex!(r"(?<=\G..)"), "abcde", "ab«»cd«»e");
}

#[test]
fn anchors_may_be_quantified() {
    check(regex!(r"^*a$?"), "bab", "b«a»b");
    check(regex!(r"(?:\b){2}x"), "ax x", "ax «x»");
}
