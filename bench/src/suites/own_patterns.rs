//! A user's own patterns, each set the three commonest tasks.

use super::{Referee, Results};
use crate::engines::{self, Task};
use crate::{AnyRegex, Filter, Result};

const TASKS: [(&str, Task); 3] =
    [("find-all", Task::Find), ("test-lines", Task::TestLines), ("parse-lines", Task::ParseLines)];

/// Each pattern comes with its line in the user's file, which names its rows.
pub fn run(patterns: &[(usize, AnyRegex)], text: &str) -> Result<Results> {
    let mut referee = Referee { filter: &Filter::default(), faults: Vec::new() };
    let mut comparisons = Vec::new();
    for (group, task) in TASKS {
        for (line, regex) in patterns {
            let name = format!("line {line}");
            if referee.admits(group, &name) {
                let peers = engines::compile_peers(regex.pattern);
                let engines = [Some(&regex.engine), peers[0].as_ref(), peers[1].as_ref(), peers[2].as_ref()];
                let jobs = engines.map(|engine| Some(engine?.job(task, text)));
                comparisons.push(referee.race(group, &name, regex.pattern, jobs)?.for_one_call(task, text));
            }
        }
    }
    Ok(Results { comparisons, faults: referee.faults, ..Results::default() })
}
