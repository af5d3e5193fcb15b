//! What the rest of a pattern can still read of the captures made so far.
//!
//! Two visits to one place and position end alike if they agree on that, so the memo keeps it as their *context*.
//! "The rest" ends at the end of the nearest lookaround or atomic group.

use super::node::{Condition, Kind, Node};
use crate::resolve::GroupId;

/// A set of groups. All from index 31 on share a bit, which is never taken out, so it errs on the large side.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Groups(u32);

impl Groups {
    /// The first of the groups that share a bit.
    pub const SHARED: usize = 31;

    pub fn has(self, group: GroupId) -> bool {
        self.0 >> group.0.min(Self::SHARED) & 1 != 0
    }

    fn with(self, group: GroupId) -> Self {
        Self(self.0 | 1 << group.0.min(Self::SHARED))
    }

    fn without(self, group: GroupId) -> Self {
        if group.0 < Self::SHARED { Self(self.0 & !(1 << group.0)) } else { self }
    }
}

/// What can be read from some place on, before it is written again.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Live {
    /// The text of the last capture, by a backreference.
    pub texts: Groups,
    /// Whether there is a capture.
    pub presence: Groups,
    /// The number of captures, by a balancing group.
    pub depths: Groups,
    /// Where a group around this place opened, since its text will be read.
    pub openings: Groups,
    /// The groups that are both popped and read by a backreference. It is the same throughout a pattern.
    uncovered: Groups,
}

impl Live {
    /// What is live at the end of a pattern, which is nothing; or `None` if no context could hold all that it reads.
    ///
    /// That is so if a backreference reads a group that a balancing group fills, whose text depends on where other
    /// captures lie, or pops a group that has no bit to itself.
    pub fn at_end(root: &Node, groups: usize) -> Option<Self> {
        let [mut referred_to, mut popped, mut filled] = [(); 3].map(|()| vec![false; groups]);
        root.for_each(&mut |node| match *node.kind() {
            Kind::Backreference(reference) => referred_to[reference.group.0] = true,
            Kind::Balance { push, pop, .. } => {
                popped[pop.0] = true;
                push.into_iter().for_each(|push| filled[push.0] = true);
            }
            _ => {}
        });
        let mut balanced = (0..groups).filter(|&group| referred_to[group] && (popped[group] || filled[group]));
        let uncovered = balanced.try_fold(Groups::default(), |uncovered, group| {
            (!filled[group] && group < Groups::SHARED).then(|| uncovered.with(GroupId(group)))
        })?;
        Some(Self { uncovered, ..Self::default() })
    }

    /// What is live at the end of a scope in the same pattern, which is nothing.
    pub fn emptied(self) -> Self {
        Self { uncovered: self.uncovered, ..Self::default() }
    }

    /// Whether the texts of all the group's captures can be read, as pops uncover them.
    pub fn has_stack(self, group: GroupId) -> bool {
        self.uncovered.has(group) && self.depths.has(group)
    }

    /// Whether that is so for any group, anywhere in the pattern.
    pub fn may_have_stacks(self) -> bool {
        self.uncovered != Groups::default()
    }

    /// What is live before `node`, if `self` is after it.
    pub fn before(self, node: &Node) -> Self {
        match node.kind() {
            Kind::Sequence(parts) => parts.iter().rfold(self, Self::before),
            Kind::Choice(branches) => branches.iter().fold(self.emptied(), |live, branch| live.or(self.before(branch))),
            Kind::Loop(repeat, body) if repeat.count.min > 0 => self.before(body),
            Kind::Loop(_, body) => self.or(self.before(body)),
            Kind::Capture(group, body) => Self { openings: self.openings, ..self.before_capture(*group).before(body) },
            Kind::Balance { pop, body, .. } => self.before_pop(*pop).before(body),
            Kind::Look(look, body) if look.negated => self.or(self.before(body)),
            Kind::Atomic(body) | Kind::Look(_, body) => self.before(body),
            Kind::Backreference(reference) => {
                Self { texts: self.texts.with(reference.group), presence: self.presence.with(reference.group), ..self }
            }
            Kind::If { condition, yes, no } => {
                let either = self.before(yes).or(self.before(no));
                match condition {
                    Condition::Group(group) => Self { presence: either.presence.with(*group), ..either },
                    Condition::Match(body) => either.or(either.before(body)),
                }
            }
            Kind::Char(_) | Kind::WordList(_) | Kind::Run(_) | Kind::Anchor(_) | Kind::WordSide(_) | Kind::Visit(_) => {
                self
            }
        }
    }

    /// What is live at the end of a group's body, if `self` is after the group.
    pub fn before_capture(self, group: GroupId) -> Self {
        let is_read = self.texts.has(group) || self.has_stack(group);
        let openings = if is_read { self.openings.with(group) } else { self.openings };
        Self { texts: self.texts.without(group), presence: self.presence.without(group), openings, ..self }
    }

    /// What is live at the end of a balancing group's body, if `self` is after the group.
    pub fn before_pop(self, group: GroupId) -> Self {
        Self { depths: self.depths.with(group), ..self }
    }

    /// Whether some text or depth is live here but not `later`, so that many contexts become one on the way.
    pub fn narrows_to(self, later: Self) -> bool {
        self.texts.0 & !later.texts.0 != 0 || self.depths.0 & !later.depths.0 != 0
    }

    pub fn or(self, other: Self) -> Self {
        let or = |ours: Groups, theirs: Groups| Groups(ours.0 | theirs.0);
        Self {
            texts: or(self.texts, other.texts),
            presence: or(self.presence, other.presence),
            depths: or(self.depths, other.depths),
            openings: or(self.openings, other.openings),
            ..self
        }
    }
}
