//! Character classes, categories and blocks.

use ironrex::regex;

use crate::check;

#[test]
fn brackets_take_ranges_and_negation() {
    check(regex!(r"[a-cx-]+"), "abz-xd", "«ab»z«-x»d");
    check(regex!(r"[^\d\s]+"), "ab 12é3", "«ab» 12«é»3");
    check(regex!(r"[]a]+|[^]a]"), "a]b", "«a]»«b»");
    check(regex!(r"[\b\-\]]+"), "b\u{8}-]", "b«\u{8}-]»");
}

#[test]
fn subtraction_nests() {
    check(regex!(r"[a-z-[aeiou]]+"), "strengths ahoy", "«str»e«ngths» a«h»o«y»");
    check(regex!(r"[a-z-[d-w-[m-o]]]+"), "abdmnpz", "«ab»d«mn»p«z»");
    check(regex!(r"[^a-c-[x]]+"), "adxe", "a«d»x«e»");
    check(regex!(r"[\w-[\d_]]+"), "x1_éy", "«x»1_«éy»");
}

#[test]
fn shorthands_know_unicode() {
    check(regex!(r"\w+"), "Привет, e\u{301}té_1 ½", "«Привет», «e\u{301}té_1» ½");
    check(regex!(r"\d+"), "12 ٣٤ ²", "«12» «٣٤» ²");
    check(regex!(r"\s+"), "a\u{A0}\u{2003}b\u{85}c\u{200B}d", "a«\u{A0}\u{2003}»b«\u{85}»c\u{200B}d");
    check(regex!(r"\W\D\S"), "a-b€", "a«-b€»");
}

#[test]
fn categories_and_blocks() {
    check(regex!(r"\p{Lu}\p{Ll}+"), "hello Émile ΩΜέγα", "hello «Émile» Ω«Μέγα»");
    check(regex!(r"\P{L}+"), "ab, 1é", "ab«, 1»é");
    check(regex!(r"\p{IsGreek}+|\p{IsCyrillic}"), "aαβγ да", "a«αβγ» «д»«а»");
    check(regex!(r"[\p{Sc}\p{Nd}-[5]]+"), "€45$6", "«€4»5«$6»");
}

#[test]
fn dot_stops_only_at_a_line_feed() {
    check(regex!(r".+"), "a\rb\nc\u{2028}d", "«a\rb»\n«c\u{2028}d»");
    check(regex!(r".+", singleline), "a\nb", "«a\nb»");
}
