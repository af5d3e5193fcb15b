//! An upper bound on the time that a search takes, as a power of the text's length.
//!
//! Everything here counts in such powers: 0 is a constant, and adding 1 multiplies by the length. The memo may be
//! cleared between attempts, and may forget a scope's successes, so each attempt and each entry to a scope is
//! reckoned by itself.

use crate::optimise::Optimised;
use crate::optimise::liveness::Live;
use crate::optimise::node::{Condition, Kind, Mode, Node, Role};
use crate::resolve::{Anchor, Direction, GroupId};

/// Above every power.
const EXPONENTIAL: u32 = u32::MAX;

/// The power, or `None` if the time may be exponential. Counts are taken for constants.
pub fn degree(tree: &Optimised, direction: Direction) -> Option<u32> {
    if !tree.read.contains(&true) {
        return Some(1);
    }
    if tree.has_memo_points() && Live::at_end(&tree.root, tree.read.len()).is_some_and(Live::may_have_stacks) {
        return None;
    }
    let mut walk = Walk { read: &tree.read, spans: vec![0; tree.read.len()], depths: depths(&tree.root), work: 0 };
    walk.node(&tree.root, 0);
    let edge = if direction == Direction::Forward { Anchor::TextStart } else { Anchor::TextEnd };
    let is_anchored = tree.root.parts().first().is_some_and(
        |first| matches!(*first.kind(), Kind::Anchor(anchor) if anchor == edge || anchor == Anchor::SearchStart),
    );
    (walk.work != EXPONENTIAL).then(|| (walk.work + u32::from(!is_anchored)).max(1))
}

/// The depths that a stack of captures can have. Each level of lookaround can go over the text again.
fn depths(node: &Node) -> u32 {
    let inner = node.children().into_iter().map(depths).max().unwrap_or(1);
    let looks = matches!(node.kind(), Kind::Look(..) | Kind::If { condition: Condition::Match(_), .. });
    inner + u32::from(looks && node.facts().writes)
}

struct Walk<'t> {
    read: &'t [bool],
    /// For each group, the spans that it can have captured so far.
    spans: Vec<u32>,
    depths: u32,
    /// The most work found so far in the scope at hand.
    work: u32,
}

impl Walk<'_> {
    /// How often `node` is left, if it is entered so often.
    fn node(&mut self, node: &Node, entries: u32) -> u32 {
        let exits = match node.kind() {
            Kind::Sequence(parts) => parts.iter().fold(entries, |entries, part| self.node(part, entries)),
            Kind::Choice(branches) => branches.iter().fold(0, |exits, branch| exits.max(self.node(branch, entries))),
            Kind::Run(run) if run.count.max.is_none() => match (run.role, run.mode) {
                (_, Mode::Possessive) => self.scan(entries),
                (Role::Memoised(live), _) => self.states(live).min(entries.saturating_add(1)),
                _ => entries.saturating_add(1),
            },
            Kind::Loop(repeat, body) => {
                self.may_capture_anywhere(body);
                let chains = entries.saturating_add(repeat.count.max.is_none().into());
                let heads = if body.facts().backtracks { EXPONENTIAL } else { chains };
                match (repeat.mode, repeat.memoised) {
                    (Mode::Possessive, _) => {
                        self.node(body, heads);
                        entries
                    }
                    (_, Some(live)) => self.node(body, heads.min(self.states(live))).max(heads.min(self.states(live))),
                    (_, None) => self.node(body, heads).max(chains),
                }
            }
            Kind::Capture(group, body) => {
                let exits = self.node(body, entries);
                self.spans[group.0] = self.spans[group.0].max(exits.min(most_spans(body)));
                exits
            }
            Kind::Balance { body, .. } => self.node(body, entries),
            Kind::Atomic(body) | Kind::Look(_, body) => self.scope(body, entries),
            Kind::If { condition, yes, no } => {
                if let Condition::Match(body) = condition {
                    self.scope(body, entries);
                }
                self.node(yes, entries).max(self.node(no, entries))
            }
            Kind::Backreference(_) => self.scan(entries),
            Kind::Visit(live) => return entries.min(self.states(*live)),
            Kind::Char(_) | Kind::WordList(_) | Kind::Run(_) | Kind::Anchor(_) | Kind::WordSide(_) => entries,
        };
        self.work = self.work.max(exits);
        exits
    }

    /// A part that reads any amount of text, and has one way to match.
    fn scan(&mut self, entries: u32) -> u32 {
        self.work = self.work.max(entries.saturating_add(1));
        entries
    }

    fn scope(&mut self, body: &Node, entries: u32) -> u32 {
        self.may_capture_anywhere(body);
        let outer = std::mem::take(&mut self.work);
        self.node(body, 0);
        self.work = outer.max(entries.saturating_add(self.work));
        entries
    }

    fn may_capture_anywhere(&mut self, node: &Node) {
        node.for_each(&mut |node| {
            if let Kind::Capture(group, body) = node.kind() {
                self.spans[group.0] = self.spans[group.0].max(most_spans(body));
            }
        });
    }

    /// The positions times the contexts of a memo point.
    fn states(&self, live: Live) -> u32 {
        let contexts = |group: GroupId| {
            u32::from(live.texts.has(group)) * self.spans[group.0]
                + u32::from(live.openings.has(group))
                + u32::from(live.depths.has(group)) * self.depths
        };
        1 + (0..self.read.len()).filter(|&group| self.read[group]).map(|group| contexts(GroupId(group))).sum::<u32>()
    }
}

fn most_spans(body: &Node) -> u32 {
    if body.facts().max.is_some() { 1 } else { 2 }
}
