//! What lowering gives, and the passes that it goes through last.

use super::dead_stores::drop_dead_stores;
use super::steps::{Action, Label, Step, Test, Value, Var};
use super::tidy::tidy;
use super::variables::Variables;
use crate::resolve::GroupId;

/// One round of removing steps can leave work for another. A bound keeps the time linear.
const MOST_ROUNDS: usize = 4;

/// The steps of one attempt, and what they need around them.
pub struct Attempt {
    pub steps: Vec<Step>,
    /// One more than the highest label.
    pub labels: usize,
    /// All start at 0, and last from one attempt to the next.
    pub variables: Variables,
    /// If an attempt fails, so would any that starts up to this variable. It must be set to the start beforehand.
    pub fails_up_to: Option<Var>,
    pub uses: Uses,
    /// Whether scans with no bound, and backreferences, must count their own steps against limits.
    pub metered: bool,
}

impl Attempt {
    pub fn jumps_to(&self, label: Label) -> bool {
        let mut found = false;
        for step in &self.steps {
            step.targets(&mut |target| found |= target == label);
        }
        found
    }

    /// Whether the search can go on after it: when it gets stuck, or when it fails and the search `moves_on`.
    pub fn leaves_search_open(&self, moves_on: bool) -> bool {
        self.jumps_to(Label::STUCK) || moves_on && self.jumps_to(Label::FAILED)
    }

    /// Removes the steps that do nothing, and notes whether the rest use the stack.
    pub(super) fn simplify(&mut self) {
        self.steps = tidy(std::mem::take(&mut self.steps), self.labels);
        if self.fails_up_to.is_some() && !self.jumps_to(Label::FAILED) {
            self.fails_up_to = None;
        }
        for _ in 0..MOST_ROUNDS {
            let (count, steps) = (self.steps.len(), std::mem::take(&mut self.steps));
            self.steps = drop_dead_stores(steps, self.labels, &mut self.variables.all, self.fails_up_to);
            if self.steps.len() == count {
                break;
            }
            self.steps = tidy(std::mem::take(&mut self.steps), self.labels);
        }
        for step in &self.steps {
            self.uses.stack |= matches!(
                step,
                Step::Do(Action::Push(_) | Action::Pop(_) | Action::Set(_, Value::StackHeight))
                    | Step::Check(Test::AffordsFrames, _)
            );
        }
    }
}

/// The parts of the runtime that an attempt uses.
#[derive(Default)]
pub struct Uses {
    pub stack: bool,
    /// Whether a failed attempt can leave captures in the log.
    pub log: bool,
    /// One more than the highest stacked group, or 0.
    pub tops: usize,
    /// The one group that is ever logged, if it is stacked and no memo point needs its depth.
    pub only_group: Option<GroupId>,
    pub pops: bool,
    /// Whether the log may end up out of order.
    pub unsorted: bool,
    pub half_captures: bool,
    pub replays: bool,
    /// Whether it has memo points of any kind.
    pub memo: bool,
    pub visits: bool,
    /// Whether a memo point's context depends on captures.
    pub contexts: bool,
    pub origin: bool,
    pub trail: bool,
}
