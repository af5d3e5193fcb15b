//! Spells the variables of an attempt: each by its purpose, or all as places in an array.

use crate::lower::steps::Var;
use crate::lower::variables::{Purpose, Variables};

pub struct Names {
    /// Indexed by [`Var`].
    spellings: Vec<String>,
    /// The names to declare, each once.
    pub locals: Vec<String>,
    /// Whether the variables, and after them `start`, are in an array `slots`.
    pub in_array: bool,
}

impl Names {
    /// Variables with the same purpose and slot share a name, which keeps the frame of a debug build small. Others
    /// with that purpose are numbered. The time is quadratic in the names, so the attempt must be short.
    pub fn by_purpose(Variables { all, .. }: &Variables) -> Self {
        // What a loop saves as one variable has one name, and that must be true of all it holds.
        let mut stored = all.clone();
        for variable in all {
            if variable.is_read {
                let shared = &mut stored[variable.saved_as.0];
                let differs = shared.is_read && shared.purpose != variable.purpose;
                shared.purpose = if differs { Purpose::BranchState } else { variable.purpose };
                shared.is_read = true;
            }
        }
        let (mut spellings, mut locals, mut owners) = (Vec::new(), Vec::<String>::new(), Vec::<usize>::new());
        for variable in all {
            let variable = stored[variable.saved_as.0];
            if !variable.is_read {
                spellings.push(String::new());
                continue;
            }
            let (mut local, mut number) = (0, 1);
            while let Some(&owner) = owners.get(local) {
                if stored[owner].purpose == variable.purpose {
                    if stored[owner].slot == variable.slot {
                        break;
                    }
                    number += 1;
                }
                local += 1;
            }
            if local == locals.len() {
                let name = name(variable.purpose);
                locals.push(if number == 1 { name } else { format!("{name}_{number}") });
                owners.push(variable.saved_as.0);
            }
            spellings.push(locals[local].clone());
        }
        Self { spellings, locals, in_array: false }
    }

    pub fn by_slot(Variables { all, .. }: &Variables) -> Self {
        let mut spellings = Vec::new();
        for variable in all {
            spellings.push(format!("slots[{}]", variable.slot));
        }
        Self { spellings, locals: Vec::new(), in_array: true }
    }

    pub fn of(&self, var: Var) -> &str {
        &self.spellings[var.0]
    }

    /// Where the attempt began.
    pub fn start(&self) -> &'static str {
        if self.in_array { "slots[slots.len() - 1]" } else { "start" }
    }
}

fn name(purpose: Purpose) -> String {
    let name = match purpose {
        Purpose::GroupStart(group) => return format!("group{}_start", group.0),
        Purpose::GroupEnd(group) => return format!("group{}_end", group.0),
        Purpose::LeadingRunEnd => "leading_run_end",
        Purpose::RunFloor => "run_floor",
        Purpose::RunEnd => "run_end",
        Purpose::CharsLeft => "chars_left",
        Purpose::BatchesLeft => "batches_left",
        Purpose::ScanStart => "scan_start",
        Purpose::ChoiceStart => "choice_start",
        Purpose::BranchTaken => "branch_taken",
        Purpose::BranchState => "branch_state",
        Purpose::WordStart => "word_start",
        Purpose::WordRank => "word_rank",
        Purpose::Iterations => "iterations",
        Purpose::IterationStart => "iteration_start",
        Purpose::EmptyIterations => "empty_iterations",
        Purpose::LookStart => "look_start",
        Purpose::LogHeight => "log_height",
        Purpose::StackHeight => "stack_height",
        Purpose::ScopeMark => "scope_mark",
    };
    name.to_owned()
}
