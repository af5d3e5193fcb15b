//! Finds words typed twice in a row, even across a line break, with a backreference.
//!
//! `cargo run --release --example doubled_words -- [FILE | -]...`

use std::io::{self, Write};
use std::process::ExitCode;

use ironrex::{Regex, regex};
use ironrex_examples::{Locator, run_on_text};

// `\b` would take the `s` of "that's" for a word.
static DOUBLED: Regex = regex!(r"(?<!\w['’]?)(?<word>\w+)(?:\s+(?<again>\k<word>)(?!['’]?\w))+", ignore_case);

const SAMPLE: &str = "\
Paris in the the spring is is lovely.
The theory, though, that that's the end of
of it: Très très faux.
";

fn report(name: &str, text: &str, out: &mut dyn Write) -> io::Result<()> {
    let mut locator = Locator::new(text);
    for m in DOUBLED.captures_iter(text) {
        write!(out, "{name}:{}: {}", locator.advance_to(m.start()), &m["word"])?;
        for again in m.group("again").iter().flat_map(|group| group.captures()) {
            write!(out, " {again}")?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn main() -> ExitCode {
    run_on_text(SAMPLE, report)
}

#[test]
fn finds_the_same_places_whatever_ends_the_lines() {
    for ending in ["\n", "\r\n", "\r"] {
        let output = ironrex_examples::output_of(report, &SAMPLE.replace('\n', ending));
        assert_eq!(output, "in:1:10: the the\nin:1:25: is is\nin:2:41: of of\nin:3:8: Très très\n");
    }
}

#[test]
fn counts_columns_in_characters_and_reports_a_run_once() {
    assert_eq!(ironrex_examples::output_of(report, "Ну, да да ДА"), "in:1:5: да да ДА\n");
}
