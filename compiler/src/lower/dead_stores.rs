//! Drops stores that make no difference, to the cursor and to variables.
//!
//! It is sound to drop:
//! - a move to a variable that is known to equal the cursor, with no label since that became known;
//! - a move or a scan, if the only way on leads to a move to a variable before anything uses the cursor;
//! - whatever sets, counts in, saves or restores a variable that no step reads.
//!
//! To work out a value changes nothing but what the memo knows. Each rule takes one sweep over the steps.

use super::reads::Reads;
use super::steps::{Action, Step, Test, Value, Var};
use super::tidy::retain;
use super::variables::Variable;

/// Also sets [`Variable::is_read`]. The search reads `outlives` after an attempt.
pub fn drop_dead_stores(
    steps: Vec<Step>,
    labels: usize,
    variables: &mut [Variable],
    outlives: Option<Var>,
) -> Vec<Step> {
    let mut needed = vec![true; steps.len()];
    find_idle_moves(&steps, variables.len(), &mut needed);
    find_overwritten_moves(&steps, labels, &mut needed);
    let mut steps = retain(steps, &needed);

    for variable in &mut *variables {
        variable.is_read = false;
    }
    let mut reads = Reads(variables);
    for step in &steps {
        reads.step(step);
    }
    if let Some(var) = outlives {
        reads.var(var);
    }
    let mut is_saved = vec![false; variables.len()];
    for variable in &*variables {
        is_saved[variable.saved_as.0] |= variable.is_read;
    }

    needed.clear();
    for step in &mut steps {
        needed.push(match step {
            Step::Do(Action::Set(var, _) | Action::Increment(var) | Action::Decrement(var)) => variables[var.0].is_read,
            Step::Do(Action::Push(frame) | Action::Pop(frame)) => {
                frame.retain(|var| is_saved[variables[var.0].saved_as.0]);
                !frame.is_empty()
            }
            _ => true,
        });
    }
    retain(steps, &needed)
}

fn find_idle_moves(steps: &[Step], variables: usize, needed: &mut [bool]) {
    // A stay lasts until the cursor may have moved. Each variable has the last one in which it equalled the cursor.
    let (mut stay, mut equal_in) = (1, vec![0_usize; variables]);
    for (index, step) in steps.iter().enumerate() {
        match *step {
            Step::Do(Action::Set(var, Value::Cursor)) => equal_in[var.0] = stay,
            Step::Do(Action::Set(var, _)) => equal_in[var.0] = 0,
            Step::Do(Action::MoveTo(Value::Var(var))) if equal_in[var.0] == stay => needed[index] = false,
            Step::Do(Action::MoveTo(Value::Var(var))) => {
                stay += 1;
                equal_in[var.0] = stay;
            }
            Step::Check(ref test, _) if only_looks(test) => {}
            Step::Do(ref action) if ignores_cursor(action) => {}
            _ => stay += 1,
        }
    }
}

fn find_overwritten_moves(steps: &[Step], labels: usize, needed: &mut [bool]) {
    // Going backward, the labels not yet seen are exits and the targets of jumps back. Those may use the cursor.
    let (mut is_used, mut is_used_at) = (true, vec![true; labels]);
    for index in (0..steps.len()).rev() {
        match steps[index] {
            _ if !needed[index] => {}
            Step::Mark(label) => is_used_at[label.0] = is_used,
            Step::Goto(label) => is_used = is_used_at[label.0],
            Step::Do(Action::MoveTo(Value::Var(_))) => (needed[index], is_used) = (is_used, false),
            Step::Do(Action::MoveTo(_) | Action::Skip(..) | Action::SkipUntil(_)) => needed[index] = is_used,
            Step::Do(ref action) if ignores_cursor(action) => {}
            _ => is_used = true,
        }
    }
}

/// Whether the test is known to leave the cursor and all variables as they are.
fn only_looks(test: &Test) -> bool {
    match test {
        Test::Not(test) => only_looks(test),
        Test::Peek(_) | Test::Anchor(_) | Test::WordSide(_) | Test::SeesUtf8(..) | Test::HasCapture(_) => true,
        Test::Equal(..) | Test::Below(..) | Test::Visit(_) | Test::WithinLimits | Test::AffordsRetry(_) => true,
        _ => false,
    }
}

/// Whether the action is known neither to use nor to move the cursor, nor to change a variable that holds a position.
fn ignores_cursor(action: &Action) -> bool {
    matches!(
        action,
        Action::Set(_, Value::Number(_) | Value::LogHeight | Value::StackHeight)
            | Action::TruncateStack(_)
            | Action::UndoCaptures(_)
            | Action::Retract
            | Action::Spend(_)
    )
}
