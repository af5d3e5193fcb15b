//! Places in a pattern.

/// A range of bytes in the pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// One past the last byte.
    pub end: usize,
}

impl Span {
    /// The bytes `start..end`.
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The text at this place in `pattern`.
    pub fn of(self, pattern: &str) -> &str {
        &pattern[self.start..self.end]
    }
}
