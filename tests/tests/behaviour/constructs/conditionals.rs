//! Conditionals on a group or an expression.

use ironrex::regex;

use crate::check;

#[test]
fn on_a_group() {
    check(regex!(r"(<)?\w+(?(1)>)"), "<a> <b c>", "«<a> 1=<» <«b» «c»>");
    check(regex!(r"(?<q>')?\w(?(q)'|!)"), "'a' b! c'", "«'a' q='» «b!» c'");
    check(regex!(r"(?:(?(1)b|(a)))+"), "abba", "«abb 1=a»«a 1=a»");
}

#[test]
fn on_an_expression() {
    check(regex!(r"(?(?=\d)\d{3}|[a-z]{2})"), "12 345 ab", "12 «345» «ab»");
    check(regex!(r"(?(?<!-)\d|x)"), "1-2-x", "«1»-2-«x»");
    check(regex!(r"(?(ab)\w{3}|\d)"), "abc acd 1", "«abc» acd «1»");
    check(regex!(r"(?((\d))\w\w|-)"), "1a-", "«1a 1=1»«-»");
}

#[test]
fn the_other_branch_is_never_tried() {
    check(regex!(r"(?(a)ab|\w\w)"), "ac", "ac");
    check(regex!(r"(a)?(?(1)b|ac)"), "ac", "«ac»");
}
