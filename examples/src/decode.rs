//! From a file's bytes to its text. An encoding that the file does not declare is never guessed.

use crate::Locator;

const ADVICE: &str = "convert the file to UTF-8, for example with `iconv`";

/// The text without its byte-order mark, or why there is none.
pub fn decode(bytes: Vec<u8>) -> Result<String, String> {
    let text = match &bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(format!("UTF-32 cannot be read; {ADVICE}")),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest.to_vec())?,
        _ => utf8(bytes)?,
    };
    match text.find('\0') {
        Some(at) => {
            let place = Locator::new(&text).advance_to(at);
            Err(format!("a NUL at {place} suggests binary data, or UTF-16 without a byte-order mark; {ADVICE}"))
        }
        None => Ok(text),
    }
}

fn utf8(bytes: Vec<u8>) -> Result<String, String> {
    String::from_utf8(bytes).map_err(|error| {
        let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        let place = Locator::new(&String::from_utf8_lossy(valid)).advance_to(valid.len());
        format!("the byte {:#04X} at {place} is not UTF-8; {ADVICE}", rest[0])
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, []) = bytes.as_chunks() else { return Err("the UTF-16 text ends in half a character".to_owned()) };
    let characters = char::decode_utf16(pairs.iter().copied().map(unit));
    characters.collect::<Result<_, _>>().map_err(|error| format!("the text is not valid UTF-16: {error}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_order_mark_picks_the_encoding_and_is_dropped() {
        for bytes in [&b"n\xC3\xA9"[..], b"\xEF\xBB\xBFn\xC3\xA9", b"\xFF\xFEn\0\xE9\0", b"\xFE\xFF\0n\0\xE9"] {
            assert_eq!(decode(bytes.to_vec()).as_deref(), Ok("né"));
        }
    }

    #[test]
    fn what_cannot_be_read_is_named() {
        for (bytes, cause) in [
            (&b"one\r\ncaf\xE9"[..], "the byte 0xE9 at 2:4 is not UTF-8"),
            (b"n\0o\0", "a NUL at 1:2 suggests binary data, or UTF-16"),
            (b"\xFF\xFE\0\0n\0\0\0", "UTF-32 cannot be read"),
            (b"\xFF\xFEn", "the UTF-16 text ends in half a character"),
            (b"\xFF\xFE\0\xD8", "the text is not valid UTF-16"),
        ] {
            let error = decode(bytes.to_vec()).unwrap_err();
            assert!(error.starts_with(cause), "{error}");
        }
    }
}
