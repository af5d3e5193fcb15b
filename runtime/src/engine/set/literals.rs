//! Noting which of very many needles a text holds, by a hash of four bytes of each: its *key*.
//!
//! A filter first marks the positions of a block that may have a key, with no branch, and only those are looked up.

use super::{CYCLE, set_if};

const KEY: usize = 4;
/// The bytes that are filtered in one go near the end of a text, and those whose marks fill a word.
const STRIDE: usize = 8;
const BLOCK: usize = 64;

/// A hash table of needles. The hash ignores bit 5 of each byte, which folds ASCII case.
#[derive(Clone, Copy)]
pub struct Literals {
    /// Little-endian words, in which each key's hash sets one bit.
    pub filter: &'static [u8; 1 << 14],
    /// Where the entries of each slot start, and then where the last end. The slots are a power of two.
    pub starts: &'static [u32],
    /// Whether each needle has keys at two neighbouring offsets, so that every other position may be skipped.
    pub skips: bool,
    /// The needles, by slot.
    pub entries: &'static [Literal],
}

/// `Literal(value, ignored, before, bit)`: sets `bit` if the eight bytes that start so many `before` the key have this
/// little-endian `value` once the `ignored` bits are set.
pub struct Literal(pub u64, pub u64, pub u8, pub u32);

impl Literals {
    /// What filtering so many bytes costs.
    #[inline]
    pub(super) fn cost(&self, length: u64) -> u64 {
        (length + 16) * if self.skips { CYCLE } else { 2 * CYCLE }
    }

    /// Sets the bits of the needles whose keys start from `at`, which is even, up to `end`, and perhaps others. Fails if
    /// looking them up costs more than `budget`.
    #[inline]
    pub(super) fn note(&self, text: &[u8], at: usize, end: usize, budget: u64, seen: &mut [u64]) -> bool {
        let note = if self.skips { Self::note_by::<2> } else { Self::note_by::<1> };
        note(self, text, at, end, budget, seen)
    }

    #[inline(never)]
    fn note_by<const STEP: usize>(
        &self,
        text: &[u8],
        mut at: usize,
        end: usize,
        mut budget: u64,
        seen: &mut [u64],
    ) -> bool {
        const LOOK_UP: u64 = 12 * CYCLE;
        const ENTRY: u64 = 4 * CYCLE;
        let (end, reach) = (end.min(text.len().saturating_sub(KEY - 1)), STRIDE - STEP + KEY);
        let (mut text, mut padded) = (text, [0; STRIDE + KEY]);
        if text.len() < reach && at < end {
            padded[..text.len()].copy_from_slice(text);
            text = &padded;
        }
        while at < end {
            let (mut marks, mut count) = (0, 0);
            if let Some(block) = text.get(at..at + BLOCK + KEY) {
                (marks, count) = (self.marks::<STEP, BLOCK>(block), BLOCK);
            }
            while count < BLOCK && at + count < end {
                // The text's last stride overlaps the one before.
                let start = (at + count).min((text.len() - reach) / STEP * STEP);
                marks |= self.marks::<STEP, STRIDE>(&text[start..start + reach]) >> (at + count - start) << count;
                count += STRIDE;
            }
            while marks != 0 {
                let entries = self.look_up(text, at + marks.trailing_zeros() as usize, seen);
                let Some(left) = budget.checked_sub(LOOK_UP + ENTRY * entries as u64) else { return false };
                (budget, marks) = (left, marks & (marks - 1));
            }
            at += BLOCK;
        }
        true
    }

    /// A bit for each of the first `COUNT` positions, set if it is a multiple of `STEP` and may have a key.
    #[inline(always)]
    fn marks<const STEP: usize, const COUNT: usize>(&self, bytes: &[u8]) -> u64 {
        let (words, mut marks, mut at) = (self.filter.as_chunks().0, 0, COUNT);
        while at > 0 {
            at -= STEP;
            let hash = hash(bytes, at);
            let word = u64::from_le_bytes(words[(hash >> 53) as usize]);
            marks = (marks << STEP) + (word >> (hash >> 32 & 63) & 1);
        }
        marks
    }

    /// Compares the needles that may have their key at `at`, and gives their number.
    #[inline(always)]
    fn look_up(&self, text: &[u8], at: usize, seen: &mut [u64]) -> usize {
        let slot = (hash(text, at) >> 40) as usize & (self.starts.len() - 2);
        let entries = &self.entries[self.starts[slot] as usize..self.starts[slot + 1] as usize];
        for &Literal(value, ignored, before, bit) in entries {
            // Near the text's end the word is read from further left, and zeros are shifted in.
            let wanted = at.saturating_sub(before.into());
            let start = wanted.min(text.len() - 8);
            let word = text[start..].first_chunk().map_or(0, |bytes| u64::from_le_bytes(*bytes));
            set_if(word >> (8 * (wanted - start)) | ignored == value, seen, bit as usize);
        }
        entries.len()
    }
}

#[inline(always)]
fn hash(text: &[u8], at: usize) -> u64 {
    let key = text[at..].first_chunk().map_or(0, |bytes| u32::from_le_bytes(*bytes));
    u64::from(key | 0x2020_2020).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}
