//! Turning matches into the user's own types.

mod error;
pub mod generated;

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

pub use error::ExtractError;
use generated::Patterns;

use crate::Match;
use crate::engine::Program;
use crate::iter::{CapturesIter, Limited};
use crate::searcher::Searcher;

/// A type that is read from a match of its own pattern. Derive it: the trait cannot be implemented by hand.
///
/// ```
/// use ironrex::FromMatch;
///
/// #[derive(FromMatch)]
/// #[regex(r"(?<key>\w+)=(?<values>\d+)(?:,(?<values>\d+))*(?: #(?<note>.*))?")]
/// struct Setting<'t> {
///     key: &'t str,
///     values: Vec<u32>,
///     note: Option<&'t str>,
/// }
///
/// let setting = Setting::parse("ports=80,443")?;
/// assert_eq!((setting.key, setting.values, setting.note), ("ports", vec![80, 443], None));
/// # Ok::<(), ironrex::ExtractError>(())
/// ```
///
/// | Field | Gets |
/// |---|---|
/// | `&str`, [`Capture`](crate::Capture) | the last capture of the group with its name, borrowed from the text |
/// | any type with [`FromStr`](core::str::FromStr) | that capture, parsed |
/// | `Option<…>` of these | `None` if the group did not take part |
/// | `Vec<…>` of these | every capture of the group, oldest first |
///
/// A field without a group does not compile, nor does a plain field whose group may not take part. The fields of a
/// tuple struct take groups 1, 2, and so on. On an enum each variant has its own `#[regex]`: the leftmost match wins,
/// and the earlier variant on a tie.
///
/// Options follow the pattern as in [`regex!`](crate::regex!). If this crate has another name in yours, add
/// `#[regex(crate = that_name)]` to the type.
pub trait FromMatch<'t>: Sized {
    #[doc(hidden)]
    const __PATTERNS: Patterns;

    #[doc(hidden)]
    fn __from_match(found: &Match<'t>) -> Result<Self, ExtractError>;

    /// Reads a value from all of `text`. The pattern backtracks, if it must, to cover the whole of it.
    ///
    /// ```
    /// # use ironrex::{ExtractError, FromMatch};
    /// #[derive(FromMatch, Debug, PartialEq)]
    /// #[regex(r"(\d+)x(\d+)")]
    /// struct Size(u32, u32);
    ///
    /// assert_eq!(Size::parse("640x480"), Ok(Size(640, 480)));
    /// assert_eq!(Size::parse("640x480 pixels"), Err(ExtractError::NoMatch));
    /// ```
    fn parse(text: &'t str) -> Result<Self, ExtractError> {
        first(Self::__PATTERNS.whole, text)
    }

    /// Reads a value from the first match in `text`.
    ///
    /// ```
    /// # use ironrex::FromMatch;
    /// #[derive(FromMatch, Debug, PartialEq)]
    /// #[regex(r"(\d+)x(\d+)")]
    /// struct Size(u32, u32);
    ///
    /// assert_eq!(Size::find("scaled to 640x480 pixels"), Ok(Size(640, 480)));
    /// ```
    fn find(text: &'t str) -> Result<Self, ExtractError> {
        first(Self::__PATTERNS.anywhere, text)
    }

    /// Reads a value from each match in `text`. A field that does not parse spoils only its own item.
    ///
    /// ```
    /// # use ironrex::FromMatch;
    /// #[derive(FromMatch)]
    /// #[regex(r"(\d+)")]
    /// struct Byte(u8);
    ///
    /// assert!(Byte::find_iter("1 999 3").map(|byte| byte.ok().map(|byte| byte.0)).eq([Some(1), None, Some(3)]));
    /// ```
    fn find_iter(text: &'t str) -> ExtractIter<'t, Self> {
        let matches = CapturesIter(searcher::<Self>(Self::__PATTERNS.anywhere, text));
        ExtractIter { matches: Limited::new(matches), value: PhantomData }
    }
}

fn searcher<'t, V: FromMatch<'t>>(program: &'static Program, text: &'t str) -> Searcher<'t, str> {
    Searcher::new(program, text, V::__PATTERNS.limits.map(|limits| limits.start()))
}

fn first<'t, V: FromMatch<'t>>(program: &'static Program, text: &'t str) -> Result<V, ExtractError> {
    let mut searcher = searcher::<V>(program, text);
    let found = searcher.first_match();
    searcher.within_limits()?;
    V::__from_match(found.as_ref().ok_or(ExtractError::NoMatch)?)
}

/// A value for each match. Made by [`FromMatch::find_iter`].
#[must_use = "iterators are lazy"]
pub struct ExtractIter<'t, V> {
    matches: Limited<CapturesIter<'t>>,
    value: PhantomData<fn() -> V>,
}

impl<'t, V: FromMatch<'t>> Iterator for ExtractIter<'t, V> {
    type Item = Result<V, ExtractError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(match &self.matches.next()? {
            Ok(found) => V::__from_match(found),
            Err(limit) => Err((*limit).into()),
        })
    }
}

impl<'t, V: FromMatch<'t>> FusedIterator for ExtractIter<'t, V> {}

impl<V> Clone for ExtractIter<'_, V> {
    fn clone(&self) -> Self {
        Self { matches: self.matches.clone(), value: PhantomData }
    }
}

impl<V> fmt::Debug for ExtractIter<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIter").finish_non_exhaustive()
    }
}
