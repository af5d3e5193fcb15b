//! What is known about a node. Every fact errs on the safe side.

use super::node::{Condition, Kind, Loop, Mode, Node, Role, WordList, references};
use crate::charset::CharSet;
use crate::resolve::{Anchor, Count};

#[derive(Clone, Default)]
pub struct Facts {
    /// The fewest characters that it consumes.
    pub min: usize,
    /// The most characters that it consumes, if there is a limit.
    pub max: Option<usize>,
    /// The characters that it can consume first.
    pub first: CharSet,
    /// Whether it can offer a second way to match from one position.
    pub backtracks: bool,
    /// Whether it matches everywhere.
    pub infallible: bool,
    /// Whether it pushes or pops a capture.
    pub writes: bool,
    /// Whether it can leave frames on the backtracking stack.
    pub frames: bool,
    /// Whether it has a memo point outside any lookaround or atomic part of its own.
    pub visits: bool,
    /// Whether it has an [`Anchor::FirstPass`]. It is then never made atomic, since the memo would replay it past that.
    pub notes_passes: bool,
}

impl Facts {
    pub fn of(kind: &Kind) -> Self {
        let assertion = Self { max: Some(0), ..Self::default() };
        match kind {
            Kind::Char(set) => Self { min: 1, max: Some(1), first: set.clone(), ..assertion },
            Kind::Sequence(parts) => Self::of_sequence(parts),
            Kind::Choice(branches) => {
                let mut facts = Self::of_either(&references(branches));
                facts.backtracks |= !are_exclusive(branches);
                facts.infallible = branches.iter().any(|branch| branch.facts().infallible);
                facts
            }
            Kind::WordList(list) => Self::of_word_list(list),
            Kind::Run(run) => Self {
                min: run.count.min as usize,
                max: run.count.max.map(|max| max as usize),
                first: run.set.clone(),
                backtracks: run.mode != Mode::Possessive,
                infallible: run.count.min == 0,
                visits: matches!(run.role, Role::Memoised(_)) && run.mode != Mode::Possessive,
                ..assertion
            },
            Kind::Loop(repeat, body) => Self::of_loop(*repeat, body.facts()),
            Kind::Capture(_, body) => Self { writes: true, ..body.facts().clone() },
            Kind::Balance { body, .. } => Self { writes: true, infallible: false, ..body.facts().clone() },
            Kind::Atomic(body) => Self { backtracks: false, frames: false, visits: false, ..body.facts().clone() },
            Kind::Look(_, body) => Self { writes: body.facts().writes, ..assertion },
            Kind::Anchor(anchor) => Self { notes_passes: matches!(anchor, Anchor::FirstPass(_)), ..assertion },
            Kind::WordSide(_) => assertion,
            Kind::Backreference(_) => Self { first: CharSet::any(), ..Self::default() },
            Kind::If { condition, yes, no } => {
                let mut facts = Self::of_either(&[yes, no]);
                facts.writes |= matches!(condition, Condition::Match(condition) if condition.facts().writes);
                facts
            }
            Kind::Visit(_) => Self { visits: true, backtracks: true, ..assertion },
        }
    }

    /// Whether it always consumes the same number of characters.
    pub fn has_fixed_length(&self) -> bool {
        self.max == Some(self.min)
    }

    fn of_sequence(parts: &[Node]) -> Self {
        let mut facts = Self { max: Some(0), infallible: true, ..Self::default() };
        for part in parts {
            let part = part.facts();
            if facts.min == 0 {
                facts.first = facts.first.union(&part.first);
            }
            facts.min = facts.min.saturating_add(part.min);
            facts.max =
                if let (Some(ours), Some(theirs)) = (facts.max, part.max) { ours.checked_add(theirs) } else { None };
            facts.infallible &= part.infallible;
            facts.include_effects(part);
        }
        facts
    }

    fn of_word_list(list: &WordList) -> Self {
        let (mut min, mut max) = (usize::MAX, 0);
        for word in &list.words {
            (min, max) = (min.min(word.len()), max.max(word.len()));
        }
        let (max, writes) = (list.gap.is_none().then_some(max), !list.markers.is_empty());
        Self { min, max, first: list.first.clone(), backtracks: true, writes, ..Self::default() }
    }

    fn of_either(branches: &[&Node]) -> Self {
        let first = union_over(branches, |branch| branch.facts().first.clone());
        let mut facts = Self { min: usize::MAX, max: Some(0), first, ..Self::default() };
        for branch in branches {
            let branch = branch.facts();
            facts.min = facts.min.min(branch.min);
            facts.max = facts.max.zip(branch.max).map(|(ours, theirs)| ours.max(theirs));
            facts.include_effects(branch);
        }
        facts
    }

    fn of_loop(Loop { count: Count { min, max }, mode, memoised }: Loop, body: &Self) -> Self {
        let gives_back = mode != Mode::Possessive;
        Self {
            min: body.min.saturating_mul(min as usize),
            max: body.max.and_then(|longest| if longest == 0 { Some(0) } else { longest.checked_mul(max? as usize) }),
            backtracks: gives_back,
            infallible: min == 0 || body.infallible,
            frames: gives_back,
            visits: gives_back && (memoised.is_some() || body.visits),
            ..body.clone()
        }
    }

    fn include_effects(&mut self, part: &Self) {
        self.backtracks |= part.backtracks;
        self.writes |= part.writes;
        self.frames |= part.frames;
        self.visits |= part.visits;
        self.notes_passes |= part.notes_passes;
    }
}

/// Whether the next character decides which branch can match.
fn are_exclusive(branches: &[Node]) -> bool {
    const MOST_COMPARED: usize = 256;
    if branches.len() > MOST_COMPARED {
        return false;
    }
    let mut seen = CharSet::default();
    for branch in branches {
        let Facts { min, first, .. } = branch.facts();
        if *min == 0 || !first.is_disjoint(&seen) {
            return false;
        }
        seen = seen.union(first);
    }
    true
}

/// The index of the last part that can fail, or 0.
pub fn last_fallible(parts: &[Node]) -> usize {
    parts.iter().rposition(|part| !part.facts().infallible).unwrap_or(0)
}

fn union_over(nodes: &[&Node], set_of: fn(&Node) -> CharSet) -> CharSet {
    let mut sets = Vec::with_capacity(nodes.len());
    for node in nodes {
        sets.push(set_of(node));
    }
    CharSet::union_of(&sets)
}

/// Facts that are seldom needed, and so are worked out on demand.
impl Node {
    /// The characters that it can consume anywhere.
    pub fn alphabet(&self) -> CharSet {
        match self.kind() {
            Kind::WordList(list) => list.alphabet.clone(),
            Kind::Char(_) | Kind::Run(_) | Kind::Backreference(_) | Kind::Look(..) => self.facts().first.clone(),
            _ => union_over(&self.children(), Self::alphabet),
        }
    }

    /// The characters that it can consume last.
    pub fn last(&self) -> CharSet {
        match self.kind() {
            Kind::Sequence(parts) => {
                let start = parts.iter().rposition(|part| part.facts().min > 0).unwrap_or(0);
                union_over(&references(&parts[start..]), Self::last)
            }
            Kind::Choice(branches) => union_over(&references(branches), Self::last),
            Kind::Loop(_, body) | Kind::Capture(_, body) | Kind::Atomic(body) => body.last(),
            _ => self.alphabet(),
        }
    }
}
