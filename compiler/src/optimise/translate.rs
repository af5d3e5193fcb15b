//! Copies the resolved tree into optimiser nodes, in the order of matching, without the groups that nobody wants.

use super::Recorded;
use super::node::{Condition, Kind, Loop, Mode, Node};
use crate::charset::CharSet;
use crate::resolve::{Direction, Encoding, Expr, GroupId, Pattern};

/// Builds the tree from the leaves up, passing each new node through `simplify`.
pub fn translate(
    root: &Expr,
    pattern: &Pattern,
    recorded: Recorded,
    read: &[bool],
    simplify: &dyn Fn(Node, Direction) -> Node,
) -> Node {
    Translator { direction: pattern.direction, encoding: pattern.encoding, recorded, read, simplify }.node(root)
}

#[derive(Clone, Copy)]
struct Translator<'a> {
    direction: Direction,
    encoding: Encoding,
    recorded: Recorded,
    read: &'a [bool],
    simplify: &'a dyn Fn(Node, Direction) -> Node,
}

impl Translator<'_> {
    fn node(&self, expr: &Expr) -> Node {
        let kind = match expr {
            Expr::Char(set) if self.encoding == Encoding::Bytes => {
                Kind::Char(set.intersection(&CharSet::range(0, 255)))
            }
            Expr::Char(set) => Kind::Char(set.clone()),
            Expr::Concat(parts) => {
                let mut parts = self.nodes(parts);
                if self.direction == Direction::Backward {
                    parts.reverse();
                }
                Kind::Sequence(parts)
            }
            Expr::Alternate(branches) => Kind::Choice(self.nodes(branches)),
            Expr::Repeat { body, count, greedy, .. } => {
                let mode = if *greedy { Mode::Greedy } else { Mode::Lazy };
                Kind::Loop(Loop { count: *count, mode, memoised: None }, self.node(body))
            }
            Expr::Capture(group, body) if self.records(*group) => Kind::Capture(*group, self.node(body)),
            Expr::Capture(_, body) => return self.node(body),
            Expr::Balance { push, pop, body, .. } => {
                Kind::Balance { push: push.filter(|&group| self.records(group)), pop: *pop, body: self.node(body) }
            }
            Expr::Atomic(body) => Kind::Atomic(self.node(body)),
            Expr::Look(look, body) => {
                // Nothing captured inside negative lookaround outlives it.
                let recorded = if look.negated { Recorded::Read } else { self.recorded };
                Kind::Look(*look, Self { direction: look.direction, recorded, ..*self }.node(body))
            }
            Expr::Anchor(anchor) => Kind::Anchor(*anchor),
            Expr::Backreference(reference, _) => Kind::Backreference(*reference),
            Expr::IfGroup { group, yes, no, .. } => self.conditional(Condition::Group(*group), yes, no),
            Expr::IfMatch { condition, yes, no } => self.conditional(Condition::Match(self.node(condition)), yes, no),
        };
        (self.simplify)(Node::new(kind), self.direction)
    }

    fn nodes(&self, exprs: &[Expr]) -> Vec<Node> {
        let mut nodes = Vec::with_capacity(exprs.len());
        for expr in exprs {
            nodes.push(self.node(expr));
        }
        nodes
    }

    fn conditional(&self, condition: Condition, yes: &Expr, no: &Expr) -> Kind {
        Kind::If { condition, yes: self.node(yes), no: self.node(no) }
    }

    fn records(&self, group: GroupId) -> bool {
        self.recorded == Recorded::All || self.read[group.0]
    }
}
