//! Removes steps that do nothing: jumps to jumps, jumps to the next step or over a jump, and whatever cannot be reached.

use super::steps::{Label, Step, Test};

pub fn tidy(mut steps: Vec<Step>, labels: usize) -> Vec<Step> {
    shorten_jumps(&mut steps, labels);
    let steps = without_idle_jumps(reachable(steps, labels));
    let mut used = vec![false; labels];
    for step in &steps {
        step.targets(&mut |label| used[label.0] = true);
    }
    let mut needed = Vec::with_capacity(steps.len());
    for step in &steps {
        needed.push(!matches!(step, Step::Mark(label) if !used[label.0]));
    }
    retain(steps, &needed)
}

/// The steps whose place in `needed` is true.
pub fn retain(steps: Vec<Step>, needed: &[bool]) -> Vec<Step> {
    let mut kept = Vec::with_capacity(steps.len());
    for (index, step) in steps.into_iter().enumerate() {
        if needed[index] {
            kept.push(step);
        }
    }
    kept
}

/// For each label, the index of its mark.
pub fn marks(steps: &[Step], labels: usize) -> Vec<Option<usize>> {
    let mut marks = vec![None; labels];
    for (index, step) in steps.iter().enumerate() {
        if let Step::Mark(label) = step {
            marks[label.0] = Some(index);
        }
    }
    marks
}

fn shorten_jumps(steps: &mut [Step], labels: usize) {
    let mut alias: Vec<usize> = (0..labels).collect();
    for index in (1..steps.len()).rev() {
        if let (Step::Mark(label), Step::Mark(next) | Step::Goto(next)) = (&steps[index - 1], &steps[index]) {
            alias[label.0] = alias[next.0];
        }
    }
    // Stopping early is harmless, since every label on the way leads to the same place.
    let shorten = |label: &mut Label| label.0 = alias[alias[alias[label.0]]];
    for step in steps {
        match step {
            Step::Mark(_) | Step::Do(_) => {}
            Step::Goto(label) | Step::Check(_, label) => shorten(label),
            Step::SwitchOnByte { cases, otherwise, .. } => {
                for (_, label) in cases {
                    shorten(label);
                }
                shorten(otherwise);
            }
            Step::SwitchOnVar(_, labels) => labels.iter_mut().for_each(shorten),
            Step::VisitInScope { failed, finished, .. } => {
                shorten(failed);
                shorten(finished);
            }
        }
    }
}

fn reachable(steps: Vec<Step>, labels: usize) -> Vec<Step> {
    let marks = marks(&steps, labels);
    let mut reached = vec![false; steps.len()];
    let mut entries = vec![0];
    while let Some(mut index) = entries.pop() {
        while index < steps.len() && !reached[index] {
            reached[index] = true;
            steps[index].targets(&mut |label| {
                if let Some(target) = marks[label.0] {
                    entries.push(target);
                }
            });
            if !steps[index].falls_through() {
                break;
            }
            index += 1;
        }
    }
    retain(steps, &reached)
}

fn without_idle_jumps(steps: Vec<Step>) -> Vec<Step> {
    let mut kept: Vec<Step> = Vec::with_capacity(steps.len());
    for step in steps {
        if let (Some(Step::Goto(target)), Step::Mark(label)) = (kept.last(), &step)
            && target == label
        {
            kept.pop();
        }
        if let Step::Mark(label) = step {
            turn_check_round(&mut kept, label);
        }
        kept.push(step);
    }
    kept
}

/// If `steps` end in a lone check that skips a jump to get to `next`, has the opposite check make that jump.
fn turn_check_round(steps: &mut Vec<Step>, next: Label) {
    let [.., before, Step::Check(test, skip), Step::Goto(target)] = &mut steps[..] else { return };
    if *skip == next && !matches!(*before, Step::Check(_, label) if label == next) {
        *test = Test::Not(Box::new(std::mem::replace(test, Test::Any(Vec::new()))));
        *skip = *target;
        steps.pop();
    }
}
