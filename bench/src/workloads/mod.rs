//! The patterns, as users would write them. Options are inline, so that every engine reads the same string.

mod extended;
mod regular;
mod sets;
mod short;

use ironrex::{Regex, compat};

pub use sets::SETS;

use crate::engines::Task;
use crate::texts::Kind;

pub static GROUPS: [(&str, &[Workload]); 3] =
    [("regular", regular::WORKLOADS), ("extended", extended::WORKLOADS), ("short", short::WORKLOADS)];

/// The pattern of every workload.
pub fn patterns() -> impl Iterator<Item = &'static str> {
    GROUPS.iter().flat_map(|&(_, workloads)| workloads).map(|workload| workload.regex.as_str())
}

pub struct Workload {
    pub name: &'static str,
    pub text: Kind,
    pub task: Task,
    pub regex: Regex,
    /// The same job in the peers' syntax, where they lack .NET's construct.
    pub for_peers: Option<&'static str>,
    /// The same job in the regex crate's flavour, if it is timed in that too.
    pub compat: Option<&'static compat::Regex>,
}

impl Workload {
    pub const fn new(name: &'static str, text: Kind, task: Task, regex: Regex) -> Self {
        Self { name, text, task, regex, for_peers: None, compat: None }
    }

    const fn with_compat(self, regex: &'static compat::Regex) -> Self {
        Self { compat: Some(regex), ..self }
    }

    const fn or_for_peers(self, pattern: &'static str) -> Self {
        Self { for_peers: Some(pattern), ..self }
    }
}
