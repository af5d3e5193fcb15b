//! Turns long stretches of literal branches into tables, which compile in no time however many words they hold.
//!
//! Sound always: the table keeps the branches' order.

use std::collections::HashMap;

use ironrex_unicode::lowercase;

use super::node::{Kind, Node, WordList};
use crate::charset::CharSet;
use crate::resolve::{Case, Direction, fold_one};

/// Fewer words than this match faster as code.
const FEWEST: usize = 96;

pub fn gather(branches: Vec<Node>, direction: Direction) -> Vec<Node> {
    if branches.len() < FEWEST || direction == Direction::Backward {
        return branches;
    }
    let cases = [Case::Sensitive, Case::IgnoreAscii, Case::IgnoreUnicode];
    let readings = cases.map(|case| {
        let mut reader = Reader { case, letters: HashMap::new() };
        branches.iter().map(|branch| reader.word(branch)).collect::<Vec<_>>()
    });
    let readable = |index: &usize| readings[*index].iter().flatten().count();
    let best = (0..cases.len()).rev().max_by_key(readable).unwrap_or(0);

    let mut gathered = Vec::new();
    let mut branches = branches.into_iter();
    for words in readings[best].chunk_by(|one, other| one.is_some() == other.is_some()) {
        let stretch: Vec<_> = branches.by_ref().take(words.len()).collect();
        // Single characters are better off in one set.
        if words.iter().flatten().filter(|word| word.len() > 1).count() < FEWEST {
            gathered.extend(stretch);
            continue;
        }
        gathered.push(Node::new(Kind::WordList(WordList {
            words: words.iter().flatten().cloned().collect(),
            case: cases[best],
            alphabet: CharSet::union_of(stretch.iter().flat_map(Node::parts).map(|part| &part.facts().first)),
            first: CharSet::union_of(stretch.iter().map(|branch| &branch.facts().first)),
        })));
    }
    gathered
}

/// Reads branches as words under one rule for case.
struct Reader<'n> {
    case: Case,
    letters: HashMap<&'n CharSet, Option<u32>>,
}

impl<'n> Reader<'n> {
    fn word(&mut self, branch: &'n Node) -> Option<Vec<u32>> {
        let mut word = Vec::with_capacity(branch.parts().len());
        for part in branch.parts() {
            let Kind::Char(set) = part.kind() else { return None };
            word.push(match set.as_single() {
                Some(c) if c < 128 => {
                    (self.case == Case::Sensitive || !(c as u8).is_ascii_alphabetic()).then_some(c)?
                }
                _ => (*self.letters.entry(set).or_insert_with(|| letter(set, self.case)))?,
            });
        }
        (!word.is_empty()).then_some(word)
    }
}

/// The character that stands for `set`, if the set holds just the characters equal to it.
fn letter(set: &CharSet, case: Case) -> Option<u32> {
    let member = *set.members(4)?.first()?;
    let folds = case == Case::IgnoreUnicode || case == Case::IgnoreAscii && member < 128;
    let is_scalar = char::from_u32(member).is_some();
    (is_scalar && *set == fold_one(member, case)).then(|| if folds { lowercase(member) } else { member })
}
