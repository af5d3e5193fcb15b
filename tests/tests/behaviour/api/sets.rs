//! `regex_set!`. Random sets are held against a loop in `tests/codegen`.

use ironrex::{Regex, RegexSet, SetMatches, bytes, regex_set};

static KINDS: RegexSet = regex_set![r"^GET (?<path>\S+)", r"(?i)\berror\b", r"(\w+) \1"; ascii];

fn indexes(matches: SetMatches) -> Vec<usize> {
    matches.into_iter().collect()
}

#[test]
fn a_set_tells_which_patterns_match() {
    for (text, expected) in
        [("", &[][..]), ("GET /", &[0]), ("an ERROR so so", &[1, 2]), ("GET error error", &[0, 1, 2])]
    {
        let found = KINDS.matches(text);
        assert_eq!(found.iter().collect::<Vec<_>>(), expected);
        assert!(found.iter().rev().eq(expected.iter().rev().copied()));
        assert!((0..400).all(|index| found.matched(index) == expected.contains(&index)));
        assert_eq!((found.matched_any(), found.matched_all()), (!expected.is_empty(), expected.len() == 3));
        assert_eq!((KINDS.first(text), KINDS.is_match(text)), (expected.first().copied(), !expected.is_empty()));
    }
}

#[test]
fn each_pattern_is_a_regex_with_its_own_groups() {
    const DOUBLED: Regex = *regex_set!["(a)", r"(\w)\1"].get(1).unwrap();
    assert_eq!(&DOUBLED.captures("abb").unwrap()[1], "b");
    assert_eq!(&KINDS[0].captures("GET /a").unwrap()["path"], "/a");
    assert!(KINDS.get(3).is_none());
    assert_eq!((KINDS.len(), KINDS.is_empty(), (&KINDS).into_iter().len()), (3, false, 3));
}

#[test]
fn a_set_is_a_shareable_constant() {
    fn is_shareable<T: Copy + Send + Sync + 'static>(_: T) {}
    const SET: RegexSet = regex_set!["a" "b", concat!("c", "+"),; ignore_case,];
    is_shareable(SET);
    assert_eq!(format!("{SET:?} {:?}", SET.matches("C")), r#"RegexSet(["ab", "c+"]) SetMatches([1])"#);
}

#[test]
fn an_empty_set_matches_nothing() {
    let (set, found) = (regex_set![], regex_set![; ascii].matches("a"));
    assert_eq!((set.is_empty(), set.is_match(""), set.first("a")), (true, false, None));
    assert_eq!((found.matched_any(), found.matched_all(), found.iter().next()), (false, true, None));
}

#[test]
fn options_hold_for_every_pattern() {
    assert_eq!(indexes(regex_set!["^b$", "^C"; multiline, ignore_case].matches("a\nB\nc")), [0, 1]);
    assert_eq!(indexes(regex_set![r"end\G", r"\Gthe", r"\1 (\w)"; right_to_left].matches("the end")), [0, 2]);
    assert_eq!(indexes(bytes::regex_set![r"\xE9", "é", r"^.{4}$"].matches(b"caf\xE9")), [0, 2]);
}

#[test]
fn first_runs_no_later_pattern() {
    // The second would take years on this text.
    let set = regex_set!["the end$", r"(a*)(a*)(a*)(a*)(a*)\1\2\3\4\5[^a ]{9}"];
    let text = "a".repeat(100_000) + " the end";
    assert_eq!((set.first(&text), set.is_match(&text)), (Some(0), true));
}

/// Calls `regex_set!` with a pattern for each pair of a first and a second half.
macro_rules! pairs {
    ($($first:literal)*; $seconds:tt) => { pairs!(@[] $($first)*; $seconds) };
    (@[$($done:tt)*] $first:literal $($rest:literal)*; [$($second:literal)*]) => {
        pairs!(@[$($done)* $($first $second,)*] $($rest)*; [$($second)*])
    };
    (@[$($done:tt)*]; $seconds:tt) => { regex_set![$($done)*] };
}

#[test]
fn a_set_may_have_hundreds_of_patterns() {
    let set = pairs!(
        "ant" "bee" "cat" "dog" "eel" "fox" "gnu" "hen" "ibis" "jay" "koi" "lark" "mole" "newt" "owl" "pig" "ram";
        ["-a" "-b" "-c" "-d" "-e" "-f" "-g" "-h" "-i" "-j" "-k" "-l" "-m" "-n" "-o" "-p"]
    );
    assert_eq!(set.len(), 272);
    for (index, regex) in set.iter().enumerate() {
        assert_eq!(indexes(set.matches(regex.as_str())), [index]);
    }
    let all: String = set.iter().map(Regex::as_str).collect();
    assert!(set.matches(&all).matched_all());
    for filler in [" ".repeat(50_000), "ant-a ".repeat(10_000).replace("-a", "-A")] {
        let text = format!("{filler}ram-p{filler}bee-b");
        assert_eq!(
            (set.first(&text), set.is_match(&text), set.is_match(&"ant- ".repeat(999))),
            (Some(17), true, false)
        );
        assert_eq!(set.matches(&text).iter().rev().take(2).collect::<Vec<_>>(), [271, 17]);
    }
}

#[test]
fn bytes_may_look_like_one_endless_character() {
    let set = ironrex::bytes::regex_set![r"\x80\x80\x80[a-z]+!", r"key=\d+", "token"];
    let text = [&vec![0x80; 1 << 20][..], b"key=1"].concat();
    assert_eq!((set.is_match(&text), set.is_match(&text[..text.len() - 1])), (true, false));
}
