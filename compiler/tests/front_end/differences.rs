//! What ironrex adds to .NET, or does otherwise on purpose.

use crate::{assert_matches, find_all};

#[test]
fn characters_above_the_basic_plane() {
    assert_matches(&[
        (r".", "", "😀", &["😀"]),
        (r"\U0001F600\u{1F601}\x{1F602}", "", "😀😁😂", &["😀😁😂"]),
        (r"\w", "", "𐐀😀", &["𐐀"]),
        ("𐐀", "ignore_case", "𐐨", &["𐐨"]),
    ]);
}

#[test]
fn bugs_that_are_not_copied() {
    assert_matches(&[
        (r"\80\91+", "", "80911", &["80911"]),
        (r"(?(?=a)(a)\1)", "", "aa", &["aa", ""]),
        (r"(?(a)(?i)aB|c)", "", "ab", &["ab"]),
    ]);
}

#[test]
fn ascii() {
    assert_matches(&[
        (r"\w|\d|\s", "ascii", "aé٣\u{A0}\x0B", &["a", "\x0B"]),
        (r"\W", "ascii", "aé", &["é"]),
        (r"\ba", "ascii", "éa", &["a"]),
        ("[ké]", "ascii ignore_case", "K\u{212A}É", &["K"]),
        (r"\p{Lu}", "ascii ignore_case", "aéÉ", &["a", "É"]),
        (r"(.)\1", "ascii ignore_case", "aA éÉ", &["aA"]),
    ]);
}

#[test]
fn crlf() {
    assert_matches(&[
        ("^.*$", "crlf multiline", "a\r\nb\rc\n", &["a", "b", "c", ""]),
        (r"a$|b\Z", "crlf", "a\r\nb\r\n", &["b"]),
        (r"\r$", "crlf", "\r\n", &[]),
    ]);
}

#[test]
fn bytes() {
    assert_eq!(find_all(r"\xE9|\x{FF}|\376", "bytes", b"\xE9\xFF\xFE\xC3\xA9"), [b"\xE9", b"\xFF", b"\xFE"]);
    assert_eq!(find_all(r"[^\w\x80-\xFE]", "bytes", b"a\xE9\xFF"), [b"\xFF"]);
    assert_eq!(find_all(r"\xE9", "bytes ignore_case", b"\xC9\xE9"), [b"\xE9"]);
    assert_matches(&[(r"é+\u00E9", "bytes", "ééé", &["ééé"]), (r"\uD83D\uDE00", "bytes", "😀", &["😀"])]);
}
