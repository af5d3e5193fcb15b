//! `split`, `splitn` and `split_with_groups`.

use ironrex::{Regex, regex};

fn pieces(re: Regex, text: &str) -> Vec<&str> {
    re.split(text).collect()
}

#[test]
fn empty_pieces_are_kept_and_groups_left_out() {
    assert_eq!(pieces(regex!("(,)"), ",a,,b,"), ["", "a", "", "b", ""]);
    assert_eq!(pieces(regex!(","), ""), [""]);
}

#[test]
fn empty_matches_split_too() {
    for re in [regex!(""), regex!("", right_to_left)] {
        assert_eq!(pieces(re, "aé"), ["", "a", "é", ""]);
        assert_eq!(pieces(re, ""), ["", ""]);
    }
    assert_eq!(pieces(regex!(",*"), "a,b"), ["", "a", "", "b", ""]);
}

#[test]
fn splitn_counts_pieces_in_the_direction_of_the_search() {
    let joined =
        |re: Regex| [0, 1, 2, 3, 4].map(|n| re.splitn("a,b,c", n).map(|p| format!("[{p}]")).collect::<String>());
    assert_eq!(joined(regex!(",")), ["", "[a,b,c]", "[a][b,c]", "[a][b][c]", "[a][b][c]"]);
    assert_eq!(joined(regex!(",", right_to_left)), ["", "[a,b,c]", "[a,b][c]", "[a][b][c]", "[a][b][c]"]);
}

#[test]
fn right_to_left_finds_other_matches_but_keeps_text_order() {
    assert_eq!(pieces(regex!("--"), "a---b"), ["a", "-b"]);
    assert_eq!(pieces(regex!("--", right_to_left), "a---b"), ["a-", "b"]);
}

#[test]
fn split_with_groups_adds_the_last_capture_of_each_group_that_took_part() {
    assert_eq!(regex!(r"(-)|(\d)+").split_with_groups("a-b12c"), ["a", "-", "b", "2", "c"]);
    assert_eq!(regex!("(a)(b)", right_to_left).split_with_groups("xabyabz"), ["x", "b", "a", "y", "b", "a", "z"]);
    assert_eq!(regex!("(?<5>a)(b)").split_with_groups("xaby"), ["x", "b", "a", "y"]);
}
