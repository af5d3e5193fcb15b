//! Hostile texts: ten times as much takes at most 25 times the steps.

use ironrex::Limits;
use ironrex_codegen_tests::{Call, Memo, Tuning, case, check_text, growth};

fn check(case: ironrex_codegen_tests::Case, [prefix, unit, suffix]: [&str; 3]) {
    assert!(case.pattern().is_linear());
    check_text(case, [prefix, &unit.repeat(3), suffix].concat());
    for call in [Call::Find, Call::Captures, Call::FindIter, Call::CapturesIter] {
        if let Err(fault) = growth::check(&case, call, [prefix, unit, suffix].map(str::as_bytes), 400) {
            panic!("{case}: {fault}");
        }
    }
}

shapes! {
    nested_plus: r"^(a+)+$" => ["", "a", "!"];
    trailing_space: r"\s+$" => ["", " ", "x"];
    three_wildcards: r".*.*=.*;" => [";x=", "x", ""];
    lookahead_in_a_loop: r"^(?:(?=a*!)a)*$" => ["", "a", "!"];
    atomic_after_a_run: r"a*(?>a*)ab" => ["", "a", "b"];
    long_lookbehind: r"(?<=!\w+)a" => ["", "a", "!"];
    counted_loops: r"^(?:a{1,5}){2,}$" => ["", "a", "!"];
    each_match_scans_to_the_end: r".*[^A-Z]|[A-Z]" => ["", "A", ""];

    overlapping_branches: r"^(a|aa|a?a)*$" => ["", "a", "!"];
    words_and_optional_spaces: r"^(\w+\s?)*$" => ["", "ab ", "!"];
    empty_iterations: r"(?:(a*)*(b?)*)*\d" => ["", "ab", "!"];
    nested_lazy_loops: r"(?:(a+?)+?)+?\d" => ["", "a", "!"];
    lazy_wildcards: r"<.*?>.*?<.*?>\d" => ["", "<>", "!"];
    lazy_fields: r"^(.*?,){11}P" => ["", "1,", "!P"];
    lookahead_that_succeeds_far_away: r"(?=(?:ab)*c)\w" => ["", "ab", "c"];
    lookahead_that_captures: r"(?=((?:ab)*)c)\w" => ["", "ab", "c"];
    captures_of_failed_attempts: r"(?=(a)*)\w\d" => ["", "a", "!a1"];
    negative_lookahead: r"(?:(?!(?:a|aa)*b)a)*\d" => ["", "a", "!"];
    lookbehind_in_lookahead: r"(?=(?:a(?<=^(?:a|aa)*))*!)a" => ["", "a", "!"];
    lookbehind_for_each_match: r"(?<=^(?:ab)*)a" => ["", "ab", ""];
    atomic_loops: r"(?>(?:(?>a+)b?)*)\d" => ["", "aab", "!"];
    condition_that_scans: r"(?:(?(?=\w*!)a|b))+\d" => ["", "a", "!"];
    leftwards: r"^(a+)+", right_to_left => ["!", "a", ""];
    leftwards_iterator: r"[^A-Z].*|[A-Z]", right_to_left => ["", "A", ""];
    wide_characters: r"(\w+)*\w*\d" => ["", "ж𐐨", "!"];
    folded_case: r"(?:k+K+)+\d", ignore_case => ["", "k\u{212A}", "!"];
    many_optional_parts: r"(?:a?){20}a{20}\d" => ["", "a", "!"];
    required_literal_everywhere: r"[\w@]+@[\w@]+\.com" => ["", "a@", "!.com"];
    required_literal_in_a_lookahead: r"\w(?=\w*@@)" => ["", "a", "@@"];
    every_line: r"^\s*\d", multiline, crlf => ["", "\r\n", "!"];
    empty_matches: r"(?:a+b)?" => ["", "a", ""];
    unclosed_strings: r#""(?:[^"\\]+|\\.)*"\d"# => ["\"", "a\\\"", ""];
}

#[test]
fn the_check_notices_quadratic_work() {
    let case = case!(r"(a+)\1\d", limits = Limits::new());
    assert!(growth::check(&case, Call::Find, [b"", b"a", b"!aa1"], 40).is_err());
}

#[test]
fn scans_back_through_a_run_count_as_steps() {
    // Every attempt searches the whole run for a `Q`, unless a DFA spares it that.
    let case = case!(r"(.+)(?:Q|$)\1", limits = Limits::new()).tuned(Tuning::without_dfa(Memo::Off));
    let text = "a".repeat(2_000) + "\nQ";
    assert!(case.call(Call::Find, text.as_bytes(), Limits::new().steps(100_000)).1.is_some());
}

#[test]
fn a_failure_stands_for_all_higher_counts() {
    // Each word can be split in many ways, so every position is reached with hundreds of counts.
    let case = case!(r"^(?=(?:\S+\s*){1,900}$)", limits = Limits::new());
    let text = "abcdefgh ".repeat(1_000);
    assert_eq!(case.call(Call::IsMatch, text.as_bytes(), Limits::new().steps(100 * text.len() as u64)), (vec![], None));
}
