//! A user's own patterns, each set the three commonest tasks.

use ironrex::Regex;

use super::{Referee, Results};
use crate::engines::Task;
use crate::texts::Kind;
use crate::workloads::Workload;
use crate::{Filter, Result};

const TASKS: [(&str, Task); 3] =
    [("find-all", Task::Find), ("test-lines", Task::TestLines), ("parse-lines", Task::ParseLines)];

/// Each pattern comes with its line in the user's file, which names its rows.
pub fn run(patterns: &[(usize, Regex)], text: &str) -> Result<Results> {
    let mut referee = Referee { filter: &Filter::default(), faults: Vec::new() };
    let mut comparisons = Vec::new();
    for (group, task) in TASKS {
        for &(line, regex) in patterns {
            let name = format!("line {line}");
            if referee.admits(group, &name) {
                // Only `text` is searched, whatever the workload's kind.
                comparisons.push(referee.compare(group, &name, &Workload::new("", Kind::Log, task, regex), text)?);
            }
        }
    }
    Ok(Results { comparisons, faults: referee.faults, ..Results::default() })
}
