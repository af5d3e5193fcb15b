//! Keeping the old forms of Cyrillic letters out of a prefilter's way.
//!
//! Unicode's case folding joins `в`, `д`, `о`, `с` and `т` to forms from U+1C80 on, which are a byte longer and so shift
//! all that follows them. A prefilter for every spelling could test next to nothing. Hardly any text has these forms,
//! so they are looked for apart.

use super::{Probe, RareBytes};
use crate::engine::NOWHERE;

/// The first two bytes of such a form.
static ARCHAIC: RareBytes<2> = RareBytes([Probe(0, 0, 0xE1), Probe(1, 0, 0xB2)]);

/// No needle is longer.
const REACH: usize = 32;

/// The `find` of a prefilter that knows only the usual forms.
pub struct OrArchaic(pub fn(&[u8], usize) -> usize);

impl OrArchaic {
    /// The first position from `from` on at which that prefilter stops, or that is within reach of an old form.
    #[inline(never)]
    pub fn find(&self, text: &[u8], mut from: usize) -> usize {
        let within_reach = |at: usize| &text[..text.len().min(at.saturating_add(REACH))];
        // Stretches grow, so that neither scan runs far beyond a stop of the other.
        let mut stretch = 2048;
        loop {
            let end = from.saturating_add(stretch);
            let usual = self.0(within_reach(end), from).min(end);
            let archaic = ARCHAIC.find(within_reach(usual), from);
            if archaic != NOWHERE {
                return archaic.saturating_sub(REACH).max(from);
            }
            if usual < end {
                return usual;
            }
            if end >= text.len() {
                return NOWHERE;
            }
            (from, stretch) = (end, (2 * stretch).min(1 << 15));
        }
    }
}
