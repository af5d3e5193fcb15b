//! Builds `src/tables.rs` from the Unicode data in `regex-syntax` and `std`, and checks that it is current.

use std::fmt::Debug;

use ironrex_unicode::{CATEGORY_NAMES, CaseRun, category, lowercase};
use regex_syntax::hir::{Class, HirKind};

const UPDATE: &str = "UPDATE_TABLES=1 cargo test -p ironrex-unicode";
const VERSION: &str = "16.0";
/// Latin, Greek, Cyrillic and Armenian end here: they get a direct lowercase table.
const ALPHABETS_END: u32 = 0x590;
const TWO_BYTES_END: usize = 0x800;
const ASTRAL: usize = 0x1_0000;

fn members(property: &str) -> Vec<char> {
    match regex_syntax::parse(&format!(r"\p{{{property}}}")).unwrap().into_kind() {
        HirKind::Class(Class::Unicode(class)) => class.iter().flat_map(|range| range.start()..=range.end()).collect(),
        HirKind::Literal(literal) => str::from_utf8(&literal.0).unwrap().chars().collect(),
        other => panic!("{property} is no set of characters: {other:?}"),
    }
}

fn index_of(name: &str) -> u8 {
    CATEGORY_NAMES.iter().position(|&known| known == name).unwrap() as u8
}

fn categories() -> Vec<u8> {
    let mut all = vec![index_of("Cs"); 0x11_0000];
    for name in CATEGORY_NAMES.into_iter().filter(|&name| name != "Cs") {
        members(name).into_iter().for_each(|c| all[c as usize] = index_of(name));
    }
    all
}

/// Case pairs never change, so leaving out characters newer than the categories makes this the same on any toolchain.
fn lowercase_forms(categories: &[u8]) -> Vec<u32> {
    let assigned = |c: char| categories[c as usize] != index_of("Cn");
    let form = |c: char| match c.to_lowercase().collect::<Vec<_>>()[..] {
        [lower] if assigned(c) && assigned(lower) => lower.into(),
        _ => c.into(),
    };
    (0..0x11_0000).map(|c| char::from_u32(c).map_or(c, form)).collect()
}

fn case_runs(forms: &[u32]) -> Vec<CaseRun> {
    let mut runs: Vec<CaseRun> = Vec::new();
    for (c, &lower) in (0..).zip(forms).filter(|&(c, &lower)| c != lower) {
        let offset = lower as i32 - c as i32;
        match runs.last_mut() {
            Some(run) if run.offset == offset && run.first == run.last && c - run.last <= 2 => {
                (run.stride, run.last) = (c - run.last, c);
            }
            Some(run) if run.offset == offset && c - run.last == run.stride => run.last = c,
            _ => runs.push(CaseRun { first: c, last: c, stride: 1, offset }),
        }
    }
    runs
}

/// Splits `values` into blocks; gives each block's number, and the distinct blocks end to end.
fn share_blocks<T: PartialEq + Clone>(values: &[T], size: usize) -> (Vec<usize>, Vec<T>) {
    let mut distinct: Vec<&[T]> = Vec::new();
    let numbers = values.chunks(size).map(|block| {
        distinct.iter().position(|&known| known == block).unwrap_or_else(|| {
            distinct.push(block);
            distinct.len() - 1
        })
    });
    (numbers.collect(), distinct.concat())
}

/// Splits `values` into blocks; gives each block's offset in a list in which they overlap as far as is easy to find.
fn overlap_blocks(values: &[u8], size: usize) -> (Vec<usize>, Vec<u8>) {
    let offset_in = |list: &[u8], block: &[u8]| list.windows(size).position(|window| window == block);
    let overlap = |list: &[u8], block: &[u8]| (0..size).rfind(|&length| list.ends_with(&block[..length])).unwrap();
    let (distinct, mut list) = (share_blocks(values, size).1, Vec::new());
    let mut missing: Vec<_> = distinct.chunks(size).collect();
    while let Some(best) = missing.iter().max_by_key(|block| overlap(&list, block)) {
        list.extend(&best[overlap(&list, best)..]);
        missing.retain(|block| offset_in(&list[list.len().saturating_sub(2 * size)..], block).is_none());
    }
    (values.chunks(size).map(|block| offset_in(&list, block).unwrap()).collect(), list)
}

/// The characters beyond U+FFFF at which the category changes, as `astral_category` reads them.
fn astral_runs(categories: &[u8]) -> (Vec<(usize, usize)>, Vec<usize>) {
    let (mut blocks, mut runs) = (Vec::new(), Vec::new());
    for c in (ASTRAL..categories.len()).filter(|&c| c == ASTRAL || categories[c] != categories[c - 1]) {
        if blocks.last().is_none_or(|&(block, _)| block != c >> 11) {
            blocks.push((c >> 11, runs.len()));
        }
        runs.push((c & 0x7FF) << 5 | usize::from(categories[c]));
    }
    blocks.push((usize::from(u16::MAX), runs.len()));
    (blocks, runs)
}

/// For each first byte of UTF-8 from 0xC2 on, the categories of the characters that start with it.
fn lead_categories(categories: &[u8]) -> Vec<u32> {
    let mut present = vec![0; 0xF5 - 0xC2];
    for c in '\u{80}'..=char::MAX {
        present[usize::from(c.encode_utf8(&mut [0; 4]).as_bytes()[0] - 0xC2)] |= 1 << categories[c as usize];
    }
    present
}

fn table<T: Debug>(name: &str, item: &str, values: &[T], per_line: usize) -> String {
    let line = |row: &[T]| row.iter().fold("   ".to_owned(), |line, value| format!("{line} {value:?},")) + "\n";
    let lines: String = values.chunks(per_line).map(line).collect();
    format!("\npub static {name}: [{item}; {}] = [\n{lines}];\n", values.len())
}

fn source(categories: &[u8], forms: &[u32]) -> String {
    let (rows, cells) = overlap_blocks(&categories[TWO_BYTES_END..ASTRAL], 8);
    let (astral_blocks, astral_runs) = astral_runs(categories);
    let (pages, rows) = share_blocks(&rows, 16);
    [
        format!("// Generated from Unicode {VERSION} by `{UPDATE}`. Do not edit.\n\nuse crate::CaseRun;\n\n"),
        format!("/// The version of Unicode that the tables describe.\npub const VERSION: &str = {VERSION:?};\n"),
        table("TWO_BYTE_CATEGORIES", "u8", &categories[..TWO_BYTES_END], 32),
        table("CATEGORY_PAGES", "u8", &pages, 32),
        table("CATEGORY_ROWS", "u16", &rows, 32),
        table("CATEGORY_CELLS", "u8", &cells, 32),
        table("ASTRAL_BLOCKS", "(u16, u16)", &astral_blocks, 8),
        table("ASTRAL_RUNS", "u16", &astral_runs, 16),
        table("LEAD_CATEGORIES", "u32", &lead_categories(categories), 8),
        table("ALPHABET_LOWERCASE", "u16", &forms[..ALPHABETS_END as usize], 16),
        table("CASE_RUNS", "CaseRun", &case_runs(forms), 1),
    ]
    .concat()
}

#[test]
fn tables_are_current_and_lookups_agree_with_the_data() {
    let categories = categories();
    let forms = lowercase_forms(&categories);
    let source = source(&categories, &forms);
    if std::env::var_os("UPDATE_TABLES").is_some() {
        return std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/src/tables.rs"), source).unwrap();
    }
    assert!(source == include_str!("../src/tables.rs"), "the tables are out of date: run `{UPDATE}`");
    for c in 0..0x11_0000 {
        assert_eq!(category(c), 1 << categories[c as usize], "category of U+{c:04X}");
        assert_eq!(lowercase(c), forms[c as usize], "lowercase of U+{c:04X}");
    }
}

#[test]
fn the_stated_version_is_that_of_the_data() {
    let unassigned = index_of("Cn");
    let categories = categories();
    let known = members(&format!("age={VERSION}"));
    let assigned = |category: u8| category != unassigned && category != index_of("Cs");
    let known_and_assigned = known.into_iter().filter(|&c| assigned(categories[c as usize])).count();
    assert_eq!(categories.iter().filter(|&&category| assigned(category)).count(), known_and_assigned);
}
