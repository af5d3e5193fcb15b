//! A group that captures each character of a run, whose stack is stored in short.

use ironrex::{Limits, bytes, regex};

#[test]
fn the_stack_is_the_same_from_both_ends_and_by_index() {
    let text = r#""aé😃\"bc\\d""#;
    let expected = ["a", "é", "😃", "\\\"", "b", "c", "\\\\", "d"];
    let m = regex!(r#""(\\.|[^"\\])*""#).captures(text).unwrap();
    let group = m.group(1).unwrap();
    assert_eq!((&m[1], group.last().unwrap().as_str()), ("d", "d"));
    for from_front in 0..=expected.len() {
        let (mut captures, mut seen) = (group.captures(), Vec::new());
        let mut from_back: Vec<_> = captures.by_ref().rev().take(expected.len() - from_front).collect();
        assert_eq!(captures.len(), from_front);
        seen.extend(captures);
        from_back.reverse();
        assert!(seen.iter().chain(&from_back).map(|capture| capture.as_str()).eq(expected));
        let mut captures = group.captures();
        assert_eq!(captures.nth(from_front).map(|capture| capture.as_str()), expected.get(from_front).copied());
        assert!(captures.rev().map(|capture| capture.as_str()).eq(expected.into_iter().skip(from_front + 1).rev()));
    }
}

#[test]
fn an_empty_run_captures_nothing() {
    let m = regex!(r"(?:(a)*(b))*(c)*").captures("aabb").unwrap();
    assert!(m.groups().map(|group| group.captures().len()).eq([1, 2, 2, 0]));
    assert_eq!((m.get(1).unwrap().range(), m.get(3)), (1..2, None));
}

#[test]
fn in_bytes_each_byte_is_a_capture() {
    let m = bytes::regex!(r"(.)+").captures("é".as_bytes()).unwrap();
    assert!(m.group(1).unwrap().captures().map(|capture| capture.range()).eq([0..1, 1..2]));
}

#[test]
fn limits_still_count_each_capture() {
    let text = "a".repeat(100_000);
    assert!(regex!(r"(a)*", limits = Limits::new().memory(10_000)).captures(&text).is_err());
}

#[test]
fn a_long_run_can_be_read_by_index() {
    let text = "0123456789".repeat(20_000);
    let m = regex!(r"(\d)+").captures(&text).unwrap();
    let group = m.group(1).unwrap();
    for index in 0..text.len() {
        let mut captures = group.captures();
        assert_eq!(captures.nth(index).map(|capture| capture.range()), Some(index..index + 1));
        assert_eq!(captures.len(), text.len() - index - 1);
    }
}

#[test]
fn runs_in_lookaround_are_not_read_again_for_each_match() {
    const LENGTH: usize = 300_000;
    let text = "a".repeat(LENGTH) + "!";
    for regex in [regex!(r"(?=(\w)+!)", linear), regex!(r"(?((\w)+!)|(?!))", linear)] {
        let last_letters = regex.captures_iter(&text).map(|m| m.get(1).unwrap().start());
        assert_eq!(last_letters.filter(|&start| start == LENGTH - 1).count(), LENGTH);
    }
}
