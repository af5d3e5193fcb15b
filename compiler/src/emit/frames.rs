//! Estimates the stack that steps take in a debug build, where every temporary has a place of its own in the frame.

use crate::lower::steps::{Action, State, Step, Test};

/// What one function may take. A matcher, one part and the runtime's own calls must fit in 64 KiB together.
pub const LARGEST_FRAME: usize = 24 << 10;

const WORD: usize = 8;
/// A copy of the cursor, or a span, or a closure, with what goes along with it.
const AGGREGATE: usize = 48;

pub fn frame_bytes(step: &Step) -> usize {
    match step {
        Step::Mark(_) | Step::Goto(_) | Step::SwitchOnVar(..) => 0,
        Step::Do(Action::Captures(captures)) => AGGREGATE * captures.len(),
        Step::Do(Action::Push(vars) | Action::Pop(vars)) => AGGREGATE / 2 * vars.len().div_ceil(2),
        Step::Do(Action::Set(..) | Action::MoveTo(_) | Action::Increment(_) | Action::Decrement(_)) => WORD / 2,
        Step::Do(_) | Step::SwitchOnByte { .. } => AGGREGATE / 2,
        Step::Check(test, _) => of_test(test),
        Step::VisitInScope { state, .. } => of_state(state),
    }
}

fn of_test(test: &Test) -> usize {
    match test {
        Test::Literal(..) | Test::ByteWithin(..) | Test::Chars(..) | Test::Equal(..) | Test::Below(..) => 0,
        Test::Not(test) => of_test(test),
        Test::Peek(test) => 2 * AGGREGATE + of_test(test),
        Test::Any(tests) => tests.iter().map(of_test).sum(),
        Test::Visit(state) | Test::FailedWithFewer(state, ..) | Test::MoveToUntried(state, ..) => of_state(state),
        _ => AGGREGATE,
    }
}

fn of_state(State { counters, context, .. }: &State) -> usize {
    AGGREGATE * (1 + context.texts.len() + context.stacks.len()) + 3 * WORD * (counters.len() + context.values.len())
}
