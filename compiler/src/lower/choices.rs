//! Steps for alternations and conditionals.

use super::{Lowering, Rest};
use crate::bytes::ByteSet;
use crate::lower::steps::{Action, Label, Step, Value, Var};
use crate::lower::variables::Purpose;
use crate::optimise::{Condition, Node};

/// Fewer branches than this are simply tried in turn.
const FEWEST_SWITCHED: usize = 3;

/// Branches that are being lowered side by side. They share their slots, since only one is live at a time.
struct Fork {
    /// The index of the branch that matched, if anything will ask.
    taken: Option<Var>,
    /// For each branch so far, where to ask for its next match.
    agains: Vec<Label>,
    join: Label,
    first_slot: usize,
    /// The first slot that no branch so far has kept.
    free_slot: usize,
}

impl Lowering<'_> {
    pub(super) fn choice(&mut self, node: &Node, branches: &[Node], fail: Label, rest: Rest) -> Label {
        let (mut entries, mut viable) = (Vec::new(), Vec::new());
        for branch in branches {
            entries.push(self.label());
            viable.push(self.first_bytes(branch));
        }
        let switched = branches.len() >= FEWEST_SWITCHED;
        let checkpoint = self.checkpoint(Purpose::ChoiceStart, rest.writes || node.facts().writes);
        let mut fork = self.fork(rest);
        self.spend(branches.len());
        if switched {
            self.jump_to_viable(None, &viable, &entries, fail);
        }
        for (index, branch) in branches.iter().enumerate() {
            let (later, later_entries) = (&viable[index + 1..], &entries[index + 1..]);
            let bytes = viable[index].filter(|_| switched);
            let has_next = overlaps(bytes, later);
            let next = if has_next { self.label() } else { fail };
            self.mark(entries[index]);
            let again = self.branch(&mut fork, branch, next, rest);
            if again == next && !switched && !overlaps(viable[index], later) {
                fork.agains[index] = fail;
            }
            if has_next {
                self.mark(next);
                self.undo(branch, checkpoint);
                if switched {
                    self.jump_to_viable(bytes, later, later_entries, fail);
                }
            }
        }
        match self.join(fork, fail) {
            again if again == fail => fail,
            again => self.paying_small_retries(checkpoint.at, again),
        }
    }

    pub(super) fn conditional(
        &mut self,
        condition: &Condition,
        [yes, no]: [&Node; 2],
        fail: Label,
        rest: Rest,
    ) -> Label {
        let unmet = self.label();
        match condition {
            Condition::Group(group) => self.require_capture(*group, unmet),
            Condition::Match(body) => self.probe(self.direction, body, unmet),
        }
        let mut fork = self.fork(rest);
        self.branch(&mut fork, yes, fail, rest);
        self.mark(unmet);
        self.branch(&mut fork, no, fail, rest);
        self.join(fork, fail)
    }

    /// The bytes at which a branch can match, or `None` for anywhere, the end of the text included.
    fn first_bytes(&self, branch: &Node) -> Option<ByteSet> {
        (branch.facts().min > 0).then(|| ByteSet::leading(&branch.facts().first, self.direction, self.encoding))
    }

    /// Jumps to the first of the branches that can match at the next byte, which is known to be among `bytes`.
    fn jump_to_viable(&mut self, bytes: Option<ByteSet>, viable: &[Option<ByteSet>], entries: &[Label], fail: Label) {
        let (mut open, mut cases, mut otherwise) = (bytes.unwrap_or(ByteSet::ALL), Vec::new(), fail);
        for index in 0..entries.len() {
            let entry = entries[index];
            match viable[index] {
                Some(first) if bytes.is_none() || !open.difference(first).is_empty() => {
                    let case = open.intersection(first);
                    if !case.is_empty() {
                        cases.push((case, entry));
                    }
                    open = open.difference(first);
                }
                _ => {
                    otherwise = entry;
                    break;
                }
            }
        }
        let direction = self.direction;
        self.steps.push(if cases.is_empty() {
            Step::Goto(otherwise)
        } else {
            Step::SwitchOnByte { direction, cases, otherwise }
        });
    }

    fn fork(&mut self, rest: Rest) -> Fork {
        let taken = rest.backtracks.then(|| self.variables.allot(Purpose::BranchTaken));
        let free_slot = self.variables.free_slot;
        Fork { taken, agains: Vec::new(), join: self.label(), first_slot: free_slot, free_slot }
    }

    fn branch(&mut self, fork: &mut Fork, branch: &Node, fail: Label, rest: Rest) -> Label {
        self.variables.free_slot = fork.first_slot;
        let again = self.node(branch, fail, rest);
        fork.free_slot = fork.free_slot.max(self.variables.free_slot);
        if let Some(taken) = fork.taken {
            self.act(Action::Set(taken, Value::Number(fork.agains.len())));
        }
        fork.agains.push(again);
        self.goto(fork.join);
        again
    }

    fn join(&mut self, fork: Fork, fail: Label) -> Label {
        self.mark(fork.join);
        self.variables.free_slot = fork.free_slot;
        let Some(taken) = fork.taken else { return fail };
        let agains = fork.agains;
        if agains.iter().all(|&again| again == agains[0]) {
            return agains[0];
        }
        let again = self.label();
        self.cold(again, |this| {
            this.check_limits();
            this.steps.push(Step::SwitchOnVar(taken, agains));
        })
    }
}

/// Whether one of `others` can match at one of `bytes`, where `None` is anywhere.
fn overlaps(bytes: Option<ByteSet>, others: &[Option<ByteSet>]) -> bool {
    others.iter().any(|other| match (bytes, *other) {
        (Some(bytes), Some(other)) => !bytes.intersection(other).is_empty(),
        _ => true,
    })
}
