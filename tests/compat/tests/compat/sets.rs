//! `RegexSet`: the same code must give the same answers with either crate.

use ironrex::compat;

macro_rules! answers {
    ($crate_:ident $(:: $module:ident)?, $set:expr, $text:expr) => {{
        use $crate_$(::$module)?::{RegexSet, SetMatches, SetMatchesIntoIter, SetMatchesIter};
        let (set, text): (&RegexSet, _) = ($set, $text);
        let mut answers = vec![format!("{:?}", (set.clone(), set.patterns(), set.len(), set.is_empty()))];
        for set in [set, &RegexSet::empty(), &RegexSet::default()] {
            answers.push(format!("{:?}", (set.is_match(text), Vec::from_iter(&set.matches(text)))));
            for start in 0..text.len() + 2 {
                let found: SetMatches = set.matches_at(text, start);
                let (borrowed, owned): (SetMatchesIter<'_>, SetMatchesIntoIter) = (found.iter(), found.clone().into_iter());
                let each: Vec<_> = (0..set.len()).map(|index| found.matched(index)).collect();
                let totals = (set.is_match_at(text, start), found.len(), found.matched_any(), found.matched_all());
                answers.push(format!("{start} {:?}", (totals, each, Vec::from_iter(borrowed), Vec::from_iter(owned.rev()))));
            }
        }
        answers
    }};
}

#[test]
fn a_set_answers_as_the_regex_crates_does() {
    static SET: &compat::RegexSet = compat::regex_set![r"^\w+", r"\bfoo$", "(?i)BAR", "", r"\d{2}"];
    let theirs = regex::RegexSet::new(SET.patterns()).unwrap();
    for text in ["", "barfoo", "bar 12 foo", "foo\n"] {
        assert_eq!(answers!(compat, SET, text), answers!(regex, &theirs, text));
    }
}

#[test]
fn so_does_one_for_bytes() {
    let ours = compat::bytes::regex_set![r"(?-u)\xFF", r"\w$", "^."; linear];
    let theirs = regex::bytes::RegexSet::new(ours.patterns()).unwrap();
    for text in [&b"\xFFa"[..], b"\xC3\xA9", b"a\xE9"] {
        assert_eq!(answers!(compat::bytes, ours, text), answers!(regex::bytes, &theirs, text));
    }
}

#[test]
fn a_set_may_hold_extended_patterns() {
    assert!(compat::regex_set![r"(\w)\1", r"(?<=\$)\d", "x(?!y)"].matches("$11 xy").iter().eq([0, 1]));
}
