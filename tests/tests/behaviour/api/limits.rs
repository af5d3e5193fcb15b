//! `LimitedRegex`: the right answer or an error, never anything else.

use std::time::Duration;

use ironrex::{LimitError, LimitedRegex, Limits, regex};

static EXPLOSIVE: LimitedRegex = regex!(r"(a+)+\1[bc]|\d", limits = Limits::new().steps(100_000));

/// Two quick matches, and then a search that takes for ever.
fn hostile() -> String {
    format!("1 2 {}!b", "a".repeat(200))
}

#[test]
fn every_method_reports_the_limit() {
    let text = hostile();
    let tail = &text[4..];
    let errors = [
        EXPLOSIVE.is_match(tail).err(),
        EXPLOSIVE.find(tail).err(),
        EXPLOSIVE.find_at(&text, 3).err(),
        EXPLOSIVE.captures(tail).err(),
        EXPLOSIVE.captures_at(&text, 3).err(),
        EXPLOSIVE.replace(tail, "").err(),
        EXPLOSIVE.replacen(&text, 3, "$1").err(),
        EXPLOSIVE.replace_all(&text, "").err(),
        EXPLOSIVE.replace_all_with(&text, |_| "").err(),
        EXPLOSIVE.split_with_groups(&text).err(),
    ];
    assert_eq!(errors, [Some(LimitError::Steps); 10]);
}

#[test]
fn what_stops_short_of_the_hard_part_succeeds() {
    let text = hostile();
    assert_eq!(EXPLOSIVE.is_match(&text), Ok(true));
    assert_eq!(EXPLOSIVE.replacen(&text, 2, "").as_deref(), Ok(&format!(" {}", &text[3..])[..]));
    assert!(EXPLOSIVE.splitn(&text, 3).eq([Ok(""), Ok(" "), Ok(&text[3..])]));
}

#[test]
fn an_iterator_ends_after_its_error() {
    let (text, error) = (hostile(), Err(LimitError::Steps));
    let mut spans = EXPLOSIVE.find_iter(&text).map(|found| found.map(|found| found.as_str()));
    assert!(spans.by_ref().eq([Ok("1"), Ok("2"), error]));
    assert_eq!(spans.next(), None);
    assert!(EXPLOSIVE.captures_iter(&text).map(|m| m.map(|m| m.as_str())).eq([Ok("1"), Ok("2"), error]));
    assert!(EXPLOSIVE.split(&text).eq([Ok(""), Ok(" "), error]));
}

#[test]
fn a_right_to_left_split_gives_no_piece_that_might_not_be_the_first() {
    let re = regex!(",", right_to_left, limits = Limits::new().steps(1_000));
    assert!(re.split("a,b").eq([Ok("a"), Ok("b")]));
    assert!(re.split(&"a,".repeat(100_000)).eq([Err(LimitError::Steps)]));
}

#[test]
fn one_budget_covers_a_whole_iterator_and_each_call_gets_a_new_one() {
    let (re, text) = (regex!(r"\d", limits = Limits::new().steps(1_000)), "1".repeat(100_000));
    assert_eq!(re.find_iter(&text).last(), Some(Err(LimitError::Steps)));
    assert!((0..5_000).all(|_| re.is_match("1") == Ok(true)));
}

#[test]
fn any_budget_gives_the_right_answer_or_an_error() {
    let re = regex!(r"(?<!\1(\w))(?>(\w)+?)(?!\2)\w", limits = Limits::new());
    let answer = |steps| re.with_limits(Limits::new().steps(steps)).replace_all("aab cd eef", "<$2>");
    let right = re.replace_all("aab cd eef", "<$2>").unwrap();
    assert!((0..500).all(|steps| answer(steps).is_err() || answer(steps).unwrap() == right));
    assert_eq!((answer(1), answer(1 << 20)), (Err(LimitError::Steps), Ok(right)));
}

#[test]
fn memory_and_time_are_limited_too() {
    let stacks = regex!(r"^(?:(a)|b)*$", limits = Limits::new().memory(1 << 16));
    assert!(stacks.captures("abab").unwrap().is_some());
    assert_eq!(stacks.captures(&"ab".repeat(100_000)).err(), Some(LimitError::Memory));

    let hurried = EXPLOSIVE.with_limits(Limits::new().timeout(Duration::from_millis(5)));
    assert_eq!(hurried.is_match(&hostile()[4..]), Err(LimitError::Timeout));
    assert_eq!(hurried.with_limits(Limits::new().timeout(Duration::MAX)).is_match("1"), Ok(true));
    assert_eq!(LimitError::Timeout.to_string(), "the search exceeded its timeout");
}
