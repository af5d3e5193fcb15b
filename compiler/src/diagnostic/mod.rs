//! What the user is told about a pattern: the cause, the place and the fix.

mod lints;
mod snippet;
mod suggest;

pub use lints::Lint;
pub use suggest::nearest;

use crate::span::Span;

/// A pattern gets at most this many errors, and as many warnings.
pub(crate) const MOST_REPORTED: usize = 20;

/// An error, or the content of a warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    /// The cause, in one line.
    pub message: String,
    /// The culprit.
    pub place: Place,
    /// Lines of the form `help: …` and `note: …`.
    footers: Vec<String>,
}

/// Something suspect in a valid pattern.
#[derive(Clone, Debug)]
pub struct Warning {
    /// Its kind.
    pub lint: Lint,
    /// What to tell the user.
    pub diagnostic: Diagnostic,
}

impl Warning {
    /// Adds how to silence it.
    pub(crate) fn new(lint: Lint, diagnostic: Diagnostic) -> Self {
        let note = format!("if it is meant, add `allow({})` after the pattern", lint.name());
        Self { lint, diagnostic: diagnostic.note(note) }
    }
}

/// What a diagnostic points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A part of the pattern.
    Pattern(Span),
    /// The option of this name.
    Option(&'static str),
    /// Nothing narrower than the tokens for which it is reported.
    Whole,
}

impl Diagnostic {
    /// A diagnostic about a part of the pattern.
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self::at(Place::Pattern(span), message)
    }

    /// A diagnostic about any place.
    pub fn at(place: Place, message: impl Into<String>) -> Self {
        Self { message: message.into(), place, footers: Vec::new() }
    }

    /// Adds a way to mend it.
    #[must_use]
    pub fn help(mut self, help: impl AsRef<str>) -> Self {
        self.footers.push(format!("help: {}", help.as_ref()));
        self
    }

    /// Adds background.
    #[must_use]
    pub fn note(mut self, note: impl AsRef<str>) -> Self {
        self.footers.push(format!("note: {}", note.as_ref()));
        self
    }

    /// Adds that the culprit is the regex crate's or fancy-regex's spelling, which the other flavour takes.
    #[must_use]
    pub(crate) fn or_compat(self) -> Self {
        self.note("for patterns from the regex crate or fancy-regex, use `ironrex::compat` (Cargo feature `compat`)")
    }

    /// The whole text. It shows the pattern with carets, since stable Rust cannot point inside a literal.
    pub fn render(&self, pattern: &str) -> String {
        let mut text = self.message.clone();
        let mut gutter = 1;
        if let Place::Pattern(span) = self.place {
            let snippet = snippet::Snippet::new(pattern, span);
            gutter = snippet.gutter();
            text += &format!("\n{snippet}");
        }
        for footer in &self.footers {
            text += &format!("\n{:gutter$} = {footer}", "");
        }
        text
    }

    /// The key that puts diagnostics in reading order.
    pub(crate) fn position(&self) -> usize {
        if let Place::Pattern(span) = self.place { span.start } else { usize::MAX }
    }
}

/// The user's `text` in backticks, on one line and cut short if it is long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 48;
    let shown = snippet::first(text, LONGEST);
    format!("`{}{}`", snippet::visible(shown), if shown.len() < text.len() { "…" } else { "" })
}
