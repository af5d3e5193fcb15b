//! The macros work wherever they stand, whatever the names around them mean.

use ironrex::{FromMatch, Regex, regex};

#[test]
fn under_another_name_for_the_crate() {
    use ironrex_renamed::{BOUNDED, DOUBLED, HIGH, ONCE, STORY, Setting, Token};

    assert_eq!(DOUBLED.replace_all("so so", ONCE), "so");
    assert!(HIGH.is_match(b"\xFF") && STORY.contains("word"));
    assert_eq!(BOUNDED.is_match("aab"), Ok(true));
    assert_eq!(Setting::parse("a=1"), Ok(Setting { key: "a", value: Some(1) }));
    assert!(Token::find_iter("1+").eq([Token::Number(1), Token::Plus].map(Ok)));
}

#[test]
fn through_a_local_alias() {
    use ironrex as alias;

    #[derive(alias::FromMatch)]
    #[regex(crate = alias)]
    #[regex(r"(\d)")]
    struct Digit(u8);
    assert_eq!(Digit::parse("7").unwrap().0, 7);
}

#[test]
fn inside_other_macros() {
    macro_rules! word {
        ($stem:expr, $suffix:literal $(, $option:ident)*) => {
            regex!(concat!(r"\b", $stem, $suffix, "{", 2, r"}\b") $(, $option)*)
        };
    }
    macro_rules! record {
        ($name:ident, $pattern:expr, $field:ident: $type:ty) => {
            #[derive(FromMatch)]
            #[regex($pattern)]
            struct $name {
                $field: $type,
            }
        };
    }
    record!(Signed, r"(?<sign>-)?\d", sign: Option<char>);

    assert!(word!("te", "l", ignore_case).is_match("TELL"));
    assert_eq!(regex!("a" r"\d",).as_str(), r"a\d");
    assert_eq!(Signed::parse("-1").unwrap().sign, Some('-'));
}

#[test]
fn in_constant_and_generic_contexts() {
    const fn pick(digits: bool) -> Regex {
        if digits { regex!(r"\d") } else { regex!(r"\D") }
    }
    trait Syntax {
        const PATTERN: Regex = regex!("default");
    }
    impl<T> Syntax for T {}
    fn generic<T: ToString>(value: T) -> bool {
        regex!(r"^\d$").is_match(&value.to_string())
    }
    static PICKED: &[Regex] = &[pick(true), const { pick(false) }];

    assert_eq!(PICKED.iter().map(|re| re.is_match("1")).collect::<Vec<_>>(), [true, false]);
    assert!(<u8>::PATTERN.is_match("default") && generic(1) && !generic("x"));
}

/// Constants and unit structs capture bindings of the same name, even a macro's.
#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros, clippy::upper_case_acronyms)]
mod hostile {
    macro_rules! shadow {
        ($($name:ident)*) => { $(struct $name;)* };
    }
    shadow!(text from search log pos at start end stack state found m i usize u8 u32 bool str);
    shadow!(Some None Ok Err Option Result Vec Regex Match Program Log Search PROGRAM Default);
    mod core {}
    mod ironrex {}
    mod ironrex_matcher {}
    macro_rules! panic {
        () => {};
    }
    macro_rules! matches {
        () => {};
    }

    pub const NESTED: ::ironrex::Regex = ::ironrex::regex!(r"(?<o>[ab])+?(?:x|yz)*(?<in-o>\k<o>)(?!c)");
    pub const INSIDE: ::ironrex::Template = ::ironrex::template!(NESTED, "${in}");

    #[derive(::ironrex::FromMatch)]
    pub enum Either {
        #[regex(r"(?<text>\d)")]
        Digit { text: ::core::primitive::u8 },
        #[regex("-")]
        Dash,
    }
}

#[test]
fn among_items_named_like_what_generated_code_uses() {
    assert_eq!(hostile::NESTED.replace("axyza", hostile::INSIDE), "xyz");
    assert!(matches!(hostile::Either::parse("7"), Ok(hostile::Either::Digit { text: 7 })));
}
