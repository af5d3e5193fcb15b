//! A position in the text, and the steps that consume characters.
//!
//! Each step takes its direction as a constant. One that fails may leave the position anywhere it had reached.
//! Everything here is inlined, so that the position stays in a register; but not in debug builds, where copying
//! it to every use would only slow the compiler.

use super::class::{Class, IN, OUT};
use super::utf8;
use super::vector::NOWHERE;

/// Left to right.
pub const FWD: bool = false;
/// Right to left.
pub const BACK: bool = true;

/// A position in the text.
#[derive(Clone, Copy)]
pub struct Cursor<'t> {
    /// The whole text.
    pub text: &'t [u8],
    /// The position.
    pub at: usize,
}

impl<'t> Cursor<'t> {
    /// The position `at` in `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(text: &'t [u8], at: usize) -> Self {
        Self { text, at }
    }

    /// A copy, for looking without moving.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek(self) -> Self {
        self
    }

    /// Borrows it alike whether it is held as a value or by reference.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn by_ref(&mut self) -> &mut Self {
        self
    }

    /// The next byte, or 256 at the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_byte<const BACK: bool>(self) -> u16 {
        self.byte::<BACK>().map_or(256, u16::from)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn byte<const BACK: bool>(self) -> Option<u8> {
        let index = if BACK { self.at.wrapping_sub(1) } else { self.at };
        if index < self.text.len() { Some(self.text[index]) } else { None }
    }

    /// The next `count` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn window<const BACK: bool>(self, count: usize) -> Option<&'t [u8]> {
        let start = if BACK { self.at.wrapping_sub(count) } else { self.at };
        self.text.get(start..start.wrapping_add(count))
    }

    /// Moves `count` bytes if `matched`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn advance_if<const BACK: bool>(&mut self, matched: bool, count: usize) -> bool {
        if matched {
            self.at = if BACK { self.at - count } else { self.at + count };
        }
        matched
    }

    /// Moves to `at` unless that is [`NOWHERE`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn move_to(&mut self, at: usize) -> bool {
        if at != NOWHERE {
            self.at = at;
        }
        at != NOWHERE
    }

    /// Takes one byte from `first` to `last`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn byte_within<const BACK: bool>(&mut self, first: u8, last: u8) -> bool {
        let matched = matches!(self.byte::<BACK>(), Some(byte) if first <= byte && byte <= last);
        self.advance_if::<BACK>(matched, 1)
    }

    /// Takes these bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn literal<const BACK: bool>(&mut self, bytes: &[u8]) -> bool {
        let matched = matches!(self.window::<BACK>(bytes.len()), Some(found) if found == bytes);
        self.advance_if::<BACK>(matched, bytes.len())
    }

    /// Takes up to eight bytes that equal `bytes` once the bits of `ignored`, little-endian, are set in them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn masked<const BACK: bool>(&mut self, bytes: &[u8], ignored: u64) -> bool {
        let matched = matches!(self.window::<BACK>(bytes.len()), Some(found) if word(found) | ignored == word(bytes));
        self.advance_if::<BACK>(matched, bytes.len())
    }

    /// Takes one member of a class of single bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn byte_in<const BACK: bool>(&mut self, class: &Class) -> bool {
        let matched = matches!(self.byte::<BACK>(), Some(byte) if class.has(byte));
        self.advance_if::<BACK>(matched, 1)
    }

    /// Takes one member of a class that has wide members.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn char_in<const BACK: bool>(&mut self, class: &Class) -> bool {
        let Some(byte) = self.byte::<BACK>() else { return false };
        let entry = class.table[usize::from(byte)];
        if entry == IN && (!BACK || byte.is_ascii()) {
            self.advance_if::<BACK>(true, 1)
        } else {
            entry != OUT && self.move_to(class.step::<BACK>(self.text, self.at))
        }
    }

    /// Takes a few members of a class of single bytes, with one branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn all_bytes_in<const BACK: bool>(&mut self, class: &Class, count: usize) -> bool {
        let Some(window) = self.window::<BACK>(count) else { return false };
        self.advance_if::<BACK>(window.iter().fold(true, |all, &byte| all & class.has(byte)), count)
    }

    /// Takes `count` members of a class of single bytes, one at a time, or as many as there are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bytes_in<const BACK: bool>(&mut self, class: &Class, mut count: usize) -> bool {
        while count > 0 && self.byte_in::<BACK>(class) {
            count -= 1;
        }
        count == 0
    }

    /// Takes `count` members of a class, one at a time, or as many as there are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn chars_in<const BACK: bool>(&mut self, class: &Class, mut count: usize) -> bool {
        while count > 0 && self.char_in::<BACK>(class) {
            count -= 1;
        }
        count == 0
    }

    /// Takes `count` members of a class, with vectors, or as many as there are.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn many_in(&mut self, class: &Class, count: usize) -> bool {
        let missing;
        (self.at, missing) = class.counted_run_end(self.text, self.at, count);
        missing == 0
    }

    /// Takes all members of a class of single bytes, one at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip_bytes<const BACK: bool>(&mut self, class: &Class) {
        while self.byte_in::<BACK>(class) {}
    }

    /// Takes all members of a class, one at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip_chars<const BACK: bool>(&mut self, class: &Class) {
        while let Some(byte) = self.byte::<BACK>() {
            let (entry, from) = (class.table[usize::from(byte)], self.at);
            if !self.advance_if::<BACK>(entry == IN && (!BACK || byte.is_ascii()), 1) {
                if entry != OUT {
                    self.at = class.wide_run_end::<BACK>(self.text, from);
                }
                if self.at == from {
                    return;
                }
            }
        }
    }

    /// Takes all members of a class whose table decides every byte, with vectors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_bytes(&mut self, class: &Class) {
        self.at = class.bytes_end(self.text, self.at);
    }

    /// Takes all members of a class, with vectors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_chars(&mut self, class: &Class) {
        self.scan_bytes(class);
        if matches!(self.byte::<FWD>(), Some(byte) if class.must_decode(byte)) {
            self.at = class.run_end::<FWD>(self.text, self.at);
        }
    }

    /// Moves one byte against the direction, unless it is at `floor`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn give_back_byte<const BACK: bool>(&mut self, floor: usize) -> bool {
        self.at != floor && self.move_to(if BACK { self.at + 1 } else { self.at - 1 })
    }

    /// Moves one character against the direction, unless it is at `floor`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn give_back_char<const BACK: bool>(&mut self, floor: usize) -> bool {
        let moved = self.give_back_byte::<BACK>(floor);
        self.at = if BACK { utf8::boundary_from(self.text, self.at) } else { utf8::boundary_up_to(self.text, self.at) };
        moved
    }

    /// Moves left, no further than `floor`, until a byte of `wanted` lies `distance` ahead.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn give_back_to(&mut self, floor: usize, wanted: &Class, distance: usize) -> bool {
        if self.at > floor && self.text.get(self.at - 1 + distance).is_some_and(|&byte| wanted.has(byte)) {
            return self.advance_if::<BACK>(true, 1);
        }
        let found = wanted.find_back(self.text, floor + distance, self.at + distance);
        found != NOWHERE && self.move_to(found - distance)
    }

    /// Moves `distance` bytes left, but no further than `floor`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step_back(&mut self, floor: usize, distance: usize) {
        self.at = self.at.saturating_sub(distance).max(floor);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn word(bytes: &[u8]) -> u64 {
    let mut padded = [0; 8];
    padded[..bytes.len()].copy_from_slice(bytes);
    u64::from_le_bytes(padded)
}
