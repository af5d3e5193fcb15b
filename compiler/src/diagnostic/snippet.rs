//! One line of a pattern, with carets under a part of it.

use std::fmt;

use unicode_width::UnicodeWidthChar;

use crate::span::Span;

/// The most characters shown of a line.
const WINDOW: usize = 80;
/// The most characters shown of the culprit, so that some context always fits.
const CULPRIT: usize = 50;

pub struct Snippet {
    /// Empty for a pattern of one line.
    line_number: String,
    before: String,
    culprit: String,
    after: String,
}

impl Snippet {
    pub fn new(pattern: &str, span: Span) -> Self {
        let (head, tail) = pattern.split_at(span.start);
        let before = head.rsplit('\n').next().unwrap_or_default();
        let rest = tail.lines().next().unwrap_or_default();
        let culprit = first(&rest[..rest.len().min(span.end - span.start)], CULPRIT);
        let after = &rest[culprit.len()..];

        // Each side gets half of the room, and whatever the other side leaves.
        let room = WINDOW - culprit.chars().count();
        let shown_before = last(before, room - first(after, room / 2).chars().count());
        let shown_after = first(after, room - shown_before.chars().count());
        let ellipsis = |shown: &str, all: &str| if shown.len() < all.len() { "…" } else { "" };
        let line = head.matches('\n').count() + 1;
        Self {
            line_number: if pattern.contains('\n') { line.to_string() } else { String::new() },
            before: format!("{}{}", ellipsis(shown_before, before), visible(shown_before)),
            culprit: visible(culprit),
            after: visible(shown_after) + ellipsis(shown_after, after),
        }
    }

    /// The width of the column for the line number.
    pub fn gutter(&self) -> usize {
        self.line_number.len().max(1)
    }
}

impl fmt::Display for Snippet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { line_number, before, culprit, after } = self;
        let (gutter, indent) = (self.gutter(), width(before));
        writeln!(f, "{line_number:gutter$} | {before}{culprit}{after}")?;
        write!(f, "{:gutter$} | {:indent$}{}", "", "", "^".repeat(width(culprit).max(1)))
    }
}

/// At most `count` characters from the start of `text`.
pub fn first(text: &str, count: usize) -> &str {
    text.char_indices().nth(count).map_or(text, |(end, _)| &text[..end])
}

fn last(text: &str, count: usize) -> &str {
    &text[first(text, text.chars().count().saturating_sub(count)).len()..]
}

/// Columns on a terminal, counted a character at a time as rustc does.
fn width(text: &str) -> usize {
    text.chars().map(|c| c.width().unwrap_or(1)).sum()
}

/// `text` with stand-ins for the characters that would move the cursor or reorder the line.
pub fn visible(text: &str) -> String {
    text.chars().map(stand_in).collect()
}

fn stand_in(c: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match c {
        '\t' => ' ',
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or(c),
        '\x7F'..='\u{9F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}
