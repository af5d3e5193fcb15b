//! Literal text, escapes and alternation.

use ironrex::regex;

use crate::check;

#[test]
fn literals_match_anywhere() {
    let re = regex!(r"needle");
    check(re, "a needle, needles", "a «needle», «needle»s");
    check(re, "needl", "needl");
    check(regex!(r"naïve café"), "a naïve café!", "a «naïve café»!");
    check(regex!(r"a{,2}|b{x}|}]", allow(literal_braces)), "aa a{,2} b{x} }]", "aa «a{,2}» «b{x}» «}]»");
    check(regex!(r""), "né", "«»n«»é«»");
}

#[test]
fn escapes_name_characters() {
    check(regex!(r"\t\n\x41\u00E9\e\a\f\v"), "\t\nAé\u{1B}\u{7}\u{C}\u{B}", "«\t\nAé\u{1B}\u{7}\u{C}\u{B}»");
    check(regex!(r"\cA\cz\040\0"), "\u{1}\u{1A} \u{0}", "«\u{1}\u{1A} \u{0}»");
    check(regex!(r"\.\*\ \#\$"), ".* #$", "«.* #$»");
    check(regex!(r"\101\18"), "A\u{1}8", "«A\u{1}8»");
}

#[test]
fn the_first_branch_that_lets_the_rest_match_wins() {
    check(regex!(r"in|int|integer"), "integer", "«in»teger");
    check(regex!(r"(?:in|int|integer)\b"), "integer int in", "«integer» «int» «in»");
    check(regex!(r"(a|ab)(c|bcd)(d*)"), "abcd", "«abcd 1=a 2=bcd 3=»");
    check(regex!(r"|x"), "xy", "«»x«»y«»");
    check(regex!(r"cat|car|dog|do|c"), "car dot cow dog", "«car» «do»t «c»ow «dog»");
}
