//! Replacing, with templates given at run time. Their expected values are those of .NET 8.

use std::borrow::Cow;

use ironrex::{Match, NoExpand, Regex, regex};

const PAIR: Regex = regex!(r"(a)(x)?(?<n>b)");

/// What `template` gives for the one match in `<ab>`.
fn expansion(re: Regex, template: &str) -> String {
    let mut expanded = String::new();
    re.captures("<ab>").unwrap().expand(template, &mut expanded);
    assert_eq!(re.replace_all("<ab>", template), format!("<{expanded}>"));
    expanded
}

#[test]
fn every_substitution() {
    assert_eq!(expansion(PAIR, "$1|${1}|$01|$2|$3|${n}|$+"), "a|a|a||b|b|b");
    assert_eq!(expansion(PAIR, "$0|$&|${00}|$`|$'|$_|$$1|é$1é"), "ab|ab|ab|<|>|<ab>|$1|éaé");
    assert_eq!(expansion(regex!("ab"), "$+"), "ab");
    assert_eq!(expansion(regex!("(?<12>a)(b)"), "$12|$+|$1|$2"), "a|a|b|$2");
    assert_eq!(expansion(regex!("(?<é>a)(?<éé>b)"), "${éé}${é}"), "ba");
    assert_eq!(expansion(PAIR, &"$1-".repeat(50)), "a-".repeat(50));
}

#[test]
fn what_names_no_group_stays_text() {
    for template in ["", "$", "$n", "$4", "$10", "${", "${}", "${n", "${1", "${nn}", "${1n}", "$ 1", "$é", "\\1"] {
        assert_eq!(expansion(PAIR, template), template);
    }
    assert_eq!(expansion(PAIR, "$18446744073709551617"), "$18446744073709551617");
    assert_eq!(expansion(PAIR, "${$1}"), "${a}");
}

#[test]
fn ecmascript_takes_the_longest_number_that_is_a_group() {
    assert_eq!(expansion(regex!("(a)b", ecmascript), "$10|${10}|$01|$20"), "a0|${10}|a|$20");
}

#[test]
fn counts() {
    let digit = regex!(r"\d");
    assert_eq!([0, 1, 2, 9].map(|n| digit.replacen("1 2 3", n, "x")), ["1 2 3", "x 2 3", "x x 3", "x x x"]);
    assert_eq!(digit.replace("1 2", "x"), "x 2");
    assert_eq!(regex!("a*").replace_all("baaé", "-"), "-b--é-");
}

#[test]
fn right_to_left_counts_and_calls_from_the_right() {
    let digit = regex!(r"(\d)", right_to_left);
    assert_eq!(digit.replacen("1 2 3.", 2, "<$1$'>"), "1 <2 3.> <3.>.");
    let mut calls = 0;
    let numbered = digit.replace_all_with("7 8 9", |m| {
        calls += 1;
        format!("{}:{calls}", &m[1])
    });
    assert_eq!(numbered, "7:3 8:2 9:1");
}

#[test]
fn an_unchanged_text_is_not_copied() {
    assert!(matches!(PAIR.replace_all("none", "x"), Cow::Borrowed("none")));
    assert!(matches!(PAIR.replacen("ab", 0, "x"), Cow::Borrowed("ab")));
}

#[test]
fn every_kind_of_replacer() {
    fn upper(m: &Match) -> String {
        m[1].to_uppercase()
    }
    let owned = String::from("$1");
    assert_eq!(PAIR.replace("ab", &owned), "a");
    assert_eq!(PAIR.replace("ab", Cow::from(&owned)), "a");
    assert_eq!(PAIR.replace("ab", owned), "a");
    assert_eq!(PAIR.replace("ab", upper), "A");
    assert_eq!(PAIR.replace("ab", |_: &Match| "c"), "c");
    assert_eq!(PAIR.replace_all_with("ab", |m| m.name("n").unwrap()), "b");
}

#[test]
fn supplied_text_is_never_expanded() {
    assert_eq!(PAIR.replace("ab", NoExpand("$1")), "$1");
    assert_eq!(PAIR.replace("ab", |_: &Match| "$1"), "$1");
    assert_eq!(regex!("(.+)").replace("$$ $1", "$1"), "$$ $1");
}
