//! A compiled pattern whose searches can run out of steps, memory or time.

use alloc::{borrow::Cow, vec::Vec};
use core::fmt;

use crate::engine::Program;
use crate::iter::{CapturesIter, FindIter, Limited, Split};
use crate::replace::{Closure, replace, try_replace};
use crate::searcher::Searcher;
use crate::template::{Draft, TakesTemplates};
use crate::{Capture, LimitError, Limits, Match, Regex, Replacer, Text, split};

/// A [`Regex`] that gives up at its [`Limits`]. [`regex!`](crate::regex!) makes one when given `limits = …`.
///
/// Each call, or each whole iterator, has a budget of its own. A call that spends it gives a [`LimitError`], never a
/// wrong or partial answer. An iterator gives the error as its last item.
///
/// ```
/// use ironrex::{LimitError, LimitedRegex, Limits, regex};
///
/// static RE: LimitedRegex = regex!(r"^(a+)+\1$", limits = Limits::new().steps(10_000));
/// assert_eq!(RE.is_match("aaaa"), Ok(true));
/// assert_eq!(RE.is_match(&("a".repeat(50_000) + "!")), Err(LimitError::Steps));
/// ```
pub struct LimitedRegex<T: ?Sized = str> {
    regex: Regex<T>,
    limits: Limits,
}

impl<T: Text + ?Sized> LimitedRegex<T> {
    /// For generated code, which writes `<LimitedRegex>::__new` so that `T` takes its default.
    #[doc(hidden)]
    #[must_use]
    pub const fn __new(program: &'static Program, limits: Limits) -> Self {
        Self { regex: Regex::__new(program), limits }
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn __program(&self) -> &'static Program {
        self.regex.__program()
    }

    /// For `template!`.
    #[doc(hidden)]
    #[must_use]
    pub const fn __template(&self, source: &'static str) -> Draft
    where
        T: TakesTemplates,
    {
        self.regex.__template(source)
    }

    fn searcher<'t>(&self, text: &'t T) -> Searcher<'t, T> {
        Searcher::new(self.__program(), text, Some(self.limits.start()))
    }

    #[track_caller]
    fn searcher_at<'t>(&self, text: &'t T, start: usize) -> Searcher<'t, T> {
        Searcher::at(self.__program(), text, start, Some(self.limits.start()))
    }

    /// The same pattern with these limits in place of all its own.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(\w+)-\1", limits = Limits::new().steps(10_000));
    /// let text = "word ".repeat(10_000);
    /// assert!(re.is_match(&text).is_err());
    /// assert_eq!(re.with_limits(Limits::new().steps(1 << 30)).is_match(&text), Ok(false));
    /// ```
    #[must_use]
    pub const fn with_limits(&self, limits: Limits) -> Self {
        Self { regex: self.regex, limits }
    }

    /// [`Regex::is_match`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.is_match("route 66"), Ok(true));
    /// ```
    pub fn is_match(&self, text: &T) -> Result<bool, LimitError> {
        self.searcher(text).checked(Searcher::has_match)
    }

    /// [`Regex::find`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.find("route 66").unwrap().unwrap().as_str(), "66");
    /// ```
    pub fn find<'t>(&self, text: &'t T) -> Result<Option<Capture<'t, T>>, LimitError> {
        self.searcher(text).checked(Searcher::first_capture)
    }

    /// [`Regex::find_at`], within the limits. It panics on the same `start`.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.find_at("12 34", 2).unwrap().unwrap().as_str(), "34");
    /// ```
    #[track_caller]
    pub fn find_at<'t>(&self, text: &'t T, start: usize) -> Result<Option<Capture<'t, T>>, LimitError> {
        self.searcher_at(text, start).checked(Searcher::first_capture)
    }

    /// [`Regex::find_iter`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert!(re.find_iter("1, 22").map(|number| number.unwrap().as_str()).eq(["1", "22"]));
    /// ```
    pub fn find_iter<'t>(&self, text: &'t T) -> Limited<FindIter<'t, T>> {
        Limited::new(FindIter(self.searcher(text)))
    }

    /// [`Regex::captures`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(\w)=(\d)", limits = Limits::new().steps(10_000));
    /// assert_eq!(&re.captures("a=1").unwrap().unwrap()[2], "1");
    /// ```
    pub fn captures<'t>(&self, text: &'t T) -> Result<Option<Match<'t, T>>, LimitError> {
        self.searcher(text).checked(Searcher::first_match)
    }

    /// [`Regex::captures_at`], within the limits. It panics on the same `start`.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(\w)=(\d)", limits = Limits::new().steps(10_000));
    /// assert_eq!(&re.captures_at("a=1 b=2", 3).unwrap().unwrap()[1], "b");
    /// ```
    #[track_caller]
    pub fn captures_at<'t>(&self, text: &'t T, start: usize) -> Result<Option<Match<'t, T>>, LimitError> {
        self.searcher_at(text, start).checked(Searcher::first_match)
    }

    /// [`Regex::captures_iter`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(\w)=(\d)", limits = Limits::new().steps(10_000));
    /// let pairs: Result<Vec<_>, _> = re.captures_iter("a=1 b=2").collect();
    /// assert_eq!(&pairs.unwrap()[1][2], "2");
    /// ```
    pub fn captures_iter<'t>(&self, text: &'t T) -> Limited<CapturesIter<'t, T>> {
        Limited::new(CapturesIter(self.searcher(text)))
    }

    /// [`Regex::replace`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.replace("1 and 2", "<$0>").unwrap(), "<1> and 2");
    /// ```
    pub fn replace<'t>(&self, text: &'t T, with: impl Replacer<T>) -> Result<Cow<'t, T>, LimitError> {
        self.replacen(text, 1, with)
    }

    /// [`Regex::replacen`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.replacen("1 2 3", 2, "*").unwrap(), "* * 3");
    /// ```
    pub fn replacen<'t>(&self, text: &'t T, n: usize, mut with: impl Replacer<T>) -> Result<Cow<'t, T>, LimitError> {
        self.searcher(text).checked(|searcher| replace(searcher, n, with.prepare(self.__program())))
    }

    /// [`Regex::replace_all`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(\w)=(\d)", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.replace_all("a=1 b=2", "$2=$1").unwrap(), "1=a 2=b");
    /// ```
    pub fn replace_all<'t>(&self, text: &'t T, with: impl Replacer<T>) -> Result<Cow<'t, T>, LimitError> {
        self.replacen(text, usize::MAX, with)
    }

    /// [`Regex::replace_all_with`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.replace_all_with("12 34", |m| &m.as_str()[..1]).unwrap(), "1 3");
    /// ```
    pub fn replace_all_with<'t, R: AsRef<T>>(
        &self,
        text: &'t T,
        mut with: impl FnMut(&Match<'t, T>) -> R,
    ) -> Result<Cow<'t, T>, LimitError> {
        let closure = Closure(|found: &Match<'t, T>| Ok(with(found)));
        self.searcher(text).checked(|searcher| replace(searcher, usize::MAX, closure))
    }

    /// [`Regex::try_replace_all`], within the limits. The outer error is a limit, and the inner one the closure's.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// let hex = re.try_replace_all("10 255", |m| m.as_str().parse::<u8>().map(|byte| format!("{byte:x}")))??;
    /// assert_eq!(hex, "a ff");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn try_replace_all<'t, R: AsRef<T>, E>(
        &self,
        text: &'t T,
        with: impl FnMut(&Match<'t, T>) -> Result<R, E>,
    ) -> Result<Result<Cow<'t, T>, E>, LimitError> {
        self.searcher(text).checked(|searcher| try_replace(searcher, usize::MAX, Closure(with)))
    }

    /// [`Regex::split`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(",", limits = Limits::new().steps(10_000));
    /// assert!(re.split("a,b").eq([Ok("a"), Ok("b")]));
    /// ```
    pub fn split<'t>(&self, text: &'t T) -> Limited<Split<'t, T>> {
        self.splitn(text, usize::MAX)
    }

    /// [`Regex::splitn`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(",", limits = Limits::new().steps(10_000));
    /// assert!(re.splitn("a,b,c", 2).eq([Ok("a"), Ok("b,c")]));
    /// ```
    pub fn splitn<'t>(&self, text: &'t T, n: usize) -> Limited<Split<'t, T>> {
        Limited::new(Split::new(self.searcher(text), n))
    }

    /// [`Regex::split_with_groups`], within the limits.
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!("(,)", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.split_with_groups("a,b").unwrap(), ["a", ",", "b"]);
    /// ```
    pub fn split_with_groups<'t>(&self, text: &'t T) -> Result<Vec<&'t T>, LimitError> {
        self.searcher(text).checked(split::with_groups)
    }

    /// See [`Regex::group_numbers`].
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(\w)=(\d)", limits = Limits::new().steps(10_000));
    /// assert!(re.group_numbers().eq([0, 1, 2]));
    /// ```
    pub fn group_numbers(&self) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + Clone + use<T> {
        self.regex.group_numbers()
    }

    /// See [`Regex::group_names`].
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(?<n>\d)", limits = Limits::new().steps(10_000));
    /// assert!(re.group_names().eq(["0", "n"]));
    /// ```
    pub fn group_names(&self) -> impl ExactSizeIterator<Item = &'static str> + DoubleEndedIterator + Clone + use<T> {
        self.regex.group_names()
    }

    /// See [`Regex::as_str`].
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"\d+", limits = Limits::new().steps(10_000));
    /// assert_eq!(re.as_str(), r"\d+");
    /// ```
    #[must_use]
    pub const fn as_str(&self) -> &'static str {
        self.regex.as_str()
    }

    /// See [`Regex::is_linear`].
    ///
    /// ```
    /// # use ironrex::{Limits, regex};
    /// let re = regex!(r"(\w+)-\1", limits = Limits::new().steps(10_000));
    /// assert!(!re.is_linear());
    /// ```
    #[must_use]
    pub const fn is_linear(&self) -> bool {
        self.regex.is_linear()
    }
}

impl<T: ?Sized> Copy for LimitedRegex<T> {}

impl<T: ?Sized> Clone for LimitedRegex<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Text + ?Sized> fmt::Debug for LimitedRegex<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LimitedRegex").field(&self.as_str()).field(&self.limits).finish()
    }
}

impl<T: ?Sized> fmt::Display for LimitedRegex<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.regex.fmt(f)
    }
}
