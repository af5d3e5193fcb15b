//! Replacement templates.

mod check;
mod message;
mod parse;
mod spelling;

use core::convert::Infallible;
use core::{fmt, ptr};

use smallvec::{SmallVec, smallvec};

use crate::engine::Program;
use crate::replace::Substitute;
use crate::{Match, Text};
pub use check::{Draft, TakesTemplates};
use parse::{Piece, piece_at};

/// A replacement that [`template!`](crate::template!) has parsed and checked against a pattern's groups.
///
/// Used with another regex, it acts as its string would. `Display` shows that string.
#[derive(Clone, Copy)]
pub struct Template {
    source: &'static str,
    /// The pattern whose groups `pieces` refers to.
    program: &'static Program,
    pieces: &'static [Piece],
}

impl Template {
    pub(crate) fn parsed_for(&self, program: &Program) -> Parsed<'static, str> {
        let same_groups = ptr::eq(self.program.groups, program.groups) || self.program.groups == program.groups;
        if same_groups && self.program.ecmascript == program.ecmascript {
            Parsed { source: self.source, pieces: SmallVec::from_slice(self.pieces) }
        } else {
            Parsed::new(self.source, program)
        }
    }
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Template").field(&self.source).finish()
    }
}

impl fmt::Display for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.source)
    }
}

/// A template, cut into pieces for one pattern.
pub(crate) struct Parsed<'a, T: ?Sized> {
    source: &'a T,
    pieces: SmallVec<[Piece; 8]>,
}

impl<'a, T: Text + ?Sized> Parsed<'a, T> {
    pub(crate) fn new(source: &'a T, program: &Program) -> Self {
        let (mut pieces, mut at) = (SmallVec::new(), 0);
        while at < source.bytes().len() {
            let (piece, end) = piece_at(source.bytes(), at, program);
            pieces.push(piece);
            at = end;
        }
        Self { source, pieces }
    }

    /// All of `source` as plain text.
    pub(crate) fn verbatim(source: &'a T) -> Self {
        Self { source, pieces: smallvec![Piece::Literal(0, source.bytes().len())] }
    }
}

impl<'t, T: Text + ?Sized> Substitute<'t, T> for Parsed<'_, T> {
    fn needs_groups(&self) -> bool {
        self.pieces.iter().any(|piece| matches!(piece, Piece::Group(1..)))
    }

    #[inline]
    fn append(&mut self, found: &Match<'t, T>, out: &mut T::Owned) -> Result<(), Infallible> {
        for piece in &self.pieces {
            let content = match *piece {
                Piece::Literal(start, end) => &self.source[start..end],
                Piece::Group(index) => found.content(index),
                Piece::Before => &found.text[0..found.start()],
                Piece::After => &found.text[found.end()..found.text.bytes().len()],
                Piece::Everything => found.text,
            };
            content.append_to(out);
        }
        Ok(())
    }
}
