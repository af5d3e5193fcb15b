//! From byte offsets to lines and columns.

/// Walks through a text once, counting lines and characters from 1. A line ends in `\n`, `\r\n` or `\r`.
pub struct Locator<'t> {
    text: &'t str,
    offset: usize,
    line: usize,
    column: usize,
}

impl<'t> Locator<'t> {
    /// Starts at the start of `text`.
    pub fn new(text: &'t str) -> Self {
        Self { text, offset: 0, line: 1, column: 1 }
    }

    /// Moves on to `offset`, which is no less than the last one, and gives its `line:column`.
    pub fn advance_to(&mut self, offset: usize) -> String {
        for character in self.text[self.offset..offset].chars() {
            self.offset += character.len_utf8();
            if character == '\n' || character == '\r' && !self.text[self.offset..].starts_with('\n') {
                (self.line, self.column) = (self.line + 1, 1);
            } else {
                self.column += 1;
            }
        }
        format!("{}:{}", self.line, self.column)
    }
}
