//! Which patterns of a set match.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use smallvec::SmallVec;

use crate::engine::{Goal, SetProgram};

/// The patterns of a [`RegexSet`](crate::RegexSet) that match a text, by index.
///
/// ```
/// let found = ironrex::regex_set![r"\d", "[a-z]", "[A-Z]"].matches("R2");
/// assert!(found.matched(0) && !found.matched(1));
/// assert!(found.matched_any() && !found.matched_all());
/// assert_eq!(Vec::from_iter(found), [0, 2]);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct SetMatches {
    /// A bit for each pattern.
    words: SmallVec<[u64; 4]>,
    pub(crate) patterns: usize,
}

impl SetMatches {
    #[inline]
    pub(crate) fn none(patterns: usize) -> Self {
        let words =
            if patterns <= 256 { SmallVec::from_buf([0; 4]) } else { smallvec::smallvec![0; patterns.div_ceil(64)] };
        Self { words, patterns }
    }

    #[inline]
    pub(crate) fn of(set: &SetProgram, text: &[u8], from: Option<usize>) -> Self {
        let mut matches = Self::none(set.members.len());
        set.search(text, from, Goal::All(&mut matches.words));
        matches
    }

    /// Whether the pattern at `index` matches. Not if the set has none there.
    #[inline]
    #[must_use]
    pub fn matched(&self, index: usize) -> bool {
        self.words.get(index / 64).is_some_and(|word| word >> (index % 64) & 1 != 0)
    }

    /// Whether any pattern matches.
    #[inline]
    #[must_use]
    pub fn matched_any(&self) -> bool {
        self.words.iter().any(|&word| word != 0)
    }

    /// Whether every pattern matches, as those of an empty set do.
    #[inline]
    #[must_use]
    pub fn matched_all(&self) -> bool {
        self.words.iter().map(|word| word.count_ones() as usize).sum::<usize>() == self.patterns
    }

    /// The indexes of the patterns that match, in ascending order.
    #[inline]
    pub fn iter(&self) -> SetMatchesIter<'_> {
        SetMatchesIter { matches: self, left: 0..self.patterns }
    }

    /// Takes the lowest index that matches out of those `left`.
    #[inline]
    fn take_first(&self, left: &mut Range<usize>) -> Option<usize> {
        while left.start < left.end {
            let rest = self.words[left.start / 64] >> (left.start % 64);
            if rest != 0 {
                left.start += rest.trailing_zeros() as usize;
                return left.next();
            }
            left.start = (left.start | 63) + 1;
        }
        None
    }
}

impl fmt::Debug for SetMatches {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SetMatches(")?;
        f.debug_list().entries(self).finish()?;
        f.write_str(")")
    }
}

impl<'m> IntoIterator for &'m SetMatches {
    type Item = usize;
    type IntoIter = SetMatchesIter<'m>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl IntoIterator for SetMatches {
    type Item = usize;
    type IntoIter = SetMatchesIntoIter;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        SetMatchesIntoIter { left: 0..self.patterns, matches: self }
    }
}

/// The indexes of the patterns that match, in ascending order. Made by [`SetMatches::iter`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct SetMatchesIter<'m> {
    matches: &'m SetMatches,
    left: Range<usize>,
}

/// The indexes of the patterns that match, in ascending order. Made by [`SetMatches::into_iter`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct SetMatchesIntoIter {
    matches: SetMatches,
    left: Range<usize>,
}

macro_rules! impl_iterator {
    ($($iterator:ty),*) => {$(
        impl Iterator for $iterator {
            type Item = usize;

            #[inline]
            fn next(&mut self) -> Option<usize> {
                self.matches.take_first(&mut self.left)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (0, Some(self.left.len()))
            }
        }

        impl DoubleEndedIterator for $iterator {
            #[inline]
            fn next_back(&mut self) -> Option<usize> {
                self.left.rfind(|&index| self.matches.matched(index))
            }
        }

        impl FusedIterator for $iterator {}
    )*};
}
impl_iterator!(SetMatchesIter<'_>, SetMatchesIntoIter);
