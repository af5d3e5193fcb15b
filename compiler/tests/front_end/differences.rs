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
fn surrogate_pairs() {
    assert_matches(&[
        (r"\uD83D\uDE00", "", "😀😁", &["😀"]),
        (r"\uD83D[\uDE00-\uDE01]", "", "😀😁😂", &["😀", "😁"]),
        (r"[\uD800-\uDBFF][\uDC00-\uDFFF]", "", "a𐐀😀", &["𐐀", "😀"]),
        (r"\p{IsHighSurrogates}\p{IsLowSurrogates}", "", "a😀", &["😀"]),
        (r"\p{Cs}\p{Cs}", "", "a😀", &["😀"]),
        (r"[a\uD83D][b\uDE00]", "", "ab😀a😀", &["ab", "😀", "😀"]),
        (r"[\uD83D\uDE00]", "", "😀😁", &["😀"]),
        (r"(?<=\uD83D\uDE00)a", "", "a😀a", &["a"]),
    ]);
}

#[test]
fn a_quantifier_binds_to_its_own_half() {
    assert_matches(&[
        (r"\uD83D\uDE00+", "", "😀😀", &["😀", "😀"]),
        (r"(?:\uD83D\uDE00)+", "", "😀😀", &["😀😀"]),
        (r"\uD83D\uDE00{2}", "", "😀😀", &[]),
        (r"a\uD83D\uDE00?", "", "a a😀", &["a😀"]),
        (r"a\uD83D?\uDE00?", "", "a a😀", &["a", "a😀"]),
        (r"[a\uD83D]+\uDE00", "", "aa😀", &["aa😀"]),
    ]);
}

#[test]
fn lone_surrogates_and_ranges_that_cover_them_all() {
    assert_matches(&[
        (r"\uD83D|\uDE00|[\uD800-\uDBFF]|\p{Cs}", "", "😀", &[]),
        (r"[\u0080-\uFFFF]", "", "aé😀", &["é", "😀"]),
        (r"[\u0080-\uFFFF][\u0080-\uFFFF]", "", "😀", &[]),
        (r"[^\u0000-\uFFFF]", "", "a😀", &[]),
        (r"[\s\S-[\uD800-\uDFFF]]", "", "a😀", &["a"]),
        (r"[^a][^b]", "", "😀", &[]),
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
