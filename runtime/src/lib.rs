//! Regular expressions in .NET's flavour, checked and compiled to Rust while your crate builds.
//!
//! [`regex!`] rejects a bad pattern with a compile error, and turns a good one into a matcher written for it alone.
//! Your program holds no parser and builds nothing at start-up.
//!
//! ```
//! use ironrex::{Regex, regex};
//!
//! static DOUBLED: Regex = regex!(r"\b(?<w>\w+)\s\k<w>\b", ignore_case);
//!
//! let m = DOUBLED.captures("Paris in the the spring").unwrap();
//! assert_eq!((&m["w"], m.start()), ("the", 9));
//! assert_eq!(DOUBLED.replace_all("It is is so so.", "${w}"), "It is so.");
//! ```
//!
//! Patterns may use lookaround of any length, backreferences, atomic groups, conditionals and balancing groups. Every
//! group keeps all of its captures, not only the last:
//!
//! ```
//! let m = ironrex::regex!(r"(?:(?<n>\d+),?)+").captures("ports 80,443,8080").unwrap();
//! let ports: Vec<_> = m.group("n").unwrap().captures().map(|port| port.as_str()).collect();
//! assert_eq!(ports, ["80", "443", "8080"]);
//! ```
//!
//! # Where to look
//!
//! | To | Use |
//! |---|---|
//! | test, search, replace or split | [`regex!`], which gives a [`Regex`] |
//! | ask which of many patterns match | [`regex_set!`], which gives a [`RegexSet`] |
//! | read a match | [`Capture`] for one span, [`Match`] for all groups, [`Group`] for one group's captures |
//! | read matches into your own types | [`FromMatch`](trait@FromMatch) |
//! | have a replacement checked while compiling | [`template!`] |
//! | search binary data, or text that is not UTF-8 | [`bytes`] |
//! | bound the time and memory of a search | [`Limits`] and [`LimitedRegex`] |
//! | see what a pattern means and how it will run | [`explain!`] |
//!
//! All offsets count bytes.
//!
//! # Features
//!
//! `std`, on by default, adds timeouts and picks vector instructions at run time. Without it the crate needs only
//! `core` and `alloc`.
//!
//! `compat`, off by default, adds the module of that name: the regex crate's flavour and API, for code that is moving
//! over.
#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod bytes;
#[cfg(feature = "compat")]
pub mod compat;
mod extract;
mod groups;
pub mod iter;
mod limited;
mod limits;
mod macros;
mod regex;
mod replace;
mod results;
mod searcher;
mod set;
mod split;
mod template;
mod text;

pub use extract::{ExtractError, FromMatch};
pub use groups::GroupKey;
/// Derives [`FromMatch`](trait@FromMatch) from the pattern in `#[regex(…)]`.
pub use ironrex_macros::FromMatch;
pub use limited::LimitedRegex;
pub use limits::{LimitError, Limits};
pub use regex::Regex;
pub use replace::{NoExpand, Replacer};
pub use results::{Capture, Group, Match, SetMatches};
pub use set::RegexSet;
pub use template::Template;
pub use text::Text;

#[doc(hidden)]
pub use {extract::generated as __derive, ironrex_macros as __macros, template::Draft as __Draft};

#[doc(hidden)]
#[path = "engine/mod.rs"]
pub mod __private;

use __private as engine;
