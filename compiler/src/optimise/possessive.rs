//! Stops repeats and choices from backtracking where that could not help.
//!
//! Sound in two cases. If the rest of the pattern cannot fail, nothing ever comes back. And if every other way out
//! leaves a next character at which the rest cannot match, coming back is in vain. "The rest" ends at the end of the
//! nearest lookaround or atomic group, and includes a loop's next iteration. Nor can the rest match where an iteration
//! could pop a group that it needs to be empty.

use super::facts::Facts;
use super::node::{Condition, Exits, Kind, Loop, Mode, Node, Run, WordSide};
use super::rest::{Captures, Rest};
use super::widen;
use crate::charset::CharSet;
use crate::resolve::{Anchor, Direction, GroupId, line_endings, word_characters};

pub fn apply(root: Node, direction: Direction, captures: Captures) -> Node {
    rewrite(root, &Rest::accepting(direction, captures)).0
}

/// The new node, and the rest with it in front.
fn rewrite(node: Node, rest: &Rest) -> (Node, Rest) {
    match node.kind() {
        Kind::Sequence(_) => sequence(node.into_parts(), rest),
        Kind::Choice(_) => choice(node.into_branches(), rest),
        Kind::Anchor(_) | Kind::WordSide(_) => {
            let rest = rest.restricted_to(allowed_by(node.kind(), rest.direction));
            (node, rest)
        }
        Kind::Char(_) | Kind::WordList(_) | Kind::Backreference(_) | Kind::Visit(_) => {
            let rest = rest.preceded_by(&node);
            (node, rest)
        }
        _ => wrapper(node.into_kind(), rest),
    }
}

fn wrapper(kind: Kind, rest: &Rest) -> (Node, Rest) {
    let alone = |body: Node| rewrite(body, &Rest::accepting(rest.direction, rest.captures)).0;
    let node = match kind {
        Kind::Run(run) => self::run(run, rest),
        Kind::Loop(repeat, body) => self::repeat(repeat, body, rest),
        Kind::Capture(group, body) => {
            let (body, rest) = rewrite(body, rest);
            return (Node::new(Kind::Capture(group, body)), rest);
        }
        Kind::Balance { push, pop, body } => {
            Node::new(Kind::Balance { push, pop, body: rewrite(body, &rest.restricted_to(None)).0 })
        }
        Kind::Atomic(body) => Node::new(Kind::Atomic(alone(body))),
        Kind::Look(look, body) => {
            let any_match_will_do = !body.facts().writes;
            let (body, inside) =
                rewrite(body, &Rest { any_match_will_do, ..Rest::accepting(look.direction, rest.captures) });
            let allowed = match body.kind() {
                _ if look.direction != rest.direction => None,
                Kind::Char(set) if look.negated => Some(set.complement()),
                _ => (!look.negated).then_some(inside.next),
            };
            return (Node::new(Kind::Look(look, body)), rest.restricted_to(allowed));
        }
        Kind::If { condition, yes, no } => {
            let condition = match condition {
                Condition::Match(body) => Condition::Match(alone(body)),
                group => group,
            };
            Node::new(Kind::If { condition, yes: rewrite(yes, rest).0, no: rewrite(no, rest).0 })
        }
        leaf => Node::new(leaf),
    };
    let rest = rest.preceded_by(&node);
    (node, rest)
}

/// The characters before which an assertion can hold, if it restricts them.
fn allowed_by(assertion: &Kind, direction: Direction) -> Option<CharSet> {
    match (assertion, direction) {
        (Kind::Anchor(Anchor::TextEnd), Direction::Forward)
        | (Kind::Anchor(Anchor::TextStart), Direction::Backward) => Some(CharSet::default()),
        (&Kind::Anchor(Anchor::LastLineEnd(ending) | Anchor::LineEnd(ending)), Direction::Forward)
        | (&Kind::Anchor(Anchor::LineStart(ending)), Direction::Backward) => Some(line_endings(ending)),
        (&Kind::WordSide(WordSide { words, side, is_word }), _) if side == direction => {
            Some(if is_word { word_characters(words) } else { word_characters(words).complement() })
        }
        _ => None,
    }
}

fn sequence(mut parts: Vec<Node>, rest: &Rest) -> (Node, Rest) {
    let (mut rewritten, mut rest) = (Vec::with_capacity(parts.len()), rest.clone());
    while let Some(mut part) = parts.pop() {
        (part, rest) = rewrite(part, &rest);
        rewritten.push(part);
    }
    rewritten.reverse();
    (Node::sequence(rewritten), rest)
}

fn choice(mut branches: Vec<Node>, rest: &Rest) -> (Node, Rest) {
    const MOST_COMPARED: usize = 256;
    let mut decided = branches.len() <= MOST_COMPARED;
    let mut rewritten = Vec::with_capacity(branches.len());
    let mut later: Vec<CharSet> = Vec::new();
    while let Some(branch) = branches.pop() {
        let (branch, with_branch) = rewrite(branch, rest);
        let facts = branch.facts();
        decided &= !facts.backtracks;
        decided = decided && later.iter().all(|next| facts.min > 0 && facts.first.is_disjoint(next));
        later.push(with_branch.next);
        rewritten.push(branch);
    }
    rewritten.reverse();
    let node = Node::choice(rewritten);
    let rest = if node.facts().infallible { rest.preceded_by(&node) } else { rest.fallible(CharSet::union_of(&later)) };
    (if decided { Node::new(Kind::Atomic(node)) } else { node }, rest)
}

fn run(mut run: Run, rest: &Rest) -> Node {
    let next = if run.mode == Mode::Lazy { &rest.next } else { &rest.next_after_failure };
    if run.mode == Mode::Lazy && rest.infallible {
        run.count.max = Some(run.count.min);
    } else if run.set.is_disjoint(next) {
        run.mode = Mode::Possessive;
    } else if run.mode != Mode::Possessive && !run.set.is_subset(&rest.next) {
        run.exits = Some(Exits { next: run.set.intersection(&rest.next), ahead: rest.ahead.clone() });
        if rest.any_match_will_do && run.count.max.is_none() {
            // The nearest exit is found in one scan, and the furthest in two.
            run.mode = Mode::Lazy;
        }
    }
    Node::run(run)
}

fn repeat(mut repeat: Loop, mut body: Node, rest: &Rest) -> Node {
    if repeat.mode == Mode::Lazy && rest.infallible && repeat.count.min == 0 {
        return Node::empty();
    }
    let exits = if repeat.mode == Mode::Greedy { &rest.next_after_failure } else { &rest.next };
    if repeat.mode != Mode::Possessive && repeat.count.min <= 1 && repeat.count.max.is_none() {
        body = widen::ordinary_chars(body, exits, rest.captures);
    }
    let after = after_iteration(repeat, body.facts(), rest);
    let body = rewrite(body, &after).0;
    let (facts, greedy) = (body.facts(), repeat.mode == Mode::Greedy);
    let one_way_out = facts.min > 0 && first_without(&body, &rest.emptied).is_disjoint(exits)
        || must_pop(&body, &rest.emptied)
        || greedy && rest.infallible;
    if greedy && rest.infallible && repeat.count.min <= 1 || !facts.backtracks && one_way_out {
        repeat.mode = Mode::Possessive;
    }
    Node::repeat(repeat, body)
}

/// The characters that `node` can consume first while the `emptied` groups have no captures to pop.
fn first_without(node: &Node, emptied: &[GroupId]) -> CharSet {
    match node.kind() {
        _ if emptied.is_empty() => node.facts().first.clone(),
        Kind::Atomic(body) => first_without(body, emptied),
        Kind::Choice(branches) => {
            branches.iter().fold(CharSet::default(), |first, branch| first.union(&first_without(branch, emptied)))
        }
        _ if must_pop(node, emptied) => CharSet::default(),
        _ => node.facts().first.clone(),
    }
}

/// Whether `node` pops one of `groups` before it can have pushed anything.
fn must_pop(node: &Node, groups: &[GroupId]) -> bool {
    let first_write = node.parts().iter().find(|part| part.facts().writes).map(Node::kind);
    matches!(first_write, Some(Kind::Balance { pop, body, .. }) if groups.contains(pop) && !body.facts().writes)
}

/// Another iteration, or the rest.
fn after_iteration(repeat: Loop, body: &Facts, rest: &Rest) -> Rest {
    if repeat.mode == Mode::Possessive || rest.infallible && repeat.count.min <= 1 {
        return Rest::accepting(rest.direction, rest.captures);
    }
    // The loop may yet become possessive, and then only its first match counts.
    let mut after = Rest { any_match_will_do: false, ..rest.fallible(rest.next.union(&body.first)) };
    if body.min > 0 {
        after.next_after_failure = rest.next_after_failure.union(&body.first);
    }
    after
}
