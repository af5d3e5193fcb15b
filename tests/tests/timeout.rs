//! Timeouts. They have a program of their own so that `.ci/cross` can run it on a target with no clock.

use std::time::Duration;

use ironrex::{LimitError, LimitedRegex, Limits, regex};

static DOUBLED: LimitedRegex = regex!(r"^(\w+)+-\1$", limits = Limits::new().timeout(Duration::from_millis(1)));

#[test]
fn a_search_that_runs_away_is_ended() {
    assert_eq!(DOUBLED.is_match(&("a".repeat(50_000) + "-b")), Err(LimitError::Timeout));
}

#[test]
fn a_search_with_time_to_spare_answers() {
    for timeout in [Duration::from_secs(3_600), Duration::MAX] {
        let patient = DOUBLED.with_limits(Limits::new().timeout(timeout));
        assert_eq!(patient.is_match("bye-bye"), Ok(true));
        assert_eq!(patient.is_match(&("a".repeat(100) + "-b")), Ok(false));
    }
}
