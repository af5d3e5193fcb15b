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
fn a_dollar_before_a_symbol_of_any_script_is_text() {
    const DIGIT: Regex = regex!(r"(?<цифра>\d)");
    assert_eq!(DIGIT.replace("5", ironrex::template!(DIGIT, "${цифра}$€ $… $😃 $。")), "5$€ $… $😃 $。");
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

#[test]
fn commas_within_limits_do_not_end_it() {
    trait Budget<A, B> {
        const LIMITS: Limits = Limits::new().steps(1000);
    }
    impl<T> Budget<u8, u8> for T {}
    const NONE: Limits = Limits::new().steps(0);
    macro_rules! passed_on {
        ($limits:expr) => {
            regex!("a", limits = $limits, ignore_case)
        };
    }
    let all = [
        regex!("a", limits = <&u8 as Budget<u8, u8>>::LIMITS, ignore_case),
        regex!("a", limits = <*const u8 as Budget<u8, u8>>::LIMITS, ignore_case),
        regex!("a", limits = <fn(u8) -> u8 as Budget<u8, u8>>::LIMITS, ignore_case),
        regex!("a", limits = if 1 < size_of::<u16>() { <u8 as Budget<u8, u8>>::LIMITS } else { NONE }, ignore_case),
        regex!(
            "a",
            limits = match 1 << 2 {
                4 => Limits::new(),
                _ => NONE,
            },
            ignore_case
        ),
        regex!(
            "a",
            limits = {
                let steps = 1000;
                Limits::new().steps(steps)
            },
            ignore_case
        ),
        regex!(
            "a",
            limits = Limits::new().steps({
                let steps = 10;
                steps * 100
            }),
            ignore_case
        ),
        passed_on!(<&u8 as Budget<u8, u8>>::LIMITS),
    ];
    assert_eq!(all.map(|regex| regex.is_match("A")), [Ok(true); 8]);
}

#[test]
fn the_help_for_a_shared_part_works() {
    macro_rules! number_then { ($unit:literal) => { regex!(r"\d+" $unit) }; }
    assert_eq!(number_then!("px").as_str(), r"\d+px");
}
