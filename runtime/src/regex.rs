//! A compiled pattern and everything that can be done with it.

use alloc::{borrow::Cow, vec::Vec};
use core::fmt;
use core::marker::PhantomData;

use crate::engine::{Log, Program};
use crate::iter::{CapturesIter, FindIter, Split};
use crate::replace::{Closure, replace, try_replace};
use crate::searcher::{Searcher, checked_start};
use crate::template::{Draft, TakesTemplates};
use crate::{Capture, Match, Replacer, Text, split};

/// A pattern that [`regex!`](crate::regex!) has compiled: one pointer, free to copy and to share between threads.
///
/// `Regex` searches `str`. [`bytes::Regex`](crate::bytes::Regex) is the same type over `[u8]`.
///
/// Under `right_to_left`, searches start at the end of the text: the "first" match is the rightmost, and counts go
/// from the right.
///
/// ```
/// use ironrex::{Regex, regex};
///
/// const DATE: Regex = regex!(r"(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)");
/// assert_eq!(&DATE.captures("due 2031-04-05").unwrap()["year"], "2031");
/// ```
pub struct Regex<T: ?Sized = str> {
    program: &'static Program,
    text: PhantomData<fn(&T)>,
}

impl<T: Text + ?Sized> Regex<T> {
    /// For generated code, which writes `<Regex>::__new` so that `T` takes its default.
    #[doc(hidden)]
    #[must_use]
    pub const fn __new(program: &'static Program) -> Self {
        Self { program, text: PhantomData }
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn __program(&self) -> &'static Program {
        self.program
    }

    /// For `template!`.
    #[doc(hidden)]
    #[must_use]
    pub const fn __template(&self, source: &'static str) -> Draft
    where
        T: TakesTemplates,
    {
        Draft::new(source, self.program)
    }

    #[inline]
    fn searcher<'t>(&self, text: &'t T) -> Searcher<'t, T> {
        Searcher::new(self.program, text, None)
    }

    #[inline]
    fn find_from<'t>(&self, text: &'t T, from: usize) -> Option<Capture<'t, T>> {
        self.program.find_once(text.bytes(), from, true).map(|span| Capture::new(text, span))
    }

    #[inline(always)]
    fn captures_from<'t>(&self, text: &'t T, from: usize) -> Option<Match<'t, T>> {
        let stop = self.program.first_stop(text.bytes(), from)?;
        let mut log = Log::wanted();
        let span = self.program.captures_once(text.bytes(), from, stop, &mut log)?;
        Some(Match::new(self.program, text, span, log.finished()))
    }

    /// Whether the pattern matches anywhere in `text`.
    ///
    /// ```
    /// assert!(ironrex::regex!(r"\d+").is_match("route 66"));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_match(&self, text: &T) -> bool {
        self.program.find_once(text.bytes(), self.program.origin(text.bytes()), false).is_some()
    }

    /// The span of the first match. This is faster than [`captures`](Self::captures), which tracks groups too.
    ///
    /// ```
    /// let number = ironrex::regex!(r"\d+").find("route 66").unwrap();
    /// assert_eq!((number.as_str(), number.start()), ("66", 6));
    /// ```
    #[inline]
    #[must_use]
    pub fn find<'t>(&self, text: &'t T) -> Option<Capture<'t, T>> {
        self.find_from(text, self.program.origin(text.bytes()))
    }

    /// The span of the first match from `start` on, or leftwards from it under `right_to_left`.
    ///
    /// Unlike with a slice, lookbehind and `\b` see the text before `start`. `\G` matches at `start`.
    ///
    /// # Panics
    ///
    /// If `start` is past the end of the text or inside a character.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\b\d+").find_at("12 34", 1).unwrap().as_str(), "34");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn find_at<'t>(&self, text: &'t T, start: usize) -> Option<Capture<'t, T>> {
        self.find_from(text, checked_start(text, start))
    }

    /// The span of each match. Matches never overlap, but an empty one may directly follow another.
    ///
    /// ```
    /// assert!(ironrex::regex!(r"\d+").find_iter("1, 22").map(|number| number.as_str()).eq(["1", "22"]));
    /// ```
    #[inline]
    pub fn find_iter<'t>(&self, text: &'t T) -> FindIter<'t, T> {
        FindIter(self.searcher(text))
    }

    /// The first match, with its groups.
    ///
    /// ```
    /// let m = ironrex::regex!(r"(?<key>\w+)=(\d+)").captures("port=80").unwrap();
    /// assert_eq!((&m["key"], &m[1]), ("port", "80"));
    /// ```
    #[inline]
    #[must_use]
    pub fn captures<'t>(&self, text: &'t T) -> Option<Match<'t, T>> {
        self.captures_from(text, self.program.origin(text.bytes()))
    }

    /// Like [`find_at`](Self::find_at), with the match's groups.
    ///
    /// # Panics
    ///
    /// If `start` is past the end of the text or inside a character.
    ///
    /// ```
    /// assert_eq!(&ironrex::regex!(r"\G,(\w)").captures_at("a,b,c", 3).unwrap()[1], "c");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn captures_at<'t>(&self, text: &'t T, start: usize) -> Option<Match<'t, T>> {
        self.captures_from(text, checked_start(text, start))
    }

    /// Each match, with its groups.
    ///
    /// ```
    /// let keys: Vec<_> = ironrex::regex!(r"(\w+)=").captures_iter("a=1 b=2").map(|m| m[1].to_owned()).collect();
    /// assert_eq!(keys, ["a", "b"]);
    /// ```
    #[inline]
    pub fn captures_iter<'t>(&self, text: &'t T) -> CapturesIter<'t, T> {
        CapturesIter(self.searcher(text))
    }

    /// Replaces the first match. [`Replacer`] lists what `with` may be. Without a match, the text is not copied.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\d+").replace("1 and 2", "<$0>"), "<1> and 2");
    /// ```
    #[must_use]
    pub fn replace<'t>(&self, text: &'t T, with: impl Replacer<T>) -> Cow<'t, T> {
        self.replacen(text, 1, with)
    }

    /// Replaces the first `n` matches: none if `n` is 0.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\d").replacen("1234", 3, "*"), "***4");
    /// ```
    #[must_use]
    pub fn replacen<'t>(&self, text: &'t T, n: usize, mut with: impl Replacer<T>) -> Cow<'t, T> {
        replace(&mut self.searcher(text), n, with.prepare(self.program))
    }

    /// Replaces every match.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"(\w+)=(\w+)").replace_all("a=1 b=2", "$2=$1"), "1=a 2=b");
    /// ```
    #[must_use]
    pub fn replace_all<'t>(&self, text: &'t T, with: impl Replacer<T>) -> Cow<'t, T> {
        self.replacen(text, usize::MAX, with)
    }

    /// Replaces every match with what a closure returns, which may be a piece of the text.
    ///
    /// ```
    /// let re = ironrex::regex!(r"0+\d+");
    /// assert_eq!(re.replace_all_with("007, 042", |m| m.as_str().trim_start_matches('0')), "7, 42");
    /// ```
    ///
    /// `&m[1]` borrows from the match, which the closure cannot return. [`Match::get`] borrows from the text:
    ///
    /// ```
    /// let re = ironrex::regex!(r"<(\w+)>");
    /// assert_eq!(re.replace_all_with("<a> <b>", |m| m.get(1).map_or("", |name| name.as_str())), "a b");
    /// ```
    #[must_use]
    pub fn replace_all_with<'t, R: AsRef<T>>(
        &self,
        text: &'t T,
        mut with: impl FnMut(&Match<'t, T>) -> R,
    ) -> Cow<'t, T> {
        replace(&mut self.searcher(text), usize::MAX, Closure(|found: &Match<'t, T>| Ok(with(found))))
    }

    /// Like [`replace_all_with`](Self::replace_all_with), for a closure that can fail. It stops at the first error.
    ///
    /// ```
    /// let doubled = |text| ironrex::regex!(r"\d+").try_replace_all(text, |m| {
    ///     m.as_str().parse::<u8>().map(|number| (2 * u16::from(number)).to_string())
    /// });
    /// assert_eq!(doubled("2 and 200").unwrap(), "4 and 400");
    /// assert!(doubled("2 and 300").is_err());
    /// ```
    pub fn try_replace_all<'t, R: AsRef<T>, E>(
        &self,
        text: &'t T,
        with: impl FnMut(&Match<'t, T>) -> Result<R, E>,
    ) -> Result<Cow<'t, T>, E> {
        try_replace(&mut self.searcher(text), usize::MAX, Closure(with))
    }

    /// The text between matches, empty ones too. Pieces come in text order, even under `right_to_left`.
    ///
    /// ```
    /// assert!(ironrex::regex!(r"\s*,\s*").split("a , b,").eq(["a", "b", ""]));
    /// ```
    #[inline]
    pub fn split<'t>(&self, text: &'t T) -> Split<'t, T> {
        self.splitn(text, usize::MAX)
    }

    /// Like [`split`](Self::split), with at most `n` pieces. The text that is left over stays in one piece.
    ///
    /// ```
    /// assert!(ironrex::regex!(",").splitn("a,b,c", 2).eq(["a", "b,c"]));
    /// assert!(ironrex::regex!(",", right_to_left).splitn("a,b,c", 2).eq(["a,b", "c"]));
    /// ```
    #[inline]
    pub fn splitn<'t>(&self, text: &'t T, n: usize) -> Split<'t, T> {
        Split::new(self.searcher(text), n)
    }

    /// .NET's `Split`: the text between matches and, in place of each match, its groups that took part.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r" *([+-]) *").split_with_groups("1 + 2-3"), ["1", "+", "2", "-", "3"]);
    /// ```
    #[must_use]
    pub fn split_with_groups<'t>(&self, text: &'t T) -> Vec<&'t T> {
        split::with_groups(&mut self.searcher(text))
    }

    /// The numbers of the pattern's groups, ascending from 0. They may have gaps.
    ///
    /// ```
    /// assert!(ironrex::regex!(r"(?<7>a)(b)").group_numbers().eq([0, 1, 7]));
    /// ```
    pub fn group_numbers(&self) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + Clone + use<T> {
        self.program.groups.iter().map(|group| group.0)
    }

    /// The names of the pattern's groups, in ascending order of number. An unnamed group's name is its number.
    ///
    /// ```
    /// assert!(ironrex::regex!(r"(?<first>a)(b)").group_names().eq(["0", "1", "first"]));
    /// ```
    pub fn group_names(&self) -> impl ExactSizeIterator<Item = &'static str> + DoubleEndedIterator + Clone + use<T> {
        self.program.groups.iter().map(|group| group.1)
    }

    /// The pattern as it was written, which `Display` shows too.
    ///
    /// ```
    /// assert_eq!(ironrex::regex!(r"\d+", ascii).as_str(), r"\d+");
    /// ```
    #[must_use]
    pub const fn as_str(&self) -> &'static str {
        self.program.pattern
    }

    /// Whether a search is sure to take time proportional to the length of the text, whatever the text is.
    ///
    /// That holds for every pattern without a backreference, a balancing group or a conditional on a group, whose
    /// nested counts multiply to at most 1,000. The `linear` option makes any other pattern a compile error.
    ///
    /// ```
    /// assert!(ironrex::regex!(r"^(a+)+(?=!)").is_linear());
    /// assert!(!ironrex::regex!(r"^(a+)+\1").is_linear());
    /// ```
    #[must_use]
    pub const fn is_linear(&self) -> bool {
        self.program.linear
    }
}

impl<T: ?Sized> Copy for Regex<T> {}

impl<T: ?Sized> Clone for Regex<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> fmt::Debug for Regex<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.program.pattern).finish()
    }
}

impl<T: ?Sized> fmt::Display for Regex<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.program.pattern)
    }
}
