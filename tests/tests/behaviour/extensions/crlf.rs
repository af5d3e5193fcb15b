//! The `crlf` option.

use ironrex::regex;

use crate::check;

#[test]
fn all_three_endings_end_a_line() {
    check(regex!(r"^.+$", multiline, crlf), "a\r\nb\rc\nd", "«a»\r\n«b»\r«c»\n«d»");
    check(regex!(r".+", crlf, singleline), "a\r\nb", "«a\r\nb»");
    check(regex!(r"^\w$", multiline, crlf, right_to_left), "a\r\nb\r", "«a»\r\n«b»\r");
}

#[test]
fn no_anchor_matches_inside_a_line_ending() {
    check(regex!(r"^", multiline, crlf), "\r\n\n\r", "«»\r\n«»\n«»\r«»");
    check(regex!(r"$", multiline, crlf), "\r\n\n\r", "«»\r\n«»\n«»\r«»");
    check(regex!(r"\r$|^\n", multiline, crlf), "a\r\nb", "a\r\nb");
}

#[test]
fn the_end_anchors_allow_one_final_ending() {
    for re in [regex!(r"$", crlf), regex!(r"\Z", crlf, multiline)] {
        check(re, "a\r\n", "a«»\r\n«»");
        check(re, "a\r", "a«»\r«»");
        check(re, "a\n", "a«»\n«»");
        check(re, "a\n\r\n", "a\n«»\r\n«»");
    }
    check(regex!(r"a\z", crlf), "a\r\n", "a\r\n");
}
