//! Time and memory. A search that was not linear would not finish on these texts.

use allocation_counter::measure;
use ironrex::compat::{bytes, regex};

#[test]
fn loops_whose_body_can_be_empty_take_linear_time() {
    let text = "ab".repeat(50_000);
    let loops = [
        regex!(r"(a*b*)*\d|x", linear),
        regex!(r"(?:a*|b|ab)*\d|x", linear),
        regex!(r"(a?b*?)*\d|x", linear),
        regex!(r"(?:(.*?)*b?){3}\d|x", linear),
        regex!(r"(|a|ab|b){0,30}\d|x", linear),
    ];
    for regex in loops {
        assert_eq!(regex.captures(&(text.clone() + "\nx")).unwrap().get_match().start(), text.len() + 1, "{regex}");
    }
}

#[test]
fn so_do_unicode_classes_in_bytes() {
    let text = ["é".repeat(100_000).as_bytes(), b"\xFF@ a@"].concat();
    assert_eq!(bytes::regex!(r"(\w+\s?)+\b@", linear).find(&text).unwrap().as_bytes(), b"a@");
}

#[test]
fn is_match_at_stops_once_it_knows() {
    let text = "a".repeat(2_000_000);
    assert!((0..50_000).all(|start| regex!("a+").is_match_at(&text, start)));
}

#[test]
fn a_group_in_a_loop_takes_no_memory() {
    let text = "ab,".repeat(10_000) + "cd,";
    for (regex, last) in [(regex!(r"(.)+"), ","), (regex!(r"^(\w|,)*d"), "c"), (regex!(r"(?:(\w+)(,))+"), "cd")] {
        assert_eq!(measure(|| assert_eq!(&regex.captures(&text).unwrap()[1], last)).count_total, 0, "{regex}");
    }
}

#[test]
fn what_backtracking_took_is_given_back() {
    let (text, mut kept) = ("ab,".repeat(10_000), None);
    let memory = measure(|| kept = regex!(r"(?:(\w+),)+(?=ab)").captures(&text));
    assert_eq!((kept.unwrap().get(1).unwrap().start(), memory.bytes_current), (text.len() - 6, 0));
}
