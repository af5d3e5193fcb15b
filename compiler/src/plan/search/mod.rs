//! Decides where a search makes its attempts.
//!
//! A strategy is sound if it never passes a position at which an attempt would match. It may stop anywhere else.

mod finders;
mod landmarks;
mod lead;
mod needles;
mod scatter;
mod strategy;

pub use finders::Finder;
use finders::Rated;
use landmarks::{Landmark, finders_at, landmarks, spine};
use lead::Lead;
pub use lead::{Reach, Walk};
pub use strategy::Strategy;

use super::bytes::{ByteSet, widest};
use super::frequency::frequency;
use super::gate::gate;
use super::tables::{ClassId, Tables};
use crate::optimise::{Kind, Node, WordSide, word_characters};
use crate::resolve::{Anchor, Direction, Encoding, LineEnding, Look};

/// Estimates in processor cycles: leaving a finder and entering it again, and an attempt that fails early.
const STOP: f64 = 40.0;
const ATTEMPT: f64 = 12.0;
/// For each byte, when nearly every position gets an attempt.
const EVERYWHERE: f64 = 13.0;

pub struct Search {
    pub strategy: Strategy,
    /// The cycles that it is expected to take for each byte of text.
    pub cost: f64,
    /// No match has fewer bytes.
    pub shortest: usize,
    /// There is no match if more bytes than this are left to search.
    pub longest: Option<usize>,
    /// After a failed attempt, no match starts within the run of these characters that begins there.
    pub skips_word: Option<ClassId>,
}

pub fn search(root: &Node, direction: Direction, encoding: Encoding, tables: &mut Tables) -> Search {
    let (cost, strategy) = match direction {
        _ if is_anchored(root, direction) => {
            let gate = if direction == Direction::Forward { gate(root, encoding) } else { None };
            (0.0, Strategy::Once { gate })
        }
        Direction::Forward => forward(root, encoding, tables),
        Direction::Backward => (0.0, by_first_byte(root, direction, encoding).1(tables)),
    };
    let is_dense = matches!(strategy, Strategy::Everywhere | Strategy::FirstByte { .. });
    let skips_word = match spine(root).first().map(|part| part.kind()) {
        Some(&Kind::WordSide(WordSide { words, side: Direction::Backward, is_word: false }))
            if is_dense && direction == Direction::Forward =>
        {
            Some(tables.class(&word_characters(words), encoding))
        }
        _ => None,
    };
    let longest = if matches!(strategy, Strategy::Once { .. }) { longest(root, direction, encoding) } else { None };
    Search { strategy, cost, longest, shortest: root.facts().min.min(i32::MAX as usize), skips_word }
}

/// Whether every match passes one of `anchors` before it consumes anything or, `at_end`, after it has consumed all.
fn passes(node: &Node, anchors: fn(Anchor) -> bool, at_end: bool) -> bool {
    let mut parts = spine(node);
    if at_end {
        parts.reverse();
    }
    let outermost = parts.iter().position(|part| part.facts().max != Some(0)).map_or(parts.len(), |index| index + 1);
    parts[..outermost].iter().any(|part| match part.kind() {
        Kind::Anchor(anchor) => anchors(*anchor),
        Kind::Choice(branches) => branches.iter().all(|branch| passes(branch, anchors, at_end)),
        _ => false,
    })
}

fn is_anchored(root: &Node, direction: Direction) -> bool {
    match direction {
        Direction::Forward => passes(root, |anchor| matches!(anchor, Anchor::TextStart | Anchor::SearchStart), false),
        Direction::Backward => passes(root, |anchor| matches!(anchor, Anchor::TextEnd | Anchor::SearchStart), false),
    }
}

fn reaches_end(root: &Node) -> bool {
    passes(root, |anchor| matches!(anchor, Anchor::TextEnd | Anchor::LastLineEnd(_)), true)
}

/// All of the pattern, and the line ending that `$` may leave.
fn lead_to_end(root: &Node, encoding: Encoding) -> Lead {
    spine(root).into_iter().fold(Lead::default(), |lead, part| lead.then(part, encoding)).then_line_ending()
}

fn longest(root: &Node, direction: Direction, encoding: Encoding) -> Option<usize> {
    let most = root.facts().max.filter(|&max| max < 0xFFFF && direction == Direction::Forward && reaches_end(root))?;
    Some(most * widest(&root.alphabet(), encoding) + "\r\n".len())
}

/// A strategy's cost in cycles for each byte of text, and the making of it, which only the one chosen is worth.
type Offer = (f64, Box<dyn FnOnce(&mut Tables) -> Strategy>);

fn forward(root: &Node, encoding: Encoding, tables: &mut Tables) -> (f64, Strategy) {
    if reaches_end(root) {
        let lead = lead_to_end(root, encoding);
        // Unless the walk back would cover the whole text, this does not even read most of it.
        if lead.unbounded.len() < 200 || !lead.unbounded.contains(b'\n') {
            return (0.0, Strategy::BeforeEnd(lead.reach(tables)));
        }
    }
    let mut offers = vec![by_first_byte(root, Direction::Forward, encoding)];
    if passes(root, |anchor| matches!(anchor, Anchor::LineStart(_)), false) {
        let only_lf = passes(root, |anchor| anchor == Anchor::LineStart(LineEnding::Lf), false);
        let endings = ByteSet::from_iter(if only_lf { *b"\n\n" } else { *b"\r\n" });
        let cost = 0.08 + frequency(ByteSet::single(b'\n')) * (STOP + ATTEMPT);
        offers.push((cost, Box::new(move |tables| Strategy::LineStarts(tables.byte_class(endings)))));
    }
    let cost = |rated: &Rated, starts: f64| rated.scan + rated.stops * (STOP + ATTEMPT * starts);
    for Landmark { rated, lead } in landmarks(root, encoding) {
        let cost = cost(&rated, lead.starts());
        offers.push((cost, Box::new(move |tables| Strategy::Before(rated.finder.finish(), lead.reach(tables)))));
    }
    for (rated, length, trail) in behind(root, encoding) {
        let trail = Some(trail).filter(|trail| !trail.is_empty());
        let cost = cost(&rated, 1.0 + trail.map_or(0.0, |trail| 2.0 / (1.0 - frequency(trail)).max(1e-3)));
        let strategy = move |tables: &mut Tables| Strategy::After {
            finder: rated.finder.finish(),
            length,
            trail: trail.map(|trail| tables.byte_class(trail)),
        };
        offers.push((cost, Box::new(strategy)));
    }
    offers
        .into_iter()
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map_or((EVERYWHERE, Strategy::Everywhere), |best| (best.0, best.1(tables)))
}

fn by_first_byte(root: &Node, direction: Direction, encoding: Encoding) -> Offer {
    let bytes = ByteSet::leading(&root.facts().first, direction, encoding);
    let share = frequency(bytes);
    if root.facts().min == 0 || share > 0.9 {
        return (EVERYWHERE, Box::new(|_| Strategy::Everywhere));
    }
    let (in_loop, with_vectors) = (1.5 + share * (STOP * 0.6 + ATTEMPT), 0.1 + share * (STOP + ATTEMPT));
    let vectors = with_vectors < in_loop;
    (
        in_loop.min(with_vectors).min(EVERYWHERE),
        Box::new(move |tables| Strategy::FirstByte { bytes: tables.byte_class(bytes), vectors }),
    )
}

/// Finders for the literal with which a leading lookbehind begins, each with the literal's length and the bytes
/// that can lie between it and the match.
fn behind(root: &Node, encoding: Encoding) -> Vec<(Rated, usize, ByteSet)> {
    let assertions = spine(root).into_iter().take_while(|part| part.facts().max == Some(0));
    let mut found = Vec::new();
    for assertion in assertions {
        let Kind::Look(Look { direction: Direction::Backward, negated: false }, body) = assertion.kind() else {
            continue;
        };
        let parts: Vec<&Node> = spine(body).into_iter().rev().filter(|part| part.facts().max != Some(0)).collect();
        let is_exact =
            |part: &&Node| matches!(part.kind(), Kind::Char(_)) && Lead::default().then(part, encoding).is_exact();
        let literal: Vec<&Node> =
            parts.iter().copied().skip_while(|part| !is_exact(part)).take_while(is_exact).collect();
        let trail = parts.iter().skip_while(|part| !is_exact(part)).skip(literal.len());
        let trail = trail.fold(ByteSet::EMPTY, |trail, part| trail.union(ByteSet::within(&part.alphabet(), encoding)));
        let length = literal.iter().fold(Lead::default(), |lead, part| lead.then(part, encoding)).least;
        found.extend(finders_at(&literal, encoding).into_iter().map(|rated| (rated, length, trail)));
    }
    found
}
