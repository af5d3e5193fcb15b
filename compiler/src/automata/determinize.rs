//! The subset construction, for an automaton that starts anew at every position.

use std::collections::BTreeMap;

use crate::automata::nfa::{Nfa, State};
use crate::charset::CharSet;
use crate::resolve::Direction;

/// The sets of the NFA that a character is in, a bit each. The text's edge is in none.
type Signature = u64;

/// Characters that the automaton cannot tell apart.
pub struct Letter {
    pub set: CharSet,
    signature: Signature,
}

/// The states found so far: each is the threads that are alive, and what they can ask about the character behind.
#[derive(Default)]
struct States {
    numbers: BTreeMap<(Vec<usize>, Signature), usize>,
    found: Vec<(Vec<usize>, Signature)>,
}

impl States {
    fn number(&mut self, threads: Vec<usize>, behind: Signature) -> usize {
        *self.numbers.entry((threads, behind)).or_insert_with_key(|state| {
            self.found.push(state.clone());
            self.found.len() - 1
        })
    }
}

pub struct Dfa {
    pub letters: Vec<Letter>,
    /// For each state and letter, then the text's end: the next state, or `None` if a match can end before it.
    pub next: Vec<Vec<Option<usize>>>,
    /// The states below this one have no thread alive. State 0 is for the start of the text.
    pub idle: usize,
    /// For each letter, the idle state after it.
    pub idle_after: Vec<usize>,
}

impl Dfa {
    /// Gives up beyond `most_cells` of states times letters.
    pub fn of(nfa: &Nfa, most_cells: usize) -> Option<Self> {
        let letters = letters(&nfa.sets);
        let (asked_behind, asked_ahead) = (asked(nfa, Direction::Backward), asked(nfa, Direction::Forward));
        let mut states = States::default();
        states.number(Vec::new(), 0);
        let mut idle_after = Vec::new();
        for letter in &letters {
            idle_after.push(states.number(Vec::new(), letter.signature & asked_behind));
        }
        let (idle, mut next) = (states.found.len(), Vec::new());
        while let Some((threads, behind)) = states.found.get(next.len()).cloned() {
            if states.found.len() * letters.len() > most_cells {
                return None;
            }
            let (mut row, mut closures) = (Vec::new(), BTreeMap::new());
            for column in 0..=letters.len() {
                let ahead = letters.get(column).map_or(0, |letter| letter.signature);
                let takers = closures
                    .entry(ahead & asked_ahead)
                    .or_insert_with(|| closure(nfa, &threads, behind, ahead))
                    .as_ref();
                row.push(takers.map(|takers| states.number(advance(nfa, takers, ahead), ahead & asked_behind)));
            }
            next.push(row);
        }
        Some(Self { letters, next, idle, idle_after })
    }
}

fn letters(sets: &[CharSet]) -> Vec<Letter> {
    let mut letters = vec![Letter { set: CharSet::any(), signature: 0 }];
    for (index, set) in sets.iter().enumerate() {
        for letter in std::mem::take(&mut letters) {
            let inside = Letter { set: letter.set.intersection(set), signature: letter.signature | 1 << index };
            let outside = Letter { set: letter.set.difference(set), ..letter };
            if !inside.set.is_empty() {
                letters.push(inside);
            }
            if !outside.set.is_empty() {
                letters.push(outside);
            }
        }
    }
    letters
}

/// The sets that some state tests on one side.
fn asked(nfa: &Nfa, wanted: Direction) -> Signature {
    nfa.states.iter().fold(0, |asked, state| match *state {
        State::Sees { set, side, .. } if side == wanted => asked | 1 << set,
        _ => asked,
    })
}

/// The set and successor of each state that can take the next character, or `None` if a match can end here.
fn closure(nfa: &Nfa, threads: &[usize], behind: Signature, ahead: Signature) -> Option<Vec<(usize, usize)>> {
    let (mut seen, mut takers) = (vec![false; nfa.states.len()], Vec::new());
    let mut unseen = threads.to_vec();
    unseen.push(nfa.start);
    while let Some(state) = unseen.pop() {
        if std::mem::replace(&mut seen[state], true) {
            continue;
        }
        match nfa.states[state] {
            State::Accept => return None,
            State::Take { set, next } => takers.push((set, next)),
            State::Either(one, other) => unseen.extend_from_slice(&[one, other]),
            State::Sees { set, side, member, next } => {
                let signature = if side == Direction::Forward { ahead } else { behind };
                if (signature >> set & 1 != 0) == member {
                    unseen.push(next);
                }
            }
        }
    }
    takers.sort_by_key(|&(_, next)| std::cmp::Reverse(next));
    Some(takers)
}

/// The threads after a character, highest first, without those that a higher twin makes needless.
fn advance(nfa: &Nfa, takers: &[(usize, usize)], signature: Signature) -> Vec<usize> {
    let mut threads: Vec<usize> = Vec::new();
    for &(set, next) in takers {
        let twin = nfa.twins[next];
        if signature >> set & 1 != 0
            && threads.last() != Some(&next)
            && (twin.is_none() || threads.iter().all(|&higher| nfa.twins[higher] != twin))
        {
            threads.push(next);
        }
    }
    threads
}
