//! The few terms that mean the same in the syntax tree and in every stage after it.

/// An index into a pattern's groups, in ascending order of number. Unlike group numbers, these have no gaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GroupId(pub usize);

/// The way in which text is consumed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Left to right.
    Forward,
    /// Right to left: in lookbehind, and under `right_to_left`.
    Backward,
}

impl Direction {
    /// The other way.
    pub fn reversed(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }
}

/// The bounds of a quantifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Count {
    /// The fewest iterations.
    pub min: u32,
    /// The most iterations, if there is a limit. Never below `min`.
    pub max: Option<u32>,
}

impl Count {
    /// `{1}`.
    pub(crate) const ONCE: Self = Self { min: 1, max: Some(1) };

    /// What is left after `done` iterations, if there may be that many.
    pub(crate) fn less(self, done: u32) -> Option<Self> {
        let max = match self.max {
            Some(max) => Some(max.checked_sub(done)?),
            None => None,
        };
        Some(Self { min: self.min.saturating_sub(done), max })
    }
}

/// The kind of a lookaround.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Look {
    /// Forward for lookahead, backward for lookbehind.
    pub direction: Direction,
    /// Whether the body must fail.
    pub negated: bool,
}
