//! Finds the variables that steps depend on. To count in one, or to save and restore it, is not to depend on it.

use super::steps::{Action, Extent, Iteration, State, Step, Test, Value, Var};
use super::variables::Variable;

/// Sets [`Variable::is_read`].
pub struct Reads<'v>(pub &'v mut [Variable]);

impl Reads<'_> {
    pub fn step(&mut self, step: &Step) {
        match step {
            Step::Do(action) => self.action(action),
            Step::Check(test, _) => self.test(test),
            Step::SwitchOnVar(var, _) => self.var(*var),
            Step::VisitInScope { state, .. } => self.state(state),
            Step::Mark(_) | Step::Goto(_) | Step::SwitchOnByte { .. } => {}
        }
    }

    pub fn var(&mut self, var: Var) {
        self.0[var.0].is_read = true;
    }

    fn action(&mut self, action: &Action) {
        match *action {
            Action::Set(_, value) | Action::MoveTo(value) => self.value(value),
            Action::StepBack(_, _, var)
            | Action::TruncateStack(var)
            | Action::CaptureMarker(var)
            | Action::UndoCaptures(var)
            | Action::KeepLastCaptures(var)
            | Action::LeaveScope(var)
            | Action::FailScope(var)
            | Action::PayForRetreat(var) => self.var(var),
            Action::Capture(_, extent) | Action::PushCapture(_, extent) | Action::SpendOn(extent) => {
                self.extent(extent)
            }
            Action::Captures(ref captures) => {
                for &(_, start, end) in captures {
                    self.var(start);
                    self.var(end);
                }
            }
            Action::FinishScope(mark, end) => {
                self.var(mark);
                self.value(end);
            }
            Action::Increment(_)
            | Action::Decrement(_)
            | Action::Push(_)
            | Action::Pop(_)
            | Action::Skip(..)
            | Action::SkipUntil(_)
            | Action::OpenCapture(_)
            | Action::CloseCapture(_)
            | Action::PopCapture(_)
            | Action::Retract
            | Action::ReleaseMemo
            | Action::Spend(_) => {}
        }
    }

    fn test(&mut self, test: &Test) {
        match *test {
            Test::Word(_, _, var, _)
            | Test::GiveBack(_, _, var)
            | Test::GiveBackTo(_, _, var)
            | Test::AffordsRetry(var) => self.var(var),
            Test::Backreference(_, _, extent) => self.extent(extent),
            Test::Peek(ref test) | Test::Not(ref test) => self.test(test),
            Test::Any(ref tests) => {
                for test in tests {
                    self.test(test);
                }
            }
            Test::Equal(one, other) | Test::Below(one, other) => self.extent(Extent::Between(one, other)),
            // The counter is one of the state's.
            Test::Visit(ref state) | Test::FailedWithFewer(ref state, ..) => self.state(state),
            Test::MoveToUntried(ref state, _, limit) => {
                self.state(state);
                self.var(limit);
            }
            Test::Literal(..)
            | Test::ByteWithin(..)
            | Test::Chars(..)
            | Test::Anchor(_)
            | Test::WordSide(_)
            | Test::SeesUtf8(..)
            | Test::HasCapture(_)
            | Test::Remembers
            | Test::WithinLimits
            | Test::DfaLeads
            | Test::AffordsFrames
            | Test::AffordsCaptures
            | Test::NeedsEnd => {}
        }
    }

    fn state(&mut self, state: &State) {
        for counter in &state.counters {
            self.var(counter.var);
        }
        if let Some(iteration) = state.iteration {
            self.value(Value::EmptyIterations(iteration));
        }
        for &extent in &state.context.texts {
            self.extent(extent);
        }
        for &(value, _) in &state.context.values {
            self.value(value);
        }
    }

    fn extent(&mut self, extent: Extent) {
        if let Extent::Between(start, end) | Extent::Balanced(_, start, end) = extent {
            self.value(start);
            self.value(end);
        }
    }

    fn value(&mut self, value: Value) {
        match value {
            Value::Var(var) => self.var(var),
            Value::EmptyIterations(Iteration { start, around }) => {
                self.var(start);
                self.var(around.unwrap_or(start));
            }
            Value::Cursor
            | Value::Number(_)
            | Value::Nowhere
            | Value::LogHeight
            | Value::StackHeight
            | Value::Depth(_)
            | Value::ScopeMark
            | Value::MemoisedRunEnd(..) => {}
        }
    }
}
