//! One span of a haystack.

use core::fmt::{self, Write};
use core::ops::Range;

use crate::{Capture, Text};

/// The span of a whole match, or of one group.
#[derive(PartialEq, Eq)]
pub struct Match<'h, T: ?Sized = str> {
    haystack: &'h T,
    start: usize,
    end: usize,
}

impl<'h, T: Text + ?Sized> Match<'h, T> {
    #[inline]
    pub(super) fn new(haystack: &'h T, capture: Capture<'h, T>) -> Self {
        Self::between(haystack, capture.start(), capture.end())
    }

    #[inline]
    pub(super) fn between(haystack: &'h T, start: usize, end: usize) -> Self {
        Self { haystack, start, end }
    }

    /// The offset of its first byte.
    #[inline]
    #[must_use]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset just past its last byte.
    #[inline]
    #[must_use]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Whether it holds nothing.
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// Its length in bytes.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Its start and end.
    #[inline]
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    #[inline]
    pub(super) fn content(&self) -> &'h T {
        &self.haystack[self.range()]
    }
}

impl<'h> Match<'h> {
    /// The text that it spans.
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &'h str {
        self.content()
    }
}

impl<'h> Match<'h, [u8]> {
    /// The bytes that it spans.
    #[inline]
    #[must_use]
    pub fn as_bytes(&self) -> &'h [u8] {
        self.content()
    }
}

impl<T: ?Sized> Clone for Match<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Match<'_, T> {}

impl<'h> From<Match<'h>> for &'h str {
    fn from(found: Match<'h>) -> Self {
        found.as_str()
    }
}

impl<'h> From<Match<'h, [u8]>> for &'h [u8] {
    fn from(found: Match<'h, [u8]>) -> Self {
        found.as_bytes()
    }
}

impl<T: Text + ?Sized> From<Match<'_, T>> for Range<usize> {
    fn from(found: Match<'_, T>) -> Self {
        found.range()
    }
}

impl fmt::Debug for Match<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Match")
            .field("start", &self.start)
            .field("end", &self.end)
            .field("string", &self.as_str())
            .finish()
    }
}

impl fmt::Debug for Match<'_, [u8]> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = Legible(self.as_bytes());
        f.debug_struct("Match").field("start", &self.start).field("end", &self.end).field("bytes", &bytes).finish()
    }
}

/// Shows bytes as a string, as far as they are UTF-8.
pub(super) struct Legible<'b>(pub &'b [u8]);

impl fmt::Debug for Legible<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for chunk in self.0.utf8_chunks() {
            for c in chunk.valid().chars() {
                match c {
                    '\x01'..='\x19' | '\x7F' => write!(f, "{}", (c as u8).escape_ascii())?,
                    _ => write!(f, "{}", c.escape_debug())?,
                }
            }
            write!(f, "{}", chunk.invalid().escape_ascii())?;
        }
        f.write_char('"')
    }
}
