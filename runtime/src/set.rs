//! Many patterns that are searched for at once.

use core::fmt;
use core::ops::Index;
use core::slice;

use crate::engine::{Goal, SetProgram};
use crate::{Regex, SetMatches, Text};

/// Patterns that [`regex_set!`](crate::regex_set!) has compiled together. It is free to copy and to share between threads.
///
/// The answers are those of a loop over the patterns, and so are the guarantees. `set[index]` is an ordinary [`Regex`],
/// which gives the place and groups of a match. [`bytes::RegexSet`](crate::bytes::RegexSet) is the same type over `[u8]`.
///
/// ```
/// use ironrex::{RegexSet, regex_set};
///
/// static ROUTES: RegexSet = regex_set![r"^/users/(?<id>\d+)$", r"^/posts/(?<id>[\w-]+)$"];
///
/// let route = ROUTES.first("/posts/hello").unwrap();
/// assert_eq!((route, &ROUTES[route].captures("/posts/hello").unwrap()["id"]), (1, "hello"));
/// ```
///
/// # How a set is searched
///
/// The macro works out what every match of each pattern must hold: a literal, one of several, or a sequence of classes
/// such as `\d\d:\d\d`. One pass over the text looks for all of these, with vectors for a few dozen and a hash table for
/// more. Then only the patterns that can still match are run, and each searches the whole text at most once.
///
/// A pattern with nothing to look for, such as `\w+`, is always run and does not slow the others. So are all patterns
/// under `right_to_left`. Where the pass would cost more than the searches that it can save, it stops, and the patterns
/// are run one by one. A set of up to 256 patterns allocates nothing of its own.
pub struct RegexSet<T: ?Sized + 'static = str> {
    program: &'static SetProgram,
    regexes: &'static [Regex<T>],
}

impl<T: Text + ?Sized> RegexSet<T> {
    /// For generated code, which writes `<RegexSet>::__new` so that `T` takes its default.
    #[doc(hidden)]
    #[must_use]
    pub const fn __new(program: &'static SetProgram, regexes: &'static [Regex<T>]) -> Self {
        Self { program, regexes }
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn __program(&self) -> &'static SetProgram {
        self.program
    }

    /// Whether any pattern matches anywhere in `text`.
    ///
    /// ```
    /// assert!(ironrex::regex_set![r"\bTODO\b", r"\bFIXME\b"].is_match("// FIXME: round"));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_match(&self, text: &T) -> bool {
        self.program.search(text.bytes(), None, Goal::Any).is_some()
    }

    /// The lowest index of a pattern that matches. Later patterns are not run.
    ///
    /// ```
    /// assert_eq!(ironrex::regex_set![r"^\d+$", r"\d", r"\w"].first("a1"), Some(1));
    /// ```
    #[inline]
    #[must_use]
    pub fn first(&self, text: &T) -> Option<usize> {
        self.program.search(text.bytes(), None, Goal::First)
    }

    /// All the patterns that match. Their matches may overlap.
    ///
    /// ```
    /// assert!(ironrex::regex_set![r"^\d+$", r"\d", r"\w"].matches("a1").iter().eq([1, 2]));
    /// ```
    #[inline]
    #[must_use]
    pub fn matches(&self, text: &T) -> SetMatches {
        SetMatches::of(self.program, text.bytes(), None)
    }

    /// The pattern at `index`, if the set has so many. `set[index]` panics if not.
    ///
    /// ```
    /// let set = ironrex::regex_set!["a+", "b+"];
    /// assert_eq!(set.get(1).unwrap().find("abb").unwrap().as_str(), "bb");
    /// assert!(set.get(2).is_none());
    /// ```
    #[must_use]
    pub const fn get(&self, index: usize) -> Option<&'static Regex<T>> {
        if index < self.regexes.len() { Some(&self.regexes[index]) } else { None }
    }

    /// The patterns, in order.
    ///
    /// ```
    /// assert!(ironrex::regex_set!["a+", "b+"].iter().map(|regex| regex.as_str()).eq(["a+", "b+"]));
    /// ```
    pub fn iter(&self) -> slice::Iter<'static, Regex<T>> {
        self.regexes.iter()
    }

    /// The number of patterns.
    ///
    /// ```
    /// assert_eq!(ironrex::regex_set!["a+", "b+"].len(), 2);
    /// ```
    #[must_use]
    pub const fn len(&self) -> usize {
        self.regexes.len()
    }

    /// Whether there are no patterns. Such a set matches nothing.
    ///
    /// ```
    /// assert!(ironrex::regex_set![].is_empty());
    /// ```
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.regexes.is_empty()
    }
}

impl<T: ?Sized> Index<usize> for RegexSet<T> {
    type Output = Regex<T>;

    #[track_caller]
    fn index(&self, index: usize) -> &Regex<T> {
        &self.regexes[index]
    }
}

impl<T: ?Sized> IntoIterator for &RegexSet<T> {
    type Item = &'static Regex<T>;
    type IntoIter = slice::Iter<'static, Regex<T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.regexes.iter()
    }
}

impl<T: ?Sized> Copy for RegexSet<T> {}

impl<T: ?Sized> Clone for RegexSet<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Text + ?Sized> fmt::Debug for RegexSet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("RegexSet(")?;
        f.debug_list().entries(self.iter().map(Regex::as_str)).finish()?;
        f.write_str(")")
    }
}
