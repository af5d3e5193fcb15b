//! The ways in which C# programs name emoji.

use ironrex::regex;

use crate::check;

#[test]
fn each_removes_a_whole_emoji() {
    for regex in [
        regex!(r"\p{Cs}"),
        regex!(r"\p{Cs}{2}"),
        regex!(r"[\uD83C-\uDBFF\uDC00-\uDFFF]+"),
        regex!(r"\uD83D(?:\uDE03|\uDE04)"),
        regex!(r"(?:\uD83D|\uD83E)[\uDC00-\uDFFF]"),
        regex!(r"\uD83D."),
        regex!(r"\uD83D[\uD000-\uDFFF]"),
        regex!(r"[^\x{0}-\x{FFFF}]"),
    ] {
        assert_eq!(regex.replace_all("a😃b", ""), "ab", "{regex}");
    }
}

#[test]
fn the_first_group_with_a_half_gets_the_character() {
    check(regex!(r"(\uD83D|\uD83E)[\uDC00-\uDFFF]"), "a😃", "a«😃 1=😃»");
    check(regex!(r"\uD83D(\uDE03|\uDE04)"), "😄😅", "«😄 1=😄»😅");
    assert_eq!(regex!(r"(\uD83D)(\uDE03b|\uDE04c)").replace_all("😃b😃c", "[$1|$2]"), "[😃|b]😃c");
}
