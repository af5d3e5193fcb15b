//! A compiled pattern, with the regex crate's methods.

use core::fmt;

use super::captures::{CaptureLocations, Captures};
use super::iter::{CaptureMatches, CaptureNames, Matches, Split, SplitN};
use super::span::Match;
use crate::Text;
use crate::engine::Program;

/// A pattern in the regex crate's flavour, which [`regex!`](super::regex!) has compiled.
///
/// All offsets count bytes. The methods that end in `_at` see the haystack before `start`, for `^`, `\b` and
/// lookbehind, and a `start` inside a character of a `str` means the next character.
pub struct Regex<T: ?Sized = str> {
    inner: crate::Regex<T>,
    static_captures_len: Option<usize>,
}

impl<T: Text + ?Sized> Regex<T> {
    #[doc(hidden)]
    #[must_use]
    pub const fn __new(program: &'static Program, static_captures_len: Option<usize>) -> Self {
        Self { inner: crate::Regex::__new(program), static_captures_len }
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn __program(&self) -> &'static Program {
        self.inner.__program()
    }

    /// Whether there is a match anywhere.
    #[inline]
    pub fn is_match(&self, haystack: &T) -> bool {
        self.inner.is_match(haystack)
    }

    /// The leftmost match.
    #[inline]
    pub fn find<'h>(&self, haystack: &'h T) -> Option<Match<'h, T>> {
        self.inner.find(haystack).map(|found| Match::new(haystack, found))
    }

    /// Every match. They never overlap, and an empty one never touches the one before.
    ///
    /// ```
    /// let runs = ironrex::compat::regex!("a*").find_iter("baab").map(|m| m.range());
    /// assert!(runs.eq([0..0, 1..3, 4..4]));
    /// ```
    #[inline]
    pub fn find_iter<'r, 'h>(&'r self, haystack: &'h T) -> Matches<'r, 'h, T> {
        Matches::new(self.inner.find_iter(haystack))
    }

    /// The leftmost match, with its groups.
    #[inline]
    pub fn captures<'h>(&self, haystack: &'h T) -> Option<Captures<'h, T>> {
        Captures::first(self.__program(), haystack, 0, self.static_captures_len)
    }

    /// The matches of [`find_iter`](Self::find_iter), with their groups.
    #[inline]
    pub fn captures_iter<'r, 'h>(&'r self, haystack: &'h T) -> CaptureMatches<'r, 'h, T> {
        CaptureMatches::new(self.inner.captures_iter(haystack), self.static_captures_len)
    }

    /// The pieces between the matches, empty ones included.
    #[inline]
    pub fn split<'r, 'h>(&'r self, haystack: &'h T) -> Split<'r, 'h, T> {
        Split::new(self.find_iter(haystack))
    }

    /// At most `limit` pieces, of which the last is all that remains.
    #[inline]
    pub fn splitn<'r, 'h>(&'r self, haystack: &'h T, limit: usize) -> SplitN<'r, 'h, T> {
        SplitN::new(self.split(haystack), limit)
    }

    /// A place where a match ends, if there is one. Do not count on its being the earliest: `a+` may give the end of
    /// a whole run. To stop as soon as there is a match, use [`is_match`](Self::is_match).
    #[inline]
    pub fn shortest_match(&self, haystack: &T) -> Option<usize> {
        self.find(haystack).map(|found| found.end())
    }

    /// [`shortest_match`](Self::shortest_match) from `start` on. It panics as [`find_at`](Self::find_at) does.
    #[inline]
    #[track_caller]
    pub fn shortest_match_at(&self, haystack: &T, start: usize) -> Option<usize> {
        self.find_at(haystack, start).map(|found| found.end())
    }

    /// [`is_match`](Self::is_match) from `start` on. It panics as [`find_at`](Self::find_at) does.
    #[inline]
    #[track_caller]
    pub fn is_match_at(&self, haystack: &T, start: usize) -> bool {
        boundary_from(haystack, start)
            .is_some_and(|from| self.__program().find_once(haystack.bytes(), from, false).is_some())
    }

    /// [`find`](Self::find) from `start` on.
    ///
    /// # Panics
    ///
    /// If `start` is more than one past the haystack's end.
    #[inline]
    #[track_caller]
    pub fn find_at<'h>(&self, haystack: &'h T, start: usize) -> Option<Match<'h, T>> {
        self.inner.find_at(haystack, boundary_from(haystack, start)?).map(|found| Match::new(haystack, found))
    }

    /// [`captures`](Self::captures) from `start` on. It panics as [`find_at`](Self::find_at) does.
    #[inline]
    #[track_caller]
    pub fn captures_at<'h>(&self, haystack: &'h T, start: usize) -> Option<Captures<'h, T>> {
        Captures::first(self.__program(), haystack, boundary_from(haystack, start)?, self.static_captures_len)
    }

    /// The leftmost match. Its groups go to `locations`, which are all unset if there is none.
    #[inline]
    pub fn captures_read<'h>(&self, locations: &mut CaptureLocations<T>, haystack: &'h T) -> Option<Match<'h, T>> {
        self.captures_read_at(locations, haystack, 0)
    }

    /// [`captures_read`](Self::captures_read) from `start` on. It panics as [`find_at`](Self::find_at) does.
    #[inline]
    #[track_caller]
    pub fn captures_read_at<'h>(
        &self,
        locations: &mut CaptureLocations<T>,
        haystack: &'h T,
        start: usize,
    ) -> Option<Match<'h, T>> {
        let found = self.captures_at(haystack, start);
        locations.fill(found.as_ref());
        found.as_ref().map(Captures::get_match)
    }

    /// The pattern as written.
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &str {
        self.inner.as_str()
    }

    /// Each group's name, if it has one, from group 0 on.
    #[inline]
    pub fn capture_names(&self) -> CaptureNames<'_, T> {
        CaptureNames::new(self.__program().groups)
    }

    /// The number of groups, group 0 included.
    #[inline]
    #[must_use]
    pub fn captures_len(&self) -> usize {
        self.__program().groups.len()
    }

    /// How many groups take part in a match, group 0 included, if that is the same for every match.
    #[inline]
    #[must_use]
    pub fn static_captures_len(&self) -> Option<usize> {
        self.static_captures_len
    }

    /// Room for [`captures_read`](Self::captures_read).
    #[inline]
    #[must_use]
    pub fn capture_locations(&self) -> CaptureLocations<T> {
        CaptureLocations::new(self.captures_len())
    }
}

/// Where a search from `start` can begin. Just past the end is nowhere, so that a caller may step over an empty match.
#[inline]
#[track_caller]
pub(super) fn boundary_from<T: Text + ?Sized>(haystack: &T, start: usize) -> Option<usize> {
    let length = haystack.bytes().len();
    assert!(start <= length + 1, "start {start} is out of bounds of a haystack of {length} bytes");
    (start..length + 1).find(|&at| haystack.is_boundary(at))
}

impl<T: ?Sized> Clone for Regex<T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T: Text + ?Sized> fmt::Display for Regex<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl<T: Text + ?Sized> fmt::Debug for Regex<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.as_str()).finish()
    }
}
