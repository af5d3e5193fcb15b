//! Spells a nearly literal branch out as the words that it matches: `colou?rs?` is four, in order of preference.
//!
//! A word may have *gaps*, as `new\s+york` has. A gap takes a whole run of its set, which is the only way to go on, since
//! a letter follows and no letter is in the set. In a word, a member of the set stands in for the run.

use std::collections::BTreeMap;

use ironrex_unicode::{folded, lowercase};

use super::node::{Kind, Mode, Node, Run};
use crate::charset::CharSet;
use crate::resolve::{Case, Count, fold_one};

/// The most words for one branch, and the most characters in a class that is spelled out.
const MOST_WORDS: usize = 32;
const MOST_MEMBERS: usize = 16;
/// The longest counted run that is spelled out.
const LONGEST_RUN: u32 = 16;

pub type Word = Vec<u32>;

/// The set of the first run in `branches` that could be a gap, and its stand-in, to which nothing else folds.
pub fn gap_among(branches: &[Node]) -> Option<(CharSet, u32)> {
    for branch in branches {
        let [_, inner @ .., _] = branch.parts() else { continue };
        for part in inner {
            if let Kind::Run(Run { set, count: Count { min: 0 | 1, max: None }, .. }) = part.kind()
                && let stand_in @ ..0x41 = set.ascii().trailing_zeros()
            {
                return Some((set.clone(), stand_in));
            }
        }
    }
    None
}

pub struct Speller {
    case: Case,
    gap: Option<(CharSet, u32)>,
    letters: BTreeMap<CharSet, Option<Vec<Word>>>,
}

impl Speller {
    pub fn new(case: Case, gap: Option<(CharSet, u32)>) -> Self {
        Self { case, gap, letters: BTreeMap::new() }
    }

    /// The words of a whole branch, unless it has too many, an empty one, or a gap that is not between letters.
    pub fn words(&mut self, parts: &[Node]) -> Option<Vec<Word>> {
        let (words, stand_in) = (self.in_turn(parts)?, self.gap.as_ref().map(|gap| gap.1));
        for word in &words {
            let mut needs_letter = true;
            for &letter in word {
                if needs_letter && Some(letter) == stand_in {
                    return None;
                }
                needs_letter = Some(letter) == stand_in;
            }
            if needs_letter {
                return None;
            }
        }
        Some(words)
    }

    fn in_turn(&mut self, parts: &[Node]) -> Option<Vec<Word>> {
        let mut words = vec![Word::new()];
        for part in parts {
            words = product(words, &self.node(part)?)?;
        }
        Some(words)
    }

    fn node(&mut self, node: &Node) -> Option<Vec<Word>> {
        match node.kind() {
            Kind::Char(set) => self.letters(set),
            Kind::Run(run) => self.run(run),
            Kind::Sequence(parts) => self.in_turn(parts),
            // All its matches end at the same place.
            Kind::Atomic(body) if body.facts().has_fixed_length() => self.node(body),
            Kind::Choice(branches) if branches.len() <= MOST_WORDS => {
                let mut words = Vec::new();
                for branch in branches {
                    words.append(&mut self.node(branch)?);
                }
                (words.len() <= MOST_WORDS).then_some(words)
            }
            _ => None,
        }
    }

    fn run(&mut self, &Run { ref set, count: Count { min, max }, mode, .. }: &Run) -> Option<Vec<Word>> {
        let Some(max) = max else {
            let &(_, stand_in) = self.gap.as_ref().filter(|gap| gap.0 == *set && min <= 1)?;
            return Some(if min == 0 { vec![vec![stand_in], Word::new()] } else { vec![vec![stand_in]] });
        };
        if max > LONGEST_RUN || mode == Mode::Possessive && min < max {
            return None;
        }
        let (letters, mut all, mut words) = (self.letters(set)?, Vec::new(), vec![Word::new()]);
        for length in 0..max + 1 {
            if length > 0 {
                words = product(words, &letters)?;
            }
            if length >= min {
                all.extend_from_slice(&words);
            }
        }
        if mode == Mode::Greedy {
            all.reverse();
        }
        Some(all)
    }

    /// A word of one letter for each character that stands for a part of `set`, if the parts make up just the set.
    fn letters(&mut self, set: &CharSet) -> Option<Vec<Word>> {
        if let Some(known) = self.letters.get(set) {
            return known.clone();
        }
        let letters = letters(set, self.case).filter(|_| self.gap.as_ref().is_none_or(|gap| gap.0.is_disjoint(set)));
        self.letters.insert(set.clone(), letters.clone());
        letters
    }
}

fn letters(set: &CharSet, case: Case) -> Option<Vec<Word>> {
    let mut letters = Vec::new();
    for member in set.members(MOST_MEMBERS)? {
        let letter = vec![match case {
            Case::Folded => folded(member),
            Case::IgnoreUnicode => lowercase(member),
            Case::IgnoreAscii if member < 128 => lowercase(member),
            _ => member,
        }];
        if char::from_u32(member).is_none() || !fold_one(member, case).is_subset(set) {
            return None;
        }
        if !letters.contains(&letter) {
            letters.push(letter);
        }
    }
    (!letters.is_empty()).then_some(letters)
}

/// Each of `words` followed by each of `endings`.
fn product(mut words: Vec<Word>, endings: &[Word]) -> Option<Vec<Word>> {
    if let [ending] = endings {
        for word in &mut words {
            word.extend_from_slice(ending);
        }
        return Some(words);
    }
    let mut longer = Vec::new();
    for word in &words {
        for ending in endings {
            longer.push([&word[..], ending].concat());
        }
    }
    (longer.len() <= MOST_WORDS).then_some(longer)
}
