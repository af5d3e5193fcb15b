//! The regex crate's flavour and API, for code that is moving over. Needs the Cargo feature `compat`.
//!
//! ```
//! use ironrex::compat::{Regex, regex}; // Was: use regex::{Regex, regex};
//!
//! static DATE: &Regex = regex!(r"(?P<y>\d{4})-(?P<m>[[:digit:]]{2})$");
//! assert_eq!(DATE.replace_all("due 2031-04", "$m/$y"), "due 04/2031");
//! ```
//!
//! A pattern that the regex crate accepts gives the same matches, groups, replacements and pieces here, or else a
//! compile error that says why it cannot. The types have that crate's names, methods and traits, but for what builds a
//! pattern at run time.
//!
//! Patterns may also use lookaround, atomic groups and backreferences. They then give fancy-regex's results, with no
//! `Result` around them, and `a++` is possessive in them. Elsewhere it is the regex crate's `(?:a+)+`, with a warning.
//!
//! ```
//! let doubled = ironrex::compat::regex!(r"\b(?P<word>\w++)\s+(?P=word)\b");
//! assert_eq!(doubled.find("Paris in the the spring").unwrap().as_str(), "the the");
//! ```
//!
//! The types search `str` by default. [`bytes`] has the same ones for `[u8]`.

pub mod bytes;
mod captures;
mod iter;
mod regex;
mod replace;
mod set;
mod span;
mod template;

use alloc::borrow::Cow;
use alloc::string::String;

#[doc(inline)]
pub use crate::__compat_regex as regex;
#[doc(inline)]
pub use crate::__compat_regex_set as regex_set;
pub use captures::{CaptureLocations, Captures, SubCaptureMatches};
pub use iter::{CaptureMatches, CaptureNames, Matches, Split, SplitN};
pub use regex::Regex;
pub use set::{RegexSet, SetMatches, SetMatchesIntoIter, SetMatchesIter};
pub use span::Match;

replace::replacers!(str, String, [] &str, [] &String, [] String, [] Cow<'_, str>, [] &Cow<'_, str>);

/// `text` with a backslash before each character that can have a meaning in a pattern.
///
/// ```
/// assert_eq!(ironrex::compat::escape("1+1=2?"), r"1\+1=2\?");
/// ```
#[must_use]
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        if r"\.+*?()|[]{}^$#&-~".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// Compiles a pattern in the regex crate's flavour into a [`&'static Regex`](crate::compat::Regex). The result is a
/// constant expression.
///
/// The pattern is a string literal, several side by side, or `concat!` of literals. Flags stand in it, as in `(?i)`.
/// The options `linear` and `allow(…)` may follow it, as for [`ironrex::regex!`](crate::regex!).
///
/// ```
/// use ironrex::compat::{Regex, regex};
///
/// static USER: &Regex = regex!(r"(?i)^[a-z0-9_]+$", linear);
/// assert!(USER.is_match("Admin") && !USER.is_match("admin\n"));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_regex {
    ($($arguments:tt)*) => {{ $crate::__macros::compat_regex! { $crate, $($arguments)* } }};
}

/// Compiles a pattern into a [`&'static bytes::Regex`](crate::compat::bytes::Regex). It takes what
/// [`compat::regex!`](crate::compat::regex!) takes.
///
/// ```
/// let name = ironrex::compat::bytes::regex!(r"(?-u:\xFF)(\w+)");
/// assert_eq!(&name.captures(b"\xFFRen\xC3\xA9\xE9").unwrap()[1], "René".as_bytes());
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_bytes_regex {
    ($($arguments:tt)*) => {{ $crate::__macros::compat_bytes_regex! { $crate, $($arguments)* } }};
}

/// Compiles patterns in the regex crate's flavour into a [`&'static RegexSet`](crate::compat::RegexSet), in place of
/// `RegexSet::new([…])`. The result is a constant expression.
///
/// Each pattern is one that [`compat::regex!`](crate::compat::regex!) takes. Its options may follow a semicolon.
///
/// ```
/// use ironrex::compat::{RegexSet, regex_set};
///
/// static WORDS: &RegexSet = regex_set![r"\d+", r"\pL+", r"(?i)^foo$"];
/// assert!(WORDS.matches("FOO").iter().eq([1, 2]));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_regex_set {
    ($($arguments:tt)*) => {{ $crate::__macros::compat_regex_set! { $crate, $($arguments)* } }};
}

/// Compiles patterns into a [`&'static bytes::RegexSet`](crate::compat::bytes::RegexSet). It takes what
/// [`compat::regex_set!`](crate::compat::regex_set!) takes.
///
/// ```
/// assert!(ironrex::compat::bytes::regex_set![r"(?-u)\xE9", "é"].matches(b"Ren\xE9").iter().eq([0]));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_bytes_regex_set {
    ($($arguments:tt)*) => {{ $crate::__macros::compat_bytes_regex_set! { $crate, $($arguments)* } }};
}
