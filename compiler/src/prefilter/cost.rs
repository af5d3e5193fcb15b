//! What the ways of finding a start are expected to cost.

use super::kinds::Rated;

/// Estimates in processor cycles: leaving a prefilter and entering it again, and an attempt that fails early.
pub const STOP: f64 = 40.0;
pub const ATTEMPT: f64 = 12.0;
/// A stop of a plain loop over the bytes.
pub const STOP_IN_LOOP: f64 = 24.0;
/// For each byte, when nearly every position gets an attempt.
pub const EVERYWHERE: f64 = 13.0;
/// A search that takes fewer cycles than this for each byte is quicker than any walk.
pub const CHEAP: f64 = 1.0;
/// A walk that leaves no more starts than this is good enough.
pub const FEW_STARTS: f64 = 8.0;

/// The cycles for each byte of text, if each stop leaves so many `starts`.
pub fn cost(rated: &Rated, starts: f64) -> f64 {
    rated.scan + rated.stops * (STOP + ATTEMPT * starts)
}

pub fn cheapest_of(prefilters: Vec<Rated>, starts: f64) -> Option<Rated> {
    prefilters.into_iter().min_by(|one, other| cost(one, starts).total_cmp(&cost(other, starts)))
}
