//! Halves word boundaries: `\b\w` need only look behind.
//!
//! Sound when the part on one side must consume a character there, and its characters are all word characters or
//! all not. If that part fails, so does the sequence, whatever the boundary said.

use super::node::{Kind, Node, WordSide};
use crate::charset::CharSet;
use crate::resolve::{Anchor, Direction, word_characters};

pub fn halve(mut parts: Vec<Node>, direction: Direction) -> Vec<Node> {
    for index in 0..parts.len() {
        let (words, differs) = match *parts[index].kind() {
            Kind::Anchor(Anchor::Boundary(words)) => (words, true),
            Kind::Anchor(Anchor::NotBoundary(words)) => (words, false),
            _ => continue,
        };
        let word = word_characters(words);
        let (side, known) = if let Some(known) = is_word(&mut parts[..index].iter().rev(), Node::last, &word) {
            (direction, known)
        } else if let Some(known) = is_word(&mut parts[index + 1..].iter(), |part| part.facts().first.clone(), &word) {
            (direction.reversed(), known)
        } else {
            continue;
        };
        parts[index] = Node::new(Kind::WordSide(WordSide { words, side, is_word: known != differs }));
    }
    parts
}

/// Whether the nearest character that `parts` consume is a word character, if that is certain.
fn is_word(parts: &mut dyn Iterator<Item = &Node>, nearest: fn(&Node) -> CharSet, word: &CharSet) -> Option<bool> {
    const MOST_SEARCHED: usize = 8;
    let mut possible = CharSet::default();
    for _ in 0..MOST_SEARCHED {
        let part = parts.next()?;
        possible = possible.union(&nearest(part));
        if part.facts().min > 0 {
            return if possible.is_subset(word) { Some(true) } else { possible.is_disjoint(word).then_some(false) };
        }
    }
    None
}
