//! What is known of the rest of the pattern, up to the end of the nearest lookaround or atomic group.

use super::node::{Condition, Kind, Node};
use crate::charset::CharSet;
use crate::resolve::{Direction, GroupId};

/// More characters ahead than this seldom hold a rarer one.
const FURTHEST_AHEAD: usize = 4;

/// What holds for all of a pattern's captures.
#[derive(Clone, Copy)]
pub struct Captures {
    pub are_read: bool,
    /// Groups from this index on are aliases, which capture each character by itself.
    pub first_alias: Option<usize>,
}

/// The sets say nothing of the text's end.
#[derive(Clone)]
pub struct Rest {
    pub direction: Direction,
    pub captures: Captures,
    /// It fails before any other character.
    pub next: CharSet,
    /// Once it has failed anywhere, it fails before any other character. This is less than `next` where a loop's
    /// count decides whether the rest is another iteration or certain success.
    pub next_after_failure: CharSet,
    /// The ASCII characters that it must begin with, a bit each, nearest first.
    pub ahead: Vec<u128>,
    /// It fails if any of these groups has a capture.
    pub emptied: Vec<GroupId>,
    pub infallible: bool,
    /// Whether all that matters is if there is a match, and not which.
    pub any_match_will_do: bool,
}

impl Rest {
    pub fn accepting(direction: Direction, captures: Captures) -> Self {
        Self {
            direction,
            captures,
            next: CharSet::any(),
            next_after_failure: CharSet::default(),
            ahead: Vec::new(),
            emptied: Vec::new(),
            infallible: true,
            any_match_will_do: false,
        }
    }

    /// With something in front that can fail, and that lets it match only before `next`.
    pub fn fallible(&self, next: CharSet) -> Self {
        Self {
            next_after_failure: next.clone(),
            next,
            ahead: Vec::new(),
            emptied: Vec::new(),
            infallible: false,
            ..*self
        }
    }

    /// With an assertion in front that fails before any character outside `allowed`.
    pub fn restricted_to(&self, allowed: Option<CharSet>) -> Self {
        self.fallible(allowed.map_or_else(|| self.next.clone(), |allowed| self.next.intersection(&allowed)))
    }

    /// With `node` in front, going mostly by its facts.
    pub fn preceded_by(&self, node: &Node) -> Self {
        let facts = node.facts();
        let mut rest = self.fallible(if facts.min > 0 { facts.first.clone() } else { facts.first.union(&self.next) });
        if facts.infallible && self.infallible {
            (rest.infallible, rest.next_after_failure) = (true, CharSet::default());
        } else if facts.infallible {
            rest.next_after_failure = facts.first.union(&self.next_after_failure);
        } else if let (Kind::Char(set), true) = (node.kind(), facts.first.is_ascii()) {
            rest.ahead.push(set.ascii());
            rest.ahead.extend_from_slice(&self.ahead[..self.ahead.len().min(FURTHEST_AHEAD)]);
        } else if let Kind::If { condition: Condition::Group(group), yes, no } = node.kind()
            && matches!(yes.kind(), Kind::Look(look, body) if look.negated && body.facts().infallible)
            && no.parts().is_empty()
        {
            // This is `(?(group)(?!))`, with which patterns ask for balance.
            rest.emptied.push(*group);
            rest.emptied.extend_from_slice(&self.emptied);
        }
        rest
    }
}
