//! The iterators that a regex gives.

use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;
use core::{fmt, slice};

use super::captures::Captures;
use super::span::Match;
use crate::Text;
use crate::groups::{Label, is_named};
use crate::iter::{CapturesIter, FindIter};

/// Where the last match ended. The regex crate skips an empty match there, and .NET does not.
struct LastEnd(usize);

impl LastEnd {
    const NONE: Self = Self(usize::MAX);

    /// Matches never overlap, so one that ends where the last did is empty.
    #[inline]
    fn admits(&mut self, found: Range<usize>) -> bool {
        core::mem::replace(&mut self.0, found.end) != found.end
    }
}

/// The matches in a haystack, from [`Regex::find_iter`](super::Regex::find_iter).
pub struct Matches<'r, 'h, T: ?Sized = str> {
    inner: FindIter<'h, T>,
    last_end: LastEnd,
    regex: PhantomData<&'r ()>,
}

impl<'h, T: ?Sized> Matches<'_, 'h, T> {
    #[inline]
    pub(super) fn new(inner: FindIter<'h, T>) -> Self {
        Self { inner, last_end: LastEnd::NONE, regex: PhantomData }
    }

    #[inline]
    fn haystack(&self) -> &'h T {
        self.inner.0.text
    }
}

impl<'h, T: Text + ?Sized> Iterator for Matches<'_, 'h, T> {
    type Item = Match<'h, T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (start, end) = self.inner.0.next_span()?;
            if self.last_end.admits(start..end) {
                return Some(Match::between(self.haystack(), start, end));
            }
        }
    }
}

/// The matches in a haystack with their groups, from [`Regex::captures_iter`](super::Regex::captures_iter).
pub struct CaptureMatches<'r, 'h, T: ?Sized = str> {
    inner: CapturesIter<'h, T>,
    static_len: Option<usize>,
    last_end: LastEnd,
    regex: PhantomData<&'r ()>,
}

impl<'h, T: Text + ?Sized> CaptureMatches<'_, 'h, T> {
    #[inline]
    pub(super) fn new(inner: CapturesIter<'h, T>, static_len: Option<usize>) -> Self {
        Self { inner, static_len, last_end: LastEnd::NONE, regex: PhantomData }
    }

    #[inline]
    pub(super) fn blank(&self) -> Captures<'h, T> {
        Captures::blank(&self.inner.0, self.static_len)
    }

    /// Overwrites `found` with the next match, if there is one.
    #[inline]
    pub(super) fn fill(&mut self, found: &mut Captures<'h, T>) -> bool {
        while found.fill(&mut self.inner.0) {
            if self.last_end.admits(found.get_match().range()) {
                return true;
            }
        }
        false
    }
}

impl<'h, T: Text + ?Sized> Iterator for CaptureMatches<'_, 'h, T> {
    type Item = Captures<'h, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let mut found = self.blank();
        if self.fill(&mut found) { Some(found) } else { None }
    }

    /// Counting needs no groups.
    #[inline]
    fn count(mut self) -> usize {
        FindIter(self.inner.0).filter(|found| self.last_end.admits(found.range())).count()
    }
}

/// The pieces between matches, from [`Regex::split`](super::Regex::split).
pub struct Split<'r, 'h, T: ?Sized = str> {
    inner: Matches<'r, 'h, T>,
    /// Where the next piece starts, if there is one.
    start: Option<usize>,
}

impl<'r, 'h, T: Text + ?Sized> Split<'r, 'h, T> {
    #[inline]
    pub(super) fn new(inner: Matches<'r, 'h, T>) -> Self {
        Self { inner, start: Some(0) }
    }

    #[inline]
    fn rest(&mut self) -> Option<&'h T> {
        let haystack = self.inner.haystack();
        Some(&haystack[self.start.take()?..haystack.bytes().len()])
    }
}

impl<'h, T: Text + ?Sized> Iterator for Split<'_, 'h, T> {
    type Item = &'h T;

    #[inline]
    fn next(&mut self) -> Option<&'h T> {
        let Some(found) = self.inner.next() else { return self.rest() };
        Some(&self.inner.haystack()[self.start.replace(found.end())?..found.start()])
    }
}

/// A limited number of pieces, from [`Regex::splitn`](super::Regex::splitn).
pub struct SplitN<'r, 'h, T: ?Sized = str> {
    inner: Split<'r, 'h, T>,
    left: usize,
}

impl<'r, 'h, T: ?Sized> SplitN<'r, 'h, T> {
    #[inline]
    pub(super) fn new(inner: Split<'r, 'h, T>, limit: usize) -> Self {
        Self { inner, left: limit }
    }
}

impl<'h, T: Text + ?Sized> Iterator for SplitN<'_, 'h, T> {
    type Item = &'h T;

    #[inline]
    fn next(&mut self) -> Option<&'h T> {
        self.left = self.left.checked_sub(1)?;
        if self.left == 0 { self.inner.rest() } else { self.inner.next() }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.left))
    }
}

macro_rules! impl_for_searching {
    ($($name:ident),*) => {$(
        impl<T: Text + ?Sized> FusedIterator for $name<'_, '_, T> {}

        impl<T: ?Sized> fmt::Debug for $name<'_, '_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.inner).finish()
            }
        }
    )*};
}
impl_for_searching!(Matches, CaptureMatches, Split, SplitN);

/// The names of a pattern's groups, from [`Regex::capture_names`](super::Regex::capture_names).
pub struct CaptureNames<'r, T: ?Sized = str> {
    labels: slice::Iter<'r, Label>,
    haystack: PhantomData<fn(&T)>,
}

impl<'r, T: ?Sized> CaptureNames<'r, T> {
    pub(super) fn new(labels: &'r [Label]) -> Self {
        Self { labels: labels.iter(), haystack: PhantomData }
    }
}

impl<'r, T: ?Sized> Iterator for CaptureNames<'r, T> {
    type Item = Option<&'r str>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.labels.next().map(|&(_, name)| is_named(name).then_some(name))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.labels.size_hint()
    }
}

impl<T: ?Sized> ExactSizeIterator for CaptureNames<'_, T> {}
impl<T: ?Sized> FusedIterator for CaptureNames<'_, T> {}

impl<T: ?Sized> Clone for CaptureNames<'_, T> {
    fn clone(&self) -> Self {
        Self { labels: self.labels.clone(), haystack: PhantomData }
    }
}

impl<T: ?Sized> fmt::Debug for CaptureNames<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
