//! A large alternation of literals, as a trie in a table.
//!
//! A node is, in order: the length of the bytes that every word below it shares (1 byte) and those bytes; the rank of
//! the word that ends here (4 bytes, 0 if none); the first and last byte that have a child; for each byte between
//! them, one more than its child's index or 0 (2 bytes); and each child's offset (4 bytes). Numbers are little-endian.

use ironrex_unicode::{folded, lowercase};

use super::{Class, Cursor, FWD, Pays, Search, utf8};

/// Compares bytes as they are.
pub const EXACT: u8 = 0;
/// Compares ASCII lowercase forms.
pub const FOLD_ASCII: u8 = 1;
/// Compares simple lowercase mappings.
pub const FOLD_UNICODE: u8 = 2;
/// Compares simple case foldings.
pub const FOLD_SIMPLE: u8 = 3;

/// The bytes of the text from a position on, case-folded.
#[derive(Clone, Copy)]
struct Folded<'t, const FOLD: u8> {
    text: &'t [u8],
    at: usize,
    /// The rest of a character's encoding, next byte lowest.
    waiting: u32,
}

/// The text as the trie spells it.
trait Spelling {
    fn next(&mut self) -> Option<u8>;
    /// How far it has been read.
    fn at(&self) -> usize;
}

/// The class of a word list's gaps, and the byte that stands for a whole run of it.
type Gap<'g> = (&'g Class, u8);

/// The same with a stand-in for each gap.
struct Gapped<'t, const FOLD: u8> {
    letters: Folded<'t, FOLD>,
    gap: Gap<'t>,
    /// The rest of a gap is scanned only once the trie has gone along, or each start within one would scan it.
    is_in_gap: bool,
}

impl<const FOLD: u8> Spelling for Gapped<'_, FOLD> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at(&self) -> usize {
        self.letters.at
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<u8> {
        let (Folded { text, at, waiting }, (class, stand_in)) = (self.letters, self.gap);
        let mut cursor = Cursor { text, at };
        if self.is_in_gap {
            cursor.scan_chars(class);
            self.is_in_gap = false;
        } else if waiting == 0 && !(class.is_wide() && utf8::is_continuation(*text.get(at)?)) {
            self.is_in_gap = cursor.char_in::<FWD>(class);
        }
        self.letters.at = cursor.at;
        if self.is_in_gap { Some(stand_in) } else { self.letters.next() }
    }
}

impl<const FOLD: u8> Spelling for Folded<'_, FOLD> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at(&self) -> usize {
        self.at
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<u8> {
        if FOLD < FOLD_UNICODE || self.waiting == 0 {
            let byte = *self.text.get(self.at)?;
            if FOLD < FOLD_UNICODE || byte.is_ascii() {
                self.at += 1;
                return Some(if FOLD == EXACT { byte } else { byte.to_ascii_lowercase() });
            }
            let (c, mut encoded);
            ((c, self.at), encoded) = (utf8::decode::<FWD>(self.text, self.at)?, [0; 4]);
            char::from_u32(if FOLD == FOLD_SIMPLE { folded(c) } else { lowercase(c) })?.encode_utf8(&mut encoded);
            self.waiting = u32::from_le_bytes(encoded);
        }
        let byte = self.waiting as u8;
        self.waiting >>= 8;
        Some(byte)
    }
}

/// The word found so far: its rank and its end.
type Found = (usize, usize);

/// Walks the trie as far as the text goes along, keeping in `best` the word of lowest rank above `tried`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn walk(trie: &[u8], text: &mut impl Spelling, tried: usize, best: &mut Found) -> Option<()> {
    let mut node = trie;
    loop {
        let (&length, rest) = node.split_first()?;
        let (shared, rest) = rest.split_at_checked(length.into())?;
        shared.iter().try_for_each(|&byte| (text.next()? == byte).then_some(()))?;
        let (&[a, b, c, d, first, last], rest) = rest.split_first_chunk()?;
        let rank = u32::from_le_bytes([a, b, c, d]) as usize;
        if tried < rank && rank < best.0 {
            *best = (rank, text.at());
        }
        let (indexes, offsets) = rest.split_at_checked(2 * (usize::from(last.checked_sub(first)?) + 1))?;
        let index = indexes.get(2 * usize::from(text.next()?.checked_sub(first)?)..)?.first_chunk()?;
        let offset = offsets.get(4 * usize::from(u16::from_le_bytes(*index).checked_sub(1)?)..)?.first_chunk()?;
        node = trie.get(u32::from_le_bytes(*offset) as usize..)?;
    }
}

#[inline(never)]
fn next_word<const FOLD: u8>(trie: &[u8], text: &[u8], at: usize, tried: usize) -> Found {
    let mut best = (usize::MAX, super::NOWHERE);
    walk(trie, &mut Folded::<FOLD> { text, at, waiting: 0 }, tried, &mut best);
    best
}

#[inline(never)]
fn next_phrase<const FOLD: u8>(trie: &[u8], mut text: Gapped<FOLD>, tried: usize, search: &mut Search) -> Found {
    let (start, mut best) = (text.at(), (usize::MAX, super::NOWHERE));
    walk(trie, &mut text, tried, &mut best);
    // The memo starts only if it sees the work.
    search.spend_on((start, text.at()));
    best
}

impl Cursor<'_> {
    /// Takes the first word that matches here and is ranked above `tried`, which starts at 0 and becomes its rank.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn word_from<const FOLD: u8>(&mut self, trie: &[u8], tried: &mut usize) -> bool {
        let end;
        (*tried, end) = next_word::<FOLD>(trie, self.text, self.at, *tried);
        self.move_to(end)
    }

    /// The same for words with gaps.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn phrase_from<const FOLD: u8>(
        &mut self,
        trie: &[u8],
        gap: Gap<'_>,
        tried: &mut usize,
        search: &mut impl Pays,
    ) -> bool {
        let text =
            Gapped { letters: Folded::<FOLD> { text: self.text, at: self.at, waiting: 0 }, gap, is_in_gap: false };
        let end;
        (*tried, end) = next_phrase(trie, text, *tried, search.account());
        self.move_to(end)
    }
}
