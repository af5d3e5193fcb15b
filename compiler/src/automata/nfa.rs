//! A Thompson NFA whose forks are in order of preference.
//!
//! What an automaton cannot know, it allows, and is then no longer *exact*: atomic groups may give back, lookaround
//! longer than a character holds, and a backreference counts as the end of the pattern.

use crate::charset::CharSet;
use crate::optimise::{Kind, Mode, Node, Run, WordSide};
use crate::resolve::{Anchor, Count, Direction, GroupId, LineEnding, line_endings, word_characters};

const MOST_STATES: usize = 2048;
/// A count above this is high.
pub const HIGH_COUNT: u32 = 4;

/// The sets that something is in, a bit for each index. The text's edge is in none.
pub type Signature = u128;
/// In place of a set: a line feed that ends the text.
pub const FINAL_NEWLINE: usize = 126;
/// In place of a set: whatever lies just before `\G`.
pub const BEFORE_ORIGIN: usize = 127;

const ACCEPT: usize = 0;

#[derive(Clone, Copy)]
pub enum State {
    Accept,
    /// Takes a member of the set with this index.
    Take {
        set: usize,
        next: usize,
    },
    /// The first is preferred.
    Either(usize, usize),
    /// A group opens or closes.
    Tag {
        group: GroupId,
        opens: bool,
        next: usize,
    },
    /// Goes on if the character to be read next, or else the one read last, is a member, or is not.
    Sees {
        set: usize,
        ahead: bool,
        member: bool,
        next: usize,
    },
}

/// Whose work the atomic and possessive parts of a tree are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Atomics {
    /// All are the optimiser's, so letting them give back changes no match.
    Implied,
    /// Some unbounded runs are possessive as written.
    Runs,
    /// Others are too.
    Any,
}

pub struct Nfa {
    /// No cycle among them is without a [`State::Take`].
    pub states: Vec<State>,
    pub sets: Vec<CharSet>,
    /// For a match that starts at the first position.
    pub anchored: usize,
    /// For one that starts there or, less preferred, later.
    pub unanchored: usize,
    /// For a state in an optional iteration of a counted repeat, its twin in the last iteration. Of two twins the
    /// higher has more iterations left, so it accepts all that the lower does.
    pub twins: Vec<Option<usize>>,
    /// Whether it has just the pattern's matches, in the pattern's order.
    pub exact: bool,
    direction: Direction,
    atomics: Atomics,
    has_tags: bool,
    /// Higher counts are taken for no limit.
    highest_count: u32,
}

impl Nfa {
    /// The automaton for the `parts` of a forward pattern, unless it would be too large.
    pub fn forward(parts: &[&Node], atomics: Atomics) -> Option<Self> {
        Self::empty(atomics).with(parts)
    }

    /// A smaller one that allows any number of iterations where a count is high.
    pub fn without_high_counts(parts: &[&Node], atomics: Atomics) -> Option<Self> {
        Self { highest_count: HIGH_COUNT, ..Self::empty(atomics) }.with(parts)
    }

    /// One with a state wherever a group opens or closes.
    pub fn tagged(parts: &[&Node], atomics: Atomics) -> Option<Self> {
        Self { has_tags: true, ..Self::empty(atomics) }.with(parts)
    }

    /// The automaton that reads the same matches from their ends. It keeps the indexes of the sets that are `known`.
    pub fn reverse(parts: &[&Node], atomics: Atomics, known: &[CharSet]) -> Option<Self> {
        Self { direction: Direction::Backward, sets: known.to_vec(), ..Self::empty(atomics) }.with(parts)
    }

    fn empty(atomics: Atomics) -> Self {
        Self {
            states: vec![State::Accept],
            sets: Vec::new(),
            anchored: ACCEPT,
            unanchored: ACCEPT,
            twins: vec![None],
            exact: atomics != Atomics::Any,
            direction: Direction::Forward,
            atomics,
            has_tags: false,
            highest_count: u32::MAX,
        }
    }

    fn with(mut self, parts: &[&Node]) -> Option<Self> {
        self.anchored = self.sequence(parts, ACCEPT)?;
        let skip = self.take(&CharSet::any(), self.states.len() + 1)?;
        self.unanchored = self.add(State::Either(self.anchored, skip))?;
        Some(self)
    }

    /// The number of states that take a character.
    pub fn takers(&self) -> usize {
        self.states.iter().filter(|state| matches!(state, State::Take { .. })).count()
    }

    /// The states of a match that is under way, wherever it has got to.
    pub fn anywhere(&self) -> Vec<usize> {
        // The last two states move on to later starts.
        (0..self.states.len() - 2).collect()
    }

    /// Adds states that match `node` and go on to `next`, and gives the first.
    fn node(&mut self, node: &Node, next: usize) -> Option<usize> {
        match node.kind() {
            Kind::Char(set) => self.take(set, next),
            Kind::Sequence(_) => self.sequence(&node.children(), next),
            Kind::Choice(branches) => {
                let (last, earlier) = branches.split_last()?;
                let mut entry = self.node(last, next)?;
                for branch in earlier.iter().rev() {
                    let branch = self.node(branch, next)?;
                    entry = self.add(State::Either(branch, entry))?;
                }
                Some(entry)
            }
            Kind::Run(run) => self.run(run, next),
            Kind::Loop(repeat, body) => {
                let repeat = Repeat { count: repeat.count, mode: repeat.mode, can_be_empty: body.facts().min == 0 };
                self.repeat(repeat, next, &|this, next| this.node(body, next))
            }
            &Kind::Capture(group, ref body) if self.has_tags => {
                let close = self.add(State::Tag { group, opens: false, next })?;
                let next = self.node(body, close)?;
                self.add(State::Tag { group, opens: true, next })
            }
            Kind::Capture(_, body) | Kind::Atomic(body) => self.node(body, next),
            Kind::Look(look, body) => match body.kind() {
                Kind::Char(set) => self.sees(set, look.direction, !look.negated, next),
                _ => self.roughly(next),
            },
            &Kind::WordSide(WordSide { words, side, is_word }) => {
                self.sees(&word_characters(words), side, is_word, next)
            }
            Kind::Anchor(anchor) => self.anchor(*anchor, next),
            Kind::Visit(_) => Some(next),
            Kind::Backreference(_) | Kind::Balance { .. } | Kind::If { .. } if self.direction == Direction::Forward => {
                self.roughly(ACCEPT)
            }
            Kind::Backreference(_) | Kind::Balance { .. } | Kind::If { .. } | Kind::WordList(_) => None,
        }
    }

    fn sequence(&mut self, parts: &[&Node], mut next: usize) -> Option<usize> {
        for index in 0..parts.len() {
            let index = if self.direction == Direction::Forward { parts.len() - 1 - index } else { index };
            next = self.node(parts[index], next)?;
        }
        Some(next)
    }

    fn run(&mut self, &Run { ref set, count, mode, .. }: &Run, next: usize) -> Option<usize> {
        let index = self.set(set)?;
        let repeat = |this: &mut Self, next| {
            let take = |this: &mut Self, next| this.add(State::Take { set: index, next });
            this.repeat(Repeat { count, mode, can_be_empty: false }, next, &take)
        };
        if self.atomics != Atomics::Runs || mode != Mode::Possessive || count.max.is_some() {
            repeat(self, next)
        } else if self.direction == Direction::Forward {
            let end = self.sees(set, Direction::Forward, false, next)?;
            repeat(self, end)
        } else {
            let end = repeat(self, next)?;
            self.sees(set, Direction::Forward, false, end)
        }
    }

    fn repeat(&mut self, Repeat { mut count, mode, can_be_empty }: Repeat, next: usize, body: Body) -> Option<usize> {
        if count.max.unwrap_or(count.min) > self.highest_count {
            (count, self.exact) = (Count { min: count.min.min(self.highest_count), max: None }, false);
        }
        if count.max.unwrap_or(count.min) as usize > MOST_STATES {
            return None;
        }
        let fork = |again| if mode == Mode::Lazy { State::Either(next, again) } else { State::Either(again, next) };
        let iteration = |this: &mut Self, then: usize| {
            if can_be_empty { this.last_if_empty(body, then, next) } else { body(this, then) }
        };
        let mut entry = next;
        if let Some(max) = count.max {
            let last_iteration = self.states.len();
            for _ in count.min..max {
                let first = self.states.len();
                let again = iteration(self, entry)?;
                entry = self.add(fork(again))?;
                for state in first..self.twins.len() {
                    self.twins[state].get_or_insert(last_iteration + state - first);
                }
            }
        } else {
            entry = self.add(State::Accept)?;
            let again = iteration(self, entry)?;
            self.states[entry] = fork(again);
            if count.min > 0 {
                // The last iteration that is due can share the loop's states.
                return (1..count.min).try_fold(again, |entry, _| body(self, entry));
            }
        }
        for later in 0..count.min {
            entry = if later == 0 { iteration(self, entry) } else { body(self, entry) }?;
        }
        Some(entry)
    }

    /// An iteration that goes on to `next`, or to `exit` if it has taken nothing. Until it takes something, it runs
    /// in a copy of its states.
    fn last_if_empty(&mut self, body: Body, next: usize, exit: usize) -> Option<usize> {
        let first = self.states.len();
        let entry = body(self, next)?;
        let count = self.states.len() - first;
        let copy = |state: usize| match state {
            _ if state >= first => state + count,
            _ if state == next => exit,
            _ => state,
        };
        for state in first..first + count {
            self.add(match self.states[state] {
                State::Either(one, other) => State::Either(copy(one), copy(other)),
                State::Sees { set, ahead, member, next } => State::Sees { set, ahead, member, next: copy(next) },
                State::Tag { group, opens, next } => State::Tag { group, opens, next: copy(next) },
                unchanged @ (State::Accept | State::Take { .. }) => unchanged,
            })?;
        }
        Some(copy(entry))
    }

    fn anchor(&mut self, anchor: Anchor, next: usize) -> Option<usize> {
        use Direction::{Backward, Forward};
        let any = CharSet::any();
        match anchor {
            Anchor::TextStart => self.sees(&any, Backward, false, next),
            Anchor::TextEnd => self.sees(&any, Forward, false, next),
            Anchor::LineStart(ending) => self.line_edge(ending, Backward, next),
            Anchor::LineEnd(ending) => self.line_edge(ending, Forward, next),
            Anchor::LastLineEnd(LineEnding::Lf) => {
                let at_end = self.sees(&any, Forward, false, next)?;
                let before_newline = self.sees_index(FINAL_NEWLINE, Forward, true, next)?;
                self.add(State::Either(at_end, before_newline))
            }
            Anchor::LastLineEnd(ending) => {
                self.exact = false;
                self.line_edge(ending, Forward, next)
            }
            Anchor::SearchStart if self.direction == Forward => self.sees_index(BEFORE_ORIGIN, Backward, true, next),
            Anchor::SearchStart | Anchor::Utf8Side(_) | Anchor::FirstPass(_) => self.roughly(next),
            Anchor::Boundary(words) | Anchor::NotBoundary(words) => {
                let (word, differs) = (word_characters(words), matches!(anchor, Anchor::Boundary(_)));
                let mut after = |is_word: bool| {
                    let ahead = self.sees(&word, Forward, is_word != differs, next)?;
                    self.sees(&word, Backward, is_word, ahead)
                };
                let either = State::Either(after(true)?, after(false)?);
                self.add(either)
            }
        }
    }

    /// A line ending or the text's edge lies on `side`, and this is not the middle of a line ending.
    fn line_edge(&mut self, ending: LineEnding, side: Direction, mut next: usize) -> Option<usize> {
        if ending == LineEnding::Crlf {
            let not_after_cr = self.sees(&CharSet::single(0x0D), Direction::Backward, false, next)?;
            let not_before_lf = self.sees(&CharSet::single(0x0A), Direction::Forward, false, next)?;
            next = self.add(State::Either(not_after_cr, not_before_lf))?;
        }
        self.sees(&line_endings(ending).complement(), side, false, next)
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
        self.sees_index(set, side, member, next)
    }

    fn sees_index(&mut self, set: usize, side: Direction, member: bool, next: usize) -> Option<usize> {
        self.add(State::Sees { set, ahead: side == self.direction, member, next })
    }

    fn set(&mut self, set: &CharSet) -> Option<usize> {
        let index = self.sets.iter().position(|known| known == set).unwrap_or_else(|| {
            self.sets.push(set.clone());
            self.sets.len() - 1
        });
        (index < FINAL_NEWLINE).then_some(index)
    }

    fn add(&mut self, state: State) -> Option<usize> {
        self.states.push(state);
        self.twins.push(None);
        (self.states.len() <= MOST_STATES).then_some(self.states.len() - 1)
    }
}

/// Adds the states of one iteration, which goes on to the state given.
type Body<'b> = &'b dyn Fn(&mut Nfa, usize) -> Option<usize>;

#[derive(Clone, Copy)]
struct Repeat {
    count: Count,
    mode: Mode,
    can_be_empty: bool,
}
