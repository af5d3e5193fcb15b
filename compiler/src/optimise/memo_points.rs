//! Places memo points, and runs that must not be scanned twice.
//!
//! Memoisation never changes a result, provided that the pattern reads no captures. This pass only decides where it is
//! needed, by bounding how often a search can arrive at each place. Many patterns need it nowhere.

use super::arrivals::{Arrivals, FEW, MANY, lengths, times};
use super::boundaries::word_characters;
use super::facts::last_fallible;
use super::node::{Condition, Kind, Loop, Mode, Node, Role, Run, WordSide};
use crate::charset::CharSet;
use crate::resolve::{Anchor, Direction, LineEnding};

/// Beyond this many combinations of loop counts, a state no longer fits a key.
const MOST_STATES: u64 = 1 << 24;

pub fn apply(root: Node, direction: Direction) -> Node {
    if loop_states(&root) > MOST_STATES {
        return root;
    }
    let every_start = Arrivals { in_all: MANY, at_one_position: 1, on_average: 1, after: None };
    place(root, every_start, Context { direction, last: true, ends_scope: true }).0
}

fn loop_states(node: &Node) -> u64 {
    let mut inner = 1;
    for child in node.children() {
        inner = inner.max(loop_states(child));
    }
    match node.kind() {
        Kind::Loop(Loop { count, .. }, _) => inner.saturating_mul(count.max.unwrap_or(count.min).max(1).into()),
        _ => inner,
    }
}

#[derive(Clone, Copy)]
struct Context {
    direction: Direction,
    /// Once the node has matched, so has the pattern: what it consumed is never looked at again.
    last: bool,
    /// Once the node has matched, nothing backtracks into it.
    ends_scope: bool,
}

impl Context {
    fn scope(self) -> Self {
        Self { ends_scope: true, ..self }
    }

    fn followed(self) -> Self {
        Self { last: false, ends_scope: false, ..self }
    }
}

fn place(node: Node, arrivals: Arrivals, context: Context) -> (Node, Arrivals) {
    let (node, arrivals) = match node.kind() {
        Kind::Sequence(_) => return sequence(node.into_parts(), arrivals, context),
        Kind::Choice(_) => choice(node, &arrivals, context),
        Kind::Char(set) => {
            let after = Some(set.clone());
            (node, Arrivals { after, ..arrivals })
        }
        Kind::WordList(_) => {
            let arrivals = arrivals.branched(lengths(&node)).past(&node);
            (node, arrivals)
        }
        Kind::Anchor(_) | Kind::WordSide(_) => {
            let arrivals = past_assertion(node.kind(), arrivals, context.direction);
            (node, arrivals)
        }
        _ => wrapper(node.into_kind(), arrivals, context),
    };
    if arrivals.on_average > FEW && node.facts().backtracks && !context.ends_scope {
        return (Node::sequence(vec![node, Node::new(Kind::Visit)]), Arrivals::remembered(arrivals.after));
    }
    (node, arrivals)
}

fn wrapper(kind: Kind, arrivals: Arrivals, context: Context) -> (Node, Arrivals) {
    let aside = |body: Node, direction: Direction| {
        let after = arrivals.after.clone().filter(|_| direction == context.direction);
        place(body, Arrivals { after, ..arrivals }, Context { direction, last: false, ends_scope: true }).0
    };
    match kind {
        Kind::Run(run) => self::run(run, arrivals, context),
        Kind::Loop(repeat, body) => self::repeat(repeat, body, arrivals, context),
        Kind::Capture(group, body) => {
            let (body, arrivals) = place(body, arrivals, context);
            (Node::new(Kind::Capture(group, body)), arrivals)
        }
        Kind::Atomic(body) => {
            let (body, Arrivals { after, .. }) = place(body, arrivals.clone(), context.scope());
            let arrivals = Arrivals { after, ..arrivals.merged(lengths(&body)) };
            (Node::new(Kind::Atomic(body)), arrivals)
        }
        Kind::Look(look, body) => (Node::new(Kind::Look(look, aside(body, look.direction))), arrivals),
        Kind::If { condition: Condition::Match(condition), yes, no } => {
            let condition = Condition::Match(aside(condition, context.direction));
            let (mut branches, arrivals) = branches(vec![yes, no], &arrivals, true, context);
            let (yes, no) = (branches.remove(0), branches.remove(0));
            (Node::new(Kind::If { condition, yes, no }), arrivals)
        }
        // `place` sees to leaves, sequences and choices, and no memo point is placed in a pattern that reads captures.
        other => (Node::new(other), arrivals),
    }
}

fn past_assertion(assertion: &Kind, arrivals: Arrivals, direction: Direction) -> Arrivals {
    let after = match *assertion {
        Kind::Anchor(Anchor::TextStart | Anchor::TextEnd | Anchor::SearchStart) => {
            return Arrivals { in_all: arrivals.at_one_position.min(arrivals.in_all), ..arrivals };
        }
        Kind::Anchor(Anchor::LineStart(LineEnding::Lf)) if direction == Direction::Forward => CharSet::single(0x0A),
        Kind::WordSide(WordSide { words, side, is_word: false }) if side != direction => {
            word_characters(words).complement()
        }
        _ => return arrivals,
    };
    Arrivals { after: Some(after), ..arrivals }
}

fn sequence(parts: Vec<Node>, mut arrivals: Arrivals, context: Context) -> (Node, Arrivals) {
    let last_fallible = last_fallible(&parts);
    let mut placed = Vec::with_capacity(parts.len());
    for mut part in parts {
        let (index, entry) = (placed.len(), arrivals.clone());
        (part, arrivals) = place(part, arrivals, if index < last_fallible { context.followed() } else { context });
        if index >= last_fallible && context.ends_scope {
            // Only its first match goes on.
            arrivals = Arrivals { after: arrivals.after, ..entry.merged(lengths(&part)) };
        }
        placed.push(part);
    }
    (Node::sequence(placed), arrivals)
}

fn choice(node: Node, arrivals: &Arrivals, context: Context) -> (Node, Arrivals) {
    let exclusive = !node.facts().backtracks;
    let (branches, arrivals) = branches(node.into_branches(), arrivals, exclusive, context);
    (Node::choice(branches), arrivals)
}

/// If the branches are `exclusive`, each arrival goes on through at most one of them.
fn branches(nodes: Vec<Node>, arrivals: &Arrivals, exclusive: bool, context: Context) -> (Vec<Node>, Arrivals) {
    let mut placed = Vec::with_capacity(nodes.len());
    let mut joined = Arrivals { in_all: 0, at_one_position: 0, on_average: 0, after: None };
    let mut afters = Vec::new();
    for node in nodes {
        let (node, exits) = place(node, arrivals.clone(), context);
        let shares = exclusive && !node.facts().backtracks;
        let join = |ours: u32, theirs: u32| if shares { ours.max(theirs) } else { ours.saturating_add(theirs) };
        joined.in_all = times(join(joined.in_all, exits.in_all), 1);
        joined.on_average = join(joined.on_average, exits.on_average);
        joined.at_one_position = times(joined.at_one_position.saturating_add(exits.at_one_position), 1);
        if let Some(after) = exits.after {
            afters.push(after);
        }
        placed.push(node);
    }
    if afters.len() == placed.len() {
        joined.after = Some(CharSet::union_of(&afters));
    }
    (placed, joined.merged(1))
}

fn run(mut run: Run, arrivals: Arrivals, context: Context) -> (Node, Arrivals) {
    let gives_back = run.mode != Mode::Possessive;
    // Entered only at the start of a run in the text, it covers each byte from just one start.
    let at_run_start = arrivals.after.as_ref().is_some_and(|after| after.is_disjoint(&run.set));
    let scans = match run.role {
        Role::Skipped => 1,
        _ if context.last => 1,
        _ if at_run_start => arrivals.at_one_position,
        _ => arrivals.in_all,
    };
    let arrivals = match run.count.max.map(|max| (max - run.count.min).saturating_add(1)) {
        Some(ends) if gives_back => arrivals.branched(ends),
        Some(ends) => arrivals.merged(if at_run_start { 1 } else { ends }),
        None if scans == MANY => {
            run.role = Role::Memoised;
            if gives_back { Arrivals::remembered(arrivals.after) } else { arrivals.merged(MANY) }
        }
        None if gives_back => Arrivals { at_one_position: scans, on_average: scans, in_all: MANY, ..arrivals },
        None => Arrivals { at_one_position: scans, ..arrivals },
    };
    let node = Node::run(run);
    let arrivals = arrivals.past(&node);
    (node, arrivals)
}

fn repeat(mut repeat: Loop, body: Node, arrivals: Arrivals, context: Context) -> (Node, Arrivals) {
    let gives_back = repeat.mode != Mode::Possessive;
    let last = context.last && !gives_back && repeat.count.min <= 1;
    let after = arrivals.after.as_ref().map(|after| after.union(&body.last()));
    let chain =
        |at_one_position: u32, on_average: u32| Arrivals { in_all: MANY, at_one_position, on_average, after: None };
    // If the body has one way to match, each arrival starts one chain of iterations, which may be bounded.
    let bounded = match repeat.count.max {
        _ if body.facts().backtracks => None,
        _ if last => Some(chain(1, 1)),
        Some(max) => {
            Some(Arrivals { in_all: times(arrivals.in_all, max), ..chain(arrivals.in_all, arrivals.on_average) })
        }
        None => (arrivals.in_all != MANY).then(|| chain(arrivals.in_all, arrivals.in_all)),
    };
    repeat.memoised = bounded.is_none();
    let iterations = Arrivals { after, ..bounded.unwrap_or(Arrivals::remembered(None)) };
    let inside = if gives_back { context.followed() } else { Context { last, ..context.scope() } };
    let node = Node::repeat(repeat, place(body, iterations.clone(), inside).0);
    let exits = match repeat.count.max {
        _ if !gives_back => arrivals.merged(lengths(&node)),
        _ if repeat.memoised => Arrivals { after: arrivals.after, ..chain(MANY, MANY) },
        Some(max) => arrivals.branched((max - repeat.count.min).saturating_add(1)).merged(MANY),
        None => Arrivals { after: arrivals.after, ..iterations.branched(2) },
    };
    let exits = exits.past(&node);
    (node, exits)
}
