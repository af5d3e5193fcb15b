//! What `template!` evaluates while compiling. A macro cannot read another item's pattern, but a constant can.

use ironrex_unicode::is_boundary_word;

use super::Template;
use super::message::Message;
use super::parse::{Piece, number_at, piece_at, starts_with, substitution_at};
use crate::engine::Program;
use crate::groups::{Label, is_named};

/// The kinds of text that `template!` serves.
#[diagnostic::on_unimplemented(
    message = "`template!` is for `str` regexes only",
    label = "this regex searches bytes",
    note = "give a bytes regex its template as a byte string, such as `b\"$1\"`"
)]
pub trait TakesTemplates {}

impl TakesTemplates for str {}

/// A template and the pattern that it is meant for.
#[derive(Clone, Copy)]
pub struct Draft {
    source: &'static str,
    program: &'static Program,
}

impl Draft {
    pub(crate) const fn new(source: &'static str, program: &'static Program) -> Self {
        Self { source, program }
    }

    /// The length of [`Self::pieces`].
    pub const fn piece_count(self) -> usize {
        self.parse_into(&mut [])
    }

    /// The parsed template.
    pub const fn pieces<const COUNT: usize>(self) -> [Piece; COUNT] {
        let mut pieces = [Piece::Everything; COUNT];
        self.parse_into(&mut pieces);
        pieces
    }

    /// Takes [`Self::pieces`] once they have a lasting place.
    pub const fn finish(self, pieces: &'static [Piece]) -> Template {
        Template { source: self.source, program: self.program, pieces }
    }

    /// Stores as many pieces as fit, and counts them all.
    const fn parse_into(self, pieces: &mut [Piece]) -> usize {
        let (mut count, mut at) = (0, 0);
        while at < self.source.len() {
            let (piece, end) = piece_at(self.source.as_bytes(), at, self.program);
            if count < pieces.len() {
                pieces[count] = piece;
            }
            (count, at) = (count + 1, end);
        }
        count
    }

    /// Describes every `$` that looks like a reference to a group but would stay text.
    pub const fn mistakes(self) -> Option<Message> {
        let (source, mut at) = (self.source.as_bytes(), 0);
        let mut message = Message::new();
        while at < source.len() {
            if let Some((_, end)) = substitution_at(source, at, self.program) {
                at = end;
                continue;
            }
            if source[at] == b'$' {
                self.describe_stray_dollar(source.split_at(at).1, &mut message);
            }
            at += 1;
        }
        if message.is_empty() {
            return None;
        }
        message.text("note: the pattern's groups are ").groups(self.program.groups);
        Some(message)
    }

    /// Says nothing of a `$` before a space, punctuation or a symbol, which is plainly meant as text.
    const fn describe_stray_dollar(self, rest: &[u8], message: &mut Message) {
        let groups = self.program.groups;
        let braced = matches!(rest, [_, b'{', ..]);
        let opening = 1 + braced as usize;
        let word = leading_word(rest.split_at(opening).1);
        let closed = braced && starts_with(rest.split_at(opening + word.len()).1, b"}");
        let written = rest.split_at(opening + word.len() + closed as usize).0;
        let nearest = nearest_name(word, groups);

        if braced && !closed {
            message.quoted(written).text(" is not closed by `}`\n");
            message.text("help: write `${name}` or `${1}` for a group, or `$${` for the text `${`\n");
        } else if let [b'0'..=b'9', ..] = word {
            let written = if braced { written } else { rest.split_at(1 + leading_digits(word)).0 };
            message.quoted(written).text(" in the template refers to no group\n");
            if !braced && let Some((_, end)) = number_at(written, 1, self.program, true) {
                let (number, digits) = written.split_at(1).1.split_at(end - 1);
                message.text("help: for a group and then a digit, write `${").bytes(number).text("}");
                message.bytes(digits).text("`\n");
            } else {
                message.text("help: for a dollar sign, write `$$`\n");
            }
        } else if braced {
            message.quoted(written).text(" in the template refers to no group\n");
            if let Some(name) = nearest {
                message.text("help: did you mean `${").text(name).text("}`?\n");
            }
        } else if !word.is_empty() {
            message.quoted(written).text(" in the template would stay as text, since a name needs braces\n");
            let name = if let Some(name) = nearest { name } else { "name" };
            message.text("help: write `${").text(name).text("}` for a group, or `$$` for a dollar sign\n");
        }
    }
}

/// The characters at the start of `text`, which is UTF-8, that could be a group's name.
const fn leading_word(text: &[u8]) -> &[u8] {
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

const fn leading_digits(text: &[u8]) -> usize {
    let mut length = 0;
    while length < text.len() && text[length].is_ascii_digit() {
        length += 1;
    }
    length
}

/// The name that `word` is most likely a misspelling of: one edit is allowed for every three bytes.
const fn nearest_name(word: &[u8], groups: &[Label]) -> Option<&'static str> {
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
