//! Which patterns get errors and warnings, and how many. The wording is tested in `ui-tests/`.

use ironrex_compiler::analyse;

use crate::{options, warnings};

const KIB: usize = 1024;

fn errors(pattern: &str) -> Vec<String> {
    analyse(pattern, &options("")).err().unwrap_or_default().iter().map(|error| error.render(pattern)).collect()
}

#[test]
fn one_mistake_gives_one_error() {
    let patterns = [
        r"([a-z)(b)\2\A",
        r"(a)\2(?#(b)",
        r"(?P<n>a)\k<n>\1",
        r"(?<a b>x)\1\k<ab>",
        r"(?<1a>x)\1",
        r"\Q(*[\E",
        r"\g{1}+",
        r"(?R)*",
        r"a+*+{2}",
        r"[\y-a]",
        r"\x{zz}{2}",
        r"(?(?#c)a|b)",
        r"(a)(?(1)a|b|c|d)",
        r"a{99999999999,1}",
        r"(?<",
        r"(?i",
    ];
    for pattern in patterns {
        assert_eq!(errors(pattern).len(), 1, "{:#?}", errors(pattern));
    }
}

#[test]
fn nesting_stops_after_250_levels() {
    for (open, close) in [("(", ")"), ("(?:a|b", ")*"), ("(?<=", ")"), ("(?(1)", ")")] {
        let nested = |depth| format!("(){}{}", open.repeat(depth), close.repeat(depth));
        assert_eq!(errors(&nested(250)), [""; 0]);
        assert_eq!(errors(&nested(251)).len(), 1);
    }
}

#[test]
fn absurd_patterns_get_one_short_error() {
    let every_other_low: String = (0xDC00..0xE000).step_by(2).map(|low| format!("\\u{low:X}")).collect();
    let cases = [
        ("(".repeat(100_000) + &")".repeat(100_000), "nested"),
        ("[a-".repeat(60_000) + &"]".repeat(60_000), "nested"),
        ("(?(".repeat(60_000), "nested"),
        ("a".repeat(256 * KIB + 1), "too long"),
        (format!(r"[\uD800-\uDBFF][{every_other_low}]").repeat(50), "ranges"),
        (r"[a\p{Cs}]{0,8}".repeat(10_000), "too many ways"),
        (r"\p{Cs}.".repeat(30_000), "too many ways"),
        (r"\uD83D".to_owned() + &r"\uDE03?".repeat(30_000), "too many ways"),
        (format!(r"\k<{}>", "a".repeat(100_000)), "no group"),
    ];
    for (pattern, cause) in cases {
        let errors = errors(&pattern);
        assert!(matches!(&errors[..], [only] if only.contains(cause) && only.len() < 500), "{errors:#?}");
    }
    assert_eq!(errors(&"a".repeat(256 * KIB)), [""; 0]);
    assert_eq!(errors(&r"\y\k<n>".repeat(10_000)).len(), 20);
}

#[test]
fn linear_patterns() {
    let is_linear = |pattern| analyse(pattern, &options("")).unwrap().pattern.is_linear();
    for pattern in ["a{1000}b{1000}", "(?:a{10,}){2,100}", "(?:(?:a*)+){1000}", "(?<=a+)(?>b*)", "(?(a)b|c)"] {
        assert!(is_linear(pattern), "{pattern}");
    }
    for pattern in ["a{1001}", "a{1001,}", "(?:(?=a{11})*){100}", r"(a)\1", "(a)(?<-1>)", "(a)(?(1)b)"] {
        assert!(!is_linear(pattern), "{pattern}");
    }
}

#[test]
fn sound_patterns_get_no_warning() {
    let patterns = [
        r"[\[:alpha:]]",
        r"[&&a][a&&][a\&&b][+--]",
        r"[\x41-\x7A][A-Za-z][!-~]",
        r"{,3}a\{,3}a{,}a{ 1 }",
        r"(?:\1b|(a))+",
        r"(?:(a)|b)\1",
        r"(?=(a))\1",
        r"(?<=\1(a))",
        r"(?!(a)\1)",
        r"(?<o>a)(?<c-o>b)\k<c>",
        r"(?<word>a)(?(x)y)",
    ];
    for pattern in patterns {
        let warnings = analyse(pattern, &options("")).unwrap().warnings;
        assert!(warnings.is_empty(), "{pattern}: {warnings:#?}");
    }
}

#[test]
fn references_that_cannot_match_get_a_warning() {
    for (pattern, names) in [(r"(a\1)", ""), (r"(?!(a))\1", ""), (r"\1*(a)", ""), (r"(a)\1", "right_to_left")] {
        assert_eq!(analyse(pattern, &options(names)).unwrap().warnings.len(), 1, "{pattern}");
    }
}

#[test]
fn a_difference_is_noticed_whatever_its_operands() {
    for pattern in
        [r"[\w--_]", r"[\w--[_]]", r"[a-z--m]", r"[^\p{L}--a-z]", r"[\w!--_]", r"[\w--\u00E9]", r"[a-[\d--5]]"]
    {
        assert_eq!(warnings(pattern, ""), ["class_set_operation"], "{pattern}");
    }
    for pattern in [r"[\w--\d]", r"[\S--!]", "[ab--b]"] {
        assert!(matches!(&errors(pattern)[..], [only] if only.contains("subtraction")), "{pattern}");
    }
}

#[test]
fn an_operator_after_a_nested_class_is_noticed() {
    for pattern in ["[[a-z]--b]", "[[a-z]&&[^aeiou]]", r"[\d[a-g]~~[d-k]]"] {
        assert_eq!(warnings(pattern, ""), ["class_set_operation"], "{pattern}");
    }
    for pattern in ["[a-z]--b]", "[[(]--b", r"[\[(]--[)\]]", "[[(]--]"] {
        assert_eq!(warnings(pattern, ""), [""; 0], "{pattern}");
    }
}

#[test]
fn help_for_bytes_offers_nothing_that_bytes_refuse() {
    for pattern in ["(?u)", "(?-u)", "(?a)", r"\h", r"[\h]", r"\H", r"\V", r"\R", r"\X", r"\pL", r"\p"] {
        let error = analyse(pattern, &options("bytes")).unwrap_err()[0].render(pattern);
        let (_, help) = error.split_once("help:").unwrap();
        assert!([r"\p{", r"\u2028", "`ascii`", "default"].iter().all(|wrong| !help.contains(wrong)), "{error}");
    }
}

#[test]
fn a_block_is_not_passed_off_as_a_script() {
    for pattern in [r"\p{Arabic}", r"\P{Script=Greek}", r"\p{Han}", r"\p{IsLatin}"] {
        assert!(errors(pattern)[0].contains("not a script"), "{pattern}");
    }
    assert!(!errors(r"\p{ASCII}")[0].contains("script"));
}
