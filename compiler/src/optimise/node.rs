//! The optimised tree. Nodes come only from constructors, which keep it in a normal form and compute its facts.

use super::facts::Facts;
use super::liveness::Live;
use crate::charset::CharSet;
use crate::resolve::{Anchor, Backreference, Case, Count, Direction, GroupId, Look, Words};

/// A part of a pattern, and what is known about it. Boxed, since deep patterns recurse on the stack.
#[derive(Clone)]
pub struct Node(Box<(Kind, Facts)>);

/// "First", "last", "before" and "after" all follow the direction of matching.
#[derive(Clone)]
pub enum Kind {
    Char(CharSet),
    /// Never one part, and no part is a sequence.
    Sequence(Vec<Node>),
    /// Two branches or more, none of which is a choice.
    Choice(Vec<Node>),
    WordList(Box<WordList>),
    Run(Run),
    /// A repeat that can iterate twice, of anything but one character. A possessive one's body never backtracks.
    Loop(Loop, Node),
    Capture(GroupId, Node),
    Balance {
        push: Option<GroupId>,
        pop: GroupId,
        body: Node,
    },
    /// The body can backtrack.
    Atomic(Node),
    Look(Look, Node),
    Anchor(Anchor),
    WordSide(WordSide),
    Backreference(Backreference),
    If {
        condition: Condition,
        yes: Node,
        no: Node,
    },
    /// A memo point, and what its context holds.
    Visit(Live),
}

/// In what order a repeat offers its ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Greedy,
    Lazy,
    /// Only the longest.
    Possessive,
}

/// A repeat of one character. A fixed count is possessive.
#[derive(Clone, PartialEq)]
pub struct Run {
    pub set: CharSet,
    pub count: Count,
    pub mode: Mode,
    pub exits: Option<Exits>,
    pub role: Role,
}

/// Where in a run the rest of the pattern can match.
#[derive(Clone, PartialEq)]
pub struct Exits {
    /// Only before these members of the run's set.
    pub next: CharSet,
    /// Only before these ASCII characters, a bit each, nearest first.
    pub ahead: Vec<u128>,
}

/// How a run avoids scanning the same text again and again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It need not.
    Plain,
    /// It leads the pattern, and if an attempt fails, so would all that start within the run.
    Skipped,
    /// It leads the pattern, so attempts that start within the run can reuse its end.
    Reused,
    /// Its end is remembered, and each end that it offers is a memo point.
    Memoised(Live),
}

#[derive(Clone, Copy)]
pub struct Loop {
    pub count: Count,
    pub mode: Mode,
    /// The memo point at its head, if it has one.
    pub memoised: Option<Live>,
}

/// An alternation of literals, too large to write out as code.
#[derive(Clone)]
pub struct WordList {
    /// In order of preference, in lowercase unless `case` is sensitive. None is empty.
    pub words: Vec<Vec<u32>>,
    pub case: Case,
    /// A set, and the letter that stands for a whole run of its members. It lies only between other letters.
    pub gap: Option<(CharSet, u32)>,
    /// For each word, the group that captures emptily at its end, unless there are none.
    pub markers: Vec<GroupId>,
    /// The characters that can match anywhere in a word.
    pub alphabet: CharSet,
    /// The characters that can match first.
    pub first: CharSet,
}

/// Half a word boundary.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct WordSide {
    pub words: Words,
    /// Where to look.
    pub side: Direction,
    /// Whether a word character must be there, or must not.
    pub is_word: bool,
}

#[derive(Clone)]
pub enum Condition {
    Group(GroupId),
    Match(Node),
}

impl Node {
    /// The node for `kind`, or a simpler one that is the same by definition.
    pub fn new(kind: Kind) -> Self {
        match kind {
            Kind::Sequence(parts) => Self::sequence(parts),
            Kind::Choice(branches) => Self::choice(branches),
            Kind::Run(run) => Self::run(run),
            Kind::Loop(repeat, body) => Self::repeat(repeat, body),
            Kind::Atomic(body) if !body.facts().backtracks || body.facts().notes_passes => body,
            kind => Self::exactly(kind),
        }
    }

    fn exactly(kind: Kind) -> Self {
        let facts = Facts::of(&kind);
        Self(Box::new((kind, facts)))
    }

    pub fn empty() -> Self {
        Self::exactly(Kind::Sequence(Vec::new()))
    }

    pub fn sequence(parts: Vec<Self>) -> Self {
        let mut flat = Vec::with_capacity(parts.len());
        for part in parts {
            match part.kind() {
                Kind::Sequence(_) => flat.append(&mut part.into_parts()),
                _ => flat.push(part),
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Self::exactly(Kind::Sequence(flat)) }
    }

    pub fn choice(branches: Vec<Self>) -> Self {
        let mut flat = Vec::with_capacity(branches.len());
        for branch in branches {
            match branch.kind() {
                Kind::Choice(_) => flat.append(&mut branch.into_branches()),
                _ => flat.push(branch),
            }
        }
        match flat.len() {
            0 => Self::exactly(Kind::Char(CharSet::default())),
            1 => flat.remove(0),
            _ => Self::exactly(Kind::Choice(flat)),
        }
    }

    pub fn run(run: Run) -> Self {
        match run.count {
            Count { max: Some(0), .. } => Self::empty(),
            Count { min: 1, max: Some(1) } => Self::exactly(Kind::Char(run.set)),
            Count { min, max } if max == Some(min) => {
                Self::exactly(Kind::Run(Run::new(run.set, run.count, Mode::Possessive)))
            }
            _ => Self::exactly(Kind::Run(run)),
        }
    }

    pub fn repeat(mut repeat: Loop, mut body: Self) -> Self {
        let Loop { count, mode, .. } = repeat;
        if let Kind::Char(set) = body.kind() {
            return Self::run(Run::new(set.clone(), count, mode));
        }
        if mode == Mode::Possessive && body.facts().notes_passes {
            repeat.mode = Mode::Greedy;
        } else if mode == Mode::Possessive {
            body = Self::new(Kind::Atomic(body));
        } else if count.max == Some(count.min) && !body.facts().backtracks {
            repeat.mode = Mode::Possessive;
        }
        match (count.min, count.max, mode) {
            (_, Some(0), _) => Self::empty(),
            (1, Some(1), _) => body,
            (0, Some(1), Mode::Greedy) => Self::choice(vec![body, Self::empty()]),
            (0, Some(1), Mode::Lazy) => Self::choice(vec![Self::empty(), body]),
            _ => Self::exactly(Kind::Loop(repeat, body)),
        }
    }

    pub fn kind(&self) -> &Kind {
        &self.0.0
    }

    pub fn facts(&self) -> &Facts {
        &self.0.1
    }

    pub fn into_kind(self) -> Kind {
        self.0.0
    }

    /// The node as a sequence.
    pub fn parts(&self) -> &[Self] {
        match self.kind() {
            Kind::Sequence(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The node as a sequence.
    pub fn into_parts(mut self) -> Vec<Self> {
        match &mut self.0.0 {
            Kind::Sequence(parts) => std::mem::take(parts),
            _ => vec![self],
        }
    }

    /// The node as a choice.
    pub fn into_branches(mut self) -> Vec<Self> {
        match &mut self.0.0 {
            Kind::Choice(branches) => std::mem::take(branches),
            _ => vec![self],
        }
    }

    /// The nodes directly inside this one.
    pub fn children(&self) -> Vec<&Self> {
        match self.kind() {
            Kind::Sequence(nodes) | Kind::Choice(nodes) => references(nodes),
            Kind::Loop(_, body)
            | Kind::Capture(_, body)
            | Kind::Balance { body, .. }
            | Kind::Atomic(body)
            | Kind::Look(_, body) => vec![body],
            Kind::If { condition: Condition::Match(condition), yes, no } => vec![condition, yes, no],
            Kind::If { yes, no, .. } => vec![yes, no],
            Kind::Char(_)
            | Kind::WordList(_)
            | Kind::Run(_)
            | Kind::Anchor(_)
            | Kind::WordSide(_)
            | Kind::Backreference(_)
            | Kind::Visit(_) => Vec::new(),
        }
    }

    /// Whether this node or one inside it passes `test`.
    pub fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.any(test))
    }

    /// Calls `visit` on this node and then on all inside it.
    pub fn for_each(&self, visit: &mut dyn FnMut(&Self)) {
        visit(self);
        for child in self.children() {
            child.for_each(visit);
        }
    }
}

pub(super) fn references(nodes: &[Node]) -> Vec<&Node> {
    nodes.iter().collect()
}

impl Run {
    pub fn new(set: CharSet, count: Count, mode: Mode) -> Self {
        Self { set, count, mode, exits: None, role: Role::Plain }
    }
}
