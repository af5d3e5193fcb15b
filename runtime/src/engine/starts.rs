//! Moving the cursor to where the next attempt starts.

use super::{BACK, Class, Cursor, FWD, NOWHERE, utf8};

impl Cursor<'_> {
    /// Whether so few starts are left that trying them all is quicker than finding a better way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_near_end(self) -> bool {
        self.at + 32 > self.text.len()
    }

    /// Takes one byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn any_byte<const BACK: bool>(&mut self) -> bool {
        self.advance_if::<BACK>(self.byte::<BACK>().is_some(), 1)
    }

    /// Takes one character.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn any_char<const BACK: bool>(&mut self) -> bool {
        let moved = self.any_byte::<BACK>();
        self.align::<BACK>();
        moved
    }

    /// Goes on to a character boundary.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn align<const BACK: bool>(&mut self) {
        self.at = if BACK { utf8::boundary_up_to(self.text, self.at) } else { utf8::boundary_from(self.text, self.at) };
    }

    /// Goes on until the next byte is in `bytes`, one at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seek<const BACK: bool>(&mut self, bytes: &Class) -> bool {
        while let Some(byte) = self.byte::<BACK>() {
            if !self.advance_if::<BACK>(!bytes.has(byte), 1) {
                return true;
            }
        }
        false
    }

    /// Goes on until the next byte is in `bytes`, with vectors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seek_far<const BACK: bool>(&mut self, bytes: &Class) -> bool {
        if self.peek().byte_in::<BACK>(bytes) {
            true
        } else if BACK {
            self.move_past(bytes.find_back(self.text, 0, self.at), 1)
        } else {
            self.move_to(bytes.find(self.text, self.at))
        }
    }

    /// Goes on until the cursor is at the start of the text or after one of `endings`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seek_line(&mut self, endings: &Class) -> bool {
        self.at == 0 || self.move_past(endings.find(self.text, self.at - 1), 1)
    }

    /// Moves `length` bytes past `found`, unless that is [`NOWHERE`] or outside the text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn move_past(&mut self, found: usize, length: usize) -> bool {
        let at = found.saturating_add(length);
        self.move_to(if at <= self.text.len() { at } else { NOWHERE })
    }

    /// Moves left over up to `most` of `bytes`, no further than `floor`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn retreat(&mut self, bytes: &Class, floor: usize, most: usize) {
        self.bytes_in::<BACK>(bytes, most.min(self.at - floor));
    }

    /// Moves left over up to `count` characters, no further than `floor`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn retreat_chars(&mut self, floor: usize, mut count: usize) {
        while count > 0 && self.at > floor {
            self.at -= 1;
            count -= usize::from(!matches!(self.byte::<FWD>(), Some(byte) if utf8::is_continuation(byte)));
        }
    }

    /// Moves left over all of `bytes`, no further than `floor`, with vectors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn retreat_far(&mut self, bytes: &Class, floor: usize) {
        self.at = bytes.bytes_start(self.text, floor, self.at);
    }

    /// Moves right over up to `most` of `bytes`, no further than `ceiling`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance(&mut self, bytes: &Class, ceiling: usize, most: usize) {
        self.bytes_in::<FWD>(bytes, most.min(ceiling - self.at));
    }

    /// Moves right over all of `bytes`, no further than `ceiling`, with vectors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance_far(&mut self, bytes: &Class, ceiling: usize) {
        self.at = bytes.bytes_end(&self.text[..ceiling], self.at);
    }
}
