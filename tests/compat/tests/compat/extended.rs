//! What fancy-regex adds, with that crate's results.

use ironrex::compat::{Regex, bytes, regex};

#[track_caller]
fn agree(ours: &Regex, text: &str) {
    let theirs = fancy_regex::Regex::new(ours.as_str()).unwrap();
    let ours: Vec<Vec<_>> =
        ours.captures_iter(text).map(|found| found.iter().map(|m| Some(m?.range())).collect()).collect();
    let theirs: Vec<Vec<_>> =
        theirs.captures_iter(text).map(|found| found.unwrap().iter().map(|m| Some(m?.range())).collect()).collect();
    assert!(!theirs.is_empty(), "the text shows nothing");
    assert_eq!(ours, theirs);
}

#[test]
fn lookaround() {
    agree(regex!(r"(?<![\w$])\d+(?!\.\d|\d)"), "a1 $2 33 4.5");
    agree(regex!(r"(?<=(^|\s+))(?=(\w+))"), "ab  cd");
    agree(regex!(r"(?x) (?= a ) . # not (?=this)"), "ba");
    agree(regex!(r"[(?=]+(?!x)"), "a(?=b");
}

#[test]
fn lookbehind_captures_from_left_to_right() {
    agree(regex!(r"(?<=(\d){2})-"), "12-");
    agree(regex!(r"(?<=(.)\1)."), "abéécdde");
}

#[test]
fn lookbehind_of_any_length_may_have_groups_that_one_start_explains() {
    agree(regex!(r"(?<=([a-z ]+)=)"), "1ab cd ef=");
    agree(regex!(r"(?<=\b[a-z ]+(=))"), "1ab cd ef=");
    agree(regex!(r"(?<=\b(ef)=|(b) )"), "1ab cd ef=");
}

#[test]
fn atomic_groups_and_possessive_quantifiers() {
    agree(regex!(r"(?>a|ab)c"), "abc ac");
    agree(regex!(r"a++a|\d{1,3}+(?=\d)"), "aaa 12345 12");
    agree(regex!(r"(?U)(?=a)a+?+b|a*+"), "aab aa");
}

#[test]
fn backreferences_in_every_spelling() {
    agree(regex!(r"(?P<q>['*])(?<w>\w)\2\k<w>\k'w'\k<2>(?P=q)"), "'aaaaa' *bbbbb'");
    agree(regex!(r"(?:(a)|b)\1"), "b aa");
    agree(regex!(r"(?i)(\w)\1"), "σς ßẞ k\u{212A} Kk éÉ");
    agree(regex!(r"(?i)([ks'])\1"), "k\u{212A} sſ Ss");
}

#[test]
fn a_counted_loop_can_read_what_its_empty_iteration_captured() {
    agree(regex!(r"(b\1|){1,2}"), "bb");
    agree(regex!(r"a*?(\1*+b\1?|){2,4}+a*+"), "aaabbaa");
    agree(regex!(r"中(\1\w|b_{0,2}+|){1,3}\p{Lu}"), "中sİ");
    agree(regex!(r"(?:(a?)|(b?)){1,2}?\1\2c"), "c");
}

#[test]
fn templates_stay_those_of_the_regex_crate() {
    let ours = regex!(r"(a)(?=b)");
    assert_eq!(ours.replace("ab", "$1é"), "aéb");
    assert_eq!(fancy_regex::Regex::new(ours.as_str()).unwrap().replace("ab", "$1é"), "b");
}

#[test]
fn they_serve_bytes_too() {
    let doubled = bytes::regex!(r"(?i)(?<=(?-u:\xFF))(\w)\1|(?-u)(\W)\2");
    let found: Vec<_> = doubled.find_iter(b"\xFF\xC3\xA9\xC3\x89 aa\xE9\xC9\xFE\xFE").map(|m| m.range()).collect();
    assert_eq!(found, [1..5, 10..12]);
}
