//! Searching `[u8]`: binary data, and text in an unknown encoding.
//!
//! The types here are those of the crate's root with `[u8]` for `str`, so they have the same methods. Texts, templates,
//! pieces and `m[1]` are byte slices, and results have `as_bytes` in place of `as_str`.
//!
//! ```
//! use ironrex::bytes::{Regex, regex};
//!
//! static PNG_SIZE: Regex = regex!(r"\x89PNG\r\n\x1A\n.{4}IHDR(?<width>.{4})(?<height>.{4})", singleline);
//!
//! let m = PNG_SIZE.captures(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\x01\0\0\0\0\xC8").unwrap();
//! assert_eq!(m["height"], 200_u32.to_be_bytes());
//! ```
//!
//! | In a pattern | Means |
//! |---|---|
//! | `.`, `[^a]`, `\W` | one byte |
//! | `\xFF` | that byte |
//! | `\w`, `\d`, `\s`, `\b`, `ignore_case` | ASCII only, as under the `ascii` option |
//! | `é`, `\u00E9` | the character's UTF-8 bytes; an error inside a class |
//! | `\p{…}` | an error |

#[doc(inline)]
pub use crate::__bytes_regex as regex;
#[doc(inline)]
pub use crate::__bytes_regex_set as regex_set;
pub use crate::{LimitError, Limits, SetMatches};

/// A [`Regex`](crate::Regex) that searches `[u8]`.
///
/// ```
/// use ironrex::bytes::{Regex, regex};
///
/// const NULS: Regex = regex!(r"\0+");
/// assert!(NULS.split(b"a\0\0\xFF").eq([b"a", b"\xFF"]));
/// assert_eq!(*NULS.replace_all(b"a\0\0\xFF", b"[$0]"), *b"a[\0\0]\xFF");
/// ```
pub type Regex = crate::Regex<[u8]>;

/// A [`RegexSet`](crate::RegexSet) that searches `[u8]`.
///
/// ```
/// use ironrex::bytes::{RegexSet, regex_set};
///
/// static FORMATS: RegexSet = regex_set![r"\A\x89PNG", r"\A\xFF\xD8\xFF", r"\AGIF8[79]a"];
/// assert_eq!(FORMATS.first(b"\xFF\xD8\xFF\xE0"), Some(1));
/// ```
pub type RegexSet = crate::RegexSet<[u8]>;

/// A [`LimitedRegex`](crate::LimitedRegex) that searches `[u8]`.
///
/// ```
/// use ironrex::bytes::{LimitedRegex, Limits, regex};
///
/// static RUN: LimitedRegex = regex!(r"(.)\1{3}", singleline, limits = Limits::new().steps(10_000));
/// assert_eq!(RUN.is_match(b"\x01\xFF\xFF\xFF\xFF"), Ok(true));
/// ```
pub type LimitedRegex = crate::LimitedRegex<[u8]>;

/// A [`Match`](crate::Match) in `[u8]`.
///
/// ```
/// let m = ironrex::bytes::regex!(r"name=(?<name>[^;]*)").captures(b"name=Ren\xE9;").unwrap();
/// assert_eq!(&m["name"], b"Ren\xE9");
/// ```
pub type Match<'t> = crate::Match<'t, [u8]>;

/// A [`Group`](crate::Group) of a match in `[u8]`.
///
/// ```
/// let m = ironrex::bytes::regex!(r"(?:([^\0]+)\0)+").captures(b"\xFE\0\xFF\0").unwrap();
/// assert!(m.group(1).unwrap().captures().map(|field| field.as_bytes()).eq([b"\xFE", b"\xFF"]));
/// ```
pub type Group<'m, 't> = crate::Group<'m, 't, [u8]>;

/// A [`Capture`](crate::Capture) in `[u8]`.
///
/// ```
/// let high = ironrex::bytes::regex!(r"[\x80-\xFF]+").find(b"caf\xE9").unwrap();
/// assert_eq!((high.as_bytes(), high.start()), (&b"\xE9"[..], 3));
/// ```
pub type Capture<'t> = crate::Capture<'t, [u8]>;

/// A replacement in which `$` means nothing special.
///
/// ```
/// use ironrex::bytes::{NoExpand, regex};
///
/// assert_eq!(*regex!(r"\xA3").replace(b"\xA35", NoExpand(b"$$")), *b"$$5");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct NoExpand<'a>(pub &'a [u8]);
