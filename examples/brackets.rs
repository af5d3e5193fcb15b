//! Pairs up `()`, `[]` and `{}` to any depth with a balancing group, and points at those left over.
//!
//! `cargo run --release --example brackets -- [FILE | -]...`

use std::io::{self, Write};
use std::process::ExitCode;

use ironrex::{Regex, regex};
use ironrex_examples::{Locator, run_on_text};

// One match covers the whole text, and its capture stacks are the answer.
static BRACKETS: Regex = regex!(
    r"\A (?>
        [^()\[\]{}]+
      | (?<open> [(\[{] )
      | (?<inside-open> [)\]}] )     # Pop the newest opener, and capture what lies between the two…
        (?<= \( \k<inside> \) | \[ \k<inside> \] | \{ \k<inside> \} )   # …if they are of one kind.
      | (?<stray> [)\]}] )
    )*",
    ignore_pattern_whitespace
);

const SAMPLE: &str = "\
let area = (width * (height + margin[0])) / 2;
if (ready] { start(
";

fn report(name: &str, text: &str, out: &mut dyn Write) -> io::Result<()> {
    let Some(m) = BRACKETS.captures(text) else { return Ok(()) };
    let stack = |group| m.group(group).into_iter().flat_map(|group| group.captures());

    let mut pairs: Vec<_> = stack("inside").map(|inside| inside.start() - 1..inside.end() + 1).collect();
    pairs.sort_by_key(|pair| pair.start);
    let (mut locator, mut enclosing_ends) = (Locator::new(text), Vec::new());
    for pair in pairs {
        while enclosing_ends.pop_if(|end| *end <= pair.start).is_some() {}
        enclosing_ends.push(pair.end);
        let place = locator.advance_to(pair.start);
        writeln!(out, "{name}:{place}: depth {}: {}", enclosing_ends.len(), excerpt(&text[pair]))?;
    }

    let unclosed = stack("open").map(|bracket| (bracket, "is never closed"));
    let mut faults: Vec<_> = unclosed.chain(stack("stray").map(|bracket| (bracket, "closes nothing"))).collect();
    faults.sort_by_key(|(bracket, _)| bracket.start());
    let mut locator = Locator::new(text);
    for (bracket, fault) in faults {
        writeln!(out, "{name}:{}: `{bracket}` {fault}", locator.advance_to(bracket.start()))?;
    }
    Ok(())
}

/// A pair with its content, cut short at 40 characters or a line break.
fn excerpt(pair: &str) -> String {
    let (opened, closer) = pair.split_at(pair.len() - 1);
    let shown = regex!(r"\A.{0,40}", crlf).find(opened).map_or("", |shown| shown.as_str());
    format!("{shown}{}{closer}", if shown.len() < opened.len() { "…" } else { "" })
}

fn main() -> ExitCode {
    run_on_text(SAMPLE, report)
}

#[test]
fn lists_the_pairs_and_then_the_faults() {
    let expected = "\
in:1:12: depth 1: (width * (height + margin[0]))
in:1:21: depth 2: (height + margin[0])
in:1:37: depth 3: [0]
in:2:4: `(` is never closed
in:2:10: `]` closes nothing
in:2:12: `{` is never closed
in:2:19: `(` is never closed
";
    assert_eq!(ironrex_examples::output_of(report, SAMPLE), expected);
}

#[test]
fn pairs_span_lines() {
    let output = ironrex_examples::output_of(report, "é{\r\n()[]\r\n}");
    assert_eq!(output, "in:1:2: depth 1: {…}\nin:2:1: depth 2: ()\nin:2:3: depth 2: []\n");
}
