//! `Match`, `Group` and `Capture`.

use ironrex::{Match, regex};

fn sample() -> Match<'static> {
    regex!(r"(x)?(?<7>é)(?<digit>\d)+").captures("-é123").unwrap()
}

#[test]
fn offsets_count_bytes() {
    let m = sample();
    assert_eq!((m.as_str(), m.start(), m.end(), m.range()), ("é123", 1, 6, 1..6));
    let e = m.get(7).unwrap();
    assert_eq!((e.as_str(), e.start(), e.end(), e.range(), e.len(), e.is_empty()), ("é", 1, 3, 1..3, 2, false));
}

#[test]
fn groups_are_found_across_gaps_in_their_numbers() {
    let m = sample();
    let last = [0, 1, 2, 3, 7, 8, usize::MAX].map(|number| m.get(number).map(|capture| capture.as_str()));
    assert_eq!(last, [Some("é123"), None, Some("3"), None, Some("é"), None, None]);
    assert_eq!([&m[0], &m[1], &m[2], &m[7], &m["digit"], &m["7"], &m["1"]], ["é123", "", "3", "é", "3", "é", ""]);
    assert_eq!(m.name("2"), None, "as in .NET, a named group's number is no name");
}

#[test]
fn a_group_exists_whether_or_not_it_took_part() {
    let m = sample();
    let unset = m.group(1).unwrap();
    assert_eq!((unset.is_matched(), unset.last(), unset.captures().len()), (false, None, 0));
    assert!(m.group(3).is_none() && m.group("nope").is_none());
    assert_eq!(m.group(&String::from("digit")).unwrap().number(), 2);
}

#[test]
fn groups_and_stacks_know_their_length() {
    let m = sample();
    let mut groups = m.groups();
    assert_eq!((groups.len(), groups.next().unwrap().last(), groups.len()), (4, m.get(0), 3));
    let rest = groups.map(|group| (group.number(), group.name(), group.captures().len()));
    assert!(rest.eq([(1, "1", 0), (2, "digit", 3), (7, "7", 1)]));
    assert!(m.group(2).unwrap().captures().rev().map(|digit| digit.as_str()).eq(["3", "2", "1"]));
}

#[test]
fn looking_a_group_up_agrees_with_walking_to_it_for_stacks_of_any_depth() {
    for depths in 0..81 {
        let depths = [depths % 3, depths / 3 % 3, depths / 9 % 3, depths / 27];
        let text: String = ["a", "b", "c", "d"].iter().zip(depths).map(|(letter, n)| letter.repeat(n)).collect();
        let m = regex!("(a)*(b)*(c)*(d)*").captures(&text).unwrap();
        for (walked, depth) in m.groups().skip(1).zip(depths) {
            assert_eq!(walked.captures().len(), depth);
            assert!(m.group(walked.number()).unwrap().captures().eq(walked.captures()), "{text}");
            assert_eq!(m.get(walked.number()), walked.last());
        }

        let mut groups = m.groups();
        for taken in 0..=5 {
            let mut folded = Vec::new();
            groups.clone().for_each(|group| folded.push((group.number(), group.captures().len())));
            assert_eq!(folded, (0..).zip([1].into_iter().chain(depths)).skip(taken).collect::<Vec<_>>(), "{text}");
            groups.next();
        }
    }
}

#[test]
#[should_panic(expected = "the pattern has no group `3`; its groups are 0, 1, 2 (digit), 7")]
fn indexing_by_an_unknown_number_lists_the_groups() {
    let _ = &sample()[3];
}

#[test]
#[should_panic(expected = "the pattern has no group `digits`; its groups are 0, 1, 2 (digit), 7")]
fn indexing_by_an_unknown_name_lists_the_groups() {
    let _ = &sample()["digits"];
}

#[test]
fn debug_shows_the_stacks_and_not_the_whole_text() {
    let m = regex!(r"(x)?(?<d>\d)+").captures("secret 12").unwrap();
    assert_eq!(format!("{:?}", m.clone()), r#"Match {0: ["12" at 7..9], 1: [], d: ["1" at 7..8, "2" at 8..9]}"#);
    assert_eq!(format!("{:>3}", m.get(0).unwrap()), " 12");
}
