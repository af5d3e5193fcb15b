//! `#[derive(FromMatch)]` on structs. Its errors are in `ui-tests`.

use std::net::Ipv4Addr;
use std::str::FromStr;

use ironrex::{Capture, ExtractError, FromMatch, LimitError, Limits};

#[derive(FromMatch, Debug, PartialEq)]
#[regex(r"(?<key>\w+)=(?<values>\d+)(?:,(?<values>\d+))*(?: #(?<note>.*))?")]
struct Setting<'t> {
    key: &'t str,
    values: Vec<u8>,
    note: Option<&'t str>,
}

#[test]
fn fields_take_the_groups_with_their_names() {
    assert_eq!(Setting::parse("a=1,2 #x"), Ok(Setting { key: "a", values: vec![1, 2], note: Some("x") }));
    assert_eq!(Setting::find("; b=3;"), Ok(Setting { key: "b", values: vec![3], note: None }));
    assert_eq!(Setting::parse("; b=3;"), Err(ExtractError::NoMatch));
    assert_eq!(Setting::find("none").unwrap_err().to_string(), "no match");
}

#[test]
fn a_field_that_does_not_parse_is_named_and_spoils_only_its_match() {
    let results: Vec<_> = Setting::find_iter("é=1,256 b=2").map(|result| result.map_err(|e| e.to_string())).collect();
    let error = r#"field `values` cannot be read from "256" at byte 5: number too large to fit in target type"#;
    assert_eq!(results, [Err(error.to_owned()), Ok(Setting { key: "b", values: vec![2], note: None })]);
}

#[test]
fn every_kind_of_field() {
    #[derive(Debug, PartialEq)]
    struct Even;
    impl FromStr for Even {
        type Err = ();
        fn from_str(text: &str) -> Result<Self, ()> {
            text.len().is_multiple_of(2).then_some(Even).ok_or(())
        }
    }
    type Word<'a> = &'a str;

    #[derive(FromMatch, Debug)]
    #[regex(r"(?<type>\w+) (?<host>\S+) (?<span>\w+) (?<alias>\w+) (?<even>\w+)(?: (?<rest>\w))*")]
    struct Mixed<'a, 'b> {
        r#type: String,
        host: Ipv4Addr,
        span: Capture<'a>,
        alias: Word<'b>,
        even: std::option::Option<Even>,
        rest: Vec<Capture<'a>>,
    }
    let mixed = Mixed::parse("t 192.0.2.1 s a ee x y").unwrap();
    assert_eq!((&*mixed.r#type, mixed.host.octets(), mixed.span.start()), ("t", [192, 0, 2, 1], 12));
    assert_eq!((mixed.alias, mixed.even, mixed.rest[1].as_str()), ("a", Some(Even), "y"));
    let error = Mixed::parse("t 192.0.2.1 s a e").unwrap_err();
    assert_eq!(error.to_string(), r#"field `even` cannot be read from "e" at byte 16"#);
}

#[test]
fn tuple_unit_and_generic_structs() {
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex(r"(?<last>\w)(\d+)(-)?")]
    struct Numbered<T: Copy = u8>(T, Option<&'static str>, char)
    where
        T: Default;
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex("ok", ignore_case)]
    struct Unit;

    assert_eq!(Numbered::parse("x12"), Ok(Numbered(12_i64, None, 'x')));
    assert!(matches!(<Numbered>::parse("x256"), Err(ExtractError::Field { field: "0", offset: 1, .. })));
    assert_eq!(Unit::parse("OK"), Ok(Unit));
}

/// What group 1 captures when all of `$text` is parsed.
macro_rules! parsed {
    ($text:literal, $($arguments:tt)*) => {{
        #[derive(FromMatch)]
        #[regex($($arguments)*)]
        struct First<'t>(&'t str);
        First::parse($text).ok().map(|first| first.0)
    }};
}

#[test]
fn parse_covers_the_whole_text_whatever_the_pattern_prefers() {
    assert_eq!(parsed!("ab", "(a|ab)"), Some("ab"));
    assert_eq!(parsed!("ab", "(a)|(?<1>ab)"), Some("ab"));
    assert_eq!(parsed!("aaa", "(a+?)"), Some("aaa"));
    assert_eq!(parsed!("ab", "(b|ab)", right_to_left), Some("ab"));
    assert_eq!(parsed!("ab", "(a|ab) # comment", ignore_pattern_whitespace), Some("ab"));
    assert_eq!(parsed!("a\nb", "^(.)$", multiline), None);
    assert_eq!(parsed!("a\n", "(a)$"), None);
    assert_eq!(parsed!("ba", r"(a)", right_to_left), None);
}

#[test]
fn a_group_that_always_takes_part_needs_no_option() {
    assert_eq!(parsed!("ab", r"(\w){1,3}"), Some("b"));
    assert_eq!(parsed!("a", r"(?=(\w))(?>\w)"), Some("a"));
    assert_eq!(parsed!("b", r"(a)?(?(1)|(?<1>b))"), Some("b"));
    assert_eq!(parsed!("aa", r"(a)?\1"), Some("a"));
    assert_eq!(parsed!("b", r"(?(?=(a))a|(?<1>b))"), Some("b"));
    assert_eq!(parsed!("abc", r"(\w){2}(?<-1>c)"), Some("a"));
    assert_eq!(parsed!("a-b", r"(a)(?<1-1>-)(?!(?<-1>x))b"), Some(""));
    assert_eq!(parsed!("abc", r"(a)(?:(?<1>b)(?<-1>c))*"), Some("a"));
    assert_eq!(parsed!("cba", r"(?<1>c)(?<-1>b)(a)", right_to_left), Some("c"));
}

#[test]
fn limits_apply() {
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex(r"(a+)+\1[bc]", limits = Limits::new().steps(10_000))]
    struct Bounded<'t>(&'t str);

    let (hostile, error) = ("a".repeat(200) + "!b", || Err(ExtractError::Limit(LimitError::Steps)));
    assert_eq!(Bounded::parse("aab"), Ok(Bounded("a")));
    assert_eq!((Bounded::parse(&hostile), Bounded::find(&hostile)), (error(), error()));
    assert!(Bounded::find_iter(&hostile).eq([error()]));
}
