//! Balancing groups.

use ironrex::regex;

use crate::check;

#[test]
fn a_pop_needs_a_capture() {
    check(regex!(r"(?<o>a)+(?<-o>b)+"), "aabbb aaab", "«aabb»b «aaab o=a|a»");
    check(regex!(r"(?<o>a)?(?<-o>b)"), "b ab", "b «ab»");
}

#[test]
fn the_pushed_group_gets_the_text_between() {
    check(regex!(r"(?:(?<open>\()|(?<in-open>\))|\w)+"), "(a(b)(c))", "«(a(b)(c)) in=b|c|a(b)(c)»");
    check(regex!(r"(?<a>x)(?<b-a>y)"), "xy", "«xy b=»");
    check(regex!(r"(?=(?<a>abc))a(?<b-a>b)"), "abc", "«ab b=b»c");
    check(regex!(r"(?<a>x)-(?<a-a>y)"), "x-y", "«x-y a=-»");
}

#[test]
fn an_empty_stack_proves_balance() {
    let re = regex!(r"^(?:(?<o>\[)|(?<-o>\])|[^\[\]])*(?(o)(?!))$");
    check(re, "[a[b]]", "«[a[b]]»");
    check(re, "[a[b]", "[a[b]");
    check(re, "][", "][");
    let re = regex!(r"^(?<c>\w)+\w?(?:\k<c>(?<-c>))+(?(c)(?!))$");
    check(re, "level", "«level»");
    check(re, "noon", "«noon»");
    check(re, "lever", "lever");
}

#[test]
fn backtracking_undoes_a_pop() {
    check(regex!(r"(?<o>a)(?:(?<-o>b)x|by)\k<o>"), "abya", "«abya o=a»");
    check(regex!(r"(?<o>\w)+(?<-o>-)*--\k<o>"), "abc---b", "«abc---b o=a|b»");
}
