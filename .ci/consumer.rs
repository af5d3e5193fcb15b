//! The program of the crates that `.ci/install` makes. Their library is `tests/renamed`.
#![forbid(warnings, unsafe_code, clippy::pedantic)]

use consumer::{BOUNDED, DOUBLED, HIGH, ONCE, STORY, Setting, Token};
use rx::FromMatch;

fn main() {
    assert_eq!(DOUBLED.replace_all("it is is so", ONCE), "it is so");
    assert_eq!(HIGH.find(b"a\xFF\xFEb").map(|found| found.range()), Some(1..3));
    assert_eq!(BOUNDED.is_match("aab"), Ok(true));
    assert!(BOUNDED.with_limits(rx::Limits::new().steps(1)).is_match("aaaaaaaaaaaaaaaab").is_err());
    assert!(STORY.contains("word"));
    assert_eq!(Setting::parse("depth=3"), Ok(Setting { key: "depth", value: Some(3) }));
    assert_eq!(Token::find_iter("1+").collect::<Vec<_>>(), [Ok(Token::Number(1)), Ok(Token::Plus)]);
}
