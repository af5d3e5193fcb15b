//! Patterns written for UTF-16, where a character above U+FFFF is two halves: a high surrogate, then a low one.
//!
//! The text has whole characters only, so the resolver joins what the pattern spells in halves. A set that holds both
//! halves takes the character (`halves`), a count of such a set counts halves (`counts`), and the end of one part
//! pairs with the start of the next (`pairs`).

mod counts;
mod edges;
pub mod halves;
mod pairs;
pub mod utf16;
