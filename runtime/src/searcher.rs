//! Stepping from one match to the next. Every iterator goes through here, and every search under limits.

use crate::engine::{Log, Meter, Program, Query, Span};
use crate::{Capture, LimitError, Match, Text};

/// A position past the end of every text.
const FINISHED: usize = usize::MAX;

/// The searches of one call, or of one whole iterator.
pub struct Searcher<'t, T: ?Sized> {
    pub(crate) program: &'static Program,
    pub(crate) text: &'t T,
    /// Where the next search starts: outside the text once there is none left to make.
    from: usize,
    query: Query,
}

impl<'t, T: Text + ?Sized> Searcher<'t, T> {
    /// Starts at the end of the text that the pattern reads first.
    #[inline]
    pub(crate) fn new(program: &'static Program, text: &'t T, meter: Option<Meter>) -> Self {
        Self::starting(program, text, program.origin(text.bytes()), meter)
    }

    #[inline]
    #[track_caller]
    pub(crate) fn at(program: &'static Program, text: &'t T, from: usize, meter: Option<Meter>) -> Self {
        Self::starting(program, text, checked_start(text, from), meter)
    }

    #[inline(always)]
    fn starting(program: &'static Program, text: &'t T, from: usize, meter: Option<Meter>) -> Self {
        let mut searcher = Self { program, text, from, query: Query::new(program, from) };
        if let Some(meter) = meter {
            searcher.query.limit(meter);
        }
        searcher
    }

    /// Whether there is a match, for a caller that wants nothing else.
    #[inline]
    pub(crate) fn has_match(&mut self) -> bool {
        self.query.forgo_end();
        self.program.find(self.text.bytes(), self.from, &mut self.query).is_some()
    }

    /// The first match, for a caller that wants no other.
    #[inline]
    pub(crate) fn first_capture(&mut self) -> Option<Capture<'t, T>> {
        let span = self.program.find(self.text.bytes(), self.from, &mut self.query)?;
        Some(Capture::new(self.text, span))
    }

    /// The first match with its groups, for a caller that wants no other.
    #[inline]
    pub(crate) fn first_match(&mut self) -> Option<Match<'t, T>> {
        let mut log = Log::wanted();
        let span = self.program.captures(self.text.bytes(), self.from, &mut self.query, &mut log)?;
        Some(Match::new(self.program, self.text, span, log))
    }

    #[inline]
    pub(crate) fn next_span(&mut self) -> Option<Span> {
        self.advance(Program::find)
    }

    #[inline]
    pub(crate) fn next_match(&mut self) -> Option<Match<'t, T>> {
        let mut found = self.blank_match();
        if self.fill(&mut found) { Some(found) } else { None }
    }

    /// Room for [`Self::fill`]. A `Match` is large, so it is filled where it will be read.
    #[inline]
    pub(crate) fn blank_match(&self) -> Match<'t, T> {
        Match::new(self.program, self.text, (0, 0), Log::wanted())
    }

    /// Puts the next match, if there is one, in `blank`, whose log must be new.
    #[inline]
    pub(crate) fn fill(&mut self, blank: &mut Match<'t, T>) -> bool {
        let span = self.advance(|program, text, from, query| program.captures(text, from, query, &mut blank.log));
        span.map(|span| blank.set_span(span)).is_some()
    }

    #[inline]
    fn advance(&mut self, matcher: impl FnOnce(&Program, &[u8], usize, &mut Query) -> Option<Span>) -> Option<Span> {
        if self.from > self.text.bytes().len() {
            return None;
        }
        let Some((start, end)) = matcher(self.program, self.text.bytes(), self.from, &mut self.query) else {
            self.from = FINISHED;
            return None;
        };
        let reached = if self.program.backward { start } else { end };
        self.query.go_on_from(reached);
        self.from = if start == end { self.one_character_past(reached) } else { reached };
        Some((start, end))
    }

    fn one_character_past(&self, at: usize) -> usize {
        let is_boundary = |at: &usize| self.text.is_boundary(*at);
        let next = if self.program.backward {
            (0..at).rfind(is_boundary)
        } else {
            (at + 1..self.text.bytes().len() + 1).find(is_boundary)
        };
        next.unwrap_or(FINISHED)
    }

    /// Fails if it was a limit that ended the search.
    #[inline]
    pub(crate) fn within_limits(&self) -> Result<(), LimitError> {
        self.query.exceeded().map_or(Ok(()), |limit| Err(LimitError::new(limit)))
    }

    /// The result of `job`, unless a limit cut it short.
    #[inline]
    pub(crate) fn checked<R>(mut self, job: impl FnOnce(&mut Self) -> R) -> Result<R, LimitError> {
        let result = job(&mut self);
        self.within_limits().map(|()| result)
    }
}

impl<T: ?Sized> Clone for Searcher<'_, T> {
    fn clone(&self) -> Self {
        Self { query: self.query.clone(), ..*self }
    }
}

/// Gives `start` back, or panics as slicing would.
#[inline]
#[track_caller]
pub(crate) fn checked_start<T: Text + ?Sized>(text: &T, start: usize) -> usize {
    if !text.is_boundary(start) {
        bad_start(start, text.bytes().len());
    }
    start
}

#[cold]
#[inline(never)]
#[track_caller]
fn bad_start(start: usize, length: usize) -> ! {
    if start > length {
        panic!("start {start} is out of bounds of a text of {length} bytes");
    }
    panic!("start {start} is not a char boundary");
}
