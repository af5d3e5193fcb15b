//! Decides where a matcher keeps each group.

use crate::optimise::{Condition, Kind, Node, Optimised};
use crate::resolve::GroupId;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    /// The pattern never reads it, so it is only logged, and only if captures are wanted.
    Logged,
    /// It has captured exactly once wherever it is read, so two variables hold it.
    Local,
    /// It needs a real stack.
    Stacked,
}

/// Each memo point may have to list every local group.
const MOST_LOCAL: usize = 32;

pub fn storage(tree: &Optimised) -> Vec<Storage> {
    let mut storage = Vec::new();
    for &read in &tree.read {
        storage.push(if read { Storage::Local } else { Storage::Logged });
    }
    let mut survey = Survey { storage, captured: vec![false; tree.read.len()] };
    if tree.read.contains(&true) {
        survey.visit(&tree.root, true);
    }
    for storage in survey.storage.iter_mut().filter(|storage| **storage == Storage::Local).skip(MOST_LOCAL) {
        *storage = Storage::Stacked;
    }
    survey.storage
}

/// The group that all captures and pops belong to, if there is one and it is stacked.
pub fn only_stacked_group(root: &Node, storage: &[Storage]) -> Option<GroupId> {
    let only = GroupId(storage.iter().position(|&storage| storage == Storage::Stacked)?);
    let mut is_alone = true;
    root.for_each(&mut |node| match *node.kind() {
        Kind::Capture(group, _) => is_alone &= group == only,
        Kind::Balance { push, pop, .. } => is_alone &= pop == only && push.is_none_or(|push| push == only),
        _ => {}
    });
    is_alone.then_some(only)
}

struct Survey {
    storage: Vec<Storage>,
    captured: Vec<bool>,
}

impl Survey {
    /// Goes in the order of matching. `once` says that every match passes through the node exactly once.
    fn visit(&mut self, node: &Node, once: bool) {
        match node.kind() {
            Kind::Backreference(reference) => self.require_stack(reference.group, !self.captured[reference.group.0]),
            &Kind::If { condition: Condition::Group(group), .. } => self.require_stack(group, !self.captured[group.0]),
            _ => {}
        }
        let inner_once = match node.kind() {
            Kind::Choice(_) | Kind::Loop(..) | Kind::If { .. } => false,
            Kind::Look(look, _) => once && !look.negated,
            _ => once,
        };
        for child in node.children() {
            self.visit(child, inner_once);
        }
        match *node.kind() {
            Kind::Capture(group, _) => {
                self.require_stack(group, !once || self.captured[group.0]);
                self.captured[group.0] = true;
            }
            Kind::Balance { push, pop, .. } => {
                self.require_stack(pop, true);
                if let Some(push) = push {
                    self.require_stack(push, true);
                }
            }
            _ => {}
        }
    }

    fn require_stack(&mut self, group: GroupId, required: bool) {
        if required && self.storage[group.0] == Storage::Local {
            self.storage[group.0] = Storage::Stacked;
        }
    }
}
