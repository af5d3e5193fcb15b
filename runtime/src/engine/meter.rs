//! Counting work against limits.

use core::time::Duration;

/// The limit that ended a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceeded {
    /// Too much work.
    Steps,
    /// Too much memory.
    Memory,
    /// Too much time.
    Timeout,
}

/// What is left of the limits of one call or iterator.
#[derive(Clone, Debug)]
pub struct Meter {
    pub(super) exceeded: Option<Exceeded>,
}

impl Meter {
    /// Starts the clock, if there is a timeout. Without `std` there must be none.
    pub(crate) fn new(_steps: Option<u64>, _memory: Option<usize>, _timeout: Option<Duration>) -> Self {
        Self { exceeded: None }
    }
}
