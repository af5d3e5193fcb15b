//! What the macros accept, and what they say about everything else.

use ironrex::{LimitedRegex, Limits, Regex, regex};

/// Compares each file in `cases/` with the compiler output beside it. `TRYBUILD=overwrite` rewrites that output.
#[test]
fn errors_and_warnings_read_as_expected() {
    trybuild::TestCases::new().compile_fail("cases/*.rs");
}

#[test]
fn a_pattern_may_come_in_pieces() {
    assert_eq!(regex!(r"\d" "\\w" r#"""#).as_str(), r#"\d\w""#);
    assert_eq!(regex!(concat!("a{", 2, '}', std::concat!(-1.5, true),) "b",).as_str(), "a{2}-1.5trueb");
}

#[test]
fn arguments_may_pass_through_other_macros() {
    macro_rules! word {
        ($text:expr, $end:literal, $($option:meta),*) => { regex!(concat!(r"\b", $text) $end, $($option),*) };
    }
    const WORD: Regex = word!(concat!("a", "[A-z]"), "$", ignore_case, allow(mixed_case_range));
    assert_eq!(WORD.as_str(), r"\ba[A-z]$");
    assert!(WORD.is_match("A_"));
}

#[test]
fn limits_take_any_expression() {
    /// Has the name of the module that the macro generates.
    mod ironrex_matcher {
        pub const fn steps<const A: u64, const B: u64>() -> super::Limits {
            super::Limits::new().steps(A * B)
        }
    }
    const LIMITED: LimitedRegex = regex!("a", limits = ironrex_matcher::steps::<100, 100>(), ignore_case);
    assert_eq!(LIMITED.is_match("A"), Ok(true));
}
