//! One match with all its groups.

use core::ops::{Index, Range};
use core::{fmt, slice};

use super::{Capture, Group, Groups};
use crate::engine::{Entry, Log, Program, Span};
use crate::groups::{Sealed as _, no_such_group};
use crate::replace::Substitute as _;
use crate::{GroupKey, Replacer, Text};

/// One match, with every capture of every group.
///
/// Indexing by number or name gives the text of a group's last capture, which is empty if the group did not take part.
/// It panics if the pattern has no such group.
///
/// ```
/// let m = ironrex::regex!(r"(-)?(?<digits>\d+)").captures("route 66").unwrap();
/// assert_eq!([&m[0], &m[1], &m["digits"]], ["66", "", "66"]);
/// ```
pub struct Match<'t, T: ?Sized = str> {
    pub(crate) program: &'static Program,
    pub(crate) text: &'t T,
    /// The one capture of group 0, which the log leaves out.
    whole: Entry,
    pub(crate) log: Log,
}

impl<'t> Match<'t> {
    /// The text of the whole match.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(\w+)=(\w+)").captures("set a=1").unwrap();
    /// assert_eq!(m.as_str(), "a=1");
    /// ```
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &'t str {
        &self.text[self.range()]
    }
}

impl<'t> Match<'t, [u8]> {
    /// The bytes of the whole match.
    ///
    /// ```
    /// let m = ironrex::bytes::regex!(r"(\w+)=(.)").captures(b"set a=\xFF").unwrap();
    /// assert_eq!(m.as_bytes(), b"a=\xFF");
    /// ```
    #[inline]
    #[must_use]
    pub fn as_bytes(&self) -> &'t [u8] {
        &self.text[self.range()]
    }
}

impl<'t, T: Text + ?Sized> Match<'t, T> {
    #[inline]
    pub(crate) fn new(program: &'static Program, text: &'t T, (start, end): Span, log: Log) -> Self {
        Self { program, text, whole: Entry::new(0, start, end), log }
    }

    /// Lets a loop use one `Match` for all its matches, and so never move it.
    #[inline]
    pub(crate) fn set_span(&mut self, span: Span) {
        (self.whole.start, self.whole.end) = span;
    }

    /// The offset of the match's first byte.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"(\w+)=(\w+)").captures("set a=1").unwrap().start(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub fn start(&self) -> usize {
        self.whole.start
    }

    /// The offset just past the match's last byte.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"(\w+)=(\w+)").captures("set a=1").unwrap().end(), 7);
    /// ```
    #[inline]
    #[must_use]
    pub fn end(&self) -> usize {
        self.whole.end
    }

    /// The match's offsets, ready for slicing.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"(\w+)=(\w+)").captures("set a=1").unwrap().range(), 4..7);
    /// ```
    #[inline]
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.whole.start..self.whole.end
    }

    /// The last capture of the group with this number: `None` if it did not take part, or if there is no such group.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(-)?(\d+)").captures("42").unwrap();
    /// assert_eq!(m.get(1), None);
    /// assert_eq!(m.get(2).unwrap().as_str(), "42");
    /// ```
    #[inline]
    #[must_use]
    pub fn get(&self, number: usize) -> Option<Capture<'t, T>> {
        self.last_capture(number.index_in(self.program.groups)?)
    }

    /// The last capture of the group with this name: `None` if it did not take part, or if there is no such group.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(?<sign>-)?(?<digits>\d+)").captures("42").unwrap();
    /// assert_eq!(m.name("sign"), None);
    /// assert_eq!(m.name("digits").unwrap().as_str(), "42");
    /// ```
    #[inline]
    #[must_use]
    pub fn name(&self, name: &str) -> Option<Capture<'t, T>> {
        self.last_capture(name.index_in(self.program.groups)?)
    }

    /// The group with this number or name, with all its captures: `None` only if there is no such group.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(?:(?<n>\d+),?)+").captures("1,2,3").unwrap();
    /// assert_eq!(m.group("n").unwrap().captures().len(), 3);
    /// assert!(m.group(2).is_none());
    /// ```
    #[inline]
    #[must_use]
    pub fn group(&self, key: impl GroupKey) -> Option<Group<'_, 't, T>> {
        key.index_in(self.program.groups).map(|index| self.group_at(index))
    }

    /// Every group of the pattern, matched or not, in ascending order of number. Group 0, the whole match, is first.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(a)|(b)").captures("b").unwrap();
    /// assert!(m.groups().map(|group| group.is_matched()).eq([true, false, true]));
    /// ```
    #[inline]
    pub fn groups(&self) -> Groups<'_, 't, T> {
        Groups { labels: self.program.groups, text: self.text, whole: &self.whole, rest: self.log.entries(), index: 0 }
    }

    /// Appends to `out` what [`Regex::replace`](crate::Regex::replace) would put in place of this match.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(?<key>\w+)=(\w+)").captures("a=1").unwrap();
    /// let mut out = String::from("found ");
    /// m.expand("$1 under ${key}", &mut out);
    /// assert_eq!(out, "found 1 under a");
    /// ```
    pub fn expand(&self, mut template: impl Replacer<T>, out: &mut T::Owned) {
        let Ok(()) = template.prepare(self.program).append(self, out);
    }

    /// The group at this position among the pattern's groups.
    #[inline]
    pub(crate) fn group_at(&self, index: usize) -> Group<'_, 't, T> {
        let stack = if index == 0 { slice::from_ref(&self.whole) } else { stack_of(self.log.entries(), index) };
        Group { label: &self.program.groups[index], text: self.text, stack }
    }

    #[inline]
    pub(crate) fn last_capture(&self, index: usize) -> Option<Capture<'t, T>> {
        let entry = if index == 0 { &self.whole } else { stack_of(self.log.entries(), index).last()? };
        Some(Capture::new(self.text, (entry.start, entry.end)))
    }

    /// The text of a group's last capture, or none of the text.
    #[inline]
    pub(crate) fn content(&self, index: usize) -> &'t T {
        &self.text[self.last_capture(index).map_or(0..0, |capture| capture.range())]
    }
}

/// The captures of the group at `index`, which is not 0.
#[inline]
fn stack_of(entries: &[Entry], index: usize) -> &[Entry] {
    let group_at = |position: usize| entries.get(position).map(|entry| entry.group as usize);
    // Most often each group has captured once, which puts this one's only capture at `index - 1`.
    let here = Some(index);
    if group_at(index - 1) == here && group_at(index) != here && group_at(index.wrapping_sub(2)) != here {
        &entries[index - 1..index]
    } else {
        search_for_stack(entries, index)
    }
}

fn search_for_stack(entries: &[Entry], index: usize) -> &[Entry] {
    let rest = &entries[entries.partition_point(|entry| (entry.group as usize) < index)..];
    &rest[..rest.partition_point(|entry| entry.group as usize == index)]
}

impl<T: Text + ?Sized> Index<usize> for Match<'_, T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, number: usize) -> &T {
        let groups = self.program.groups;
        let Some(index) = number.index_in(groups) else { no_such_group(&number, groups) };
        self.content(index)
    }
}

impl<T: Text + ?Sized> Index<&str> for Match<'_, T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, name: &str) -> &T {
        let groups = self.program.groups;
        let Some(index) = name.index_in(groups) else { no_such_group(&name, groups) };
        self.content(index)
    }
}

impl<T: ?Sized> Clone for Match<'_, T> {
    fn clone(&self) -> Self {
        Self { log: self.log.clone(), ..*self }
    }
}

impl<T: Text + ?Sized> fmt::Debug for Match<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Match ")?;
        self.groups().fmt(f)
    }
}
