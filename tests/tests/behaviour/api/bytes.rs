//! `ironrex::bytes`.

use std::borrow::Cow;

use ironrex::bytes::{LimitError, Limits, Match, NoExpand, Regex, regex};

fn found(re: Regex, text: &[u8]) -> Vec<&[u8]> {
    let found: Vec<_> = re.find_iter(text).map(|found| found.as_bytes()).collect();
    assert!(re.captures_iter(text).map(|m| m.as_bytes()).eq(found.iter().copied()));
    assert_eq!(re.is_match(text), !found.is_empty());
    found
}

#[test]
fn one_byte_is_one_character() {
    assert_eq!(found(regex!("."), b"\xC3\xA9\n\xFF"), [b"\xC3", b"\xA9", b"\xFF"]);
    assert_eq!(found(regex!(r"[^a]\W"), b"a\xFF\x80"), [b"\xFF\x80"]);
    assert_eq!(found(regex!(r"\xE9|[\xF0-\xF1]"), b"\xC3\xA9\xE9\xF1"), [b"\xE9", b"\xF1"]);
    assert_eq!(found(regex!(r"(?<=\xC3)."), "é".as_bytes()), [b"\xA9"]);
    assert_eq!(found(regex!(""), "é".as_bytes()).len(), 3);
    assert_eq!(found(regex!("..", right_to_left), b"\xF0\x9F\x98"), [b"\x9F\x98"]);
}

#[test]
fn a_literal_character_stands_for_its_utf_8() {
    assert_eq!(found(regex!("é+"), b"\xE9\xC3\xA9\xC3\xA9\xA9"), ["éé".as_bytes()]);
    assert_eq!(found(regex!(r"\u00E9"), b"\xE9\xC3\xA9"), ["é".as_bytes()]);
}

#[test]
fn ascii_is_implied() {
    assert_eq!(found(regex!(r"\b\w\b"), b"a\xE9b"), [b"a", b"b"]);
    assert_eq!(found(regex!(r"\s"), b"\x85\xA0 "), [b" "]);
    assert_eq!(found(regex!(r"(.)\1", ignore_case), b"\xC9\xE9aA"), [b"aA"]);
    assert_eq!(found(regex!(r"^.+$", multiline, crlf), b"\xFF\r\n\xFE"), [b"\xFF", b"\xFE"]);
}

#[test]
fn results_hold_bytes() {
    let m = regex!(r"(x)?(?<b>[\x80-\xFF])+").captures_at("aéé".as_bytes(), 2).unwrap();
    assert_eq!((m.range(), &m[1], &m["b"]), (2..5, &b""[..], &b"\xA9"[..]));
    assert_eq!(format!("{:?}", m.name("b").unwrap()), r#"b"\xa9" at 4..5"#);
}

#[test]
fn replacing_and_splitting() {
    let re = regex!(r"(?<high>[\x80-\xFF])");
    let (text, template) = (b"a\xFFb", b"\xFE${high}$$".to_vec());
    let results = [
        re.replace_all(text, b"\xFE$1$$"),
        re.replace(text, &template[..]),
        re.replace(text, &template),
        re.replace(text, Cow::from(&template)),
        re.replace(text, template),
        re.replace(text, NoExpand(b"\xFE\xFF$")),
        re.replace(text, |m: &Match| [0xFE, m[1][0], b'$']),
        re.replace_all_with(text, |m| [b"\xFE", m.as_bytes(), b"$"].concat()),
    ];
    assert_eq!(results, [&b"a\xFE\xFF$b"[..]; 8]);
    assert!(re.split(text).eq([b"a", b"b"]));
    assert_eq!(re.split_with_groups(text), [b"a", b"\xFF", b"b"]);
}

#[test]
fn limits() {
    let re = regex!(r"^(\xFF+)+\1$", limits = Limits::new().steps(10_000));
    assert_eq!(re.is_match(b"\xFF\xFF"), Ok(true));
    assert_eq!(re.is_match(&[&[0xFF; 20_000][..], b"!"].concat()), Err(LimitError::Steps));
}

#[test]
#[should_panic(expected = "out of bounds")]
fn an_offset_past_the_end_panics() {
    let _ = regex!("a").find_at(b"a", 2);
}
