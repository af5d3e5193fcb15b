//! Matching the text of a capture again.

use ironrex_unicode::lowercase;

use super::vector::NOWHERE;
use super::{Cursor, Span, utf8};

impl Cursor<'_> {
    /// Takes the same bytes as `span` holds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn same_as<const BACK: bool>(&mut self, (start, end): Span) -> bool {
        let (Some(captured), Some(found)) = (self.text.get(start..end), self.window::<BACK>(end.wrapping_sub(start)))
        else {
            return false;
        };
        // Nearly every attempt fails at the first byte, and many captures have no other.
        let matched = captured.first() == found.first() && (captured.len() < 2 || captured == found);
        self.advance_if::<BACK>(matched, found.len())
    }

    /// The same, ignoring ASCII case.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn same_ignoring_ascii_case<const BACK: bool>(&mut self, (start, end): Span) -> bool {
        let length = end.wrapping_sub(start);
        let both = self.text.get(start..end).zip(self.window::<BACK>(length));
        self.advance_if::<BACK>(both.is_some_and(|(captured, found)| captured.eq_ignore_ascii_case(found)), length)
    }

    /// The same, comparing lowercase mappings. The two texts may differ in length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn same_ignoring_case<const BACK: bool>(&mut self, span: Span) -> bool {
        self.move_to(end_ignoring_case::<BACK>(self.text, self.at, span).unwrap_or(NOWHERE))
    }
}

#[cfg(feature = "compat")]
impl Cursor<'_> {
    /// Takes as many bytes as `span` holds, if they are the same under simple case folding.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn same_folded<const BACK: bool>(&mut self, (start, end): Span) -> bool {
        let length = end.wrapping_sub(start);
        let both = self.text.get(start..end).zip(self.window::<BACK>(length));
        let matched = both.is_some_and(|(captured, found)| match (captured, found) {
            ([one @ ..0x80, ..], [other @ ..0x80, ..]) if !one.eq_ignore_ascii_case(other) => false,
            _ => fold_alike(captured, found),
        });
        self.advance_if::<BACK>(matched, length)
    }
}

#[cfg(feature = "compat")]
#[inline(never)]
fn fold_alike(one: &[u8], other: &[u8]) -> bool {
    let fold = |c: char| ironrex_unicode::folded(c.into());
    one.eq_ignore_ascii_case(other)
        || matches!(
            (str::from_utf8(one), str::from_utf8(other)),
            (Ok(one), Ok(other)) if one.chars().map(fold).eq(other.chars().map(fold))
        )
}

#[inline(never)]
fn end_ignoring_case<const BACK: bool>(text: &[u8], mut at: usize, (start, end): Span) -> Option<usize> {
    /// From this length on, it pays to look for the very same bytes before decoding any.
    const LONG: usize = 16;
    let (captured, mut exact) = (text.get(start..end)?, Cursor { text, at });
    if captured.len() >= LONG && exact.same_as::<BACK>((start, end)) {
        return Some(exact.at);
    }
    let mut done = if BACK { captured.len() } else { 0 };
    while let Some((wanted, beyond)) = utf8::decode::<BACK>(captured, done) {
        let found;
        (found, at) = utf8::decode::<BACK>(text, at)?;
        if lowercase(found) != lowercase(wanted) {
            return None;
        }
        done = beyond;
    }
    Some(at)
}
