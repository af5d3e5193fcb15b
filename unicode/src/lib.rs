//! The Unicode tables that ironrex's compiler and runtime share. Not a stable interface: depend on `ironrex`.
//!
//! Characters are plain `u32`s here, since patterns can name surrogates and matchers decode without validating.
#![no_std]

#[rustfmt::skip]
mod tables;

pub use tables::VERSION;

/// The general categories. A category's index is its bit in a [`Categories`] mask.
pub const CATEGORY_NAMES: [&str; 30] = [
    "Lu", "Ll", "Lt", "Lm", "Lo", "Mn", "Mc", "Me", "Nd", "Nl", "No", "Zs", "Zl", "Zp", "Cc", "Cf", "Cs", "Co", "Cn",
    "Pc", "Pd", "Ps", "Pe", "Pi", "Pf", "Po", "Sm", "Sc", "Sk", "So",
];

/// A set of general categories, one bit for each of [`CATEGORY_NAMES`].
pub type Categories = u32;

/// Every category.
pub const ALL: Categories = (1 << CATEGORY_NAMES.len()) - 1;
/// `Lu`, `Ll` and `Lt`.
pub const CASED_LETTERS: Categories = 0b111;
/// `Nd`, which is `\d`.
pub const DIGITS: Categories = 1 << 8;
/// `L`, `Mn`, `Nd` and `Pc`, which are `\w`.
pub const WORD: Categories = 0b11_1111 | DIGITS | 1 << 19;
/// `Z`: with a few control characters, `\s`.
pub const SEPARATORS: Categories = 0b111 << 11;

/// The general category of `c`, as a mask with one bit set.
#[inline]
pub fn category(c: u32) -> Categories {
    let index = match tables::TWO_BYTE_CATEGORIES.get(c as usize) {
        Some(&index) => index,
        None => wide_category(c),
    };
    1 << (index & 31)
}

/// For a character of three bytes, walks a trie whose steps cover 128, 8 and 1 characters.
#[inline]
fn wide_category(c: u32) -> u8 {
    let Some(&page) = tables::CATEGORY_PAGES.get((c as usize - tables::TWO_BYTE_CATEGORIES.len()) >> 7) else {
        return astral_category(c);
    };
    let row = tables::CATEGORY_ROWS[usize::from(page) << 4 | c as usize >> 3 & 15];
    tables::CATEGORY_CELLS[usize::from(row) << 3 | c as usize & 7]
}

/// These characters are rare, and a list of runs takes a fraction of a trie's room. A run is the low 11 bits of its
/// first character, then 5 of category. Each block of 2,048 characters in which runs start names the first of them.
fn astral_category(c: u32) -> u8 {
    let (blocks, runs) = (&tables::ASTRAL_BLOCKS, &tables::ASTRAL_RUNS);
    let block = blocks.partition_point(|&(block, _)| u32::from(block) < c >> 11);
    let Some(&[(number, first), ref later @ ..]) = blocks.get(block..) else { return 0 };
    let end = if u32::from(number) == c >> 11 { later.first().map_or(first, |next| next.1) } else { first };
    let in_block = runs.get(first.into()..end.into()).unwrap_or_default();
    let started = usize::from(first) + in_block.partition_point(|&run| u32::from(run >> 5) <= c & 0x7FF);
    runs.get(started.wrapping_sub(1)).map_or(0, |&run| run as u8 & 31)
}

/// The categories of the characters whose UTF-8 starts with `lead`, a byte from 0xC2 to 0xF4.
pub fn categories_led_by(lead: u8) -> Categories {
    tables::LEAD_CATEGORIES.get(usize::from(lead.wrapping_sub(0xC2))).copied().unwrap_or(0)
}

/// Whether `\b` takes `c` for part of a word: `\w`, and the two zero-width joiners.
#[inline]
pub fn is_boundary_word(c: u32) -> bool {
    category(c) & WORD != 0 || c & !1 == 0x200C
}

/// The characters `first`, `first + stride`, … up to `last`, whose lowercase forms all lie `offset` away.
#[derive(Clone, Copy, Debug)]
pub struct CaseRun {
    /// The first character of the run.
    pub first: u32,
    /// The last character of the run.
    pub last: u32,
    /// 1, or 2 where capitals and small letters alternate.
    pub stride: u32,
    /// What to add to a character to get its lowercase form.
    pub offset: i32,
}

/// Every simple lowercase mapping but that of U+0130, in ascending order.
pub fn case_runs() -> &'static [CaseRun] {
    &tables::CASE_RUNS
}

/// The simple lowercase mapping of `c`. U+0130 maps to itself, as in .NET's invariant culture.
#[inline]
pub fn lowercase(c: u32) -> u32 {
    match tables::ALPHABET_LOWERCASE.get(c as usize) {
        Some(&lower) => lower.into(),
        None => wide_lowercase(c),
    }
}

fn wide_lowercase(c: u32) -> u32 {
    let runs = case_runs();
    match runs.get(runs.partition_point(|run| run.last < c)) {
        Some(run) if run.first <= c && (c - run.first) & (run.stride - 1) == 0 => c.wrapping_add_signed(run.offset),
        _ => c,
    }
}
