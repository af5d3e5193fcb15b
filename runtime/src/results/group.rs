//! One group's stack of captures, and the walk over all groups.

use core::iter::FusedIterator;
use core::{fmt, slice};

use super::Captures;
use crate::engine::Entry;
use crate::groups::Label;
use crate::{Capture, Text};

/// One group of a [`Match`](crate::Match), with every capture that it made and kept.
///
/// A group in a loop captures once for each iteration, and a balancing group takes captures away again.
pub struct Group<'m, 't, T: ?Sized = str> {
    pub(super) label: &'static Label,
    pub(super) text: &'t T,
    pub(super) stack: &'m [Entry],
}

impl<'m, 't, T: Text + ?Sized> Group<'m, 't, T> {
    /// The group's number. Unnamed groups are numbered before named ones.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(?<key>\w+)=(\w+)").captures("a=1").unwrap();
    /// assert_eq!(m.group("key").unwrap().number(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn number(&self) -> usize {
        self.label.0
    }

    /// The group's name, which for an unnamed group is its number.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(?<key>\w+)=(\w+)").captures("a=1").unwrap();
    /// assert!(m.groups().map(|group| group.name()).eq(["0", "1", "key"]));
    /// ```
    #[inline]
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.label.1
    }

    /// Whether the group holds a capture.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(-)?\d+").captures("42").unwrap();
    /// assert!(!m.group(1).unwrap().is_matched());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_matched(&self) -> bool {
        !self.stack.is_empty()
    }

    /// The newest capture: the one that a backreference or `$1` would use.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(\w)+").captures("abc").unwrap();
    /// assert_eq!(m.group(1).unwrap().last().unwrap().as_str(), "c");
    /// ```
    #[inline]
    #[must_use]
    pub fn last(&self) -> Option<Capture<'t, T>> {
        self.stack.last().map(|entry| Capture::new(self.text, (entry.start, entry.end)))
    }

    /// Every capture, oldest first. To read them in any order, collect them: the iterator may have to count.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(\w)+").captures("abc").unwrap();
    /// assert!(m.group(1).unwrap().captures().map(|letter| letter.as_str()).eq(["a", "b", "c"]));
    /// ```
    #[inline]
    pub fn captures(&self) -> Captures<'m, 't, T> {
        Captures::new(self.text, self.stack)
    }
}

impl<T: ?Sized> Copy for Group<'_, '_, T> {}

impl<T: ?Sized> Clone for Group<'_, '_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Text + ?Sized> fmt::Debug for Group<'_, '_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.name())?;
        self.captures().fmt(f)
    }
}

/// The groups of one match, in ascending order of number. Made by [`Match::groups`](crate::Match::groups).
#[must_use = "iterators are lazy"]
pub struct Groups<'m, 't, T: ?Sized = str> {
    pub(super) labels: &'static [Label],
    pub(super) text: &'t T,
    pub(super) whole: &'m Entry,
    /// The captures of the groups still to come, but for group 0.
    pub(super) rest: &'m [Entry],
    pub(super) index: usize,
}

impl<'m, 't, T: Text + ?Sized> Iterator for Groups<'m, 't, T> {
    type Item = Group<'m, 't, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let label = self.labels.get(self.index)?;
        let stack = if self.index == 0 { slice::from_ref(self.whole) } else { take_stack(&mut self.rest, self.index) };
        self.index += 1;
        Some(Group { label, text: self.text, stack })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.labels.len() - self.index;
        (left, Some(left))
    }

    /// Gives each run of unmatched groups a loop of its own, which vanishes if the caller skips such groups.
    #[inline]
    fn fold<A, F: FnMut(A, Self::Item) -> A>(self, mut total: A, mut f: F) -> A {
        let Self { labels, text, whole, mut rest, mut index } = self;
        if let (0, Some(label)) = (index, labels.first()) {
            total = f(total, Group { label, text, stack: slice::from_ref(whole) });
            index = 1;
        }
        loop {
            let matched = rest.first().map_or(labels.len(), |entry| entry.group as usize);
            for label in labels.get(index..matched).unwrap_or_default() {
                total = f(total, Group { label, text, stack: &[] });
            }
            let Some(label) = labels.get(matched) else { return total };
            total = f(total, Group { label, text, stack: take_stack(&mut rest, matched) });
            index = matched + 1;
        }
    }
}

/// Splits off the leading captures that belong to the group at `index`.
#[inline]
fn take_stack<'m>(entries: &mut &'m [Entry], index: usize) -> &'m [Entry] {
    let depth = entries.iter().position(|entry| entry.group as usize != index).unwrap_or(entries.len());
    let stack;
    (stack, *entries) = entries.split_at(depth);
    stack
}

impl<T: Text + ?Sized> ExactSizeIterator for Groups<'_, '_, T> {}
impl<T: Text + ?Sized> FusedIterator for Groups<'_, '_, T> {}

impl<T: ?Sized> Clone for Groups<'_, '_, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<T: Text + ?Sized> fmt::Debug for Groups<'_, '_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.clone()).finish()
    }
}
