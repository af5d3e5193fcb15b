//! Everyday texts that defeat a guess about the text, or a plain backtracking matcher. The regex crate is the only
//! peer, since the others can take minutes.

use ironrex::{Regex, regex};

use super::{Referee, Row};
use crate::Result;
use crate::engines::Task::{self, Captures, Find, TestLines};
use crate::engines::{self, Engine};

/// About how long each text is.
const SIZE: usize = 500_000;

/// A name, a task, a pattern, and a text: its start, a middle to repeat, and its end.
static CASES: &[(&str, Task, Regex, [&str; 3])] = &[
    // Bytes that are rare in English.
    ("tamil-word", Find, regex!("கடல்"), ["", "இன்று காலை மழை பெய்தது ", "கடல்"]),
    ("korean-words", Find, regex!("오류|경고|실패"), ["", "오늘 경기는 실내에서 열립니다. ", "경고"]),
    ("tamil-digits", Find, regex!(r"\d+"), ["", "இன்று காலை மழை பெய்தது ", "42"]),
    ("nul-padding", Find, regex!(r"\x00\x00ustar\x00"), ["", "\0", "ustar\0"]),
    // A prefilter that keeps stopping.
    ("dna", Find, regex!("TTGACAGCTAGC"), ["", "ATGGCTAGCTTGACCGATTACAGGCTTAACGTTGCAGCTA", ""]),
    ("table-rules", Find, regex!(r"--\+ \w+"), ["", "+--------+--------+--------+\n| a | b | c |\n", "--+ end"]),
    ("common-suffix", Find, regex!(r"total \d+%;"), ["", "5%; 10%; 20%; ", "total 35%;"]),
    // The way back from a required literal.
    ("words-before", Find, regex!(r"(?:\w+\W+){0,6}Zanzibar"), ["", "a long way from the sea, ", "Zanzibar"]),
    ("either-order", Find, regex!(r"cat(?:.*\n){0,5}.*dog|dog(?:.*\n){0,5}.*cat"), ["", "the cat sat\n", "a dog"]),
    // Wildcards that overlap.
    ("columns", TestLines, regex!(r"^(.*?)\t(.*?)\t(.*?)\tfailed\t"), ["", "7\tjob\tnode\t4\t12\t9\tok\t0\t1\t\n", ""]),
    (
        "links",
        Captures,
        regex!(r#"<a.*href="(.*)".*>(.*)</a>"#),
        ["", "<a id=\"a\" href=\"b\">c</a> <i id=\"d\">e</i>\n", ""],
    ),
    ("page-head", Captures, regex!(r"(?s)<head.*>(.*)</head>"), ["<head>a</head>", "<li><i>item</i></li>\n", ""]),
    ("trim", Captures, regex!(r"^\s*(.*?)\s*\z"), ["a", "  ", "b"]),
    (
        "at-most-words",
        TestLines,
        regex!(r"^(?:\w+\W*){1,8}\z"),
        ["", "it takes rather more than eight words to say this\n", ""],
    ),
    // Work that the caller does not need.
    ("early-answer", TestLines, regex!(r"^(?:\d+,?)+"), ["", "12,", ""]),
    ("rest-of-text", Find, regex!(r"(?s)__END__.*"), ["__END__", "data\n", ""]),
    ("group-in-loop", Find, regex!(r"'((''|[^'])*)'"), ["'", "it''s ", "'"]),
];

pub(super) fn run(referee: &mut Referee) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (name, task, regex, [start, middle, end]) in CASES {
        if referee.admits("awkward", name) {
            let text = [*start, &middle.repeat(SIZE / middle.len()), end].concat();
            let [peer, ..] = engines::compile_peers(regex.as_str());
            let jobs = [Some(regex.job(*task, &text)), peer.as_ref().map(|peer| peer.job(*task, &text)), None, None];
            rows.push(referee.race("awkward", name, regex.as_str(), jobs)?);
        }
    }
    Ok(rows)
}
