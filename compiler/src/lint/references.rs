//! Mentions of groups that cannot do what they seem to.

use super::Linter;
use crate::diagnostic::{Diagnostic, Lint, MOST_REPORTED, nearest, quoted};
use crate::parse::{Condition, GroupKind, GroupTable, Kind, Node, is_word};
use crate::span::Span;
use crate::terms::{Direction, GroupId};

impl Linter<'_> {
    /// Warns of a condition that is tested as text but looks like the name of a group.
    pub(super) fn unknown_condition(&mut self, condition: &Condition<'_>) {
        let Condition::Expression(node) = condition else { return };
        let span = Span::new(node.span.start + 1, node.span.end - 1);
        let written = span.of(self.syntax.source);
        // PCRE and Perl put the name in brackets or quotes.
        let name = written.trim_start_matches(['<', '\'']).trim_end_matches(['>', '\'']);
        // Comparing every condition with every name would take quadratic time.
        if self.conditions_compared == MOST_REPORTED || !name.chars().all(is_word) {
            return;
        }
        self.conditions_compared += 1;
        if let Some(group) = nearest(name, &self.syntax.groups.names()) {
            let message = format!("no group is named {}, so this condition looks for that text", quoted(written));
            let help = format!("to test the group, write {}", quoted(&format!("(?({group})…)")));
            self.warn(Lint::UnknownCondition, Diagnostic::new(span, message).help(help));
        }
    }

    pub(super) fn unset_backreferences(&mut self) {
        // In ECMAScript such a reference does match, if only the empty string.
        if self.options.ecmascript {
            return;
        }
        let groups = &self.syntax.groups;
        let may_be_set = vec![false; groups.entries().len()];
        let mut flow = Flow { groups, may_be_set, trail: Vec::new(), unset: Vec::new() };
        let direction = if self.options.right_to_left { Direction::Backward } else { Direction::Forward };
        flow.follow(&self.syntax.root, direction, false);
        for (span, direction) in flow.unset {
            let help = match direction {
                Direction::Forward => "a group must have matched before a reference to it, and in the same branch",
                Direction::Backward => "this part is matched right to left, so the group must stand to its right",
            };
            let message = "this backreference can never match: its group has captured nothing here";
            self.warn(Lint::UnsetBackreference, Diagnostic::new(span, message).help(help));
        }
    }
}

/// Follows the order of matching, to find which groups may have a capture at each place. It errs towards "may".
struct Flow<'a> {
    groups: &'a GroupTable<'a>,
    may_be_set: Vec<bool>,
    /// The groups in `may_be_set`, in the order in which they were added.
    trail: Vec<GroupId>,
    unset: Vec<(Span, Direction)>,
}

impl Flow<'_> {
    fn follow(&mut self, node: &Node<'_>, mut direction: Direction, mut in_loop: bool) {
        let (mut children, mark) = (node.children(), self.trail.len());
        let mut keeps_captures = true;
        match &node.kind {
            Kind::Backreference(name) if self.groups.find(name.key).is_some_and(|id| !self.may_be_set[id.0]) => {
                self.unset.push((node.span, direction));
            }
            Kind::Alternation(branches) => return self.branches(branches, direction, in_loop),
            Kind::Sequence(_) if direction == Direction::Backward => children.reverse(),
            Kind::Repeat(repeat) if !in_loop && repeat.count.max.is_none_or(|max| max > 1) => {
                self.add_all(&repeat.body);
                in_loop = true;
            }
            Kind::Group(group) => {
                if let GroupKind::Look(look) = group.kind {
                    (direction, keeps_captures) = (look.direction, !look.negated);
                }
            }
            _ => {}
        }
        for child in children {
            self.follow(child, direction, in_loop);
        }
        if keeps_captures { self.add_own(node) } else { _ = self.forget_since(mark) }
    }

    fn branches(&mut self, branches: &[Node<'_>], direction: Direction, in_loop: bool) {
        let (mark, mut added) = (self.trail.len(), Vec::new());
        for branch in branches {
            self.follow(branch, direction, in_loop);
            added.append(&mut self.forget_since(mark));
        }
        for group in added {
            self.add(group);
        }
    }

    /// Adds every group in a loop, since an earlier iteration may have set it.
    fn add_all(&mut self, node: &Node<'_>) {
        self.add_own(node);
        for child in node.children() {
            self.add_all(child);
        }
    }

    fn add_own(&mut self, node: &Node<'_>) {
        if let Kind::Group(group) = &node.kind
            && let GroupKind::Capture(name) | GroupKind::Balance { push: Some(name), .. } = group.kind
            && let Some(group) = self.groups.find(name.key)
        {
            self.add(group);
        }
    }

    fn add(&mut self, group: GroupId) {
        if !std::mem::replace(&mut self.may_be_set[group.0], true) {
            self.trail.push(group);
        }
    }

    fn forget_since(&mut self, mark: usize) -> Vec<GroupId> {
        let forgotten = self.trail.split_off(mark);
        for group in &forgotten {
            self.may_be_set[group.0] = false;
        }
        forgotten
    }
}
