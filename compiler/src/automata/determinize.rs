//! The subset construction. A state of the DFA is the NFA's *threads* that are alive, and what they can ask about the
//! character read last.

use std::collections::BTreeMap;

use super::alphabet::Alphabet;
use super::nfa::{BEFORE_ORIGIN, Nfa, Signature, State};

/// Which end of a match a scan is to find.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// The nearest of any match.
    Earliest,
    /// That of the match that backtracking would find.
    Preferred,
    /// The furthest of any match.
    Longest,
}

/// What reading one column does.
#[derive(Clone, Copy)]
pub struct Transition {
    /// `None` if no thread is left.
    pub next: Option<usize>,
    /// Whether a match ends just before it.
    pub matches: bool,
}

pub struct Dfa {
    /// For each state and column.
    pub transitions: Vec<Vec<Transition>>,
    /// For each column, the state to start in after it. If the pattern has `\G`, then the same for starting there.
    pub starts: Vec<usize>,
    /// In the states below this one, no match is under way.
    pub idle: usize,
    /// For each state, its threads in order and what they know of the character behind.
    pub subsets: Vec<(Vec<usize>, Signature)>,
}

impl Dfa {
    /// The DFA that starts with `threads`. Gives up beyond `most_cells` of states times columns.
    pub fn of(nfa: &Nfa, threads: &[usize], goal: Goal, alphabet: &Alphabet, most_cells: usize) -> Option<Self> {
        /// Large subsets make each cell dear.
        const WORK_FOR_EACH_CELL: usize = 24;
        let mut subsets = Subsets::new(nfa, goal);
        let signatures: Vec<_> = (0..alphabet.columns()).map(|column| alphabet.signature(column)).collect();
        let mut starts = Vec::new();
        let has_origin = nfa.states.iter().any(|state| matches!(state, State::Sees { set: BEFORE_ORIGIN, .. }));
        for origin in 0..=Signature::from(has_origin) {
            for signature in &signatures {
                starts.push(subsets.number(threads.to_vec(), signature | origin << BEFORE_ORIGIN)?);
            }
        }
        let idle = if threads == [nfa.unanchored] { subsets.found.len() } else { 0 };
        let mut transitions = Vec::new();
        while transitions.len() < subsets.found.len() {
            if subsets.found.len() * signatures.len() > most_cells || subsets.work > WORK_FOR_EACH_CELL * most_cells {
                return None;
            }
            let state = transitions.len();
            let mut row = subsets.row(state, &signatures);
            row[alphabet.continuation()] = Transition { next: Some(state), matches: false };
            transitions.push(row);
        }
        Some(Self { transitions, starts, idle, subsets: subsets.found })
    }
}

/// The sets that a state can test before it takes a character.
#[derive(Clone, Copy, Default)]
struct Questions {
    behind: Signature,
    ahead: Signature,
}

/// Where some threads can go before the next character.
struct Closure {
    /// What they saw of that character.
    ahead: Signature,
    /// The set and successor of each state that can take it.
    takers: Vec<(usize, usize)>,
    /// The sets of `takers`, and those that their successors can ask about.
    relevant: Signature,
    matches: bool,
    /// The transitions worked out so far, by the relevant part of a signature.
    known: Vec<(Signature, Transition)>,
}

struct Subsets<'n> {
    nfa: &'n Nfa,
    goal: Goal,
    questions: Vec<Option<Questions>>,
    /// The keys are bytes, which compare quickly even in an unoptimised macro.
    numbers: BTreeMap<Vec<u8>, usize>,
    found: Vec<(Vec<usize>, Signature)>,
    /// For each state of the NFA, a round in which it was seen, and the highest of its twins in that round.
    seen: Vec<(usize, usize)>,
    round: usize,
    work: usize,
}

impl<'n> Subsets<'n> {
    fn new(nfa: &'n Nfa, goal: Goal) -> Self {
        let (questions, seen) = (vec![None; nfa.states.len()], vec![(0, 0); nfa.states.len()]);
        Self { nfa, goal, questions, numbers: BTreeMap::new(), found: Vec::new(), seen, round: 0, work: 0 }
    }

    /// The state for `threads` after a character with this signature, unless there are none.
    fn number(&mut self, threads: Vec<usize>, signature: Signature) -> Option<usize> {
        threads.first()?;
        let (mut key, mut behind) = (Vec::with_capacity(2 * threads.len() + 16), 0);
        for &thread in &threads {
            key.extend_from_slice(&(thread as u16).to_le_bytes());
            behind |= signature & self.questions(thread).behind;
        }
        key.extend_from_slice(&behind.to_le_bytes());
        Some(*self.numbers.entry(key).or_insert_with(|| {
            self.found.push((threads, behind));
            self.found.len() - 1
        }))
    }

    fn questions(&mut self, state: usize) -> Questions {
        if let Some(known) = self.questions[state] {
            return known;
        }
        let both = |one: Questions, other: Questions| Questions {
            behind: one.behind | other.behind,
            ahead: one.ahead | other.ahead,
        };
        let questions = match self.nfa.states[state] {
            State::Accept | State::Take { .. } => Questions::default(),
            State::Tag { next, .. } => self.questions(next),
            State::Either(one, other) => both(self.questions(one), self.questions(other)),
            State::Sees { set, ahead, next, .. } => {
                let own = Questions { behind: Signature::from(!ahead) << set, ahead: Signature::from(ahead) << set };
                both(own, self.questions(next))
            }
        };
        *self.questions[state].insert(questions)
    }

    fn row(&mut self, state: usize, signatures: &[Signature]) -> Vec<Transition> {
        let (threads, behind) = self.found[state].clone();
        let asked = threads.iter().fold(0, |asked, &thread| asked | self.questions(thread).ahead);
        let (mut row, mut closures) = (Vec::with_capacity(signatures.len()), Vec::<Closure>::new());
        for &signature in signatures {
            let index = closures.iter().position(|closure| closure.ahead == signature & asked).unwrap_or_else(|| {
                closures.push(self.closure(&threads, behind, signature & asked));
                closures.len() - 1
            });
            let closure = &mut closures[index];
            let signature = signature & closure.relevant;
            row.push(if let Some(known) = closure.known.iter().find(|known| known.0 == signature) {
                known.1
            } else {
                let threads = self.advance(&closure.takers, signature);
                let transition = Transition { next: self.number(threads, signature), matches: closure.matches };
                closure.known.push((signature, transition));
                transition
            });
        }
        row
    }

    fn closure(&mut self, threads: &[usize], behind: Signature, ahead: Signature) -> Closure {
        let mut closure = Closure { ahead, takers: Vec::new(), relevant: 0, matches: false, known: Vec::new() };
        let mut unseen = threads.to_vec();
        unseen.reverse();
        self.round += 1;
        while let Some(state) = unseen.pop() {
            self.work += 1;
            if std::mem::replace(&mut self.seen[state].0, self.round) == self.round {
                continue;
            }
            match self.nfa.states[state] {
                State::Accept => {
                    closure.matches = true;
                    match self.goal {
                        Goal::Earliest => return Closure { takers: Vec::new(), relevant: 0, ..closure },
                        // Backtracking would never get to the threads that are less preferred.
                        Goal::Preferred => break,
                        Goal::Longest => {}
                    }
                }
                State::Take { set, next } => {
                    closure.takers.push((set, next));
                    closure.relevant |= 1 << set | self.questions(next).behind;
                }
                State::Tag { next, .. } => unseen.push(next),
                State::Either(one, other) => unseen.extend_from_slice(&[other, one]),
                State::Sees { set, ahead: looks_ahead, member, next } => {
                    if (if looks_ahead { ahead } else { behind } >> set & 1 != 0) == member {
                        unseen.push(next);
                    }
                }
            }
        }
        if self.goal != Goal::Preferred {
            closure.takers.sort_by_key(|&(_, next)| std::cmp::Reverse(next));
        }
        closure
    }

    /// The threads after a character. One that comes after a higher twin can never win, and is left out.
    fn advance(&mut self, takers: &[(usize, usize)], signature: Signature) -> Vec<usize> {
        let mut threads = Vec::new();
        self.round += 1;
        self.work += takers.len();
        for &(set, next) in takers {
            if signature >> set & 1 != 0 {
                let seen = &mut self.seen[self.nfa.twins[next].unwrap_or(next)];
                if seen.0 != self.round || seen.1 < next {
                    *seen = (self.round, next);
                    threads.push(next);
                }
            }
        }
        threads
    }
}
