//! An automaton that accepts wherever a match can end, and perhaps elsewhere too.
//!
//! What an automaton cannot know, it allows: atomic parts may give back, lookaround longer than a character holds,
//! and a backreference counts as the end of the pattern.

use crate::charset::CharSet;
use crate::optimise::{Kind, Node, WordSide, line_endings, word_characters};
use crate::resolve::{Anchor, Count, Direction, LineEnding};

const MOST_STATES: usize = 600;
const MOST_SETS: usize = 64;

const ACCEPT: usize = 0;

#[derive(Clone, Copy)]
pub enum State {
    Accept,
    /// Takes a member of the set with this index.
    Take {
        set: usize,
        next: usize,
    },
    Either(usize, usize),
    /// Goes on if the character on one side is a member, or is not. The text's edge is no member.
    Sees {
        set: usize,
        side: Direction,
        member: bool,
        next: usize,
    },
}

pub struct Nfa {
    pub states: Vec<State>,
    pub sets: Vec<CharSet>,
    pub start: usize,
    /// For a state in an optional iteration of a counted repeat, its twin in the last iteration. Of two twins the
    /// higher has more iterations left, so it accepts all that the lower does.
    pub twins: Vec<Option<usize>>,
    /// Whether the pattern matches up to the text's end if the automaton accepts there and nowhere before. Atomic
    /// groups that the user wrote are not considered.
    pub exact: bool,
}

impl Nfa {
    /// The automaton for a forward pattern, unless it would be too large.
    pub fn of(root: &Node) -> Option<Self> {
        let mut nfa =
            Self { states: vec![State::Accept], sets: Vec::new(), start: ACCEPT, twins: vec![None], exact: true };
        nfa.start = nfa.node(root, ACCEPT)?;
        Some(nfa)
    }

    /// Adds states that match `node` and go on to `next`, and gives the first.
    fn node(&mut self, node: &Node, next: usize) -> Option<usize> {
        match node.kind() {
            Kind::Char(set) => self.take(set, next),
            Kind::Sequence(parts) => {
                let mut entry = next;
                for part in parts.iter().rev() {
                    entry = self.node(part, entry)?;
                }
                Some(entry)
            }
            Kind::Choice(branches) => {
                let mut entry = self.node(branches.first()?, next)?;
                for branch in &branches[1..] {
                    let branch = self.node(branch, next)?;
                    entry = self.add(State::Either(entry, branch))?;
                }
                Some(entry)
            }
            Kind::Run(run) => self.repeat(run.count, next, &|this, next| this.take(&run.set, next)),
            Kind::Loop(repeat, body) => self.repeat(repeat.count, next, &|this, next| this.node(body, next)),
            Kind::Capture(_, body) | Kind::Atomic(body) => self.node(body, next),
            Kind::Look(look, body) => match body.kind() {
                Kind::Char(set) => self.sees(set, look.direction, !look.negated, next),
                _ => self.roughly(next),
            },
            &Kind::WordSide(WordSide { words, side, is_word }) => {
                self.sees(&word_characters(words), side, is_word, next)
            }
            Kind::Anchor(anchor) => self.anchor(*anchor, next),
            Kind::Visit => Some(next),
            Kind::Backreference(_) | Kind::Balance { .. } | Kind::If { .. } => self.roughly(ACCEPT),
            Kind::WordList(_) => None,
        }
    }

    fn repeat(&mut self, count: Count, next: usize, body: &dyn Fn(&mut Self, usize) -> Option<usize>) -> Option<usize> {
        if count.max.unwrap_or(count.min) as usize > MOST_STATES {
            return None;
        }
        let mut entry = next;
        if let Some(max) = count.max {
            let last_iteration = self.states.len();
            for _ in count.min..max {
                let first = self.states.len();
                let once = body(self, entry)?;
                entry = self.add(State::Either(once, next))?;
                for state in first..self.twins.len() {
                    self.twins[state].get_or_insert(last_iteration + state - first);
                }
            }
        } else {
            entry = self.add(State::Accept)?;
            self.states[entry] = State::Either(body(self, entry)?, next);
        }
        for _ in 0..count.min {
            entry = body(self, entry)?;
        }
        Some(entry)
    }

    fn anchor(&mut self, anchor: Anchor, next: usize) -> Option<usize> {
        let within_line = |ending| line_endings(ending).complement();
        match anchor {
            Anchor::TextStart => self.sees(&CharSet::any(), Direction::Backward, false, next),
            Anchor::TextEnd => self.sees(&CharSet::any(), Direction::Forward, false, next),
            Anchor::LineStart(ending) => {
                self.exact &= ending == LineEnding::Lf;
                self.sees(&within_line(ending), Direction::Backward, false, next)
            }
            Anchor::LineEnd(ending) | Anchor::LastLineEnd(ending) => {
                self.exact &= next == ACCEPT;
                self.sees(&within_line(ending), Direction::Forward, false, next)
            }
            Anchor::SearchStart | Anchor::Utf8Side(_) | Anchor::FirstPass(_) => self.roughly(next),
            Anchor::Boundary(words) | Anchor::NotBoundary(words) => {
                let (word, differs) = (word_characters(words), matches!(anchor, Anchor::Boundary(_)));
                let mut after = |is_word: bool| {
                    let ahead = self.sees(&word, Direction::Forward, is_word != differs, next)?;
                    self.sees(&word, Direction::Backward, is_word, ahead)
                };
                let either = State::Either(after(true)?, after(false)?);
                self.add(either)
            }
        }
    }

    fn roughly(&mut self, next: usize) -> Option<usize> {
        self.exact = false;
        Some(next)
    }

    fn take(&mut self, set: &CharSet, next: usize) -> Option<usize> {
        let set = self.set(set)?;
        self.add(State::Take { set, next })
    }

    fn sees(&mut self, set: &CharSet, side: Direction, member: bool, next: usize) -> Option<usize> {
        let set = self.set(set)?;
        self.add(State::Sees { set, side, member, next })
    }

    fn set(&mut self, set: &CharSet) -> Option<usize> {
        let index = self.sets.iter().position(|known| known == set).unwrap_or_else(|| {
            self.sets.push(set.clone());
            self.sets.len() - 1
        });
        (index < MOST_SETS).then_some(index)
    }

    fn add(&mut self, state: State) -> Option<usize> {
        self.states.push(state);
        self.twins.push(None);
        (self.states.len() <= MOST_STATES).then_some(self.states.len() - 1)
    }
}
