//! A compiled pattern.

use super::{Log, NOWHERE, Query, Screen, Terms};

/// The start and end of some text, in bytes.
pub type Span = (usize, usize);

/// What a [`Matcher`] gives if there is no match. Unlike an `Option`, a plain pair comes back in registers.
pub const NO_MATCH: Span = (usize::MAX, 0);

/// The [`Program::extra_length`] that refuses no text.
pub const ANY_LENGTH: usize = isize::MAX as usize;

/// Generated code: finds the first match from a character boundary on, in the pattern's direction. `stop` is what
/// the pattern's screen gave, or else `from`.
pub type Matcher = fn(text: &[u8], from: usize, stop: usize, query: &mut Query, log: &mut Log) -> Span;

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
    /// What runs before either matcher.
    pub screen: Option<Screen>,
    /// The matcher for when no groups are wanted.
    pub find: Matcher,
    /// The matcher that reports groups. Often the same as `find`.
    pub captures: Matcher,
}

impl Program {
    /// Where a search of the whole text begins.
    #[inline(always)]
    pub(crate) fn origin(&self, text: &[u8]) -> usize {
        if self.backward { text.len() } else { 0 }
    }

    /// The next match from `from` on. Calls that share a `query` must share the text, and never go back in it.
    #[inline]
    pub(crate) fn find(&self, text: &[u8], from: usize, query: &mut Query) -> Option<Span> {
        found((self.find)(text, from, self.first_stop(text, from)?, query, &mut Log::unwanted()))
    }

    /// Like [`Self::find`], and fills `log`, which must be new, with the groups' captures.
    #[inline]
    pub(crate) fn captures(&self, text: &[u8], from: usize, query: &mut Query, log: &mut Log) -> Option<Span> {
        query.needs_groups = true;
        found((self.captures)(text, from, self.first_stop(text, from)?, query, log))
    }

    /// The first match from `from` on, for a caller that wants no other and has no limits. Unless it `needs_end`, the
    /// span means nothing.
    #[inline]
    pub(crate) fn find_once(&'static self, text: &[u8], from: usize, needs_end: bool) -> Option<Span> {
        let stop = self.first_stop(text, from)?;
        let mut query = Query::new(self, from);
        if !needs_end {
            query.forgo_end();
        }
        found((self.find)(text, from, stop, &mut query, &mut Log::unwanted()))
    }

    /// The same with the groups' captures, once [`Self::first_stop`] has given `stop`.
    #[inline]
    pub(crate) fn captures_once(&'static self, text: &[u8], from: usize, stop: usize, log: &mut Log) -> Option<Span> {
        let mut query = Query::new(self, from);
        query.needs_groups = true;
        found((self.captures)(text, from, stop, &mut query, log))
    }

    /// A matcher's `stop`, unless there is plainly no match.
    #[inline(always)]
    pub(crate) fn first_stop(&self, text: &[u8], from: usize) -> Option<usize> {
        let room = if self.backward { from } else { text.len() - from };
        if room.wrapping_sub(self.shortest) > self.extra_length {
            return None;
        }
        let Some(screen) = self.screen else { return Some(from) };
        Some(screen(text, from)).filter(|&stop| stop != NOWHERE)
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
    screen: None,
    find: |_, _, _, _, _| NO_MATCH,
    captures: |_, _, _, _, _| NO_MATCH,
};
