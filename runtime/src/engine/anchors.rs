//! Tests of a position that consume nothing.

use super::{BACK, Cursor, FWD, utf8};

impl Cursor<'_> {
    /// `\z`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_end(self) -> bool {
        self.at == self.text.len()
    }

    /// `\Z`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_last_line_end(self) -> bool {
        self.at_end() || self.at + 1 == self.text.len() && self.at_line_end()
    }

    /// `^` with `multiline`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_line_start(self) -> bool {
        matches!(self.byte::<BACK>(), None | Some(b'\n'))
    }

    /// `$` with `multiline`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_line_end(self) -> bool {
        matches!(self.byte::<FWD>(), None | Some(b'\n'))
    }

    /// `\Z` with `crlf`.
    #[inline]
    pub fn at_last_crlf_line_end(self) -> bool {
        matches!(self.text.get(self.at..), Some(b"" | b"\n" | b"\r" | b"\r\n")) && !self.splits_crlf()
    }

    /// `^` with `multiline` and `crlf`.
    #[inline]
    pub fn at_crlf_line_start(self) -> bool {
        matches!(self.byte::<BACK>(), None | Some(b'\n' | b'\r')) && !self.splits_crlf()
    }

    /// `$` with `multiline` and `crlf`.
    #[inline]
    pub fn at_crlf_line_end(self) -> bool {
        matches!(self.byte::<FWD>(), None | Some(b'\n' | b'\r')) && !self.splits_crlf()
    }

    #[inline]
    fn splits_crlf(self) -> bool {
        self.byte::<BACK>() == Some(b'\r') && self.byte::<FWD>() == Some(b'\n')
    }

    /// Whether the next character is one that `\b` takes for part of a word.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sees_word<const BACK: bool>(self) -> bool {
        match self.byte::<BACK>() {
            Some(0x80..) => self.sees_wide_word::<BACK>(),
            _ => self.sees_ascii_word::<BACK>(),
        }
    }

    #[inline(never)]
    fn sees_wide_word<const BACK: bool>(self) -> bool {
        utf8::decode::<BACK>(self.text, self.at).is_some_and(|(c, _)| ironrex_unicode::is_boundary_word(c))
    }

    /// Whether the next character is in `[0-9A-Za-z_]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sees_ascii_word<const BACK: bool>(self) -> bool {
        matches!(self.byte::<BACK>(), Some(byte) if ASCII_WORD[usize::from(byte)])
    }

    /// Whether the next character is part of a word under `ecmascript`.
    #[inline]
    pub fn sees_ecmascript_word<const BACK: bool>(self) -> bool {
        self.sees_ascii_word::<BACK>() || self.peek().literal::<BACK>("İ".as_bytes())
    }
}

#[cfg(feature = "compat")]
impl Cursor<'_> {
    /// Whether the next character is a word character by UTS #18.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sees_uts18_word<const BACK: bool>(self) -> bool {
        match self.byte::<BACK>() {
            Some(0x80..) => self.sees_wide_uts18_word::<BACK>(),
            _ => self.sees_ascii_word::<BACK>(),
        }
    }

    #[inline(never)]
    fn sees_wide_uts18_word<const BACK: bool>(self) -> bool {
        utf8::decode::<BACK>(self.text, self.at).is_some_and(|(c, _)| ironrex_unicode::is_uts18_word(c))
    }

    /// In text that need not be UTF-8: whether the next character is well-formed and a member of `class`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sees_utf8<const BACK: bool>(self, class: &super::Class) -> bool {
        match self.byte::<BACK>() {
            Some(byte @ ..0x80) => class.has(byte),
            Some(_) => self.sees_wide_utf8::<BACK>(class),
            None => false,
        }
    }

    /// Looking back, stray continuation bytes after a character do not hide it. So it is in the regex crate.
    #[inline(never)]
    fn sees_wide_utf8<const BACK: bool>(mut self, class: &super::Class) -> bool {
        if BACK {
            let mut near = self.at.saturating_sub(4)..self.at;
            let Some(start) = near.rfind(|&at| !utf8::is_continuation(self.text[at])) else { return false };
            self = Cursor { text: &self.text[..self.at], at: start };
        }
        let is_well_formed = matches!(
            self.text[self.at..],
            [..0x80, ..]
                | [0xC2..=0xDF, 0x80..=0xBF, ..]
                | [0xE0, 0xA0..=0xBF, 0x80..=0xBF, ..]
                | [0xE1..=0xEC | 0xEE | 0xEF, 0x80..=0xBF, 0x80..=0xBF, ..]
                | [0xED, 0x80..=0x9F, 0x80..=0xBF, ..]
                | [0xF0, 0x90..=0xBF, 0x80..=0xBF, 0x80..=0xBF, ..]
                | [0xF1..=0xF3, 0x80..=0xBF, 0x80..=0xBF, 0x80..=0xBF, ..]
                | [0xF4, 0x80..=0x8F, 0x80..=0xBF, 0x80..=0xBF, ..]
        );
        is_well_formed && self.char_in::<FWD>(class)
    }
}

static ASCII_WORD: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};
