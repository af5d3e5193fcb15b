//! Finding long runs of one class.

use crate::engine::Class;
use crate::engine::class::Members;
use crate::engine::vector::{self, LongRun};

/// Finds runs of at least `length` characters, from 1 to 32, whose bytes are all in `bytes`.
pub struct LongRuns {
    /// The bytes of a run.
    pub bytes: Class,
    /// The fewest characters.
    pub length: u8,
    /// Whether a character may be longer than a byte.
    pub utf8: bool,
}

impl LongRuns {
    /// A position from `from` on, no later than the first such run.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        let long_run = LongRun { members: Members::<true>(&self.bytes), length: self.length, utf8: self.utf8 };
        vector::first_long_run(long_run, text, from)
    }
}
