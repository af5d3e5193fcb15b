//! Places the linear-time guard: memo points, and runs that must not be scanned twice.
//!
//! The guard never changes a result, provided that the pattern reads no captures. This pass only decides where it is
//! needed, by bounding how often a search can arrive at each place. Many patterns need it nowhere.

use super::boundaries::word_characters;
use super::node::{Condition, Kind, Loop, Mode, Node, Role, Run, WordSide};
use crate::charset::CharSet;
use crate::resolve::{Anchor, Direction, LineEnding};

/// A factor up to this counts as constant.
const FEW: u32 = 32;
/// No bound is known.
const MANY: u32 = u32::MAX;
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
    let inner = node.children().into_iter().map(loop_states).max().unwrap_or(1);
    match node.kind() {
        Kind::Loop(Loop { count, .. }, _) => inner.saturating_mul(count.max.unwrap_or(count.min).max(1).into()),
        _ => inner,
    }
}

/// Bounds on how often all the searches of one iterator come to a place in the pattern, in one state of its loops.
#[derive(Clone)]
struct Arrivals {
    in_all: u32,
    at_one_position: u32,
    /// For each byte of text. This is the bound that makes the time linear; the others serve to spare guards.
    on_average: u32,
    /// If known, the characters that can lie just behind.
    after: Option<CharSet>,
}

impl Arrivals {
    /// Just past a memo point.
    fn remembered(after: Option<CharSet>) -> Self {
        Self { in_all: MANY, at_one_position: 1, on_average: 1, after }
    }

    /// Past a part that has `ways` ends for each start.
    fn branched(self, ways: u32) -> Self {
        let Self { in_all, at_one_position, on_average, after } = self;
        let on_average = on_average.saturating_mul(ways);
        Self { in_all: times(in_all, ways), at_one_position: times(at_one_position, ways), on_average, after }
    }

    /// Past a part in which up to `starts` different starts can come to the same end.
    fn merged(self, starts: u32) -> Self {
        Self { at_one_position: times(self.at_one_position, starts).min(self.in_all), ..self }
    }

    fn past(self, node: &Node) -> Self {
        let after = match self.after {
            _ if node.facts().min > 0 => Some(node.last()),
            after => after.map(|after| after.union(&node.last())),
        };
        Self { after, ..self }
    }
}

fn times(bound: u32, factor: u32) -> u32 {
    Some(bound.saturating_mul(factor)).filter(|&product| product <= FEW).unwrap_or(MANY)
}

/// The number of different lengths that a node can match.
fn lengths(node: &Node) -> u32 {
    node.facts().max.and_then(|max| u32::try_from(max - node.facts().min).ok()?.checked_add(1)).unwrap_or(MANY)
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
            let (branches, arrivals) = branches(vec![yes, no], &arrivals, true, context);
            let [yes, no] = branches.try_into().unwrap_or_else(|_| [Node::empty(), Node::empty()]);
            (Node::new(Kind::If { condition, yes, no }), arrivals)
        }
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
    let last_fallible = parts.iter().rposition(|part| !part.facts().infallible).unwrap_or(0);
    let mut placed = Vec::with_capacity(parts.len());
    for (index, mut part) in parts.into_iter().enumerate() {
        let entry = arrivals.clone();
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
        afters.push(exits.after);
        placed.push(node);
    }
    joined.after = afters.into_iter().collect::<Option<Vec<_>>>().map(|afters| CharSet::union_of(&afters));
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
            run.role = Role::Guarded;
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
    repeat.guarded = bounded.is_none();
    let iterations = Arrivals { after, ..bounded.unwrap_or(Arrivals::remembered(None)) };
    let inside = if gives_back { context.followed() } else { Context { last, ..context.scope() } };
    let node = Node::repeat(repeat, place(body, iterations.clone(), inside).0);
    let exits = match repeat.count.max {
        _ if !gives_back => arrivals.merged(lengths(&node)),
        _ if repeat.guarded => Arrivals { after: arrivals.after, ..chain(MANY, MANY) },
        Some(max) => arrivals.branched((max - repeat.count.min).saturating_add(1)).merged(MANY),
        None => Arrivals { after: arrivals.after, ..iterations.branched(2) },
    };
    let exits = exits.past(&node);
    (node, exits)
}
