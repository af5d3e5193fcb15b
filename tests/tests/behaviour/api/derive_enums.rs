//! `#[derive(FromMatch)]` on enums.

use ironrex::{ExtractError, FromMatch};

#[derive(FromMatch, Debug, PartialEq)]
enum Token<'t> {
    #[regex("if", ignore_case)]
    If,
    #[regex(r"(?<name>[a-z]+)")]
    Word { name: &'t str },
    #[regex(r"(\d+)")]
    Number(u8),
    #[regex(r#"(['"])(?<name>.*?)\1"#)]
    Quoted { name: &'t str },
    #[regex(r"(?<open><)+(?<inside-open>>)+(?(open)(?!))")]
    Nest { inside: Vec<&'t str> },
}

#[test]
fn the_leftmost_match_wins_and_then_the_earlier_variant() {
    assert_eq!(Token::find("- 1 if"), Ok(Token::Number(1)));
    assert_eq!(Token::find("iffy"), Ok(Token::If));
    assert_eq!(Token::find("-"), Err(ExtractError::NoMatch));
}

#[test]
fn parse_takes_the_first_variant_that_covers_the_text() {
    assert_eq!(Token::parse("if"), Ok(Token::If));
    assert_eq!(Token::parse("iffy"), Ok(Token::Word { name: "iffy" }));
    assert_eq!(Token::parse("if 1"), Err(ExtractError::NoMatch));
    assert!(matches!(Token::parse("256"), Err(ExtractError::Field { field: "0", .. })));
}

#[test]
fn each_variant_keeps_its_own_groups_references_and_options() {
    let tokens: Result<Vec<_>, _> = Token::find_iter(r#"IF X "it's 1" <<>> y"#).collect();
    let expected = [
        Token::If,
        Token::Quoted { name: "it's 1" },
        Token::Nest { inside: vec!["", "<>"] },
        Token::Word { name: "y" },
    ];
    assert_eq!(tokens.unwrap(), expected);
}

#[test]
fn search_start_follows_the_last_match_of_any_variant() {
    #[derive(FromMatch, Debug, PartialEq)]
    enum Step {
        #[regex(r"\Ga")]
        A,
        #[regex(r"\Gb")]
        B,
    }
    assert!(Step::find_iter("bab a").eq([Step::B, Step::A, Step::B].map(Ok)));
}

#[test]
fn right_to_left_and_lone_variants() {
    #[derive(FromMatch, Debug, PartialEq)]
    enum Backward {
        #[regex(r"(\d+)", right_to_left)]
        Number(u8),
        #[regex("x", right_to_left)]
        Times,
    }
    #[derive(FromMatch, Debug, PartialEq)]
    enum Lone {
        #[regex(r"(\d)")]
        Digit(u8),
    }
    assert!(Backward::find_iter("12x3").eq([Backward::Number(3), Backward::Times, Backward::Number(12)].map(Ok)));
    assert_eq!(Lone::find("a1"), Ok(Lone::Digit(1)));
}
