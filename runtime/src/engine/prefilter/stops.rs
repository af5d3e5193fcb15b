//! Noticing that a prefilter keeps stopping in vain.

/// A leaky bucket of one search's stops: each fills it, and the text passed drains it.
pub struct Stops {
    /// The position at which it will be empty.
    drained_at: usize,
}

impl Stops {
    /// Before the first stop.
    pub const NONE: Self = Self { drained_at: 0 };

    /// Counts a stop from which the search goes on at `at`, and tells whether a more thorough scan would pay.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn are_dense(&mut self, at: usize) -> bool {
        /// The bytes for which a thorough scan takes as much longer as one stop takes.
        const STOP: usize = 128;
        let backlog = self.drained_at.saturating_sub(at).min(8 * STOP);
        self.drained_at = at + backlog + STOP;
        backlog > 2 * STOP
    }
}
