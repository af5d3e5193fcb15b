//! What `template!` evaluates while compiling. A macro cannot read another item's pattern, but a constant can.

use super::Template;
use super::message::Message;
use super::parse::{Piece, number_at, piece_at, starts_with, substitution_at};
use super::spelling::{leading_digits, leading_word, nearest_name};
use crate::engine::Program;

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
