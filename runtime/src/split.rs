//! The text between matches.

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::engine::Span;
use crate::iter::Searching;
use crate::searcher::Searcher;
use crate::{LimitError, Text};

/// The part of the text that no match has reached yet.
#[derive(Clone)]
struct Remainder {
    range: Range<usize>,
    backward: bool,
}

impl Remainder {
    fn all<T: Text + ?Sized>(searcher: &Searcher<'_, T>) -> Self {
        Self { range: 0..searcher.text.bytes().len(), backward: searcher.program.backward }
    }

    /// Moves past a match, and gives what the search went over to reach it.
    #[inline]
    fn cut(&mut self, (start, end): Span) -> Range<usize> {
        let Range { start: low, end: high } = self.range;
        let (piece, rest) = if self.backward { (end..high, low..start) } else { (low..start, end..high) };
        self.range = rest;
        piece
    }
}

/// The text between matches. Made by [`Regex::split`](crate::Regex::split) and [`splitn`](crate::Regex::splitn).
#[must_use = "iterators are lazy"]
pub struct Split<'t, T: ?Sized = str> {
    searcher: Searcher<'t, T>,
    remainder: Remainder,
    /// How many more pieces may be cut.
    allowed: usize,
    /// A right-to-left search finds the first piece last, so all are stacked here before any is given out.
    stacked: Vec<&'t T>,
}

impl<'t, T: Text + ?Sized> Split<'t, T> {
    #[inline]
    pub(crate) fn new(searcher: Searcher<'t, T>, allowed: usize) -> Self {
        Self { remainder: Remainder::all(&searcher), searcher, allowed, stacked: Vec::new() }
    }

    /// The next piece in the order of the search.
    #[inline]
    fn cut(&mut self) -> Option<&'t T> {
        self.allowed = self.allowed.checked_sub(1)?;
        if self.allowed > 0
            && let Some(span) = self.searcher.next_span()
        {
            return Some(&self.searcher.text[self.remainder.cut(span)]);
        }
        self.allowed = 0;
        self.searcher.within_limits().ok()?;
        Some(&self.searcher.text[self.remainder.range.clone()])
    }

    fn next_from_stack(&mut self) -> Option<&'t T> {
        while let Some(piece) = self.cut() {
            self.stacked.push(piece);
        }
        self.searcher.within_limits().ok()?;
        self.stacked.pop()
    }
}

impl<'t, T: Text + ?Sized> Iterator for Split<'t, T> {
    type Item = &'t T;

    #[inline]
    fn next(&mut self) -> Option<&'t T> {
        if self.remainder.backward { self.next_from_stack() } else { self.cut() }
    }
}

impl<T: Text + ?Sized> FusedIterator for Split<'_, T> {}

impl<T: Text + ?Sized> Searching for Split<'_, T> {
    fn within_limits(&self) -> Result<(), LimitError> {
        self.searcher.within_limits()
    }
}

impl<T: ?Sized> Clone for Split<'_, T> {
    fn clone(&self) -> Self {
        Self {
            searcher: self.searcher.clone(),
            remainder: self.remainder.clone(),
            stacked: self.stacked.clone(),
            ..*self
        }
    }
}

impl<T: ?Sized> fmt::Debug for Split<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Split").field("pattern", &self.searcher.program.pattern).finish_non_exhaustive()
    }
}

/// .NET's `Split`.
pub(crate) fn with_groups<'t, T: Text + ?Sized>(searcher: &mut Searcher<'t, T>) -> Vec<&'t T> {
    let mut remainder = Remainder::all(searcher);
    let mut pieces = Vec::new();
    while let Some(found) = searcher.next_match() {
        pieces.push(&searcher.text[remainder.cut((found.start(), found.end()))]);
        pieces.extend(found.groups().skip(1).filter_map(|group| group.last()).map(|capture| capture.content()));
    }
    pieces.push(&searcher.text[remainder.range]);
    if remainder.backward {
        pieces.reverse();
    }
    pieces
}
