//! Turns long stretches of literal branches into tables, which compile in no time however many words they hold.
//!
//! Sound always: the table keeps the branches' order.

use std::collections::BTreeMap;

use ironrex_unicode::{folded, lowercase};

use super::node::{Kind, Node, WordList};
use crate::charset::CharSet;
use crate::resolve::{Case, Direction, fold_one};

/// Fewer words than this match faster as code.
const FEWEST: usize = 96;

pub fn gather(mut branches: Vec<Node>, direction: Direction) -> Vec<Node> {
    if branches.len() < FEWEST || direction == Direction::Backward {
        return branches;
    }
    let (mut case, mut words) = (Case::Sensitive, read(&branches, Case::Sensitive));
    for other_case in [Case::IgnoreAscii, Case::IgnoreUnicode, Case::Folded] {
        let other = read(&branches, other_case);
        if long_words(&other) > long_words(&words) {
            (case, words) = (other_case, other);
        }
    }
    let mut gathered = Vec::new();
    branches.reverse();
    for words in words.chunk_by(|one, other| one.is_empty() == other.is_empty()) {
        let mut stretch = branches.split_off(branches.len() - words.len());
        stretch.reverse();
        if long_words(words) < FEWEST {
            gathered.append(&mut stretch);
        } else {
            let choice = Node::choice(stretch);
            let (alphabet, first) = (choice.alphabet(), choice.facts().first.clone());
            gathered.push(Node::new(Kind::WordList(WordList { words: words.to_vec(), case, alphabet, first })));
        }
    }
    gathered
}

/// Single characters do not count, since they are better off in one set.
fn long_words(words: &[Vec<u32>]) -> usize {
    let mut count = 0;
    for word in words {
        count += usize::from(word.len() > 1);
    }
    count
}

/// Each branch as a word under one rule for case, or as an empty one if it is none.
fn read(branches: &[Node], case: Case) -> Vec<Vec<u32>> {
    let mut letters = BTreeMap::new();
    let mut read_letter = |part: &Node| {
        let Kind::Char(set) = part.kind() else { return None };
        *letters.entry(set.clone()).or_insert_with(|| letter(set, case))
    };
    let mut words = Vec::with_capacity(branches.len());
    for branch in branches {
        let mut word = Vec::new();
        for part in branch.parts() {
            let Some(letter) = read_letter(part) else {
                word.clear();
                break;
            };
            word.push(letter);
        }
        words.push(word);
    }
    words
}

/// The character that stands for `set`, if the set holds just the characters equal to it.
fn letter(set: &CharSet, case: Case) -> Option<u32> {
    let member = *set.members(4)?.first()?;
    let letter = match case {
        Case::Folded => folded(member),
        Case::IgnoreUnicode => lowercase(member),
        Case::IgnoreAscii if member < 128 => lowercase(member),
        _ => member,
    };
    let is_scalar = char::from_u32(member).is_some();
    (is_scalar && *set == fold_one(member, case)).then_some(letter)
}
