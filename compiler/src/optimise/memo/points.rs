//! Places memo points, and runs that must not be scanned twice.
//!
//! Memoisation never changes a result, provided that each point's context holds all that is live there. This pass only
//! decides where it is needed, by bounding how often a search can arrive at each place. Many patterns need it nowhere.
//! Every loop whose body can backtrack gets a point, which is what keeps the time polynomial.

use super::ambiguity::{free_repeats, is_exponential};
use super::arrivals::{Arrivals, FEW, MANY, lengths, times};
use crate::charset::CharSet;
use crate::optimise::facts::last_fallible;
use crate::optimise::liveness::Live;
use crate::optimise::node::{Condition, Kind, Loop, Mode, Node, Role, Run, WordSide};
use crate::resolve::{Anchor, Direction, GroupId, LineEnding, word_characters};

pub fn apply(root: Node, direction: Direction, read: &[bool]) -> Node {
    let reads = read.contains(&true);
    let repeats = if reads { free_repeats(&root) } else { 0 };
    let Some(live) = Live::at_end(&root, read.len()) else { return root };
    // A context that holds a stack costs as much as the stack is deep.
    if reads && repeats < 2 || live.may_have_stacks() && !is_exponential(&root) {
        return root;
    }
    let every_start = Arrivals { in_all: MANY, at_one_position: 1, on_average: 1, after: None };
    let site = Site { direction, last: true, ends_scope: true, reads, texts_recur: repeats > 2, live };
    place(root, every_start, site).0
}

/// What surrounds a node.
#[derive(Clone, Copy)]
struct Site {
    direction: Direction,
    /// Once the node has matched, so has the pattern: what it consumed is never looked at again.
    last: bool,
    /// Once the node has matched, nothing backtracks into it.
    ends_scope: bool,
    /// Whether the pattern reads any captures.
    reads: bool,
    /// Whether to provide for many captures with one text, and so one context, as in repetitive input. The memo points
    /// for that slow other searches a little, so a pattern gets them only if it has much work to spare.
    texts_recur: bool,
    /// What is live after the node.
    live: Live,
}

impl Site {
    fn scope(self) -> Self {
        Self { ends_scope: true, live: self.live.emptied(), ..self }
    }

    fn live_before(self, node: &Node) -> Live {
        if self.reads { self.live.before(node) } else { self.live }
    }

    fn followed(self) -> Self {
        Self { last: false, ends_scope: false, ..self }
    }
}

fn place(node: Node, arrivals: Arrivals, site: Site) -> (Node, Arrivals) {
    if let Kind::Sequence(_) = node.kind() {
        return sequence(node.into_parts(), arrivals, site);
    }
    let live = site.live_before(&node);
    let placed = match node.kind() {
        Kind::Choice(_) => choice(node, &arrivals, live, site),
        Kind::Char(_) | Kind::Backreference(_) | Kind::WordList(_) | Kind::Anchor(_) | Kind::WordSide(_) => {
            leaf(node, arrivals, site.direction)
        }
        _ => wrapper(node.into_kind(), arrivals, live, site),
    };
    bound_exits(placed, live, site)
}

/// Adds a memo point after a node that is left too often.
fn bound_exits((node, exits): (Node, Arrivals), live: Live, site: Site) -> (Node, Arrivals) {
    let exits = exits.narrowed(live, site.live);
    if exits.on_average > FEW && node.facts().backtracks && !site.ends_scope {
        return (Node::sequence(vec![node, Node::new(Kind::Visit(site.live))]), Arrivals::remembered(exits.after));
    }
    (node, exits)
}

fn leaf(node: Node, arrivals: Arrivals, direction: Direction) -> (Node, Arrivals) {
    let exits = match node.kind() {
        Kind::Char(set) => Arrivals { after: Some(set.clone()), ..arrivals },
        Kind::Backreference(_) => Arrivals { after: None, ..arrivals },
        // Only the few starts just before a gap scan it, so it is enough that none of them is tried often. A pattern with
        // gaps reads no captures, so nothing is live.
        Kind::WordList(list) if list.gap.is_some() && arrivals.at_one_position > FEW => {
            let (node, exits) = leaf(node, Arrivals::remembered(arrivals.after), direction);
            return (Node::sequence(vec![Node::new(Kind::Visit(Live::default())), node]), exits);
        }
        Kind::WordList(_) => arrivals.branched(lengths(&node)).past(&node),
        assertion => past_assertion(assertion, arrivals, direction),
    };
    (node, exits)
}

/// `live` is what is live before the node. Each kind has a function, to keep the stack small on deep patterns.
fn wrapper(kind: Kind, arrivals: Arrivals, live: Live, site: Site) -> (Node, Arrivals) {
    match kind {
        Kind::Run(run) => self::run(run, arrivals, site),
        Kind::Loop(repeat, body) => self::repeat(repeat, body, arrivals, site),
        Kind::Capture(group, body) => capture(group, body, arrivals, site),
        Kind::Balance { push, pop, body } => balance(push, pop, body, arrivals, site),
        Kind::Atomic(body) => atomic(body, arrivals, site),
        Kind::Look(look, body) => (Node::new(Kind::Look(look, aside(body, look.direction, &arrivals, site))), arrivals),
        Kind::If { condition, yes, no } => conditional(condition, vec![yes, no], &arrivals, live, site),
        // `place` sees to leaves, sequences and choices.
        other => (Node::new(other), arrivals),
    }
}

fn capture(group: GroupId, body: Node, arrivals: Arrivals, site: Site) -> (Node, Arrivals) {
    let pin = |arrivals: Arrivals| if site.live.texts.has(group) { arrivals.pinned() } else { arrivals };
    let inside = Site { live: site.live.before_capture(group), ..site };
    let (body, exits) = place(body, pin(arrivals.clone()), inside);
    let mut exits = pin(exits);
    if site.texts_recur && site.live.texts.has(group) {
        // Each place where the group opens may give the same text.
        exits.in_all = exits.in_all.max(arrivals.in_all);
    }
    (Node::new(Kind::Capture(group, body)), exits)
}

fn balance(push: Option<GroupId>, pop: GroupId, body: Node, arrivals: Arrivals, site: Site) -> (Node, Arrivals) {
    let (body, exits) = place(body, arrivals, Site { live: site.live.before_pop(pop), ..site.followed() });
    (Node::new(Kind::Balance { push, pop, body }), exits)
}

fn atomic(body: Node, arrivals: Arrivals, site: Site) -> (Node, Arrivals) {
    let (body, Arrivals { after, .. }) = place(body, arrivals.clone(), site.scope());
    let arrivals = Arrivals { after, ..arrivals.merged(lengths(&body)) };
    (Node::new(Kind::Atomic(body)), arrivals)
}

/// Lookaround, or a condition.
fn aside(body: Node, direction: Direction, arrivals: &Arrivals, site: Site) -> Node {
    let after = arrivals.after.clone().filter(|_| direction == site.direction);
    place(body, Arrivals { after, ..*arrivals }, Site { direction, last: false, ..site.scope() }).0
}

fn conditional(
    condition: Condition,
    nodes: Vec<Node>,
    arrivals: &Arrivals,
    live: Live,
    site: Site,
) -> (Node, Arrivals) {
    let condition = match condition {
        Condition::Match(body) => Condition::Match(aside(body, site.direction, arrivals, site)),
        group => group,
    };
    let (mut nodes, arrivals) = branches(nodes, arrivals, true, live, site);
    let (yes, no) = (nodes.remove(0), nodes.remove(0));
    (Node::new(Kind::If { condition, yes, no }), arrivals)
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

fn sequence(parts: Vec<Node>, mut arrivals: Arrivals, site: Site) -> (Node, Arrivals) {
    let last_fallible = last_fallible(&parts);
    let mut lives = vec![site.live; parts.len()];
    for index in (1..parts.len()).rev() {
        lives[index - 1] = Site { live: lives[index], ..site }.live_before(&parts[index]);
    }
    let mut placed = Vec::with_capacity(parts.len());
    for mut part in parts {
        let (index, entry) = (placed.len(), arrivals.clone());
        let site = Site { live: lives[index], ..site };
        (part, arrivals) = place(part, arrivals, if index < last_fallible { site.followed() } else { site });
        if index >= last_fallible && site.ends_scope {
            // Only its first match goes on.
            arrivals = Arrivals { after: arrivals.after, ..entry.merged(lengths(&part)) };
        }
        placed.push(part);
    }
    (Node::sequence(placed), arrivals)
}

fn choice(node: Node, arrivals: &Arrivals, live: Live, site: Site) -> (Node, Arrivals) {
    let exclusive = !node.facts().backtracks;
    let (branches, arrivals) = branches(node.into_branches(), arrivals, exclusive, live, site);
    (Node::choice(branches), arrivals)
}

/// If the branches are `exclusive`, each arrival goes on through at most one of them.
fn branches(nodes: Vec<Node>, arrivals: &Arrivals, exclusive: bool, live: Live, site: Site) -> (Vec<Node>, Arrivals) {
    let mut placed = Vec::with_capacity(nodes.len());
    let mut joined = Arrivals { in_all: 0, at_one_position: 0, on_average: 0, after: None };
    let mut afters = Vec::new();
    for node in nodes {
        let entries = arrivals.clone().narrowed(live, site.live_before(&node));
        let (node, exits) = place(node, entries, site);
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

fn run(mut run: Run, arrivals: Arrivals, site: Site) -> (Node, Arrivals) {
    let gives_back = run.mode != Mode::Possessive;
    // Entered only at the start of a run in the text, it covers each byte from just one start.
    let at_run_start = arrivals.after.as_ref().is_some_and(|after| after.is_disjoint(&run.set));
    let scans = match run.role {
        Role::Skipped => 1,
        _ if site.last => 1,
        _ if at_run_start => arrivals.at_one_position,
        _ => arrivals.in_all,
    };
    let arrivals = match run.count.max.map(|max| (max - run.count.min).saturating_add(1)) {
        Some(ends) if gives_back => arrivals.branched(ends),
        Some(ends) => arrivals.merged(if at_run_start { 1 } else { ends }),
        None if scans == MANY => {
            run.role = Role::Memoised(site.live);
            if gives_back { Arrivals::remembered(arrivals.after) } else { arrivals.merged(MANY) }
        }
        None if gives_back => Arrivals { at_one_position: scans, on_average: scans, in_all: MANY, ..arrivals },
        None => Arrivals { at_one_position: scans, ..arrivals },
    };
    let node = Node::run(run);
    let arrivals = arrivals.past(&node);
    (node, arrivals)
}

fn repeat(mut repeat: Loop, body: Node, arrivals: Arrivals, site: Site) -> (Node, Arrivals) {
    let gives_back = repeat.mode != Mode::Possessive;
    let last = site.last && !gives_back && repeat.count.min <= 1;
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
    let before_body = site.live_before(&body);
    let at_head = site.live.or(before_body);
    if bounded.is_none() && gives_back && at_head.narrows_to(before_body) {
        return remember_iterations(repeat, body, &arrivals, before_body, Site { live: at_head, ..site });
    }
    // A possessive loop that captures cannot be replayed, and has no failures to remember.
    let is_futile = site.reads && !gives_back && body.facts().writes;
    repeat.memoised = (bounded.is_none() && !is_futile).then_some(at_head);
    let iterations = Arrivals { after, ..bounded.unwrap_or(Arrivals::remembered(None)) };
    let inside = if gives_back { site.followed() } else { Site { last, ..site.scope() } };
    let node = Node::repeat(repeat, place(body, iterations.clone(), Site { live: at_head, ..inside }).0);
    let exits = match repeat.count.max {
        _ if !gives_back => arrivals.merged(lengths(&node)),
        _ if repeat.memoised.is_some() => Arrivals { after: arrivals.after, ..chain(MANY, MANY) },
        Some(max) => arrivals.branched((max - repeat.count.min).saturating_add(1)).merged(MANY),
        None => Arrivals { after: arrivals.after, ..iterations.branched(2) },
    };
    let exits = exits.past(&node);
    (node, exits)
}

/// Puts a loop's memo point before its body, which overwrites a group that is live at the head: far fewer contexts.
fn remember_iterations(repeat: Loop, body: Node, arrivals: &Arrivals, live: Live, site: Site) -> (Node, Arrivals) {
    let (body, ends) = place(body, Arrivals::remembered(None), site.followed());
    let exits = Arrivals {
        in_all: ends.in_all.max(arrivals.in_all),
        at_one_position: ends.at_one_position.max(arrivals.at_one_position),
        on_average: ends.on_average.max(arrivals.on_average),
        after: None,
    };
    let counts = repeat.count.max.map_or(1, |max| (max - repeat.count.min).saturating_add(1));
    (Node::repeat(repeat, Node::sequence(vec![Node::new(Kind::Visit(live)), body])), exits.branched(counts))
}
