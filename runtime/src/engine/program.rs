//! A compiled pattern.

use super::{Log, Query, Terms};

/// The start and end of some text, in bytes.
pub type Span = (usize, usize);

/// What a [`Matcher`] gives if there is no match. Unlike an `Option`, a plain pair comes back in registers.
pub const NO_MATCH: Span = (usize::MAX, 0);

/// The [`Program::extra_length`] that refuses no text.
pub const ANY_LENGTH: usize = isize::MAX as usize;

/// Generated code: finds the first match from a character boundary on, in the pattern's direction.
pub type Matcher = fn(text: &[u8], from: usize, query: &mut Query, log: &mut Log) -> Span;

/// All that the macro knows about one pattern.
#[derive(Clone, Copy)]
pub struct Program {
    /// The pattern as written.
    pub pattern: &'static str,
    /// Each group's number and name, ascending, group 0 first.
    pub groups: &'static [(usize, &'static str)],
    /// Whether searches go right to left.
    pub backward: bool,
    /// Whether searches take linear time.
    pub linear: bool,
    /// Whether `$10` in a template falls back on `$1` and a `0`.
    pub ecmascript: bool,
    /// The fewest bytes in a match.
    pub shortest: usize,
    /// There is no match if the bytes left to search exceed `shortest` by more than this.
    pub extra_length: usize,
    /// The steps that a search may take for each byte that it has covered, before the memo starts.
    pub memo_threshold: usize,
    /// When attempts give way to a DFA, if the pattern has one.
    pub terms: Terms,
    /// The matcher for when no groups are wanted.
    pub find: Matcher,
    /// The matcher that reports groups. Often the same as `find`.
    pub captures: Matcher,
}

impl Program {
    /// The next match from `from` on. Calls that share a `query` must share the text, and never go back in it.
    #[inline]
    pub(crate) fn find(&self, text: &[u8], from: usize, query: &mut Query) -> Option<Span> {
        if self.has_room(text, from) { found((self.find)(text, from, query, &mut Log::unwanted())) } else { None }
    }

    /// Like [`Self::find`], and fills `log`, which must be new, with the groups' captures.
    #[inline]
    pub(crate) fn captures(&self, text: &[u8], from: usize, query: &mut Query, log: &mut Log) -> Option<Span> {
        query.needs_groups = true;
        if self.has_room(text, from) { found((self.captures)(text, from, query, log)) } else { None }
    }

    /// Checked by the caller, since for short texts the call is much of the cost.
    #[inline(always)]
    fn has_room(&self, text: &[u8], from: usize) -> bool {
        let room = if self.backward { from } else { text.len() - from };
        room.wrapping_sub(self.shortest) <= self.extra_length
    }
}

#[inline(always)]
fn found(span: Span) -> Option<Span> {
    (span.0 != NO_MATCH.0).then_some(span)
}

/// Stands in for a pattern that did not compile, so that its error is the only one.
pub static NEVER: Program = Program {
    pattern: "",
    groups: &[(0, "0")],
    backward: false,
    linear: true,
    ecmascript: false,
    shortest: 0,
    extra_length: ANY_LENGTH,
    memo_threshold: 0,
    terms: Terms::BYTES,
    find: |_, _, _, _| NO_MATCH,
    captures: |_, _, _, _| NO_MATCH,
};
