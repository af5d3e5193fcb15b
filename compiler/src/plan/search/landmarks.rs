//! Looks through a pattern for something that every match holds and a finder can find.

use super::finders::{Rated, fit, streak};
use super::lead::Lead;
use super::needles::needles;
use super::scatter;
use crate::optimise::{Kind, Node};
use crate::plan::bytes::ByteSet;
use crate::resolve::{Direction, Encoding, Look};

/// The longest needle, and the most parts of a sequence that are looked at.
const LONGEST: usize = 24;
pub const MOST_PARTS: usize = 48;

/// A finder, and what lies between the start of a match and what it finds.
pub struct Landmark {
    pub rated: Rated,
    pub lead: Lead,
}

/// The parts that every match passes in order, with groups opened.
pub fn spine(node: &Node) -> Vec<&Node> {
    match node.kind() {
        Kind::Sequence(parts) => parts.iter().flat_map(spine).collect(),
        Kind::Capture(_, body) | Kind::Balance { body, .. } | Kind::Atomic(body) => spine(body),
        Kind::Visit => Vec::new(),
        _ => vec![node],
    }
}

/// The landmarks of a forward pattern.
pub fn landmarks(root: &Node, encoding: Encoding) -> Vec<Landmark> {
    let parts = spine(root);
    let mut found = Vec::new();
    along(&parts, Lead::default(), encoding, &mut found);
    found.extend(scatter::landmarks(root, &parts, encoding));
    found
}

/// The finders for what `parts` begin with.
pub fn finders_at(parts: &[&Node], encoding: Encoding) -> Vec<Rated> {
    let sure = parts.iter().fold(0usize, |sure, part| sure.saturating_add(part.facts().min));
    let is_large = |part: &&Node| matches!(part.kind(), Kind::WordList(_)) || part.children().len() > 16;
    let long = needles(parts, if parts.iter().any(is_large) { 8 } else { LONGEST }, encoding);
    let mut fitted = fit(&long, sure);
    if long.len() > 8 {
        // Shorter needles are fewer, and crowd the buckets less.
        fitted.extend(fit(&needles(&parts[..1], 2, encoding), sure.min(2)));
    }
    fitted
}

fn along(parts: &[&Node], mut lead: Lead, encoding: Encoding, found: &mut Vec<Landmark>) {
    // Needles from an earlier part reach this one already, unless something of varying width lies between.
    let mut covered_for = 0;
    for (index, part) in parts.iter().enumerate().take(MOST_PARTS) {
        let (facts, before) = (part.facts(), lead);
        lead = lead.then(part, encoding);
        if let Kind::Look(Look { direction: Direction::Forward, negated: false }, body) = part.kind() {
            // Beyond an unbounded part, the searches of an iterator could all walk to one distant landmark.
            let mut ahead = spine(body);
            ahead.truncate(
                ahead.iter().position(|part| part.facts().max.is_none()).map_or(usize::MAX, |index| index + 1),
            );
            along(&ahead, before, encoding, found);
        }
        let mut rated = Vec::new();
        if facts.min > 0 && covered_for == 0 {
            rated = finders_at(&parts[index..], encoding);
            covered_for = LONGEST / 2;
        }
        if facts.min >= 3 {
            rated.extend(streak(ByteSet::within(&part.alphabet(), encoding), facts.min, encoding));
        }
        found.extend(rated.into_iter().map(|rated| Landmark { rated, lead: before }));
        let is_plain = facts.has_fixed_length() && (facts.first.is_ascii() || facts.first.members(2).is_some());
        covered_for = if is_plain && part.children().is_empty() { covered_for.saturating_sub(facts.min) } else { 0 };
    }
}
