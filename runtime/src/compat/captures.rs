//! The groups of one match.

use alloc::{vec, vec::Vec};
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Index;

use super::span::{Legible, Match};
use super::template::{Piece, pieces};
use crate::Text;
use crate::engine::{Log, Program};
use crate::groups::is_named;
use crate::iter::Groups;
use crate::searcher::Searcher;

/// One match with its groups, which are numbered from left to right. A group in a loop has its last capture.
///
/// `captures[1]` and `captures["name"]` give a group's text, and panic if the group did not take part.
///
/// ```
/// let captures = ironrex::compat::regex!(r"(?<key>\w+)=(\w+)?").captures("size=").unwrap();
/// assert_eq!((&captures["key"], captures.get(2)), ("size", None));
/// ```
pub struct Captures<'h, T: ?Sized = str> {
    inner: crate::Match<'h, T>,
    static_len: Option<usize>,
}

#[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
impl<'h, T: Text + ?Sized> Captures<'h, T> {
    /// The first match from a character boundary on.
    #[inline(always)]
    pub(super) fn first(
        program: &'static Program,
        text: &'h T,
        from: usize,
        static_len: Option<usize>,
    ) -> Option<Self> {
        let stop = program.first_stop(text.bytes(), from)?;
        let mut log = Log::wanted();
        let span = program.captures_once(text.bytes(), from, stop, &mut log)?;
        log.release_stacks();
        Some(Self { inner: crate::Match::new(program, text, span, log.finished()), static_len })
    }

    /// Room for [`Self::fill`]. It is large, so it is filled where it will be read.
    #[inline]
    pub(super) fn blank(searcher: &Searcher<'h, T>, static_len: Option<usize>) -> Self {
        Self { inner: searcher.blank_match(), static_len }
    }

    /// Overwrites it with the next match, if there is one.
    #[inline]
    pub(super) fn fill(&mut self, searcher: &mut Searcher<'h, T>) -> bool {
        self.inner.log.truncate(0);
        let found = searcher.fill(&mut self.inner);
        self.inner.log.release_stacks();
        found
    }

    /// The group with this number, if it took part.
    #[inline]
    #[must_use]
    pub fn get(&self, number: usize) -> Option<Match<'h, T>> {
        self.inner.get(number).map(|capture| Match::new(self.inner.text, capture))
    }

    /// The whole match, which is group 0.
    #[inline]
    #[must_use]
    pub fn get_match(&self) -> Match<'h, T> {
        Match::between(self.inner.text, self.inner.start(), self.inner.end())
    }

    /// The group with this name, if it took part.
    #[inline]
    #[must_use]
    pub fn name(&self, name: &str) -> Option<Match<'h, T>> {
        self.inner.name(name).filter(|_| is_named(name)).map(|capture| Match::new(self.inner.text, capture))
    }

    /// The whole match, and the `N` groups that took part.
    ///
    /// ```
    /// let captures = ironrex::compat::regex!(r"(\d+)-(\d+)|(\d+)\.\.(\d+)").captures("3..7").unwrap();
    /// assert_eq!(captures.extract(), ("3..7", ["3", "7"]));
    /// ```
    ///
    /// # Panics
    ///
    /// Unless exactly `N` groups take part in every match of the pattern.
    #[must_use]
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'h T, [&'h T; N]) {
        let Some(len) = self.static_len else { panic!("the matches of this pattern differ in their number of groups") };
        assert!(N + 1 == len, "{N} groups were asked for, but a match has {}", len - 1);
        let whole = self.get_match().content();
        let mut groups = self.iter().skip(1).flatten();
        (whole, core::array::from_fn(|_| groups.next().map_or(whole, |group| group.content())))
    }

    /// Adds `template` to `out`, with groups put in.
    ///
    /// | In the template | Gives |
    /// |---|---|
    /// | `$1`, `$name` | that group. The longest run of ASCII letters, digits and `_` counts, so `$1a` names `1a`. |
    /// | `${1}`, `${name}` | the same, set apart from what follows |
    /// | a group that does not exist or did not take part | nothing |
    /// | `$$`, and any other `$` | `$` |
    #[inline]
    pub fn expand(&self, template: &T, out: &mut T::Owned) {
        for piece in pieces(template, self.inner.program.groups) {
            self.append(piece, out);
        }
    }

    #[inline]
    pub(super) fn append(&self, piece: Piece<'_, T>, out: &mut T::Owned) {
        match piece {
            Piece::Text(text) => text.append_to(out),
            Piece::Group(number) => self.inner.content(number).append_to(out),
        }
    }

    /// Every group from 0 on, with `None` for one that did not take part.
    #[inline]
    pub fn iter<'c>(&'c self) -> SubCaptureMatches<'c, 'h, T> {
        SubCaptureMatches { groups: self.inner.groups(), haystack: self.inner.text }
    }

    /// The number of groups in the pattern, group 0 included.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.inner.groups().len()
    }

    /// Writes `Captures({0: 0..2/"ab", 1/"name": None})`.
    fn describe<D: fmt::Debug>(&self, f: &mut fmt::Formatter<'_>, shown: fn(&'h T) -> D) -> fmt::Result {
        let groups = Shown(|f: &mut fmt::Formatter<'_>| {
            let mut map = f.debug_map();
            for group in self.inner.groups() {
                let (number, name) = (group.number(), group.name());
                if is_named(name) {
                    map.key(&format_args!("{number}/{name:?}"))
                } else {
                    map.key(&number)
                };
                match self.get(number) {
                    Some(found) => map.value(&format_args!("{:?}/{:?}", found.range(), shown(found.content()))),
                    None => map.value(&format_args!("None")),
                };
            }
            map.finish()
        });
        f.debug_tuple("Captures").field(&groups).finish()
    }
}

struct Shown<F>(F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Debug for Shown<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

impl fmt::Debug for Captures<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.describe(f, core::convert::identity)
    }
}

impl fmt::Debug for Captures<'_, [u8]> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.describe(f, Legible)
    }
}

impl<T: Text + ?Sized> Index<usize> for Captures<'_, T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, number: usize) -> &T {
        let Some(group) = self.get(number) else { panic!("the match has no group {number}") };
        group.content()
    }
}

impl<T: Text + ?Sized> Index<&str> for Captures<'_, T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, name: &str) -> &T {
        let Some(group) = self.name(name) else { panic!("the match has no group named `{name}`") };
        group.content()
    }
}

/// The groups of a match, from [`Captures::iter`].
pub struct SubCaptureMatches<'c, 'h, T: ?Sized = str> {
    groups: Groups<'c, 'h, T>,
    haystack: &'h T,
}

impl<'h, T: Text + ?Sized> Iterator for SubCaptureMatches<'_, 'h, T> {
    type Item = Option<Match<'h, T>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.groups.next()?.last().map(|capture| Match::new(self.haystack, capture)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.groups.size_hint()
    }

    #[inline]
    fn fold<A, F: FnMut(A, Self::Item) -> A>(self, total: A, f: F) -> A {
        self.groups.map(|group| group.last().map(|capture| Match::new(self.haystack, capture))).fold(total, f)
    }
}

impl<T: Text + ?Sized> ExactSizeIterator for SubCaptureMatches<'_, '_, T> {}
impl<T: Text + ?Sized> FusedIterator for SubCaptureMatches<'_, '_, T> {}

impl<T: Text + ?Sized> Clone for SubCaptureMatches<'_, '_, T> {
    fn clone(&self) -> Self {
        Self { groups: self.groups.clone(), haystack: self.haystack }
    }
}

impl<T: Text + ?Sized> fmt::Debug for SubCaptureMatches<'_, '_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SubCaptureMatches").field(&self.groups).finish()
    }
}

/// The offsets of a match's groups, which [`Regex::captures_read`](super::Regex::captures_read) fills in.
pub struct CaptureLocations<T: ?Sized = str> {
    spans: Vec<Option<(usize, usize)>>,
    haystack: PhantomData<fn(&T)>,
}

#[expect(clippy::len_without_is_empty, reason = "group 0 is always there")]
impl<T: Text + ?Sized> CaptureLocations<T> {
    pub(super) fn new(groups: usize) -> Self {
        Self { spans: vec![None; groups], haystack: PhantomData }
    }

    #[inline]
    pub(super) fn fill(&mut self, found: Option<&Captures<'_, T>>) {
        let mut groups = found.map(Captures::iter);
        self.spans.fill_with(|| groups.as_mut()?.next()?.map(|group| (group.start(), group.end())));
    }

    /// The start and end of the group with this number, if it took part.
    #[inline]
    #[must_use]
    pub fn get(&self, number: usize) -> Option<(usize, usize)> {
        *self.spans.get(number)?
    }

    /// The number of groups in the pattern, group 0 included.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.spans.len()
    }
}

impl<T: ?Sized> Clone for CaptureLocations<T> {
    fn clone(&self) -> Self {
        Self { spans: self.spans.clone(), haystack: PhantomData }
    }
}

impl<T: ?Sized> fmt::Debug for CaptureLocations<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CaptureLocations").field(&self.spans).finish()
    }
}
