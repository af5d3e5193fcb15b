//! Unicode classes in a pattern for bytes, where a member is one well-formed sequence of UTF-8.

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::Utf8Sequences;

use super::classes;
use super::shape::concat;
use crate::bytes::{Leads, width};
use crate::charset::CharSet;
use crate::resolve::{Anchor, Direction, Expr, Utf8Side};

/// Up to this many sequences are written out, for every stage to see through. `.` has eight, and `\w` a thousand.
const MOST_SEQUENCES: usize = 12;

pub fn member_of(class: &ClassUnicode) -> Expr {
    let ascii = CharSet::from_ascii(classes::of_chars(class).ascii());
    let mut branches = if ascii.is_empty() { Vec::new() } else { vec![Expr::Char(ascii)] };
    match sequences(class) {
        Some(mut sequences) => branches.append(&mut sequences),
        None => branches.push(looked_up(classes::shared(class))),
    }
    Expr::any_of(branches)
}

/// The members beyond ASCII, if they come to few sequences.
fn sequences(class: &ClassUnicode) -> Option<Vec<Expr>> {
    let mut sequences = Vec::new();
    for range in class.iter().filter(|range| !range.end().is_ascii()) {
        for sequence in Utf8Sequences::new(range.start().max('\u{80}'), range.end()) {
            let bytes = sequence.as_slice().iter().map(|bytes| CharSet::range(bytes.start.into(), bytes.end.into()));
            sequences.push(Expr::Concat(bytes.map(Expr::Char).collect()));
        }
        if sequences.len() > MOST_SEQUENCES {
            return None;
        }
    }
    Some(sequences)
}

/// Asks whether a member comes next, and then takes as many bytes as its first one says.
fn looked_up(set: &'static CharSet) -> Expr {
    let (leads, mut by_width) = (Leads::of(set).some, Vec::new());
    for length in 2..=4 {
        let first: Vec<_> =
            leads.iter().filter(|&lead| width(lead) == length).map(|lead| (lead.into(), lead.into())).collect();
        if !first.is_empty() {
            let mut bytes = vec![Expr::Char(CharSet::range(0x80, 0xBF)); length];
            bytes[0] = Expr::Char(CharSet::from_ranges(first));
            by_width.push(Expr::Concat(bytes));
        }
    }
    let is_next = Anchor::Utf8Side(Utf8Side { set, side: Direction::Forward, is_member: true });
    concat(vec![Expr::Anchor(is_next), Expr::any_of(by_width)])
}
