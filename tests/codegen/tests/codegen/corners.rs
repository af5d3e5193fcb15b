//! Cases aimed at the edge of each optimisation's argument, and at faults that have been mended.

use ironrex_codegen_tests::{case, check_text};

#[test]
fn a_leading_run_is_not_skipped_when_its_start_matters() {
    check_text(case!(r"(a+)b\1$"), "aaabaa");
    check_text(case!(r"(?=(a))a*(?<x-1>b)"), "aab");
    check_text(case!(r"(?<!^)a*b"), "aaab");
    check_text(case!(r"(?>a+?)b"), "aaab");
    check_text(case!(r"a{1,2}b"), "aaab");
}

#[test]
fn runs_give_back_to_what_can_follow() {
    check_text(case!(r"\w+\B"), "abc ");
    check_text(case!(r"\s+$"), "a \n\n");
    check_text(case!(r"[^a]+$", crlf), "b\r\n");
    check_text(case!(r"(?:a+){2}b|(?:-a*a){2}"), "aaab-aa-aa");
    check_text(case!(r"(?<=^a*a)b"), "aab");
    check_text(case!(r"(?>a*)a?b|(?>a+)a"), "aab aa");
}

#[test]
fn the_memo_forgets_the_path_of_a_match() {
    check_text(case!(r"(?:a|ab)*?(?:b|)"), "abab");
    check_text(case!(r"(?:a*)*(?:b|(?<=a))"), "aaabaab");
    check_text(case!(r"(?:a|aa)*(?<=\Ga{2})"), "aaaaaa");
}

#[test]
fn the_memo_replays_captures() {
    check_text(case!(r"(?=((a)|(b))*(c))\w"), "ababc");
    check_text(case!(r"(?<=(c)((a)+|(b))*)\w"), "cabaab");
    check_text(case!(r"(?>((?=(a*)(b)?)a)*)(?<!^a*)"), "aaabaa");
    check_text(case!(r"(?=(?:(a?)(b?)){2,}c)."), "abbac");
}

#[test]
fn a_required_literal_leads_back_to_the_leftmost_match() {
    check_text(case!(r"\w.*Qz|x.Qz"), "ax-QzQz");
    check_text(case!(r"[a-z]{0,2}\d*é?Qz"), "abc12éQz");
    check_text(case!(r"(?<=Qz\d*)\d"), "Qz12 3Qz4");
    check_text(case!(r"\w{4}"), "жж жжж 中中中中");
}

#[test]
fn counted_bytes_above_ascii_match_leftwards() {
    check_text(case!(bytes r"\xFF{17}", right_to_left), [0xFF; 18]);
    check_text(case!(bytes r"(?<=[a\x80-\xFF]{12,14})b"), b"a\xC3\xA9\xC3\xA9\x80aaaaaaab");
}
