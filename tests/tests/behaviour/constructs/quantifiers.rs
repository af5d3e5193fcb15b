//! Greedy, lazy, counted and atomic repetition.

use ironrex::regex;

use crate::check;

#[test]
fn greedy_loops_give_back() {
    check(regex!(r"<.+>"), "<a><b>c", "«<a><b>»c");
    check(regex!(r"\d*\d{2}5"), "123456", "«12345»6");
    check(regex!(r"(\w+)(\d+)"), "é123", "«é123 1=é12 2=3»");
    check(regex!(r"(?:ab)*abc"), "abababc", "«abababc»");
}

#[test]
fn lazy_loops_take_more_only_when_they_must() {
    check(regex!(r"<.+?>"), "<a><b>c", "«<a>»«<b>»c");
    check(regex!(r"(a+?)(a*?)b"), "aaab", "«aaab 1=a 2=aa»");
    check(regex!(r"(?:(\w),)*?x"), "a,b,x,x", "«a,b,x 1=a|b»,«x»");
    check(regex!(r"a??"), "aa", "«»a«»a«»");
}

#[test]
fn counts_bound_the_iterations() {
    check(regex!(r"a{2}"), "aaaaa", "«aa»«aa»a");
    check(regex!(r"é{2,3}"), "ééééééé", "«ééé»«ééé»é");
    check(regex!(r"(ab){2,}?"), "ababababab", "«abab 1=ab|ab»«abab 1=ab|ab»ab");
    check(regex!(r"(?:a{1,2}b){2}"), "aaabab", "a«aabab»");
    check(regex!(r"(a){0}b"), "ab", "a«b»");
}

#[test]
fn an_empty_iteration_ends_the_loop_once_the_minimum_is_met() {
    check(regex!(r"(a?)+"), "b", "« 1=»b« 1=»");
    check(regex!(r"(a*)*"), "aab", "«aa 1=aa|»« 1=»b« 1=»");
    check(regex!(r"(a?){3}b"), "ab", "«ab 1=a||»");
    check(regex!(r"(|a)+b"), "aab", "«aab 1=a|a|»");
    check(regex!(r"(a??)*?b"), "aab", "«aab 1=a|a»");
}

#[test]
fn atomic_groups_are_never_entered_again() {
    check(regex!(r"(?>a+)ab"), "aaab", "aaab");
    check(regex!(r"(?>a|ab)c"), "abc ac", "abc «ac»");
    check(regex!(r"(?>(\w)+)!|(\w)"), "ab! c", "«ab! 1=a|b» «c 2=c»");
    check(regex!(r"(?>a+?)b"), "aab", "a«ab»");
}
