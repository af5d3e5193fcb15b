//! What differs between searching `str` and searching `[u8]`.

use alloc::{borrow::ToOwned, string::String, vec::Vec};
use core::fmt;
use core::ops::{Index, Range};

/// What a regex searches: `str`, or `[u8]` for the types in [`bytes`](crate::bytes).
///
/// This trait is sealed. It lets one function serve both kinds of regex:
///
/// ```
/// use ironrex::{Regex, Text, bytes, regex};
///
/// fn count<T: Text + ?Sized>(re: Regex<T>, text: &T) -> usize {
///     re.find_iter(text).count()
/// }
/// assert_eq!(count(regex!("."), "né"), 2);
/// assert_eq!(count(bytes::regex!("."), "né".as_bytes()), 3);
/// ```
pub trait Text: Sealed {}

impl Text for str {}
impl Text for [u8] {}

pub trait Sealed: 'static + AsRef<[u8]> + Eq + Index<Range<usize>, Output = Self> + ToOwned {
    /// Whether `at` lies between two characters, or at either end.
    fn is_boundary(&self, at: usize) -> bool;
    fn buffer(capacity: usize) -> Self::Owned;
    fn append_to(&self, buffer: &mut Self::Owned);
    /// Writes the text as a Rust literal.
    fn quote(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;

    #[inline]
    fn bytes(&self) -> &[u8] {
        self.as_ref()
    }
}

impl Sealed for str {
    #[inline]
    fn is_boundary(&self, at: usize) -> bool {
        self.is_char_boundary(at)
    }

    #[inline]
    fn buffer(capacity: usize) -> String {
        String::with_capacity(capacity)
    }

    #[inline]
    fn append_to(&self, buffer: &mut String) {
        buffer.push_str(self);
    }

    fn quote(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl Sealed for [u8] {
    #[inline]
    fn is_boundary(&self, at: usize) -> bool {
        at <= self.len()
    }

    #[inline]
    fn buffer(capacity: usize) -> Vec<u8> {
        Vec::with_capacity(capacity)
    }

    #[inline]
    fn append_to(&self, buffer: &mut Vec<u8>) {
        buffer.extend_from_slice(self);
    }

    fn quote(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "b\"{}\"", self.escape_ascii())
    }
}
