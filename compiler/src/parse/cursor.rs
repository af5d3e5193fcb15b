//! A position in a pattern, and ways to move it on.

use ironrex_unicode::is_boundary_word;

use crate::span::Span;

#[derive(Clone, Copy)]
pub struct Cursor<'p> {
    pub pattern: &'p str,
    pub at: usize,
}

impl<'p> Cursor<'p> {
    pub fn rest(&self) -> &'p str {
        &self.pattern[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        let bytes = self.pattern.as_bytes();
        // Decoding is slow in an unoptimised macro, and seldom needed.
        if self.at < bytes.len() && bytes[self.at] < 0x80 {
            return Some(bytes[self.at] as char);
        }
        self.rest().chars().next()
    }

    pub fn bump(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.at += c.len_utf8();
        Some(c)
    }

    pub fn sees(&self, text: &str) -> bool {
        self.pattern.as_bytes()[self.at..].starts_with(text.as_bytes())
    }

    /// Moves past `c` if it comes next.
    pub fn eat(&mut self, c: char) -> bool {
        matches!(self.peek(), Some(next) if next == c) && self.bump().is_some()
    }

    /// Moves past `text` if it comes next.
    pub fn eat_str(&mut self, text: &str) -> bool {
        let found = self.sees(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'p str {
        let start = self.at;
        while let Some(c) = self.peek()
            && wanted(c)
        {
            self.at += c.len_utf8();
        }
        &self.pattern[start..self.at]
    }

    pub fn digits(&mut self) -> &'p str {
        self.take_while(|c| c.is_ascii_digit())
    }

    pub fn word(&mut self) -> &'p str {
        self.take_while(is_word)
    }

    /// Moves past the next `close` and gives the text before it, unless other syntax comes first.
    /// For skipping the rest of something malformed.
    pub fn through(&mut self, close: char) -> Option<&'p str> {
        let mut ahead = *self;
        let text = ahead.take_while(|c| c != close && !"()[]\\|\n".contains(c));
        ahead.eat(close).then(|| {
            *self = ahead;
            text
        })
    }

    /// From `start` to here.
    pub fn since(&self, start: usize) -> Span {
        Span { start, end: self.at }
    }

    /// The next character, or the empty span at the end.
    pub fn next_span(&self) -> Span {
        Span::new(self.at, self.at + self.peek().map_or(0, char::len_utf8))
    }
}

/// Whether `c` may stand in a name.
pub fn is_word(c: char) -> bool {
    is_boundary_word(c.into())
}
