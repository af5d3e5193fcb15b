//! Numbering, names and capture stacks.

use ironrex::regex;

use crate::check;

#[test]
fn unnamed_groups_are_numbered_first() {
    check(regex!(r"(?<x>a)(b)(?'y'c)(d)\k<3>"), "abcda", "«abcda 1=b 2=d x=a y=c»");
    check(regex!(r"(?<5>a)(b)(?<n>c)\2"), "abcc", "«abcc 1=b n=c 5=a»");
}

#[test]
fn groups_with_one_name_or_number_share_a_stack() {
    check(regex!(r"(?<d>\d)-(?<d>\d)"), "1-2", "«1-2 d=1|2»");
    check(regex!(r"(a)(?<1>b)"), "ab", "«ab 1=a|b»");
    check(regex!(r"(?<n>a(?<n>b)c)"), "abc", "«abc n=b|abc»");
    check(regex!(r"(?<v>\d+)|'(?<v>\w+)'"), "'x' 12", "«'x' v=x» «12 v=12»");
}

#[test]
fn loops_keep_every_capture() {
    check(regex!(r"(?:(\w+),?)+"), "a,bc,d", "«a,bc,d 1=a|bc|d»");
    check(regex!(r"(?:(a)|(b))+"), "abba", "«abba 1=a|a 2=b|b»");
    check(regex!(r"((\d)+;)+"), "12;3;", "«12;3; 1=12;|3; 2=1|2|3»");
    check(
        regex!(r"(\w)+"),
        "abcdefghijklmnopqrstuvwxyz",
        "«abcdefghijklmnopqrstuvwxyz 1=a|b|c|d|e|f|g|h|i|j|k|l|m|n|o|p|q|r|s|t|u|v|w|x|y|z»",
    );
}

#[test]
fn backtracking_undoes_captures() {
    check(regex!(r"(\w)+\w\w"), "abcd", "«abcd 1=a|b»");
    check(regex!(r"(a)x|(a)y"), "ay", "«ay 2=a»");
    check(regex!(r"(?:(a)b)*ac"), "ababac", "«ababac 1=a|a»");
}
