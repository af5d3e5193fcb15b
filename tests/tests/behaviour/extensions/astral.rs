//! Text above U+FFFF, and patterns that spell it in surrogates as .NET must.

use ironrex::regex;

use crate::check;

#[test]
fn a_character_is_a_scalar_value() {
    check(regex!(r"."), "a😀", "«a»«😀»");
    check(regex!(r""), "😀", "«»😀«»");
    check(regex!(r"", right_to_left), "😀", "«»😀«»");
    check(regex!(r"😀{2}|[😁-😃]"), "😀😀😂😄", "«😀😀»«😂»😄");
    check(regex!(r"(?<=^.)[^a]"), "😀😁😂", "😀«😁»😂");
    check(regex!(r"(.+)."), "😀😁", "«😀😁 1=😀»");
}

#[test]
fn classes_and_case_know_the_astral_planes() {
    check(regex!(r"\b\w+\b"), "𠀀𐐀😀", "«𠀀𐐀»😀");
    check(regex!(r"\d|\p{So}"), "𝟗😀", "«𝟗»«😀»");
    check(regex!(r"(𐐀)\1", ignore_case), "𐐨𐐀", "«𐐨𐐀 1=𐐨»");
}

#[test]
fn extra_escapes_reach_them() {
    check(regex!(r"\U0001F600\u{1F601}[\x{1F602}-\x{1F603}]"), "😀😁😃", "«😀😁😃»");
}

#[test]
fn a_surrogate_pair_means_its_character() {
    check(regex!(r"\uD83D\uDE00"), "😀😁", "«😀»😁");
    check(regex!(r"\uD83D[\uDC00-\uDE4F]"), "🐀🙏🙐", "«🐀»«🙏»🙐");
    check(regex!(r"(?:[\uD800-\uDBFF][\uDC00-\uDFFF])+"), "a𠀀😀\u{FFFF}", "a«𠀀😀»\u{FFFF}");
    check(regex!(r"(?<=\uD83D\uDE00)a"), "😀a😁a", "😀«a»😁a");
}

#[test]
fn a_quantifier_binds_to_its_own_half() {
    check(regex!(r"\uD83D\uDE00+"), "😀😀", "«😀»«😀»");
    check(regex!(r"\uD83D\uDE00{2}"), "😀😀", "😀😀");
}

#[test]
fn a_range_over_all_surrogates_covers_the_astral_planes() {
    check(regex!(r"[\u0080-\uFFFF]+"), "aé😀", "a«é😀»");
    check(regex!(r"[^\u0000-\uFFFF]"), "aé😀", "aé😀");
    check(regex!(r"[\u0080-\uFFFF-[😀]]"), "😀😁", "😀«😁»");
}

#[test]
fn a_lone_surrogate_never_matches() {
    check(regex!(r"\uD83D|[\uDE00a]"), "😀a", "😀«a»");
}
