//! Steps that leave an attempt early: for a DFA when it is stuck, and for `is_match` when the answer is known.

use super::{Checkpoint, Lowering};
use crate::lower::steps::{Action, Label, Rescue, Test, Var};
use crate::optimise::{Kind, Node};

/// Whether a match of a part of `node` makes one of `node` certain, if nothing fallible follows inside it.
pub fn passes_certainty_on(node: &Node) -> bool {
    // A balancing group can fail after its body, and a loop sees to its body itself.
    !matches!(node.kind(), Kind::Look(..) | Kind::If { .. } | Kind::Balance { .. })
}

impl Lowering<'_> {
    /// Pays for going back from the cursor to `to`.
    pub(super) fn pay_to_retry(&mut self, to: Var) {
        if self.rescue != Rescue::None {
            self.check(Test::AffordsRetry(to), Label::STUCK);
        }
    }

    /// Gives the label for asking a part with few ways to match for its next, which it would find at `again`.
    pub(super) fn paying_small_retries(&mut self, to: Var, again: Label) -> Label {
        if self.rescue != Rescue::ReplacesMemo {
            return again;
        }
        let paying = self.label();
        self.cold(paying, |this| {
            this.pay_to_retry(to);
            this.goto(again);
        })
    }

    /// At the start of an attempt.
    pub(super) fn follow_dfa(&mut self) {
        if self.rescue == Rescue::ReplacesMemo {
            self.jump_if(Test::DfaLeads, Label::STUCK);
        }
    }

    /// Goes back to before `node`, and pays for that if it can have read far.
    pub(super) fn undo(&mut self, node: &Node, checkpoint: Checkpoint) {
        if node.facts().max.is_none() {
            self.pay_to_retry(checkpoint.at);
        }
        self.restore(checkpoint);
    }

    /// Pays for having come back from `from` to the cursor.
    pub(super) fn pay_for_retreat(&mut self, from: Var) {
        if self.rescue != Rescue::None {
            self.act(Action::PayForRetreat(from));
        }
    }

    pub(super) fn check_frames(&mut self) {
        if matches!(self.rescue, Rescue::FindsMatch | Rescue::ReplacesMemo) {
            self.check(Test::AffordsFrames, Label::STUCK);
        }
    }

    pub(super) fn check_captures(&mut self) {
        if matches!(self.rescue, Rescue::FindsMatch | Rescue::ReplacesMemo) {
            self.check(Test::AffordsCaptures, Label::STUCK);
        }
    }

    /// Before a repeat that has no more iterations due, and no bound on what it may read.
    pub(super) fn stop_if_answered(&mut self) {
        if self.certain {
            self.check(Test::NeedsEnd, Label::ANSWERED);
        }
    }
}
