//! A fixed set of random patterns in the regex crate's flavour, beside that crate and fancy-regex.
#![expect(deprecated, reason = "random patterns earn warnings")]

use ironrex::compat::regex;
use ironrex_codegen_tests::compat::{Case, Report, check_all, check_front_end};

static CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/compat_cases.rs"));

#[track_caller]
fn assert_sound(report: &Report) {
    assert!(report.faults.is_empty(), "{report}");
    assert!(report.extended > report.plain / 30 && report.refused < report.extended / 2, "{report}");
    assert!(report.unmatched > report.matched / 10 && report.matched > report.unmatched, "lopsided texts: {report}");
}

#[test]
fn compiled_patterns_agree() {
    assert_sound(&check_all(CASES, 0));
}

#[test]
fn the_memo_never_replays_a_loop_past_its_check_for_an_empty_iteration() {
    static CORNERS: &[Case] = &[
        Case::Str(regex!(r"b{2,4}?|(?:b(?:b{0,2}a{1,3}){2})?+(a?+){1}+")),
        Case::Str(regex!(r"(S*(|b*\b??){1,3}|(b)+?\w{1,2}a{0,2}|)*")),
        Case::Str(regex!(r"(b{0,9}?b{0,9})*")),
    ];
    let report = check_all(CORNERS, 0);
    assert!(report.faults.is_empty() && report.plain == CORNERS.len(), "{report}");
}

#[test]
fn more_patterns_agree_through_the_plain_matcher() {
    assert_sound(&check_front_end(2, 700));
}
