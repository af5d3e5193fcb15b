//! Steps that make, pop and read captures.

use super::{Lowering, Rest};
use crate::lower::steps::{Action, Context, Extent, Label, LaterStacks, Test, Value, Var};
use crate::lower::storage::Storage;
use crate::lower::variables::Purpose;
use crate::optimise::{Groups, Kind, Live, Node};
use crate::resolve::{Backreference, Direction, GroupId};

impl Lowering<'_> {
    pub(super) fn allot_groups(&mut self) {
        for group in 0..self.storage.len() {
            match self.storage[group] {
                Storage::Logged => {}
                Storage::Local => self.locals[group] = Some(self.allot_bounds(GroupId(group))),
                Storage::Stacked => self.uses.tops = group + 1,
            }
        }
    }

    pub(super) fn capture(&mut self, group: GroupId, body: &Node, fail: Label, rest: Rest) -> Label {
        let rest = Rest { writes: true, ..rest };
        if self.scope.end.is_some() && !self.reads && body.facts().visits {
            // The memo may replay the end of this capture for a match that began elsewhere.
            self.uses.half_captures = true;
            self.act(Action::OpenCapture(group));
            let again = self.node(body, fail, rest);
            self.note_logged(group);
            self.act(Action::CloseCapture(group));
            return again;
        }
        if let Some((start, end)) = self.locals[group.0] {
            let again = self.bounded_body(group, (start, end), body, fail, rest);
            self.record(group, Extent::Between(Value::Var(start), Value::Var(end)));
            return again;
        }
        let opened = self.open_group(group);
        let again = self.group_body((group, opened), body, fail, rest);
        let (start, end) = self.since(opened);
        self.record(group, Extent::Between(start, end));
        again
    }

    fn allot_bounds(&mut self, group: GroupId) -> (Var, Var) {
        (self.variables.allot(Purpose::GroupStart(group)), self.variables.allot(Purpose::GroupEnd(group)))
    }

    /// A new variable that holds the cursor, as the bound of the group that is reached first.
    fn open_group(&mut self, group: GroupId) -> Var {
        let is_forward = self.direction == Direction::Forward;
        self.save(if is_forward { Purpose::GroupStart(group) } else { Purpose::GroupEnd(group) }, Value::Cursor)
    }

    /// Adds a group's body, and notes its bounds in two variables.
    fn bounded_body(
        &mut self,
        group: GroupId,
        (start, end): (Var, Var),
        body: &Node,
        fail: Label,
        rest: Rest,
    ) -> Label {
        let (opened, closed) = if self.direction == Direction::Forward { (start, end) } else { (end, start) };
        self.act(Action::Set(opened, Value::Cursor));
        let again = self.group_body((group, opened), body, fail, rest);
        self.act(Action::Set(closed, Value::Cursor));
        again
    }

    fn group_body(&mut self, opening: (GroupId, Var), body: &Node, fail: Label, rest: Rest) -> Label {
        self.scope.openings.push(opening);
        let again = self.node(body, fail, rest);
        self.scope.openings.pop();
        again
    }

    /// Whether `node` is a group that could be logged later than it closes.
    pub(super) fn can_wait(&self, node: &Node) -> bool {
        matches!(node.kind(), Kind::Capture(group, body) if !body.facts().writes && self.storage[group.0] != Storage::Stacked)
    }

    pub(super) fn waiting_capture(
        &mut self,
        group: GroupId,
        body: &Node,
        fail: Label,
        rest: Rest,
        waiting: &mut Vec<(GroupId, Var, Var)>,
    ) -> Label {
        let (start, end) = self.locals[group.0].unwrap_or_else(|| self.allot_bounds(group));
        waiting.push((group, start, end));
        self.bounded_body(group, (start, end), body, fail, rest)
    }

    pub(super) fn log_waiting(&mut self, waiting: &mut Vec<(GroupId, Var, Var)>) {
        if !waiting.is_empty() {
            waiting.sort_by_key(|&(group, ..)| group);
            for &(group, ..) in &*waiting {
                self.note_logged(group);
            }
            self.act(Action::Captures(std::mem::take(waiting)));
        }
    }

    /// Logs whichever of `markers`, if there are any, belongs to the word of this rank.
    pub(super) fn capture_marker(&mut self, markers: &[GroupId], rank: Var) {
        if let (Some(&lowest), Some(&highest)) = (markers.iter().min(), markers.iter().max()) {
            self.note_logged(lowest);
            self.note_logged(highest);
            self.act(Action::CaptureMarker(rank));
        }
    }

    pub(super) fn balance(&mut self, push: Option<GroupId>, pop: GroupId, body: &Node, fail: Label) -> Label {
        let opened = push.map(|group| (group, self.open_group(group)));
        // The check below can fail, whatever follows.
        let again = self.node(body, fail, Rest { backtracks: true, writes: true });
        self.require_capture(pop, again);
        self.uses.pops = true;
        match opened {
            Some((group, opened)) => {
                let (start, end) = self.since(opened);
                self.record(group, Extent::Balanced(pop, start, end));
            }
            None => self.act(Action::PopCapture(pop)),
        }
        again
    }

    pub(super) fn backreference(&mut self, reference: Backreference, fail: Label) -> Label {
        let Backreference { group, case, unset_is_empty } = reference;
        let extent = self.last_capture(group);
        if !unset_is_empty {
            self.require_capture(group, fail);
        }
        self.check(Test::Backreference(self.direction, case, extent), fail)
    }

    fn last_capture(&self, group: GroupId) -> Extent {
        match self.locals[group.0] {
            Some((start, end)) => Extent::Between(Value::Var(start), Value::Var(end)),
            // The top of an empty stack is empty text.
            None => Extent::Top(group),
        }
    }

    /// Where to find all that is `live`.
    pub(super) fn context(&self, live: Live) -> Context {
        let mut context = Context::default();
        if live == Live::default() {
            return context;
        }
        for (index, &storage) in self.storage.iter().enumerate() {
            let group = GroupId(index);
            if storage == Storage::Stacked && index >= Groups::SHARED {
                let (texts, depths) = (live.texts.has(group), live.depths.has(group));
                if depths || live.presence.has(group) {
                    context.later.get_or_insert(LaterStacks { first: group, texts, depths });
                }
                continue;
            }
            if live.has_stack(group) {
                context.stacks.push(group);
                continue;
            }
            if storage != Storage::Logged && live.texts.has(group) {
                context.texts.push(self.last_capture(group));
            }
            if storage == Storage::Stacked && (live.depths.has(group) || live.presence.has(group)) {
                context.values.push((Value::Depth(group), (!live.depths.has(group)).then_some(1)));
            }
        }
        for &(group, opened) in &self.scope.openings {
            if self.storage[group.0] != Storage::Logged && live.openings.has(group) {
                context.values.push((Value::Var(opened), None));
            }
        }
        context
    }

    pub(super) fn require_capture(&mut self, group: GroupId, fail: Label) {
        if self.storage[group.0] == Storage::Stacked {
            self.check(Test::HasCapture(group), fail);
        }
    }

    /// The text between `opened` and the cursor.
    fn since(&self, opened: Var) -> (Value, Value) {
        match self.direction {
            Direction::Forward => (Value::Var(opened), Value::Cursor),
            Direction::Backward => (Value::Cursor, Value::Var(opened)),
        }
    }

    fn record(&mut self, group: GroupId, extent: Extent) {
        self.note_logged(group);
        self.act(match self.storage[group.0] {
            Storage::Stacked => Action::PushCapture(group, extent),
            Storage::Logged | Storage::Local => Action::Capture(group, extent),
        });
    }

    /// Steps are added in the order in which they run, but for loops, which [`Self::repeat`] sees to.
    fn note_logged(&mut self, group: GroupId) {
        self.uses.unsorted |= group.0 < self.last_logged;
        self.last_logged = group.0;
        self.first_logged_in_loop.get_or_insert(group.0);
    }
}
