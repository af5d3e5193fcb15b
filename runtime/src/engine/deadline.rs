//! When a timeout is up.

use core::time::Duration;
use std::time::Instant;

/// Targets such as `wasm32-unknown-unknown` have `std`, but asking them for the time panics.
const HAS_CLOCK: bool = !cfg!(target_os = "unknown");

#[derive(Clone, Copy, Debug)]
pub(super) enum Deadline {
    At(Instant),
    /// Without a clock, work stands in for time, so that a timeout still ends a search that runs away.
    AfterSteps(u64),
}

impl Deadline {
    /// Nothing if it is too far off to tell.
    pub(super) fn after(timeout: Duration) -> Option<Self> {
        if HAS_CLOCK { Instant::now().checked_add(timeout).map(Self::At) } else { Self::in_steps(timeout) }
    }

    fn in_steps(timeout: Duration) -> Option<Self> {
        const NANOSECONDS_PER_STEP: u128 = 10;
        (timeout.as_nanos() / NANOSECONDS_PER_STEP).try_into().ok().map(Self::AfterSteps)
    }

    /// Whether a search that has taken `steps` has run out of time.
    pub(super) fn has_passed(self, steps: u64) -> bool {
        match self {
            Self::At(instant) => Instant::now() >= instant,
            Self::AfterSteps(allowed) => steps >= allowed,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn without_a_clock_a_millisecond_is_100_000_steps() {
        let deadline = Deadline::in_steps(Duration::from_millis(1)).unwrap();
        assert!(!deadline.has_passed(99_999) && deadline.has_passed(100_000));
        assert!(Deadline::in_steps(Duration::MAX).is_none());
    }
}
