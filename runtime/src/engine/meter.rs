//! Counting work against limits.

use core::time::Duration;

use smallvec::{Array, SmallVec};

#[cfg(feature = "std")]
use super::deadline::Deadline;

/// The limit that ended a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceeded {
    /// Too much work.
    Steps,
    /// Too much memory.
    Memory,
    /// Too much time.
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    Timeout,
}

/// The limits of one call or iterator.
#[derive(Clone, Debug)]
pub struct Meter {
    steps: u64,
    memory: usize,
    #[cfg(feature = "std")]
    deadline: Option<Deadline>,
    /// Up to this many steps, neither the step limit nor the clock needs a look.
    unchecked_until: u64,
    pub(super) exceeded: Option<Exceeded>,
}

impl Meter {
    /// Starts the clock, if there is a timeout. Without `std` there must be none.
    pub(crate) fn new(steps: Option<u64>, memory: Option<usize>, timeout: Option<Duration>) -> Self {
        #[cfg(not(feature = "std"))]
        let _ = timeout;
        Self {
            steps: steps.unwrap_or(u64::MAX),
            memory: memory.unwrap_or(usize::MAX),
            #[cfg(feature = "std")]
            deadline: timeout.and_then(Deadline::after),
            unchecked_until: 0,
            exceeded: None,
        }
    }

    /// Whether a search that has taken `steps` and holds `memory` may go on.
    #[inline]
    pub(super) fn allows(&mut self, steps: u64, memory: usize) -> bool {
        steps <= self.unchecked_until && memory <= self.memory || self.check(steps, memory)
    }

    #[cold]
    fn check(&mut self, steps: u64, memory: usize) -> bool {
        const STEPS_BETWEEN_CLOCK_READINGS: u64 = 4096;
        if steps > self.steps {
            self.exceeded = Some(Exceeded::Steps);
        } else if memory > self.memory {
            self.exceeded = Some(Exceeded::Memory);
        }
        #[cfg(feature = "std")]
        if self.exceeded.is_none() && self.deadline.is_some_and(|deadline| deadline.has_passed(steps)) {
            self.exceeded = Some(Exceeded::Timeout);
        }
        // Once a limit is passed, every later check must come here and fail.
        let next_check = self.steps.min(steps.saturating_add(STEPS_BETWEEN_CLOCK_READINGS));
        self.unchecked_until = if self.exceeded.is_none() { next_check } else { 0 };
        self.exceeded.is_none()
    }
}

/// The heap that `items` holds once it has grown for its next few items, so that a limit stops it beforehand.
#[inline]
pub(super) fn heap_bytes<A: Array>(items: &SmallVec<A>) -> usize {
    if items.spilled() { items.capacity().max(2 * items.len()) * size_of::<A::Item>() } else { 0 }
}
