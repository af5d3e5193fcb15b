//! A set of patterns, with the regex crate's methods.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::regex::boundary_from;
use crate::engine::{EMPTY_SET, Goal, SetProgram};
use crate::{Text, iter};

/// Patterns in the regex crate's flavour, which [`regex_set!`](super::regex_set!) has compiled together.
///
/// It is searched as [`ironrex::RegexSet`](crate::RegexSet) is. The methods that end in `_at` treat `start` as those of
/// [`Regex`](super::Regex) do.
pub struct RegexSet<T: ?Sized = str> {
    program: &'static SetProgram,
    patterns: &'static [&'static str],
    haystack: PhantomData<fn(&T)>,
}

impl<T: Text + ?Sized> RegexSet<T> {
    #[doc(hidden)]
    #[must_use]
    pub const fn __new(program: &'static SetProgram, patterns: &'static [&'static str]) -> Self {
        Self { program, patterns, haystack: PhantomData }
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn __program(&self) -> &'static SetProgram {
        self.program
    }

    /// Whether any pattern matches anywhere.
    #[inline]
    pub fn is_match(&self, haystack: &T) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// Whether any pattern matches from `start` on.
    #[inline]
    #[track_caller]
    pub fn is_match_at(&self, haystack: &T, start: usize) -> bool {
        let from = boundary_from(haystack, start);
        from.is_some() && self.program.search(haystack.bytes(), from, Goal::Any).is_some()
    }

    /// The patterns that match anywhere.
    #[inline]
    pub fn matches(&self, haystack: &T) -> SetMatches<T> {
        self.matches_at(haystack, 0)
    }

    /// The patterns that match from `start` on.
    #[inline]
    #[track_caller]
    pub fn matches_at(&self, haystack: &T, start: usize) -> SetMatches<T> {
        let matches = match boundary_from(haystack, start) {
            None => crate::SetMatches::none(self.len()),
            from => crate::SetMatches::of(self.program, haystack.bytes(), from),
        };
        SetMatches(matches, PhantomData)
    }

    /// The number of patterns.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.patterns.len()
    }

    /// Whether there are no patterns.
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.patterns.is_empty()
    }

    /// The patterns as they were written.
    #[inline]
    #[must_use]
    pub fn patterns(&self) -> &[&'static str] {
        self.patterns
    }

    /// The set of no patterns, which matches nothing.
    #[must_use]
    pub const fn empty() -> Self {
        Self::__new(&EMPTY_SET, &[])
    }
}

impl<T: Text + ?Sized> Default for RegexSet<T> {
    fn default() -> Self {
        Self::empty()
    }
}

impl<T: ?Sized> Clone for RegexSet<T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T: ?Sized> fmt::Debug for RegexSet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RegexSet({:?})", self.patterns)
    }
}

/// The patterns of a [`RegexSet`] that match a haystack, by index.
pub struct SetMatches<T: ?Sized = str>(crate::SetMatches, PhantomData<fn(&T)>);

#[expect(clippy::len_without_is_empty, reason = "the regex crate has none, and it would be taken for `!matched_any()`")]
impl<T: ?Sized> SetMatches<T> {
    /// Whether any pattern matches.
    #[inline]
    #[must_use]
    pub fn matched_any(&self) -> bool {
        self.0.matched_any()
    }

    /// Whether every pattern matches.
    #[inline]
    #[must_use]
    pub fn matched_all(&self) -> bool {
        self.0.matched_all()
    }

    /// Whether the pattern at `index` matches.
    #[inline]
    #[must_use]
    pub fn matched(&self, index: usize) -> bool {
        self.0.matched(index)
    }

    /// The number of patterns in the set, whether they match or not.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.patterns
    }

    /// The indexes of the patterns that match, in ascending order.
    #[inline]
    pub fn iter(&self) -> SetMatchesIter<'_, T> {
        SetMatchesIter(self.0.iter(), PhantomData)
    }
}

impl<T: ?Sized> IntoIterator for SetMatches<T> {
    type Item = usize;
    type IntoIter = SetMatchesIntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        SetMatchesIntoIter(self.0.into_iter(), PhantomData)
    }
}

impl<'a, T: ?Sized> IntoIterator for &'a SetMatches<T> {
    type Item = usize;
    type IntoIter = SetMatchesIter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// The indexes of the patterns that match. Made by [`SetMatches::iter`].
pub struct SetMatchesIter<'a, T: ?Sized = str>(iter::SetMatchesIter<'a>, PhantomData<fn(&T)>);

/// The indexes of the patterns that match. Made by [`SetMatches::into_iter`].
pub struct SetMatchesIntoIter<T: ?Sized = str>(iter::SetMatchesIntoIter, PhantomData<fn(&T)>);

macro_rules! forward_clone_and_debug {
    ($($wrapper:ty),*) => {$(
        impl<T: ?Sized> Clone for $wrapper {
            fn clone(&self) -> Self {
                Self(self.0.clone(), PhantomData)
            }
        }

        impl<T: ?Sized> fmt::Debug for $wrapper {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    )*};
}
forward_clone_and_debug!(SetMatches<T>, SetMatchesIter<'_, T>, SetMatchesIntoIter<T>);

macro_rules! forward_iterator {
    ($($wrapper:ty),*) => {$(
        impl<T: ?Sized> Iterator for $wrapper {
            type Item = usize;

            #[inline]
            fn next(&mut self) -> Option<usize> {
                self.0.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<T: ?Sized> DoubleEndedIterator for $wrapper {
            fn next_back(&mut self) -> Option<usize> {
                self.0.next_back()
            }
        }

        impl<T: ?Sized> FusedIterator for $wrapper {}
    )*};
}
forward_iterator!(SetMatchesIter<'_, T>, SetMatchesIntoIter<T>);
