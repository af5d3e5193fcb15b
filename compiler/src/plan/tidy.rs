//! Removes steps that do nothing: jumps to jumps, jumps to the next step, and whatever cannot be reached.

use super::steps::{Label, Step};

pub fn tidy(mut steps: Vec<Step>, labels: usize) -> Vec<Step> {
    shorten_jumps(&mut steps, labels);
    let steps = without_idle_jumps(reachable(steps, labels));
    let mut used = vec![false; labels];
    steps.iter().for_each(|step| step.targets(|label| used[label.0] = true));
    steps.into_iter().filter(|step| !matches!(step, Step::Mark(label) if !used[label.0])).collect()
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
    let mut alias: Vec<Label> = (0..labels).map(Label).collect();
    for pair in steps.windows(2).rev() {
        if let [Step::Mark(label), Step::Mark(next) | Step::Goto(next)] = pair {
            alias[label.0] = alias[next.0];
        }
    }
    // Stopping early is harmless, since every label on the way leads to the same place.
    let shorten = |label: &mut Label| *label = alias[alias[alias[label.0].0].0];
    for step in steps {
        match step {
            Step::Mark(_) | Step::Do(_) => {}
            Step::Goto(label) | Step::Check(_, label) => shorten(label),
            Step::SwitchOnByte { cases, otherwise, .. } => {
                cases.iter_mut().map(|case| &mut case.1).chain([otherwise]).for_each(shorten);
            }
            Step::SwitchOnVar(_, labels) => labels.iter_mut().for_each(shorten),
            Step::VisitInScope { failed, finished, .. } => [failed, finished].into_iter().for_each(shorten),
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
            steps[index].targets(|label| entries.extend(marks[label.0]));
            if !steps[index].falls_through() {
                break;
            }
            index += 1;
        }
    }
    steps.into_iter().zip(reached).filter_map(|(step, reached)| reached.then_some(step)).collect()
}

fn without_idle_jumps(steps: Vec<Step>) -> Vec<Step> {
    let mut kept: Vec<Step> = Vec::with_capacity(steps.len());
    for step in steps {
        if let (Some(Step::Goto(target)), Step::Mark(label)) = (kept.last(), &step)
            && target == label
        {
            kept.pop();
        }
        kept.push(step);
    }
    kept
}
