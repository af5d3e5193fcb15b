//! Finding long runs of one class.

use crate::engine::Class;
use crate::engine::class::Members;
use crate::engine::vector::{self, Streak};

/// Finds runs of at least `length` characters, from 1 to 32, whose bytes are all in `bytes`.
pub struct Streaks {
    /// The bytes of a run.
    pub bytes: Class,
    /// The fewest characters.
    pub length: u8,
    /// Whether a character may be longer than a byte.
    pub utf8: bool,
}

impl Streaks {
    /// A position from `from` on, no later than the first such run.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        let streak = Streak { members: Members::<true>(&self.bytes), length: self.length, utf8: self.utf8 };
        vector::first_streak(streak, text, from)
    }
}
