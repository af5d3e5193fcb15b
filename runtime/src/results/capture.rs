//! One span of the text.

use core::fmt;
use core::ops::Range;

use crate::Text;
use crate::engine::Span;

/// One span of the text: a whole match from [`Regex::find`](crate::Regex::find), or one capture of a group.
///
/// Two captures are equal if they have the same offsets and the same content.
pub struct Capture<'t, T: ?Sized = str> {
    text: &'t T,
    start: usize,
    end: usize,
}

impl<'t> Capture<'t> {
    /// The captured text.
    ///
    /// ```
    /// let number = ironrex::regex!(r"\d+").find("route 66").unwrap();
    /// assert_eq!(number.as_str(), "66");
    /// ```
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &'t str {
        self.content()
    }
}

impl<'t> Capture<'t, [u8]> {
    /// The captured bytes.
    ///
    /// ```
    /// let word = ironrex::bytes::regex!(r"caf.").find(b"un caf\xE9").unwrap();
    /// assert_eq!(word.as_bytes(), b"caf\xE9");
    /// ```
    #[inline]
    #[must_use]
    pub fn as_bytes(&self) -> &'t [u8] {
        self.content()
    }
}

impl<'t, T: Text + ?Sized> Capture<'t, T> {
    #[inline]
    pub(crate) fn new(text: &'t T, (start, end): Span) -> Self {
        Self { text, start, end }
    }

    #[inline]
    pub(crate) fn content(&self) -> &'t T {
        &self.text[self.range()]
    }

    /// The offset of the first byte.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\d+").find("route 66").unwrap().start(), 6);
    /// ```
    #[inline]
    #[must_use]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset just past the last byte.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\d+").find("route 66").unwrap().end(), 8);
    /// ```
    #[inline]
    #[must_use]
    pub fn end(&self) -> usize {
        self.end
    }

    /// The offsets, ready for slicing.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\d+").find("route 66").unwrap().range(), 6..8);
    /// ```
    #[inline]
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The length in bytes.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\w+").find("café").unwrap().len(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether the span holds no text.
    ///
    /// ```
    /// assert!(ironrex::regex!(r"\d*").find("none").unwrap().is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }
}

impl<T: ?Sized> Copy for Capture<'_, T> {}

impl<T: ?Sized> Clone for Capture<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Text + ?Sized> Eq for Capture<'_, T> {}

impl<T: Text + ?Sized> PartialEq for Capture<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.start == other.start && self.content() == other.content()
    }
}

impl<T: Text + ?Sized> AsRef<T> for Capture<'_, T> {
    #[inline]
    fn as_ref(&self) -> &T {
        self.content()
    }
}

impl fmt::Display for Capture<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl<T: Text + ?Sized> fmt::Debug for Capture<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.content().quote(f)?;
        write!(f, " at {:?}", self.range())
    }
}
