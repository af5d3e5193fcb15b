//! The parts of the engine that only long texts reach, each at the lengths where it changes its ways.

use std::ops::Range;

use ironrex::Limits;
use ironrex_codegen_tests::{Call, Case, Tuning, case, check_text};
use ironrex_compiler::compile;
use ironrex_plain_matcher::find_at;

/// Gives `case` back if its code has all these pieces.
#[track_caller]
fn with(pieces: &[&str], case: Case) -> Case {
    let code = compile(&case.pattern(), case.source(), case.is_metered()).items;
    assert!(pieces.iter().all(|piece| code.contains(piece)), "{case} lacks one of {pieces:?}");
    case
}

fn spans(case: Case, text: &str) -> Vec<Range<usize>> {
    case.call(Call::FindIter, text.as_bytes(), Limits::new()).0.into_iter().map(|found| found[0][0].clone()).collect()
}

/// Each spelling of `word` with one character wrong. Whichever bytes a quick prefilter tests, many of them pass.
fn near_misses(word: &str) -> String {
    let miss = |(at, c): (usize, char)| format!("{}#{} ", &word[..at], &word[at + c.len_utf8()..]);
    word.char_indices().map(miss).collect()
}

#[test]
fn the_thorough_prefilter_loses_nothing_at_the_end_of_its_stretch() {
    const STRETCH: usize = 8192;
    for (case, [before, found], decoy) in [
        (case!("tenant estate"), ["", "tenant estate"], "tenant estate"),
        (case!(r"\w+ing thing\b"), ["", "ж中ing thing"], "ing thing"),
        (case!(r"\w{2}ing thing", limits = Limits::new()), ["", "ж中ing thing"], "ing thing"),
        (case!(r"(?<=tenant estate)\d"), ["tenant estate", "7"], "tenant estate"),
        (with(&["OrArchaic"], case!("д[оᲂ][сᲃ]тоинство")), ["", "дᲂᲃтоинство"], "достоинство"),
    ] {
        let (case, misses) = (with(&["THOROUGH.find"], case), near_misses(decoy).repeat(2));
        // The stretch begins at one of the near misses.
        for start in (STRETCH - 32..STRETCH + misses.len()).step_by(3) {
            let gap = start - misses.len();
            let head = [&misses, &"-".repeat(gap % 3), &"—".repeat(gap / 3), before].concat();
            let text = [&head, found, &" ".repeat(600)].concat();
            let expected = head.len()..head.len() + found.len();
            assert_eq!(spans(case, &text), [expected], "{case}");
        }
    }
}

#[test]
fn groups_are_traced_across_the_ends_of_buffers_and_chunks() {
    let case = with(&["Groups::Traced"], case!(r"(?:x+x+y|((a+)|(ж+)|x)+-?)+(b*)$", limits = Limits::new()));
    let traced = case.tuned(Tuning::DFA);
    for length in [255, 256, 257, 4095, 4096, 4097, 8192] {
        // The attempt gets stuck in the first few bytes.
        let body = "xxxx".to_owned() + &"aaaaaaaaaaaaaaaaaaaжж-".repeat((length - 4) / 24);
        let text = format!("{body}{}", "b".repeat(length - body.len()));
        let expected = find_at(&case.pattern(), text.as_bytes(), 0, 1 << 28).expect("it is easy");
        let (found, error) = traced.call(Call::Captures, text.as_bytes(), Limits::new());
        assert_eq!((found, error), (vec![expected.expect("it matches")], None), "{length} bytes");
    }
}

#[test]
fn a_limit_ends_tracing() {
    let case = with(&["Groups::Traced"], case!(r"^(?:x+x+y|(a)|x)+$", limits = Limits::new())).tuned(Tuning::DFA);
    let text = "xxxx".to_owned() + &"a".repeat(20_000);
    let call = |call, limits| case.call(call, text.as_bytes(), limits);
    for limits in [Limits::new().steps(30_000), Limits::new().memory(30_000), Limits::new().memory(100_000)] {
        assert_eq!(call(Call::Find, limits), (vec![vec![vec![0..text.len()]]], None), "{limits:?}");
        assert!(matches!(call(Call::Captures, limits), (found, Some(_)) if found.is_empty()), "{limits:?}");
    }
}

#[test]
fn dead_ends_hide_no_later_match() {
    let lines = ["ab ж".repeat(40), "ab ".repeat(30) + "= ж" + &"a".repeat(90), "ж中".repeat(40) + "="].join("\n");
    check_text(with(&["dfa_leads"], case!(r".*=|\w")), &lines);
    check_text(with(&["dfa_leads"], case!(r"(?:..)*=|\b")), &lines);
    check_text(with(&["dfa_leads", "Groups::Traced"], case!(r"(?:(.)\s?)*=|(\w)")), &lines);
    check_text(with(&["Finds::End,"], case!(r"\G(?:.*=|(?s:.))")), &lines);
}

#[test]
fn blocks_end_at_every_kind_of_event() {
    let runs: String = (14..42).map(|length| "a".repeat(length) + ["b", "ж", "b\n", "!"][length % 4]).collect();
    check_text(with(&["pairs: true"], case!(r"(?:a+)+b?\B")), &runs);
    check_text(with(&["pairs: true"], case!(bytes r"(?:a+a)+b?")), &runs);
}

#[test]
fn a_dfa_that_never_comes_to_rest_gives_up_and_loses_nothing() {
    let case = with(&["Finds::PossibleEnd"], case!(r"\w+(?=\d\d)\d\w*:"));
    check_text(case, ["a".repeat(300), "a1".repeat(20), "12: ".to_owned(), "ж".repeat(200), "34:".to_owned()].concat());
}

#[test]
fn a_dfa_jumps_over_text_that_cannot_change_the_match() {
    let case = with(&["Finds::End,"], case!(r"(?s)^(?:a+a+c|a)+b.*", limits = Limits::new()));
    for last in ["x", "ж", "😀", "\n", "ж\n"] {
        let text = ["aaaaaaaaaaaab", &"中".repeat(1500), last].concat();
        check_text(case, &text);
        let answer = case.tuned(Tuning::DFA).call(Call::Find, text.as_bytes(), Limits::new().steps(2000));
        assert_eq!(answer, (vec![vec![vec![0..text.len()]]], None));
    }
}

#[test]
fn a_leftward_prefilter_probes_the_rare_bytes_of_its_script() {
    // The second byte of `с` is common after its own first byte, and would be rare after that of `к`.
    let case = with(&[r"b'\x9c'", r"b'\xba'"], case!("Москва", right_to_left));
    let text = "Москва ".to_owned() + &"сказка ".repeat(100) + "Москва";
    assert_eq!(spans(case, &text), [text.len() - 12..text.len(), 0..12]);
}
