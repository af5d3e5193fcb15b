//! Corners of .NET's syntax. The expected values are .NET 8's.

use ironrex_compiler::analyse;
use ironrex_plain_matcher::find_at;

use crate::{assert_matches, options};

#[test]
fn classes() {
    assert_matches(&[
        (r"[]a]", "", "]ab", &["]", "a"]),
        (r"[[:alpha:]]", "", "b a] []", &["a]", "[]"]),
        (r"[\--a]", "", "-.a", &["-", "a"]),
        (r"[+-\-z]", "", ",bz", &[",", "z"]),
        (r"[\d-a]", "", "1-ab", &["1", "-", "a"]),
        (r"[-[b]]", "", "-]b", &["-]"]),
        (r"[^a-c-[x]]", "", "axy", &["y"]),
        (r"[a-z-[a-y-[m]]]", "", "amz", &["m", "z"]),
        (r"[^]", "ecmascript", "a\n", &["a", "\n"]),
    ]);
}

#[test]
fn blanks_and_comments() {
    assert_matches(&[
        ("a +\n?", "ignore_pattern_whitespace", "aa", &["a", "a"]),
        ("a(?#x)+", "", "aa", &["aa"]),
        ("a\x0Bb", "ignore_pattern_whitespace", "ab a\x0Bb", &["a\x0Bb"]),
        ("a{1, 2}", "ignore_pattern_whitespace", "aa a{1,2}", &["a{1,2}"]),
        ("(a(?i)b|c)d", "", "aBd Cd CD", &["aBd", "Cd"]),
    ]);
}

#[test]
fn digits_after_a_backslash() {
    assert_matches(&[
        (r"\101\18+", "", "A\x0188", &["A\x0188"]),
        (r"(?<18>a)\18+", "", "aaa", &["aaa"]),
        (r"\400", "", "\0 0", &["\0"]),
        (r"\400", "ecmascript", "\0 0", &[" 0"]),
        (r"\1(a)", "ecmascript", "a\x01a", &["\x01a"]),
        (r"(a)\12", "ecmascript", "aa2", &["aa2"]),
        (r"(a)?b\1", "ecmascript", "b", &["b"]),
        (r"(?<n>a)\<n>\<", "", "aa<", &["aa<"]),
    ]);
}

#[test]
fn case_folding() {
    assert_matches(&[
        ("[ks]", "ignore_case", "K\u{212A}ſ", &["K", "\u{212A}"]),
        ("i", "ignore_case", "Iİı", &["I"]),
        ("ǅ", "ignore_case", "Ǆǅǆ", &["Ǆ", "ǅ", "ǆ"]),
        ("[ā-Ă]", "ignore_case", "ĀāĂăĄ", &["Ā", "ā", "Ă", "ă"]),
        (r"\P{Lu}", "ignore_case", "aA1", &["1"]),
        (r"\P{IsBasicLatin}", "ignore_case", "ak", &["k"]),
        (r"\W", "ignore_case ecmascript", "k!İ", &["!"]),
        (r"[\W]", "ignore_case ecmascript", "k!İ", &["k", "!"]),
    ]);
}

#[test]
fn conditions_and_the_whole_match() {
    assert_matches(&[
        ("(?(x)xy|z)", "", "xy z", &["xy", "z"]),
        ("(?(x)xy|z)(?<x>)", "", "xy z", &["z"]),
        ("(?(0)a|b)", "", "ab", &["b"]),
        (r"a\k<0>|(?<-0>b)", "", "aab", &[]),
        (r"\Ga|", "", "aba", &["a", "", "", ""]),
        (r"\1(\w)", "right_to_left", "aabb", &["bb", "aa"]),
    ]);
}

#[test]
fn numbering() {
    let pattern = analyse("(?<b>.)(?<2>.)(.)(?<a>.)(?<2147483647>.)(?<b>.)", &options("")).unwrap().pattern;
    let groups: Vec<_> = pattern.groups.iter().map(|group| (group.number, &group.name[..])).collect();
    assert_eq!(groups, [(0, "0"), (1, "1"), (2, "2"), (3, "b"), (4, "a"), (2_147_483_647, "2147483647")]);
}

#[test]
fn capture_stacks() {
    let pattern = analyse(r"(?:(?<o>\()|(?<in-o>\))|\w)+", &options("")).unwrap().pattern;
    let groups = find_at(&pattern, b"x (a(b))", 2, 10_000).unwrap().unwrap();
    assert_eq!((&groups[0][0], &groups[1][..], &groups[2][..]), (&(2..8), &[][..], &[5..6, 3..7][..]));
}
