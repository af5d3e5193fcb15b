//! Stops repeats and choices from backtracking where that could not help.
//!
//! Sound in two cases. If the rest of the pattern cannot fail, nothing ever comes back. And if every other way out
//! leaves a next character at which the rest cannot match, coming back is in vain. "The rest" ends at the end of the
//! nearest lookaround or atomic group, and includes a loop's next iteration.

use super::boundaries::word_characters;
use super::node::{Condition, Kind, Loop, Mode, Node, Run, WordSide};
use crate::charset::CharSet;
use crate::resolve::{Anchor, Count, Direction, LineEnding};

pub fn apply(root: Node, direction: Direction) -> Node {
    rewrite(root, &Rest::accepting(direction)).0
}

/// What is known of the rest of the pattern.
#[derive(Clone)]
struct Rest {
    direction: Direction,
    /// It fails before any other character. Nothing is known of the text's end.
    next: CharSet,
    infallible: bool,
}

impl Rest {
    fn accepting(direction: Direction) -> Self {
        Self { direction, next: CharSet::any(), infallible: true }
    }

    /// With `node` in front, going by its facts alone.
    fn preceded_by(&self, node: &Node) -> Self {
        let facts = node.facts();
        let next = if facts.min > 0 { facts.first.clone() } else { facts.first.union(&self.next) };
        Self { direction: self.direction, next, infallible: self.infallible && facts.infallible }
    }

    /// With an assertion in front that fails before any character outside `allowed`.
    fn restricted_to(&self, allowed: Option<CharSet>) -> Self {
        let next = allowed.map_or_else(|| self.next.clone(), |allowed| self.next.intersection(&allowed));
        Self { direction: self.direction, next, infallible: false }
    }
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
        Kind::Char(_) | Kind::WordList(_) | Kind::Backreference(_) | Kind::Visit => {
            let rest = rest.preceded_by(&node);
            (node, rest)
        }
        _ => wrapper(node.into_kind(), rest),
    }
}

fn wrapper(kind: Kind, rest: &Rest) -> (Node, Rest) {
    let alone = |body: Node| rewrite(body, &Rest::accepting(rest.direction)).0;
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
            let (body, inside) = rewrite(body, &Rest::accepting(look.direction));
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
    let line_ending = |ending| CharSet::from_ascii(1 << b'\n' | u128::from(ending == LineEnding::Crlf) << b'\r');
    match (assertion, direction) {
        (Kind::Anchor(Anchor::TextEnd), Direction::Forward)
        | (Kind::Anchor(Anchor::TextStart), Direction::Backward) => Some(CharSet::default()),
        (&Kind::Anchor(Anchor::LastLineEnd(ending) | Anchor::LineEnd(ending)), Direction::Forward)
        | (&Kind::Anchor(Anchor::LineStart(ending)), Direction::Backward) => Some(line_ending(ending)),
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
    let infallible = rest.infallible && node.facts().infallible;
    let rest = Rest { direction: rest.direction, next: CharSet::union_of(&later), infallible };
    (if decided { Node::new(Kind::Atomic(node)) } else { node }, rest)
}

fn run(mut run: Run, rest: &Rest) -> Node {
    if run.mode == Mode::Lazy && rest.infallible {
        run.count.max = Some(run.count.min);
    } else if rest.infallible || run.set.is_disjoint(&rest.next) {
        run.mode = Mode::Possessive;
    } else if run.mode != Mode::Possessive && !run.set.is_subset(&rest.next) {
        run.exits = Some(run.set.intersection(&rest.next));
    }
    Node::run(run)
}

fn repeat(mut repeat: Loop, body: Node, rest: &Rest) -> Node {
    if repeat.mode == Mode::Lazy && rest.infallible && repeat.count.min == 0 {
        return Node::empty();
    }
    let infallible = rest.infallible && repeat.count.min <= 1;
    let after_body = match repeat.mode {
        Mode::Possessive => Rest::accepting(rest.direction),
        _ => Rest { direction: rest.direction, next: rest.next.union(&body.facts().first), infallible },
    };
    let body = rewrite(body, &after_body).0;
    let facts = body.facts();
    let greedy = repeat.mode == Mode::Greedy;
    let one_way_out = facts.min > 0 && facts.first.is_disjoint(&rest.next);
    if greedy && infallible || !facts.backtracks && (greedy && rest.infallible || one_way_out) {
        repeat.mode = Mode::Possessive;
    }
    let never_counts = repeat.mode == Mode::Possessive && repeat.count.min <= 1 && repeat.count.max.is_none();
    Node::repeat(repeat, if never_counts { widen_first_char(body) } else { body })
}

/// `(?>[^"\\]|\\.)*+` becomes `(?>[^"\\]++|\\.)*+`, which takes a whole run at a time.
///
/// Sound in a possessive loop that does not count: the next iterations would pick this branch again, since no
/// earlier one can start with its characters.
fn widen_first_char(body: Node) -> Node {
    let Kind::Choice(branches) = body.kind() else { return body };
    let Some(index) = branches.iter().position(|branch| matches!(branch.kind(), Kind::Char(_))) else { return body };
    let set = branches[index].facts().first.clone();
    if !branches[..index].iter().map(Node::facts).all(|earlier| earlier.min > 0 && earlier.first.is_disjoint(&set)) {
        return body;
    }
    let mut branches = body.into_branches();
    branches[index] = Node::run(Run::new(set, Count { min: 1, max: None }, Mode::Possessive));
    Node::choice(branches)
}
