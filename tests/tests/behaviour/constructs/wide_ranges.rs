//! Runs of one range beyond ASCII, at the range's ends and where characters change width.

use std::ops::RangeInclusive;

use ironrex::{Regex, regex};

/// Holds `regex` to `range` on every character up to U+10100, in the middle of a run and at the text's end.
#[track_caller]
fn assert_takes_runs_of(regex: Regex, range: RangeInclusive<char>) {
    let member = range.start();
    for c in '\0'..='\u{10100}' {
        for text in [format!("{member}{member}{c}{member}"), format!("{member}{member}{c}")] {
            let expected = if range.contains(&c) { text.len() } else { 2 * member.len_utf8() };
            assert_eq!(regex.find(&text).map(|found| found.range()), Some(0..expected), "{c:?}");
        }
    }
}

#[test]
fn a_run_ends_at_the_first_character_outside_its_range() {
    assert_takes_runs_of(regex!("[一-龥]+"), '一'..='龥');
    assert_takes_runs_of(regex!(r"[\u0E01-\u0E3F]+"), '\u{E01}'..='\u{E3F}');
}

#[test]
fn a_range_may_reach_a_change_of_width() {
    assert_takes_runs_of(regex!(r"[\u0800-\u0FFF]+"), '\u{800}'..='\u{FFF}');
    assert_takes_runs_of(regex!(r"[\u07FF-\u0810]+"), '\u{7FF}'..='\u{810}');
    assert_takes_runs_of(regex!(r"[\uE000-\uFFFE]+"), '\u{E000}'..='\u{FFFE}');
    assert_takes_runs_of(regex!(r"[\uE000-\uFFFF]+"), '\u{E000}'..='\u{FFFF}');
}
