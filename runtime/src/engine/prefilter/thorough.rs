//! What a prefilter gives way to when it keeps stopping in vain: Teddy over more offsets, at a steady cost.

use crate::engine::vector::{self, TeddyMask};

/// Finds positions at which one bucket passes every mask.
pub struct Thorough(pub &'static [TeddyMask]);

impl Thorough {
    /// The first such position from `from` on, or one some way on, from where the quick prefilter gets another chance.
    #[inline(never)]
    pub fn find(&self, text: &[u8], from: usize) -> usize {
        const STRETCH: usize = 8192;
        // No offset is beyond a byte's range, so all positions of the stretch are tested.
        match text.get(..from + STRETCH + usize::from(u8::MAX)) {
            Some(stretch) => vector::first_by_masks(self.0, stretch, from).min(from + STRETCH),
            None => vector::first_by_masks(self.0, text, from),
        }
    }
}

/// A leaky bucket of one search's stops: each fills it, and the text passed drains it.
pub struct Stops {
    /// The position at which it will be empty.
    drained_at: usize,
}

impl Stops {
    /// Before the first stop.
    pub const NONE: Self = Self { drained_at: 0 };

    /// Counts a stop from which the search goes on at `at`, and tells whether a thorough scan would pay.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn are_dense(&mut self, text: &[u8], at: usize) -> bool {
        /// The bytes for which a thorough scan takes as much longer as one stop takes.
        const STOP: usize = 96;
        /// It goes through the last bytes of a text one by one.
        const TOO_SHORT: usize = 512;
        let backlog = self.drained_at.saturating_sub(at).min(8 * STOP);
        self.drained_at = at + backlog + STOP;
        backlog > 2 * STOP && at + TOO_SHORT < text.len()
    }
}
