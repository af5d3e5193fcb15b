//! Patterns written for UTF-16. Where .NET 8's matches cut no character in two, the expected values are its own, but for
//! the ranges that stand for whole characters.

use crate::{assert_matches, warnings};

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
        (r"\uD83D|\uDE00|[\uD800-\uDBFF]", "", "😀", &[]),
        (r"[\u0080-\uFFFF]", "", "aé😀", &["é", "😀"]),
        (r"[\u0080-\uFFFF][\u0080-\uFFFF]", "", "😀", &[]),
        (r"[^\u0000-\uFFFF]", "", "a😀", &[]),
        (r"[\s\S-[\uD800-\uDFFF]]", "", "a😀", &["a"]),
        (r"[^a][^b]", "", "😀", &[]),
    ]);
}

#[test]
fn a_range_that_ends_in_an_extra_escape_means_just_itself() {
    assert_matches(&[
        (r"[^\x{0}-\x{FFFF}]", "", "a😃b", &["😃"]),
        (r"[\0-\u{FFFF}]|[a-\U0000FFFF]", "", "a😃", &["a"]),
        (r"[\x{80}-\uFFFF]", "", "a😃", &["😃"]),
        (r"[a-\u{1F603}]|[a-😃]", "", "😃😄", &["😃"]),
        (r"[^\x{D800}-\x{DFFF}]", "", "a😃", &["a", "😃"]),
    ]);
}

#[test]
fn a_class_with_both_halves_takes_the_character() {
    assert_matches(&[
        (r"\p{Cs}", "", "a😃😄b", &["😃", "😄"]),
        (r"[\uD83C-\uDBFF\uDC00-\uDFFF]+", "", "a😃😄b𐐀", &["😃😄"]),
        (r"[\uDE03\uD83D\uDE04]+", "", "😃😄😅", &["😃😄"]),
        (r"[\p{IsHighSurrogates}\p{IsLowSurrogates}]+", "", "a😃", &["😃"]),
        (r"(?:[\uD800-\uDBFF]|[\uDC00-\uDFFF]|b)+", "", "a😃b😄", &["😃b😄"]),
        (r"\p{C}", "", "😃", &[]),
    ]);
}

#[test]
fn leaving_out_a_half_leaves_out_the_character() {
    assert_matches(&[
        (r"\P{Cs}+", "", "a😃b", &["a", "b"]),
        (r"[^\p{Cs}]+", "", "a😃b", &["a", "b"]),
        (r"[^\P{Cs}]+", "", "a😃b", &["😃"]),
        (r"(?m)^[^\uD83D\n]+$", "", "a😃\na🤐", &["a🤐"]),
        (r"(?m)^[\p{Cs}-[\uDE03]]+$", "", "😃\n😄", &["😄"]),
    ]);
}

#[test]
fn a_count_of_such_a_class_counts_halves() {
    assert_matches(&[
        (r"\p{Cs}{2}", "", "a😃😄b", &["😃", "😄"]),
        (r"(\p{Cs}){4}", "", "😃😄😅", &["😃😄"]),
        (r"[\uD800-\uDFFF]{3,}", "", "😃 😄😅", &["😄😅"]),
        (r"\p{Cs}{2}.", "", "😃b", &["😃b"]),
        (r"\p{Cs}\p{Cs}\p{Cs}\p{Cs}", "", "😃😄 😅", &["😃😄"]),
        (r"[a\p{Cs}]{2}", "", "aa😃😄", &["aa", "😃", "😄"]),
        (r"[a\p{Cs}]{1,3}", "", "a😃aaa😄", &["a😃", "aaa", "😄"]),
        (r"[a\p{Cs}]{1,3}", "right_to_left", "aaa😃", &["a😃", "aa"]),
        (r"[\u0080-\uFFFF]{2}", "", "😃😄", &["😃😄"]),
    ]);
}

#[test]
fn halves_pair_across_groups_and_alternations() {
    assert_matches(&[
        (r"\uD83D(?:\uDE03|\uDE04)", "", "😃😄😅", &["😃", "😄"]),
        (r"(?:\uD83D|\uD83E)[\uDC00-\uDFFF]", "", "😃🤐🌀", &["😃", "🤐"]),
        (r"(?:a\uD83D|b\uD83E)(?:\uDE03c|\uDD10d)", "", "a😃c a😃d b😃c b🤐d", &["a😃c", "b🤐d"]),
        (r"(?:a\uD83D|b\uD83E)(?:\uDE03c|\uDD10d)", "right_to_left", "a😃c b😃c b🤐d", &["b🤐d", "a😃c"]),
        (r"\uD83D(?:\uDC4D(?:\uD83C[\uDFFB-\uDFFF])?|\uDE03)", "", "👍🏽😃👍", &["👍🏽", "😃", "👍"]),
        (r"(?:a|\uD83D)(?:b|\uDE03)", "", "ab😃", &["ab", "😃"]),
        (r"\uD83D\uFE0F?\uDE03", "", "😃", &["😃"]),
        (r"\uD83D*\uDE03*", "", "😃", &["😃", ""]),
        (r"(?:\uD83D|\uD83E)(?:\uDE03|\uDD10)", "bytes", "😃🤐😄", &["😃", "🤐"]),
    ]);
}

#[test]
fn a_half_pairs_with_any_set_that_holds_its_partner() {
    assert_matches(&[
        (r"\uD83D.", "", "a😃b", &["😃"]),
        (r".\uDE03", "", "a😃😄", &["😃"]),
        (r"\uD83D[\uD000-\uDFFF]", "", "a😃b", &["😃"]),
        (r"\uD83D[^\uDE03]", "", "😃😄", &["😄"]),
        (r"\uD83D\S{2}", "", "😃ab", &["😃a"]),
        (r".*[b\uDE03]", "", "b😃\n😃b", &["b😃", "😃b"]),
        (r"\p{Cs}+.", "", "😃b\n😃", &["😃b", "😃"]),
        (r"\uD83D.", "bytes", "😃b", &[]),
    ]);
}

#[test]
fn a_surrogate_without_a_partner_gets_a_warning() {
    let lone = [
        r"\uD83D",
        r"a\uDE03",
        r"[a\uD83C-\uDBFF]+",
        r"\p{IsLowSurrogates}",
        r"\uD83D\w",
        r"\uD83D\uDE03|\uD83D",
        r"\uD83D\uDE03\uDE03",
        r"(?=\uD83D).",
        r"[\x{D800}-\x{DFFF}]",
    ];
    for pattern in lone {
        assert_eq!(warnings(pattern, ""), ["lone_surrogate"], "{pattern}");
    }
    for pattern in [r"\uDE03\uD83D", r"\uD83D\uDE03{2}", r"\uD83D|\uDE03", r"\uD83D(?!\uDE03)"] {
        assert_eq!(warnings(pattern, ""), ["lone_surrogate"; 2], "{pattern}");
    }
    assert_eq!(warnings(r"\uD83D.", "bytes"), ["lone_surrogate"]);
    let sound = r"\p{Cs}|\p{C}|[^\uD83D]|(\uD83D).|\uD83D\uDE03+|(?:\uD83D|\uDE03)+|[\0-\x{FFFF}]|[\uD800-\uDFFF]";
    assert_eq!(warnings(sound, ""), [""; 0]);
}
