//! Ordinary searches take nothing from the heap, not even the first time. The allocator makes this a binary of its own.

use std::hint::black_box;

use allocation_counter::measure;
use ironrex::{FromMatch, Limits, NoExpand, Regex, bytes, regex, template};

const DOUBLED: Regex = regex!(r"(?<w>\w+)\s\k<w>");
const DATE: Regex = regex!(r"(?<y>\d{4})-(?<m>\d\d)-(?<d>\d\d)");
const TEXT: &str = "On 2031-04-05 the the café opened, and on 2031-04-06 it it closed.";

fn allocations<R: PartialEq + std::fmt::Debug>(expected: R, job: impl FnOnce() -> R) -> u64 {
    measure(|| assert_eq!(black_box(job()), expected)).count_total
}

#[test]
fn the_counter_counts() {
    assert_eq!(allocations(3, || black_box(String::from("abc")).len()), 1);
}

#[test]
fn searching_allocates_nothing() {
    for (re, first, groups) in [(DOUBLED, "the the", 2), (DATE, "2031-04-05", 4)] {
        assert_eq!(allocations(true, || re.is_match(TEXT)), 0);
        assert_eq!(allocations(Some(first), || re.find(TEXT).map(|found| found.as_str())), 0);
        assert_eq!(allocations(Some(groups), || re.captures(TEXT).map(|m| m.groups().len())), 0);
        assert_eq!(allocations(false, || re.is_match("nothing here")), 0);
        assert_eq!(allocations(2, || re.find_iter(TEXT).count()), 0);
        assert_eq!(allocations(2, || re.captures_iter(TEXT).count()), 0);
        assert_eq!(allocations(3, || re.split(TEXT).count()), 0);
    }
}

#[test]
fn nor_do_small_stacks_bytes_limits_or_extraction() {
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex(r"(\d{4})-(\d\d)")]
    struct Month<'t>(u16, &'t str);

    let nested = regex!(r"^(?:(?<o>\()|(?<-o>\))|\w)*(?(o)(?!))$");
    assert_eq!(allocations(true, || nested.captures("(a(b))").is_some()), 0);
    assert_eq!(allocations(true, || bytes::regex!(r"(.)\1").captures(b"\xFF\xFF").is_some()), 0);
    assert_eq!(allocations(Ok(true), || regex!(r"(\w+) \1", limits = Limits::new().steps(1 << 20)).is_match(TEXT)), 0);
    assert_eq!(allocations(Ok(Month(2031, "04")), || Month::find(TEXT)), 0);
}

#[test]
fn replacing_allocates_only_its_result() {
    let text = TEXT.repeat(100);
    assert_eq!(allocations(text.len(), || DATE.replace_all(&text, "${d}/${m}/${y}").len()), 1);
    assert_eq!(allocations(text.len(), || DATE.replace_all(&text, template!(DATE, "$3/$2/$1")).len()), 1);
    assert_eq!(allocations(text.len(), || DATE.replace_all(&text, NoExpand("$$$$-$$-$$")).len()), 1);
    assert_eq!(allocations(text.len(), || DATE.replace_all_with(&text, |m| m.as_str()).len()), 1);
    assert_eq!(allocations(4, || DATE.replace_all("none", "$1").len()), 0);
}

#[test]
fn a_set_allocates_nothing() {
    let set = ironrex::regex_set![r"\d{4}-\d\d", "opened", r"(\w+) \1", "absent", r"clos\w+"];
    let long = " ".repeat(20_000) + TEXT;
    for text in [TEXT, &long] {
        assert_eq!(allocations(4, || set.matches(text).into_iter().count()), 0);
        assert_eq!(allocations((true, Some(0)), || (set.is_match(text), set.first(text))), 0);
    }
}
