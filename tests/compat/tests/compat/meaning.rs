//! The points on which the regex crate's flavour differs from .NET's.

use ironrex::compat::regex;

use crate::agree;

#[test]
fn anchors_and_line_endings() {
    assert!(!regex!("^[a-z]+$").is_match("admin\n"));
    agree!(regex!(r"(?m)^.*$"), "a\r\nb\n");
    agree!(regex!(r"(?mR)^.*$"), "a\r\nb\rc\n");
}

#[test]
fn words_and_their_boundaries() {
    assert_eq!(regex!(r"\w+").find("हिन्दी!").unwrap().as_str(), "हिन्दी");
    agree!(regex!(r"\b.+?\b"), "भाषा Ⅳ Ⓐb 🄰🅊 a\u{200D}b");
    agree!(regex!(r"\<.|.\>|\b{start-half}-|-\b{end-half}"), "ab -é中- e");
    agree!(regex!(r"(?-u:\b|\B)"), "aé b");
}

#[test]
fn classes_and_case() {
    assert!(regex!("^[a-z-[b]]+$").is_match("ab-") && regex!(r"\p{IsGreek}").is_match("ἀ"));
    agree!(regex!(r"[[:alpha:]&&[^a-c]]+|[\d--5]+|[!-%~~$-+]+"), "abcdef 4567 !#$%&");
    agree!(regex!(r"\p{IsGreek}+|\p{Han}|\P{Assigned}"), "ἀρχή Ϣ 漢\u{378}");
    agree!(regex!(r"(?i)λόγος|class|\p{Lt}"), "ΛΌΓΟΣ claſs ǆ");
    agree!(regex!(r"(?xU) [a b]+ \# # a comment"), "a b# ab#");
}

#[test]
fn old_forms_of_cyrillic_letters_are_found_at_any_distance() {
    for gap in (0..40).chain(1000..1040).chain(3050..3090).chain([40_000]) {
        let filler = "ж".repeat(gap);
        let text = ["", "ᲀолга", "Самара", "моᲃкᲀа", "ᲂ", "москᲀА", "Волга"].join(&filler);
        agree!(regex!("(?i)москва|самара|волга"), &text, &text[..text.len() - "Волга".len()]);
        agree!(regex!(r"(?i)\w{0,3}осква"), &text);
        assert_eq!(regex!("(?i)(?<=москв)а").find_iter(&text).count(), 2);
    }
}

#[test]
fn a_long_list_of_words_folds_case() {
    macro_rules! list {
        ($($first:literal)*) => {
            regex!("(?i)zz" $("|" $first "s|" $first "σ|" $first "k|" $first "a|" $first "ts|" $first "µ")*)
        };
    }
    let list = list!("a" "b" "c" "d" "e" "f" "g" "h" "i" "j" "k" "l" "m" "n" "o" "p" "q" "r" "s" "t");
    let found: Vec<_> = list.find_iter("Aſ bς C\u{212A} ſtS dΜ az").map(|m| m.as_str()).collect();
    assert_eq!(found, ["Aſ", "bς", "C\u{212A}", "ſtS", "dΜ"]);
}

#[test]
fn groups_count_from_the_left_and_vanish_under_a_count_of_zero() {
    agree!(regex!(r"(?<a>a)(b)(?P<c.d[0]>c)?"), "ab abc");
    agree!(regex!(r"(?<gone>a){0}(b)(c){0}"), "abc");
    agree!(regex!(r"(?:(a)|(b))+(\w){2,3}(-)*?!"), "abaxyz--!");
}

#[test]
fn an_empty_match_never_touches_the_one_before() {
    agree!(regex!("a*"), "baaab", "aé");
    agree!(bytes::regex!("a*"), "aé".as_bytes());
}

#[test]
fn only_the_first_iteration_of_a_loop_can_be_empty() {
    assert_eq!(regex!("^(?:a*|b)*").find("ab").unwrap().as_str(), "ab");
    agree!(regex!("(a*)*"), "aab");
    agree!(regex!("(a*)+?b"), "aab", "b");
    agree!(regex!("(|a)+"), "aa");
    agree!(regex!(r"(\b|a){2,}"), "aa a");
}

#[test]
fn counted_loops_go_on_after_an_empty_iteration() {
    agree!(regex!("^(|ab|a){0,2}(b?)$"), "ab", "aab");
    agree!(regex!("^(|ab|a){1,3}?(b?)$"), "ab", "aab");
}

#[test]
fn an_iteration_cannot_pass_a_choice_that_the_last_just_passed() {
    agree!(regex!("(a?b??)+"), "abab", "bba");
    agree!(regex!("(b{0,9}?b{0,9})*"), &"bab ".repeat(200));
    agree!(regex!(r"(\s*.*?)*;"), "a b  c;");
    agree!(regex!("(?:x(a??b*?)*y?){2}c"), "xabxbayc", "xxc");
}

#[test]
fn unicode_in_bytes_takes_only_well_formed_characters() {
    const TEXT: &[u8] =
        b"a\xC3\xA9\xC3 \xA9b\xE4\xB8\xAD\xE4\xB8 \xC1\xA1\xED\xA0\x80c\x80\xF0\x9F\x98\x80\xF4\x90\x80\x80";
    agree!(bytes::regex!(r"\w+"), TEXT);
    agree!(bytes::regex!(r"\W"), TEXT);
    agree!(bytes::regex!(r".+"), TEXT);
    agree!(bytes::regex!(r"\b"), TEXT);
    agree!(bytes::regex!(r"\B"), TEXT);
    agree!(bytes::regex!(r"\b{start-half}|\b{end-half}"), TEXT);
    agree!(bytes::regex!(r"\xE9|(?-u:\xC3\W)"), TEXT);
}

#[test]
fn two_quantifiers_are_a_repeat_of_a_repeat() {
    agree!(regex!("a++a", allow(repeated_quantifier)), "aaa");
    agree!(regex!(r"\d{1,2}+", allow(repeated_quantifier)), "12345");
}

#[test]
fn counts_beyond_the_regex_crates_size_limit_compile() {
    assert!(regex!(r"^\w{20000}$").is_match(&"é".repeat(20_000)));
    assert!(!regex!("a{4294967295}").is_match("aaa"));
    assert!(regex!("^(?:ab){1,4294967295}$").is_match("abab"));
}

#[test]
fn a_group_keeps_its_capture_through_rounds_that_skip_it() {
    let text = "a".to_owned() + &"b".repeat(40);
    agree!(regex!("(?:(a)*b)+"), &text);
    agree!(regex!("(?:(?:(a)+)?b)+"), &text);
    agree!(regex!("(?:(?:(a)+|)b)+"), &text);
    agree!(regex!("(?:(?:(a)|[^\\s\\S])*b)+"), &text);
    assert_eq!(regex!("(?:(?>(a))*b)+").captures(&text).unwrap().get(1).map(|group| group.range()), Some(0..1));
}
