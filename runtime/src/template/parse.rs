//! .NET's template syntax. All of it is `const`, so that one parser serves run time and `template!`.

use crate::engine::Program;
use crate::groups::{index_of_number, is_named};

/// A part of a template.
#[derive(Clone, Copy, Debug)]
pub enum Piece {
    /// These offsets of the template itself.
    Literal(usize, usize),
    /// The last capture of the group at this position among the pattern's groups.
    Group(usize),
    /// The text before the match.
    Before,
    /// The text after the match.
    After,
    /// The whole text.
    Everything,
}

/// The piece that starts at `start`, which is inside the template, and where it ends.
pub(super) const fn piece_at(template: &[u8], start: usize, program: &Program) -> (Piece, usize) {
    if let Some(found) = substitution_at(template, start, program) {
        return found;
    }
    let mut end = start + 1;
    while end < template.len() && template[end] != b'$' {
        end += 1;
    }
    (Piece::Literal(start, end), end)
}

/// The substitution that starts at `start`, if any does, and where it ends.
pub(super) const fn substitution_at(template: &[u8], start: usize, program: &Program) -> Option<(Piece, usize)> {
    let piece = match template.split_at(start).1 {
        [b'$', b'$', ..] => Piece::Literal(start, start + 1),
        [b'$', b'&', ..] => Piece::Group(0),
        [b'$', b'+', ..] => Piece::Group(program.groups.len() - 1),
        [b'$', b'`', ..] => Piece::Before,
        [b'$', b'\'', ..] => Piece::After,
        [b'$', b'_', ..] => Piece::Everything,
        [b'$', b'0'..=b'9', ..] => return number_at(template, start + 1, program, program.ecmascript),
        [b'$', b'{', b'0'..=b'9', ..] => return closed(template, number_at(template, start + 2, program, false)),
        [b'$', b'{', ..] => return braced_name_at(template, start + 2, program),
        _ => return None,
    };
    Some((piece, start + 2))
}

/// The group that all the digits at `at` name; with `any_prefix`, that the longest run of them does.
pub(super) const fn number_at(
    template: &[u8],
    mut at: usize,
    program: &Program,
    any_prefix: bool,
) -> Option<(Piece, usize)> {
    let (mut number, mut found) = (0_usize, None);
    while at < template.len() && template[at].is_ascii_digit() {
        number = number.saturating_mul(10).saturating_add((template[at] - b'0') as usize);
        at += 1;
        match index_of_number(program.groups, number) {
            Some(index) => found = Some((Piece::Group(index), at)),
            None if any_prefix => {}
            None => found = None,
        }
    }
    found
}

const fn braced_name_at(template: &[u8], at: usize, program: &Program) -> Option<(Piece, usize)> {
    let mut index = 0;
    while index < program.groups.len() {
        let name = program.groups[index].1;
        if is_named(name)
            && starts_with(template.split_at(at).1, name.as_bytes())
            && let Some(found) = closed(template, Some((Piece::Group(index), at + name.len())))
        {
            return Some(found);
        }
        index += 1;
    }
    None
}

/// Extends a reference over its closing brace, without which it is none.
const fn closed(template: &[u8], reference: Option<(Piece, usize)>) -> Option<(Piece, usize)> {
    match reference {
        Some((piece, end)) if end < template.len() && template[end] == b'}' => Some((piece, end + 1)),
        _ => None,
    }
}

pub(super) const fn starts_with(text: &[u8], prefix: &[u8]) -> bool {
    let mut same = 0;
    while same < prefix.len() && same < text.len() && text[same] == prefix[same] {
        same += 1;
    }
    same == prefix.len()
}
