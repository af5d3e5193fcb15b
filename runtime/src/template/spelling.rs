//! Reading what follows a `$` that names no group, and guessing what was meant, inside a constant.

use ironrex_unicode::is_boundary_word;

use crate::groups::{Label, is_named};

/// The characters at the start of `text`, which is UTF-8, that could be a group's name.
pub(super) const fn leading_word(text: &[u8]) -> &[u8] {
    let mut length = 0;
    while length < text.len() {
        let (c, end) = char_at(text, length);
        if !is_boundary_word(c) {
            break;
        }
        length = end;
    }
    text.split_at(length).0
}

/// The character that starts at `start`, and where it ends. `str::chars` is not `const`.
const fn char_at(text: &[u8], start: usize) -> (u32, usize) {
    let (mut c, mut end) = (text[start] as u32 & 0x7F >> text[start].leading_ones(), start + 1);
    while end < text.len() && text[end] & 0xC0 == 0x80 {
        (c, end) = (c << 6 | text[end] as u32 & 0x3F, end + 1);
    }
    (c, end)
}

pub(super) const fn leading_digits(text: &[u8]) -> usize {
    let mut length = 0;
    while length < text.len() && text[length].is_ascii_digit() {
        length += 1;
    }
    length
}

/// The name that `word` is most likely a misspelling of: one edit is allowed for every three bytes.
pub(super) const fn nearest_name(word: &[u8], groups: &[Label]) -> Option<&'static str> {
    let (mut nearest, mut to_beat, mut index) = (None, word.len() / 3 + 1, 0);
    while index < groups.len() {
        let name = groups[index].1;
        if is_named(name)
            && let Some(distance) = edit_distance(word, name.as_bytes())
            && distance < to_beat
        {
            (nearest, to_beat) = (Some(name), distance);
        }
        index += 1;
    }
    nearest
}

/// Counts insertions, deletions, changes and swaps of neighbours, ignoring case. Long words are not compared.
const fn edit_distance(a: &[u8], b: &[u8]) -> Option<usize> {
    const fn least(x: usize, y: usize) -> usize {
        if x < y { x } else { y }
    }
    const LONGEST: usize = 40;
    if a.len() > LONGEST || b.len() > LONGEST {
        return None;
    }
    let mut table = [[0; LONGEST + 1]; LONGEST + 1];
    let mut cell = 0;
    while cell < (a.len() + 1) * (b.len() + 1) {
        let (i, j) = (cell / (b.len() + 1), cell % (b.len() + 1));
        table[i][j] = if i == 0 || j == 0 {
            i + j
        } else {
            let change = table[i - 1][j - 1] + !a[i - 1].eq_ignore_ascii_case(&b[j - 1]) as usize;
            let edit = least(change, least(table[i - 1][j], table[i][j - 1]) + 1);
            let swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if swapped { least(edit, table[i - 2][j - 2] + 1) } else { edit }
        };
        cell += 1;
    }
    Some(table[a.len()][b.len()])
}
