//! Splits text as a GPT tokeniser does before it merges bytes, with possessive quantifiers and lookahead. The pattern
//! is in the flavour of the regex crate and fancy-regex.
//!
//! `cargo run --release --example gpt_pieces -- [FILE | -]...`

use std::io::{self, Write};
use std::process::ExitCode;

use ironrex::compat::{Regex, regex};
use ironrex_examples::run_on_text;

/// The rules of OpenAI's `cl100k_base` encoding.
static PIECE: &Regex = regex!(
    r"(?x)
      '(?i:[sdmt]|ll|ve|re)               # the end of a contraction
    | [^\r\n\p{L}\p{N}]?+ \p{L}++         # a word, with one space or sign before it
    | \p{N}{1,3}+                         # up to three digits
    | \x20? [^\s\p{L}\p{N}]++ [\r\n]*+    # signs, and the line breaks after them
    | \s++ $ | \s* [\r\n]                 # space up to the end, or to a line break
    | \s+ (?!\S) | \s                     # other space, whose last character goes with the next word
    ",
    linear
);

const SAMPLE: &str = "It's 12345 o'clock,   they'LL say.\n\n  Привет, мир!\n";

/// Writes the pieces as quoted strings, and starts a new line after each that ends one.
fn report(name: &str, text: &str, out: &mut dyn Write) -> io::Result<()> {
    let mut count = 0;
    for piece in PIECE.find_iter(text) {
        let ends_line = piece.end() == text.len() || piece.as_str().ends_with(['\r', '\n']);
        write!(out, "{:?}{}", piece.as_str(), if ends_line { '\n' } else { ' ' })?;
        count += 1;
    }
    writeln!(out, "{name}: {count} {}", if count == 1 { "piece" } else { "pieces" })
}

fn main() -> ExitCode {
    run_on_text(SAMPLE, report)
}

#[test]
fn splits_contractions_numbers_and_space() {
    let expected = r#""It" "'s" " " "123" "45" " o" "'clock" "," "  " " they" "'LL" " say" ".\n\n"
" " " Привет" "," " мир" "!\n"
in: 18 pieces
"#;
    assert_eq!(ironrex_examples::output_of(report, SAMPLE), expected);
}

#[test]
fn the_pieces_make_up_the_whole_text() {
    let text = "\r\n\t x\u{301}😀 ١٢٣٤ 中文。\0 \n ";
    assert_eq!(PIECE.find_iter(text).map(|piece| piece.as_str()).collect::<String>(), text);
}
