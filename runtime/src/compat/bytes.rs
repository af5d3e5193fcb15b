//! The regex crate's `bytes` module: searching `[u8]` that need not be valid UTF-8.
//!
//! Unicode is on by default, so `.` and `\w` take one well-formed character. Under `(?-u)` they take one byte, and
//! `\xFF` is that byte.
//!
//! ```
//! use ironrex::compat::bytes::{Regex, regex};
//!
//! static FIELD: &Regex = regex!(r"(?-u)(?<field>[^\x00]+)\x00");
//! assert_eq!(*FIELD.replace_all(b"Ren\xE9\0Ada\0", b"<$field>"), *b"<Ren\xE9><Ada>");
//! ```

use alloc::borrow::Cow;
use alloc::vec::Vec;

#[doc(inline)]
pub use crate::__compat_bytes_regex as regex;
#[doc(inline)]
pub use crate::__compat_bytes_regex_set as regex_set;

/// A [`Regex`](super::Regex) that searches `[u8]`.
pub type Regex = super::Regex<[u8]>;
/// A [`Match`](super::Match) in `[u8]`.
pub type Match<'h> = super::Match<'h, [u8]>;
/// [`Captures`](super::Captures) in `[u8]`.
pub type Captures<'h> = super::Captures<'h, [u8]>;
/// The [`CaptureLocations`](super::CaptureLocations) of a regex for `[u8]`.
pub type CaptureLocations = super::CaptureLocations<[u8]>;
/// The [`CaptureNames`](super::CaptureNames) of a regex for `[u8]`.
pub type CaptureNames<'r> = super::CaptureNames<'r, [u8]>;
/// [`Matches`](super::Matches) in `[u8]`.
pub type Matches<'r, 'h> = super::Matches<'r, 'h, [u8]>;
/// [`CaptureMatches`](super::CaptureMatches) in `[u8]`.
pub type CaptureMatches<'r, 'h> = super::CaptureMatches<'r, 'h, [u8]>;
/// [`SubCaptureMatches`](super::SubCaptureMatches) in `[u8]`.
pub type SubCaptureMatches<'c, 'h> = super::SubCaptureMatches<'c, 'h, [u8]>;
/// A [`Split`](super::Split) of `[u8]`.
pub type Split<'r, 'h> = super::Split<'r, 'h, [u8]>;
/// A [`SplitN`](super::SplitN) of `[u8]`.
pub type SplitN<'r, 'h> = super::SplitN<'r, 'h, [u8]>;
/// A [`RegexSet`](super::RegexSet) that searches `[u8]`.
pub type RegexSet = super::RegexSet<[u8]>;
/// The [`SetMatches`](super::SetMatches) of a set for `[u8]`.
pub type SetMatches = super::SetMatches<[u8]>;
/// The [`SetMatchesIter`](super::SetMatchesIter) of a set for `[u8]`.
pub type SetMatchesIter<'a> = super::SetMatchesIter<'a, [u8]>;
/// The [`SetMatchesIntoIter`](super::SetMatchesIntoIter) of a set for `[u8]`.
pub type SetMatchesIntoIter = super::SetMatchesIntoIter<[u8]>;

super::replace::replacers!(
    [u8],
    Vec<u8>,
    [] &[u8],
    [] &Vec<u8>,
    [] Vec<u8>,
    [] Cow<'_, [u8]>,
    [] &Cow<'_, [u8]>,
    [N] [u8; N],
    [N] &[u8; N]
);
