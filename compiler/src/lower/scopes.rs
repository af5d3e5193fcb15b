//! Steps for scopes, which are never entered again once left, and for memo points in and outside them.

use super::{Lowering, Rest};
use crate::lower::steps::{Action, Counter, Iteration, Label, Rescue, State, Step, Test, Value, Var};
use crate::lower::variables::Purpose;
use crate::optimise::{Kind, Live, Node};
use crate::resolve::{Direction, GroupId, Look};

/// The most states that one memo point may number. Any one counter fits, and so do all the points of a pattern.
const MOST_STATES: u64 = 1 << 40;

/// The innermost lookaround, atomic group or possessive loop, or else the whole pattern.
#[derive(Default)]
pub struct Scope {
    /// Where a visit that is known to succeed jumps, unless this is the whole pattern.
    pub end: Option<Label>,
    /// The counters of the loops open in this scope, each with the highest value that makes a difference.
    pub counters: Vec<(Var, u32)>,
    /// The current iteration of each open loop that can iterate without consuming.
    pub iterations: Vec<Iteration>,
    /// The groups open in this scope, and where each opened.
    pub openings: Vec<(GroupId, Var)>,
}

impl Lowering<'_> {
    /// Adds the first match of `body`.
    pub(super) fn atomic(&mut self, body: &Node, fail: Label) -> Label {
        self.first_match(body, Value::Cursor, fail)
    }

    /// `ends_at` is where the memo puts the cursor when it knows that the body matches.
    fn first_match(&mut self, body: &Node, ends_at: Value, fail: Label) -> Label {
        let (end, cold) = (self.label(), self.cold.len());
        let outer = std::mem::replace(&mut self.scope, Scope { end: Some(end), ..Scope::default() });
        let height = body.facts().frames.then(|| self.save(Purpose::StackHeight, Value::StackHeight));
        let mark = body.facts().visits.then(|| self.save(Purpose::ScopeMark, Value::ScopeMark));
        self.node(body, fail, Rest::NOTHING);
        self.goto(end);
        self.flush_cold(cold);
        self.mark(end);
        if let Some(height) = height {
            self.act(Action::TruncateStack(height));
        }
        if let Some(mark) = mark {
            // What it captures may depend on captures from before, and later parts may read it.
            let replays = !(self.reads && body.facts().writes);
            self.act(if replays { Action::FinishScope(mark, ends_at) } else { Action::LeaveScope(mark) });
        }
        self.scope = outer;
        fail
    }

    pub(super) fn look(&mut self, look: Look, body: &Node, fail: Label) -> Label {
        if let Kind::Char(set) = body.kind() {
            let sees = Test::Peek(Box::new(self.one_char(set, look.direction)));
            return self.check(if look.negated { Test::Not(Box::new(sees)) } else { sees }, fail);
        }
        if look.negated {
            let unmatched = self.label();
            self.probe(look.direction, body, unmatched);
            self.goto(fail);
            self.mark(unmatched);
        } else {
            let start = self.save(Purpose::LookStart, Value::Cursor);
            self.facing(look.direction, body, fail);
            self.act(Action::MoveTo(Value::Var(start)));
        }
        fail
    }

    /// Goes on if `body` matches, and otherwise jumps, without its captures. Either way the cursor stays put.
    pub(super) fn probe(&mut self, direction: Direction, body: &Node, unmatched: Label) {
        let (level, failed, matched) = (self.variables.level(), self.label(), self.label());
        let checkpoint = self.checkpoint(Purpose::LookStart, body.facts().writes);
        self.facing(direction, body, failed);
        self.goto(matched);
        self.mark(failed);
        self.restore(checkpoint);
        self.goto(unmatched);
        self.mark(matched);
        self.act(Action::MoveTo(Value::Var(checkpoint.at)));
        self.variables.release(level);
    }

    fn facing(&mut self, direction: Direction, body: &Node, fail: Label) {
        let outer = (self.direction, self.rescue);
        // No DFA knows what lookaround does.
        (self.direction, self.rescue) = (direction, Rescue::None);
        // The cursor is about to be put back, so all matches can share one outcome.
        self.first_match(body, Value::Number(0), fail);
        (self.direction, self.rescue) = outer;
    }

    pub(super) fn visit(&mut self, live: Live, fail: Label) -> Label {
        let state = self.state(live, None);
        self.visit_as(state, fail)
    }

    /// Gives the label for backtracking over the visit.
    pub(super) fn visit_as(&mut self, state: State, fail: Label) -> Label {
        self.uses.visits = true;
        let Some(finished) = self.scope.end else { return self.check(Test::Visit(state), fail) };
        self.uses.replays = true;
        self.steps.push(Step::VisitInScope { state, failed: fail, finished });
        let again = self.label();
        self.cold(again, |this| {
            this.act(Action::Retract);
            this.goto(fail);
        })
    }

    /// The state of a new memo point, which depends on what is `live`, on the open loops, and on a loop's `own`
    /// counter, which then comes first.
    pub(super) fn state(&mut self, live: Live, own: Option<(Var, u32)>) -> State {
        let (mut context, mut counters) = (self.context(live), Vec::new());
        self.uses.contexts |= !context.is_empty();
        let mut stride = self.scope.iterations.len() as u64 + 1;
        for &(var, cap) in own.iter().chain(&self.scope.counters) {
            match stride.saturating_mul(u64::from(cap) + 1) {
                _ if cap == 0 => {}
                wider @ ..=MOST_STATES => {
                    counters.push(Counter { var, cap, stride });
                    stride = wider;
                }
                _ => context.values.push((Value::Var(var), Some(cap))),
            }
        }
        self.states += stride;
        State { base: self.states - stride, counters, iteration: self.scope.iterations.last().copied(), context }
    }
}
