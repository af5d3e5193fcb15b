//! When the memo starts: once a search has taken many steps for the text that it has covered.

/// A search may take the steps for so many bytes before it has covered any.
const HEAD_START: u64 = 8;
/// It can save up the steps for so many bytes, and for this share of the text that it has covered. Saving them all
/// would let one quick scan pay for a long time of thrashing.
const SAVED_BYTES: u64 = 4096;
const SAVED_SHARE: u64 = 16;

/// Weighs steps against the furthest position reached, so text that is never read makes no difference.
#[derive(Clone, Copy)]
pub struct Trigger {
    steps_per_byte: u64,
    /// Up to this count of steps the memo is not needed. It is 0 once the memo has started.
    pub(super) allowance: u64,
    began: usize,
    /// The greatest distance from `began` that has been reported.
    covered: usize,
}

impl Trigger {
    /// For a search that begins at a position.
    #[inline]
    pub fn new(steps_per_byte: usize, began: usize) -> Self {
        let steps_per_byte = steps_per_byte as u64;
        Self { steps_per_byte, allowance: steps_per_byte * HEAD_START, began, covered: 0 }
    }

    /// Begins again at a position, with `steps` already taken.
    #[inline]
    pub fn reset(&mut self, steps: u64, began: usize) {
        *self = Self { allowance: steps + self.steps_per_byte * HEAD_START, began, covered: 0, ..*self };
    }

    /// Notes that the search has come to a position after `steps`.
    #[inline]
    pub fn reach(&mut self, steps: u64, at: usize) {
        let gained = at.abs_diff(self.began).saturating_sub(self.covered);
        self.covered += gained;
        let earned = self.steps_per_byte.saturating_mul(gained as u64);
        let most_saved = self.steps_per_byte.saturating_mul(SAVED_BYTES + self.covered as u64 / SAVED_SHARE);
        self.allowance = self.allowance.saturating_add(earned).min(steps.saturating_add(most_saved));
    }
}
