//! The scan for a long run of wanted bytes.

use super::blocks::Blocks;
use super::lanes::Load;
use super::scans::Scan;
use super::{Filter, Lanes, NOWHERE};
use crate::engine::utf8;

/// At least `length` characters in a row, all of whose bytes `members` wants.
#[derive(Clone, Copy)]
pub struct LongRun<F> {
    /// The bytes of a long run.
    pub members: F,
    /// From 1 to 32.
    pub length: u8,
    /// Whether UTF-8 continuation bytes do not count towards the length.
    pub utf8: bool,
}

impl<F: Filter<1> + Copy> Scan for LongRun<F> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    /// Reads backwards from where the earliest run would end, so that one byte outside it passes over all before.
    #[inline(always)]
    fn one_by_one(self, text: &[u8], from: usize) -> usize {
        // The bytes from `start` to `known` are all members, and begin `length - missing` characters.
        let (mut start, mut known, mut missing) = (from, from, self.length as usize);
        while known <= text.len() && missing <= text.len() - known {
            let (end, mut characters) = (known + missing, 0);
            let mut at = end;
            while at > known && self.members.accepts([text[at - 1]]) {
                at -= 1;
                characters += !(self.utf8 && utf8::is_continuation(text[at])) as usize;
            }
            if at > known {
                (start, missing) = (at, self.length as usize);
            }
            (known, missing) = (end, missing - characters);
            if missing == 0 {
                return start;
            }
        }
        NOWHERE
    }

    #[inline(always)]
    fn in_blocks<L: Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        let length = u32::from(self.length.clamp(1, 32));
        let (members, starts) = (Blocks::new(lanes, self.members, text), Blocks::new(lanes, CharStarts, text));
        let mut at = from;
        while at < text.len() {
            let members = members.word(at);
            // Doubling leaves the bits that begin `length` members in a row.
            let (mut long, mut covered) = (members, 1);
            while covered < length {
                let step = covered.min(length - covered);
                long &= long >> step;
                covered += step;
            }
            let mut advance = 65 - length;
            if long != 0 {
                let starts = if self.utf8 { starts.word(at) } else { u64::MAX };
                while long != 0 {
                    let first = long.trailing_zeros();
                    let bytes = (members >> first).trailing_ones();
                    let extent = u64::MAX >> (64 - bytes) << first;
                    let cut_short = first + bytes == 64;
                    if (starts & extent).count_ones() >= length || cut_short && first == 0 {
                        return at + first as usize;
                    }
                    if cut_short {
                        advance = first;
                    }
                    long &= !extent;
                }
            }
            at += advance as usize;
        }
        NOWHERE
    }
}

/// The bytes that begin a character of UTF-8.
#[derive(Clone, Copy)]
struct CharStarts;

impl Filter<1> for CharStarts {
    const LOOKS_UP: bool = false;

    #[inline(always)]
    fn accepts(&self, [byte]: [u8; 1]) -> bool {
        !utf8::is_continuation(byte)
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, [bytes]: [L::Vector; 1]) -> L::Mask {
        lanes.nonzeros(lanes.xor(lanes.and(bytes, lanes.splat(0xC0)), lanes.splat(0x80)))
    }
}
