//! Long lists of near-literals become tables, which match as the branches do.

use ironrex_codegen_tests::{Call, Case, check_all};
use ironrex_compiler::compile;

/// Compiles a pattern around 100 branches, each of which has two words of a list between the three given pieces.
macro_rules! list {
    ($around:tt, $pieces:tt $(, $option:ident)*) => {
        list!(@[] ["a" "ab" "b" "bak" "ba" "k" "é" "sd" "abs" "d"] $around $pieces $($option)*)
    };
    (@[$($done:tt)*] [$one:literal $($rest:literal)*] $around:tt $pieces:tt $($option:ident)*) => {
        list!(@row [$($done)*] $one ["s" "a" "ab" "kd" "b" "dé" "as" "bb" "d" "ka"] [$($rest)*] $around $pieces $($option)*)
    };
    (@row [$($done:tt)*] $one:literal [$($two:literal)*] $rest:tt $around:tt [$a:literal $b:literal $c:literal] $($option:ident)*) => {
        list!(@[$($done)* $($a $one $b $two $c "|")*] $rest $around [$a $b $c] $($option)*)
    };
    (@[$($done:tt)*] [] [$before:literal $after:literal] $pieces:tt $($option:ident)*) => {
        Case::new(
            ironrex::regex!($before $($done)* "zz" $after $(, $option)*).__program(),
            stringify!($(, $option)*),
            false,
        )
    };
}

fn cases() -> [(Case, &'static str); 10] {
    [
        (list!(["(?:" ")"], ["" "" "s?"]), "word_from"),
        (list!(["(" ")+$"], ["" "[-_]?" "(?:s|es)??"], ignore_case), "word_from"),
        (list!(["" ""], [r"\b" "" r"s{0,2}\b"]), "word_from"),
        (list!(["" ""], ["" r"\s+" ""], ignore_case), "phrase_from"),
        (list!([r"\s*(" r")\b"], ["" r"\W*" "s?"]), "phrase_from"),
        (list!(["(?:(?=" r")\w)+"], ["" " +?" ""], ascii), "phrase_from"),
        (list!(["" ""], ["" "" "()"]), "as u16"),
        (list!(["(?:(.)(?:" "))+s"], ["" "" "d?()"]), "as u16"),
        (list!([r"\A(?:" r")\z"], [r"\b" r"\s+" r"\b()"], ignore_case), "as u16"),
        (list!([r"(.)(?:" r")\1"], ["" "" "s?"]), "word_from"),
    ]
}

#[test]
fn near_literals_become_tables() {
    for (case, feature) in cases() {
        let code = compile(&case.pattern(), "", false).items;
        assert!(code.contains(feature) && code.matches("break").count() < 60, "{case} gives {code}");
    }
}

#[test]
fn tables_match_as_their_branches_do() {
    let report = check_all(cases().map(|(case, _)| case).to_vec().leak(), 0);
    assert!(report.faults.is_empty(), "{report}");
}

#[test]
fn a_gap_is_not_scanned_again_and_again() {
    // Every start in the first run comes to the one word, and so to the gap after it. The others lie in the gap.
    let text = format!("{}ab{}!", "1".repeat(300_000), " ".repeat(300_000));
    let list = list!([r"(?=(?>\d*)(?:" "))"], ["" r"\s+" ""]);
    assert_eq!(list.call(Call::IsMatch, text.as_bytes(), ironrex::Limits::new()).0.len(), 0);
}

#[test]
fn a_table_of_bytes_does_not_take_them_for_characters() {
    // As code points, the two bytes are a capital and its small letter.
    macro_rules! numbered {
        ($($tens:literal)*) => { numbered!(@[$($tens "0" $tens "1" $tens "2" $tens "3" $tens "4" $tens "5" $tens "6" $tens "7" $tens "8" $tens "9")*]) };
        (@[$($tens:literal $ones:literal)*]) => { ironrex::bytes::regex!($($tens $ones r"[\xC9\xE9]|")* "zz") };
    }
    let re = numbered!("0" "1" "2" "3" "4" "5" "6" "7" "8" "9");
    let found: Vec<_> = re.find_iter(b"00\xE9 42\xC9 17\xC3\xA9").map(|found| found.range()).collect();
    assert_eq!(found, [0..3, 4..7]);
}
