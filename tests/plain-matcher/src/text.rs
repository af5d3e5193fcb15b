//! The text as characters, and the tests that depend on nothing else.

use std::ops::Range;

use ironrex_compiler::resolve::{Anchor, Case, Direction, Encoding, LineEnding, Utf8Side, Words};
use ironrex_unicode::{folded, is_boundary_word, is_uts18_word, lowercase};

#[derive(Clone, Copy)]
pub enum Text<'t> {
    Utf8(&'t str),
    Bytes(&'t [u8]),
}

impl<'t> Text<'t> {
    pub fn new(bytes: &'t [u8], encoding: Encoding) -> Self {
        match encoding {
            Encoding::Utf8 => Self::Utf8(str::from_utf8(bytes).expect("the text is UTF-8")),
            Encoding::Bytes => Self::Bytes(bytes),
        }
    }

    /// The character next to `at`, and the offset on its other side.
    pub fn step(self, at: usize, direction: Direction) -> Option<(u32, usize)> {
        match (self, direction) {
            (Self::Utf8(text), Direction::Forward) => text[at..].chars().next().map(|c| (c.into(), at + c.len_utf8())),
            (Self::Utf8(text), Direction::Backward) => text[..at].chars().last().map(|c| (c.into(), at - c.len_utf8())),
            (Self::Bytes(text), Direction::Forward) => text.get(at).map(|&byte| (byte.into(), at + 1)),
            (Self::Bytes(text), Direction::Backward) => text[..at].last().map(|&byte| (byte.into(), at - 1)),
        }
    }

    /// The offset past another copy of `original`, if there is one next to `at`.
    pub fn copy(self, original: Range<usize>, mut at: usize, direction: Direction, case: Case) -> Option<usize> {
        if case == Case::Folded {
            return self.folded_copy(original, at, direction);
        }
        let key = |c: u32| match case {
            Case::IgnoreUnicode => lowercase(c),
            Case::IgnoreAscii if c < 128 => lowercase(c),
            _ => c,
        };
        let (mut from, to) = match direction {
            Direction::Forward => (original.start, original.end),
            Direction::Backward => (original.end, original.start),
        };
        while from != to {
            let (wanted, found);
            (wanted, from) = self.step(from, direction)?;
            (found, at) = self.step(at, direction)?;
            if key(wanted) != key(found) {
                return None;
            }
        }
        Some(at)
    }

    fn folded_copy(self, original: Range<usize>, at: usize, direction: Direction) -> Option<usize> {
        let end = if direction == Direction::Forward { at + original.len() } else { at.checked_sub(original.len())? };
        let key = |bytes: &[u8]| match str::from_utf8(bytes) {
            Ok(text) => Ok(text.chars().map(|c| folded(c.into())).collect::<Vec<_>>()),
            Err(_) => Err(bytes.to_ascii_lowercase()),
        };
        (key(self.bytes().get(crate::between(at, end))?) == key(&self.bytes()[original])).then_some(end)
    }

    fn bytes(self) -> &'t [u8] {
        match self {
            Self::Utf8(text) => text.as_bytes(),
            Self::Bytes(text) => text,
        }
    }

    /// Whether the text allows `anchor` at `at`. A first pass depends on the path instead.
    pub fn holds(self, anchor: Anchor, at: usize, search_start: usize) -> bool {
        let (before, after) = self.bytes().split_at(at);
        let splits_crlf = before.ends_with(b"\r") && after.starts_with(b"\n");
        let is_word = |words, direction| self.step(at, direction).is_some_and(|(c, _)| is_word(words, c));
        match anchor {
            Anchor::TextStart => before.is_empty(),
            Anchor::TextEnd => after.is_empty(),
            Anchor::SearchStart => at == search_start,
            Anchor::LineStart(LineEnding::Lf) => matches!(before, [] | [.., b'\n']),
            Anchor::LineEnd(LineEnding::Lf) => matches!(after, [] | [b'\n', ..]),
            Anchor::LastLineEnd(LineEnding::Lf) => matches!(after, b"" | b"\n"),
            Anchor::LineStart(LineEnding::Crlf) => matches!(before, [] | [.., b'\n' | b'\r']) && !splits_crlf,
            Anchor::LineEnd(LineEnding::Crlf) => matches!(after, [] | [b'\n' | b'\r', ..]) && !splits_crlf,
            Anchor::LastLineEnd(LineEnding::Crlf) => matches!(after, b"" | b"\n" | b"\r" | b"\r\n") && !splits_crlf,
            Anchor::Boundary(words) => is_word(words, Direction::Backward) != is_word(words, Direction::Forward),
            Anchor::NotBoundary(words) => is_word(words, Direction::Backward) == is_word(words, Direction::Forward),
            Anchor::Utf8Side(Utf8Side { set, side, is_member }) => {
                let last_start = (at.saturating_sub(4)..at).rfind(|&start| before[start] & 0xC0 != 0x80);
                let bytes = if side == Direction::Forward { after } else { &before[last_start.unwrap_or(at)..] };
                let first =
                    bytes[..bytes.len().min(4)].utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
                first.is_some_and(|c| set.contains(c.into())) == is_member
            }
            Anchor::FirstPass(_) => true,
        }
    }
}

fn is_word(words: Words, c: u32) -> bool {
    if words == Words::Uts18 {
        return is_uts18_word(c);
    }
    is_boundary_word(c) && (c < 128 || words == Words::Unicode || (words, c) == (Words::Ecmascript, 0x130))
}
