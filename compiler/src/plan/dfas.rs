//! Chooses the DFAs that take over when attempts get stuck.
//!
//! It builds the most capable kind that the pattern allows and that fits. Only speed depends on the choice.

use crate::automata::nfa::{Atomics, HIGH_COUNT, Nfa};
use crate::automata::{Alphabet, Dfa, Goal, Table, Tracer, minimize};
use crate::bytes::ByteSet;
use crate::frequency::frequency;
use crate::optimise::{Kind, Loop, Node, Run};
use crate::prefilter::{SearchPlan, Strategy};
use crate::resolve::{Count, Direction, Encoding, Expr, Pattern};

/// A search that is expected to cost more cycles than this for each byte will mostly be a DFA's.
const DEAR: f64 = 4.0;

pub struct Dfas {
    pub alphabet: Alphabet,
    pub forward: Table,
    pub finds: Finds,
    pub groups: Groups,
    /// Whether they go first, without waiting for an attempt to get stuck.
    pub eager: bool,
}

/// What the forward DFA finds, as the runtime's type of this name describes it.
pub enum Finds {
    End,
    EndOfFixed(usize),
    EndThenStart(Table),
    SomeEndThenEach(Table),
    SomeEnd,
    PossibleEnd,
}

impl Finds {
    /// Whether both ends of the match are found in the end.
    pub fn spans(&self) -> bool {
        !matches!(self, Self::SomeEnd | Self::PossibleEnd)
    }
}

/// How a match gets its groups, as the runtime's type of this name describes it.
pub enum Groups {
    None,
    ByAttempt,
    Traced {
        tracer: Box<Tracer>,
        /// Whether groups may close in another order than that of their numbers.
        unsorted: bool,
    },
}

/// The cells that a table may have, which bound its size and the time to build it.
#[derive(Clone, Copy)]
struct Room {
    cells: usize,
    /// Up to this size, a table has cells for pairs of bytes too.
    with_pairs: usize,
}

impl Room {
    /// Speed is worth more where the DFA does most of the work on ordinary texts too.
    const PAIRS_FOR_MAIN: usize = 4096;
    /// For a pattern that is slow only on unusual texts, and then not by much.
    const SMALL: Self = Self { cells: 1024, with_pairs: 256 };
    const MEDIUM: Self = Self { cells: 8192, with_pairs: 512 };
    /// For one that can backtrack badly.
    const LARGE: Self = Self { cells: 24_576, with_pairs: 1024 };
}

/// How a pattern can backtrack.
#[derive(Default)]
struct Hazards {
    /// Repeats that can give back any number of iterations.
    open_repeats: usize,
    /// Whether a loop that gives back has such a repeat inside.
    nested: bool,
    /// The other parts that can give back.
    choices: usize,
    /// Whether a repeat has a count that may make for a large automaton.
    high_counts: bool,
}

impl Hazards {
    fn of(root: &Node) -> Self {
        let mut hazards = Self::default();
        hazards.add(root);
        hazards
    }

    fn add(&mut self, node: &Node) {
        if let Kind::Run(Run { count, .. }) | Kind::Loop(Loop { count, .. }, _) = node.kind() {
            self.high_counts |= count.max.unwrap_or(count.min) > HIGH_COUNT;
        }
        match node.kind() {
            // A DFA is no help with what it does not know.
            Kind::Look(..) => return,
            _ if !node.facts().backtracks => {}
            Kind::Run(_) if node.facts().max.is_none() => self.open_repeats += 1,
            Kind::Loop(_, body) => {
                self.choices += 1;
                self.open_repeats += usize::from(node.facts().max.is_none());
                self.nested |= body.facts().backtracks;
            }
            Kind::Run(_) | Kind::Choice(_) => self.choices += 1,
            _ => {}
        }
        node.children().into_iter().for_each(|child| self.add(child));
    }

    fn thrashes(&self) -> bool {
        self.nested || self.open_repeats > 1
    }
}

/// `root` is the simplest tree of the pattern, and `with_groups` the one that records them all.
pub fn dfas(root: &Node, with_groups: &Node, pattern: &Pattern, search: &SearchPlan, metered: bool) -> Option<Dfas> {
    let hazards = Hazards::of(root);
    let anchored = matches!(search.strategy, Strategy::Once);
    let (thrashes, branches) = (hazards.thrashes(), anchored && hazards.choices >= 3);
    // On short texts, a table beats the mispredicted branches of many small choices.
    let goes_first = !metered && branches && root.facts().max.is_some();
    let is_main = goes_first || !anchored && search.cost > DEAR;
    let room = match () {
        () if pattern.direction == Direction::Backward => return None,
        () if thrashes => Room::LARGE,
        () if piles_up_captures(with_groups) && !root.facts().infallible => Room::MEDIUM,
        () if first_byte_decides(root) || anchored && !branches && hazards.open_repeats == 0 => return None,
        () if branches || anchored || search.cost > DEAR => Room::MEDIUM,
        () => Room::SMALL,
    };
    let room = if is_main { Room { with_pairs: Room::PAIRS_FOR_MAIN, ..room } } else { room };
    let atomics = atomics(pattern);
    let build = |nfa: Option<Nfa>| {
        let nfa = nfa?;
        let alphabet = Alphabet::of(&nfa.sets, pattern.encoding)?;
        let (forward, finds) =
            Builder { root, atomics, nfa: &nfa, alphabet: &alphabet, room }.best(anchored, thrashes)?;
        Some((alphabet, forward, finds))
    };
    let (alphabet, forward, finds) = match build(Nfa::forward(&[root], atomics)) {
        None if hazards.high_counts => build(Nfa::without_high_counts(&[root], atomics))?,
        built => built?,
    };
    let eager = goes_first && matches!(finds, Finds::End);
    let groups = match () {
        () if !with_groups.facts().writes => Groups::None,
        () if eager || !finds.spans() => Groups::ByAttempt,
        () => tracer(with_groups, atomics, pattern.encoding).map_or(Groups::ByAttempt, |tracer| Groups::Traced {
            tracer: Box::new(tracer),
            unsorted: !closes_in_order(with_groups, &mut 0),
        }),
    };
    Some(Dfas { alphabet, forward, finds, groups, eager })
}

fn tracer(root: &Node, atomics: Atomics, encoding: Encoding) -> Option<Tracer> {
    /// Each takes twice the room of a plain DFA's.
    const MOST_CELLS: usize = 3072;
    if !Hazards::of(root).thrashes() && !piles_up_captures(root) {
        return None;
    }
    Tracer::of(&Nfa::tagged(&[root], atomics).filter(|nfa| nfa.exact)?, encoding, MOST_CELLS)
}

/// Whether no group closes after one with a higher index. `last` is the highest so far.
fn closes_in_order(node: &Node, last: &mut usize) -> bool {
    let inside = node.children().into_iter().all(|child| closes_in_order(child, last));
    match node.kind() {
        Kind::Capture(group, _) => inside && std::mem::replace(last, group.0) <= group.0,
        // The next iteration comes after this one.
        Kind::Loop(_, body) => {
            inside && !body.any(&|node| matches!(node.kind(), Kind::Capture(group, _) if group.0 != *last))
        }
        _ => inside,
    }
}

/// Whether an attempt can log any number of captures before it fails.
fn piles_up_captures(root: &Node) -> bool {
    root.any(&|node| matches!(node.kind(), Kind::Loop(..)) && node.facts().writes && node.facts().max.is_none())
}

/// Whether an attempt that gets past its first byte cannot fail.
fn first_byte_decides(root: &Node) -> bool {
    let plain = root.children().is_empty() && root.facts().min <= 1;
    plain && (root.facts().min == 0 || root.facts().first.is_ascii())
}

fn atomics(pattern: &Pattern) -> Atomics {
    let mut atomics = Atomics::Implied;
    for expr in pattern.root.walk() {
        let Expr::Atomic(body) = expr else { continue };
        atomics = match &**body {
            Expr::Repeat { body, count: Count { max: None, .. }, greedy: true, .. }
                if matches!(**body, Expr::Char(_)) =>
            {
                Atomics::Runs
            }
            _ => return Atomics::Any,
        };
    }
    atomics
}

struct Builder<'b> {
    root: &'b Node,
    atomics: Atomics,
    nfa: &'b Nfa,
    alphabet: &'b Alphabet,
    room: Room,
}

impl Builder<'_> {
    fn best(&self, anchored: bool, thrashes: bool) -> Option<(Table, Finds)> {
        let nfa = self.nfa;
        // Finding out by trying would take long, and a DFA is seldom the smaller automaton.
        match (nfa.exact, anchored) {
            _ if nfa.takers() * self.alphabet.columns() > self.room.cells => None,
            (true, true) => self.end().map(|end| (end, Finds::End)).or_else(|| self.some_end(nfa.anchored, false)),
            (true, false) => self.span().or_else(|| self.some_end(nfa.unanchored, thrashes)),
            (false, true) if thrashes => self.possible_end(nfa.anchored),
            (false, true) => None,
            (false, false) => self.possible_end(nfa.unanchored),
        }
    }

    fn dfa(&self, nfa: &Nfa, start: usize, goal: Goal) -> Option<Dfa> {
        let dfa = Dfa::of(nfa, &[start], goal, self.alphabet, self.room.cells)?;
        // With no more states than the NFA, there is little to merge, and long chains take many rounds.
        Some(if dfa.transitions.len() > nfa.takers() + 2 { minimize(&dfa).unwrap_or(dfa) } else { dfa })
    }

    fn table(&self, dfa: &Dfa) -> Option<Table> {
        Table::of(dfa, self.alphabet, self.room.with_pairs)
    }

    fn end(&self) -> Option<Table> {
        self.table(&self.dfa(self.nfa, self.nfa.anchored, Goal::Preferred)?)
    }

    fn span(&self) -> Option<(Table, Finds)> {
        let forward = self.table(&self.dfa(self.nfa, self.nfa.unanchored, Goal::Preferred)?)?;
        if self.root.facts().has_fixed_length() {
            return Some((forward, Finds::EndOfFixed(self.root.facts().min)));
        }
        let reverse = Nfa::reverse(&[self.root], self.atomics, &self.nfa.sets).filter(|nfa| nfa.exact)?;
        let reverse = self.dfa(&reverse, reverse.anchored, Goal::Longest)?;
        Some((forward, Finds::EndThenStart(Table::of(&reverse, self.alphabet, 0)?)))
    }

    fn some_end(&self, start: usize, with_ends: bool) -> Option<(Table, Finds)> {
        let forward = self.table(&self.dfa(self.nfa, start, Goal::Earliest)?)?;
        let ends = if with_ends { self.end() } else { None };
        Some((forward, ends.map_or(Finds::SomeEnd, Finds::SomeEndThenEach)))
    }

    fn possible_end(&self, start: usize) -> Option<(Table, Finds)> {
        /// Beyond so many stops for each byte, it would rule too little out.
        const MOST_STOPS: f64 = 0.02;
        let dfa = self.dfa(self.nfa, start, Goal::Earliest)?;
        if acceptance(&dfa, self.alphabet) < MOST_STOPS { Some((self.table(&dfa)?, Finds::PossibleEnd)) } else { None }
    }
}

/// How often a DFA would accept, for each byte of typical text.
fn acceptance(dfa: &Dfa, alphabet: &Alphabet) -> f64 {
    const STEPS: u32 = 16;
    let mut letters = vec![ByteSet::EMPTY; alphabet.signatures.len()];
    for byte in 0..128 {
        letters[usize::from(alphabet.columns_by_byte[usize::from(byte)])].insert(byte);
    }
    let weights: Vec<_> = letters.into_iter().map(frequency).collect();
    let (mut shares, mut accepted) = (vec![0.0; dfa.transitions.len()], 0.0);
    shares[dfa.starts[alphabet.edge()]] = 1.0;
    for _ in 0..STEPS {
        let earlier = std::mem::replace(&mut shares, vec![0.0; dfa.transitions.len()]);
        for (state, &here) in earlier.iter().enumerate().filter(|(_, here)| **here > 1e-6) {
            for (letter, weight) in weights.iter().enumerate() {
                let transition = dfa.transitions[state][letter];
                accepted += if transition.matches { here * weight } else { 0.0 };
                shares[transition.next.unwrap_or(dfa.starts[letter])] += here * weight;
            }
        }
    }
    accepted / f64::from(STEPS)
}
