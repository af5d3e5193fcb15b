//! Where an attempt has been, for the loops whose order of preference depends on it.

use smallvec::SmallVec;

/// Positions and the numbers of the anchors passed there, in ascending order of position.
pub struct Trail(SmallVec<[(usize, u32); 64]>);

impl Trail {
    /// The trail of a new attempt.
    #[inline]
    pub fn empty() -> Self {
        Self(SmallVec::new())
    }

    /// Notes a pass of `anchor`, and tells whether it is the first at this position.
    ///
    /// Passes further on have been backtracked over, and are dropped. Others that have may stay: what failed from
    /// there would fail again.
    #[inline(never)]
    pub fn is_first_pass(&mut self, anchor: u32, at: usize) -> bool {
        while self.0.last().is_some_and(|pass| pass.0 > at) {
            self.0.pop();
        }
        let is_first = self.0.iter().rev().take_while(|pass| pass.0 == at).all(|pass| pass.1 != anchor);
        if is_first {
            self.0.push((at, anchor));
        }
        is_first
    }
}
