//! `Regex` itself, the `_at` methods and the iterators.

use ironrex::{Regex, regex};

#[test]
fn a_regex_describes_itself() {
    let re = regex!(r"(?<b>x)(y)(?<9>z)", ignore_case);
    assert_eq!((re.as_str(), re.to_string().as_str()), (r"(?<b>x)(y)(?<9>z)", r"(?<b>x)(y)(?<9>z)"));
    assert_eq!(format!("{:?}", regex!(r"\d")), r#"Regex("\\d")"#);
    assert!(re.group_numbers().zip(re.group_names()).eq([(0, "0"), (1, "1"), (2, "b"), (9, "9")]));
}

#[test]
fn all_patterns_have_one_type_that_threads_share() {
    static TABLE: [Regex; 2] = [regex!("a+"), regex!("b+")];
    let threads = TABLE.map(|re| std::thread::spawn(move || re.find("abb").map(|found| found.len())));
    assert_eq!(threads.map(|thread| thread.join().unwrap()), [Some(1), Some(2)]);
}

#[test]
fn texts_coerce_as_for_any_str_argument() {
    let (owned, boxed) = (String::from("a"), Box::<str>::from("a"));
    assert!(regex!("a").is_match(&owned) && regex!("a").is_match(&boxed));
}

#[test]
fn results_outlive_the_regex() {
    let (found, m, mut spans, pieces, names) = {
        let re = regex!(r"(?<n>\d)");
        (re.find("a1"), re.captures("a1"), re.find_iter("a1"), re.split("a1b"), re.group_names())
    };
    assert_eq!(found, spans.next());
    assert_eq!(found, m.unwrap().name("n"));
    assert!(pieces.eq(["a", "b"]) && names.eq(["0", "n"]));
}

#[test]
fn searching_from_an_offset_sees_what_comes_before() {
    let start = |re: Regex, text, at| {
        let start = re.find_at(text, at).map(|found| found.start());
        assert_eq!(re.captures_at(text, at).map(|m| m.start()), start);
        start
    };
    assert_eq!(start(regex!(r"(?<=a)b"), "ab", 1), Some(1));
    assert_eq!(start(regex!(r"\bb"), "ab b", 1), Some(3));
    assert_eq!(start(regex!(r"^b"), "ab", 1), None);
    assert_eq!(start(regex!(r"\Gb"), "abab", 1), Some(1));
    assert_eq!(start(regex!(r"\Gb"), "abab", 2), None);
    assert_eq!(start(regex!(r"$"), "ab", 2), Some(2));
    assert_eq!(start(regex!(r"\d+", right_to_left), "1 234 5", 4), Some(2));
    assert_eq!(start(regex!(r"\d(?=x)\G", right_to_left), "1x2x", 1), Some(0));
}

#[test]
#[should_panic(expected = "start 1 is not a char boundary")]
fn an_offset_inside_a_character_panics() {
    let _ = regex!("a").find_at("é", 1);
}

#[test]
#[should_panic(expected = "start 3 is out of bounds of a text of 2 bytes")]
fn an_offset_past_the_end_panics() {
    let _ = regex!("a").captures_at("ab", 3);
}

#[test]
fn right_to_left_gives_the_last_match_first() {
    assert!(regex!(r"\d+", right_to_left).find_iter("1 22 3").map(|found| found.as_str()).eq(["3", "22", "1"]));
}

#[test]
fn folding_the_matches_goes_on_where_stepping_stopped() {
    let mut matches = regex!(r"(\d)|(\w)").captures_iter("1a2b");
    matches.next();
    assert_eq!(matches.fold(String::new(), |all, m| all + &m[1] + "/" + &m[2] + " "), "/a 2/ /b ");
}

#[test]
fn iterators_stay_ended_and_clone_where_they_are() {
    let mut spans = regex!(r"\Ga*").find_iter("aab");
    assert_eq!(spans.next().map(|found| found.range()), Some(0..2));
    assert!(spans.clone().map(|found| (found.start(), found.end())).eq([(2, 2)]));
    assert_eq!([spans.next().is_some(), spans.next().is_some(), spans.next().is_some()], [true, false, false]);

    let mut matches = regex!("").captures_iter("");
    assert_eq!([matches.next().is_some(), matches.next().is_some(), matches.next().is_some()], [true, false, false]);
}
