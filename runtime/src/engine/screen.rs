//! Turning a text away before a search is set up, which for a short text would be most of the cost.

use super::Cursor;

/// Generated code: gives `NOWHERE` if no match starts from `from` on. Any other result goes to the matcher as its
/// `stop`, which saves it the first scan.
pub type Screen = fn(text: &[u8], from: usize) -> usize;

/// For a pattern that has none.
pub const UNSCREENED: Option<Screen> = None;

/// For a pattern that has one.
pub const fn screened_by(screen: Screen) -> Option<Screen> {
    Some(screen)
}

/// Whether so little is left of `text` that scanning it all costs about as much as one attempt.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn is_short(text: &[u8], from: usize) -> bool {
    text.len() <= from + 256
}

/// Whether `$` may match before the end of `text`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn ends_line(text: &[u8]) -> bool {
    matches!(text, [.., b'\n' | b'\r'])
}

impl Cursor<'_> {
    /// Whether the next `COUNT` bytes are all allowed. A byte's entry has a bit set for each offset that refuses it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn passes<const BACK: bool, const COUNT: usize>(self, refusals: &[u8; 256]) -> bool {
        let Some(bytes) = self.window::<BACK>(COUNT) else { return false };
        (0..COUNT).fold(0, |refused, offset| refused | refusals[usize::from(bytes[offset])] & 1 << offset) == 0
    }
}
