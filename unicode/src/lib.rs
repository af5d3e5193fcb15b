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
/// `L`, `M`, `Nd`, `Nl` and `Pc`: with [`UTS18_WORD_EXTRAS`], the word characters of Unicode's UTS #18.
pub const UTS18_WORD: Categories = WORD | 0b11 << 6 | 1 << 9;
/// The zero-width joiners, and the symbols that count as letters.
pub const UTS18_WORD_EXTRAS: [(u32, u32); 5] =
    [(0x200C, 0x200D), (0x24B6, 0x24E9), (0x1_F130, 0x1_F149), (0x1_F150, 0x1_F169), (0x1_F170, 0x1_F189)];
/// `Z`: with a few control characters, `\s`.
pub const SEPARATORS: Categories = 0b111 << 11;

/// The general category of `c`, as a mask with one bit set.
#[inline]
pub const fn category(c: u32) -> Categories {
    let c = c as usize;
    let index = if c < tables::TWO_BYTE_CATEGORIES.len() { tables::TWO_BYTE_CATEGORIES[c] } else { wide_category(c) };
    1 << (index & 31)
}

/// For a character of three bytes, walks a trie whose steps cover 128, 8 and 1 characters. The last overlap.
#[inline]
const fn wide_category(c: usize) -> u8 {
    let page = (c - tables::TWO_BYTE_CATEGORIES.len()) >> 7;
    if page >= tables::CATEGORY_PAGES.len() {
        return astral_category(c);
    }
    let row = tables::CATEGORY_ROWS[(tables::CATEGORY_PAGES[page] as usize) << 4 | c >> 3 & 15];
    tables::CATEGORY_CELLS[row as usize + (c & 7)]
}

/// These characters are rare, and a list of runs takes a fraction of a trie's room. A run is the low 11 bits of its
/// first character, then 5 of category. Each block of 2,048 characters in which runs start names the first of them.
const fn astral_category(c: usize) -> u8 {
    // The method of this name is not `const`, and `template!` looks characters up while compiling.
    macro_rules! partition_point {
        ($start:expr, $end:expr, |$index:ident| $is_before:expr) => {{
            let (mut start, mut end) = ($start, $end);
            while start < end {
                let $index = (start + end) / 2;
                if $is_before { start = $index + 1 } else { end = $index }
            }
            start
        }};
    }
    let (blocks, runs) = (&tables::ASTRAL_BLOCKS, &tables::ASTRAL_RUNS);
    let block = partition_point!(0, blocks.len(), |index| (blocks[index].0 as usize) < c >> 11);
    let (first, end) = match *blocks.split_at(block).1 {
        [(number, first), (_, next), ..] if number as usize == c >> 11 => (first, next),
        [(_, first), ..] => (first, first),
        [] => return 0,
    };
    let started = partition_point!(first as usize, end as usize, |index| runs[index] as usize >> 5 <= c & 0x7FF);
    if started == 0 { 0 } else { runs[started - 1] as u8 & 31 }
}

/// In ascending order, the characters above U+FFFF whose category may differ from the one before.
pub fn astral_category_starts() -> impl Iterator<Item = u32> {
    let (blocks, runs) = (&tables::ASTRAL_BLOCKS, &tables::ASTRAL_RUNS);
    blocks.iter().enumerate().flat_map(move |(index, &(block, first))| {
        let end = blocks.get(index + 1).map_or(runs.len(), |next| next.1.into());
        runs[first.into()..end].iter().map(move |&run| u32::from(block) << 11 | u32::from(run >> 5))
    })
}

/// The categories of the characters whose UTF-8 starts with `lead`, a byte from 0xC2 to 0xF4.
pub fn categories_led_by(lead: u8) -> Categories {
    tables::LEAD_CATEGORIES.get(usize::from(lead.wrapping_sub(0xC2))).copied().unwrap_or(0)
}

/// Whether `\b` takes `c` for part of a word: `\w`, and the two zero-width joiners.
#[inline]
pub const fn is_boundary_word(c: u32) -> bool {
    category(c) & WORD != 0 || c & !1 == 0x200C
}

/// Whether `c` is a word character by UTS #18, as the regex crate's `\w` and `\b` have it.
#[inline]
pub fn is_uts18_word(c: u32) -> bool {
    category(c) & UTS18_WORD != 0 || c >= 0x200C && UTS18_WORD_EXTRAS.iter().any(|extra| extra.0 <= c && c <= extra.1)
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

/// The small letters that simple case folding joins to another small letter, in ascending order, each with that one.
#[rustfmt::skip]
pub static CASE_VARIANTS: [(u16, u16); 25] = [
    (0xB5, 0x3BC), (0x17F, 0x73), (0x345, 0x3B9), (0x3C2, 0x3C3), (0x3D0, 0x3B2), (0x3D1, 0x3B8), (0x3D5, 0x3C6),
    (0x3D6, 0x3C0), (0x3F0, 0x3BA), (0x3F1, 0x3C1), (0x3F5, 0x3B5), (0x1C80, 0x432), (0x1C81, 0x434), (0x1C82, 0x43E),
    (0x1C83, 0x441), (0x1C84, 0x442), (0x1C85, 0x442), (0x1C86, 0x44A), (0x1C87, 0x463), (0x1C88, 0xA64B),
    (0x1E9B, 0x1E61), (0x1FBE, 0x3B9), (0x1FD3, 0x390), (0x1FE3, 0x3B0), (0xFB05, 0xFB06),
];

/// A lowercase form that two characters share exactly if Unicode's simple case folding makes them equal.
#[inline]
pub fn folded(c: u32) -> u32 {
    let lower = lowercase(c);
    let variant = CASE_VARIANTS.binary_search_by_key(&lower, |&(variant, _)| variant.into());
    variant.map_or(lower, |index| CASE_VARIANTS[index].1.into())
}
