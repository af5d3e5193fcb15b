//! The crate whose meaning a pattern has, and texts to ask it about.

use fastrand::Rng;
use ironrex_compiler::resolve::{Encoding, Pattern};

use super::answers::{Answers, Groups, answers, groups};
use crate::texts::{Texts, encode};

/// Where the flavours differ on words and case.
const STRANGERS: [&str; 12] = ["ſ", "ς", "Σ", "ा", "Ⓐ", "Ⅳ", "\u{200D}", "\u{212A}", "é", "\n", "\r\n", " "];
/// Cut short, stray, overlong, a surrogate, and beyond the last character.
const MALFORMED: [&[u8]; 7] =
    [b"\xC3", b"\xE4\xB8", b"\xA9", b"\xFF", b"\xC1\xA1", b"\xED\xA0\x80", b"\xF4\x90\x80\x80"];

pub enum Peer {
    Str(regex::Regex),
    Bytes(regex::bytes::Regex),
    Fancy(fancy_regex::Regex),
}

impl Peer {
    /// Nothing if both crates refuse the pattern.
    pub fn new(source: &str, encoding: Encoding) -> Option<Self> {
        const ROOM: usize = 1 << 30;
        if encoding == Encoding::Bytes {
            return regex::bytes::RegexBuilder::new(source).size_limit(ROOM).build().ok().map(Self::Bytes);
        }
        let plain = regex::RegexBuilder::new(source).size_limit(ROOM).build().ok().map(Self::Str);
        plain.or_else(|| fancy_regex::RegexBuilder::new(source).delegate_size_limit(ROOM).build().ok().map(Self::Fancy))
    }

    /// fancy-regex answers the first question only, unless it gives up.
    pub fn answers(&self, text: &[u8]) -> Option<Answers> {
        Some(match self {
            Self::Str(regex) => answers!(regex, as_str(text), str::to_owned, true),
            Self::Bytes(regex) => answers!(regex, text, str::as_bytes, true),
            Self::Fancy(regex) => {
                let matches = regex.captures_iter(as_str(text)).map(|found| found.ok().map(|found| groups!(found)));
                vec![("captures_iter", format!("{:?}", matches.collect::<Option<Vec<_>>>()?))]
            }
        })
    }

    /// An error if fancy-regex gives up.
    pub fn captures_at(&self, text: &[u8], start: usize) -> Result<Option<Groups>, fancy_regex::Error> {
        Ok(match self {
            Self::Str(regex) => regex.captures_at(as_str(text), start).map(|found| groups!(found)),
            Self::Bytes(regex) => regex.captures_at(text, start).map(|found| groups!(found)),
            Self::Fancy(regex) => regex.captures_from_pos(as_str(text), start)?.map(|found| groups!(found)),
        })
    }
}

/// Whether fancy-regex reads the pattern, but then fails to build a DFA for one of its lookbehinds.
pub fn trips_fancy_regex(source: &str) -> bool {
    use fancy_regex::{CompileError, Error, Regex};
    matches!(Regex::new(source), Err(Error::CompileError(error)) if matches!(*error, CompileError::DfaBuildError(..)))
}

pub fn as_str(text: &[u8]) -> &str {
    str::from_utf8(text).expect("the text is UTF-8")
}

/// Texts that match `pattern` or nearly do, and then some with strange characters put in. The first is empty.
pub fn texts(pattern: &Pattern, seed: u64) -> Vec<Vec<u8>> {
    let (mut source, mut rng) = (Texts::new(pattern, seed), Rng::with_seed(seed));
    let mut texts = vec![Vec::new()];
    for index in 0..16 {
        let mut units = if index % 4 == 0 { source.letters(1, 5) } else { source.text(index == 15) };
        for _ in 0..index / 6 {
            let stranger = STRANGERS[rng.usize(..STRANGERS.len())];
            let stranger: Vec<u32> = match pattern.encoding {
                Encoding::Utf8 => stranger.chars().map(u32::from).collect(),
                Encoding::Bytes if rng.bool() => stranger.bytes().map(u32::from).collect(),
                Encoding::Bytes => MALFORMED[rng.usize(..MALFORMED.len())].iter().map(|&byte| byte.into()).collect(),
            };
            let at = rng.usize(..=units.len());
            units.splice(at..at, stranger);
        }
        texts.push(encode(&units, pattern.encoding));
    }
    texts
}
