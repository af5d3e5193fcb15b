//! Looks through a pattern for something that every match holds and a prefilter can find.

use super::alternation;
use super::fit::{Rated, fit, long_run};
use super::needles::needles;
use super::prefix::Prefix;
use crate::bytes::ByteSet;
use crate::optimise::{Kind, Node};
use crate::resolve::{Direction, Encoding, Look};

/// The longest needle, and the most parts of a sequence that are looked at.
const LONGEST: usize = 24;
pub const MOST_PARTS: usize = 48;

/// A prefilter, and what lies between the start of a match and what it finds.
pub struct Required {
    pub rated: Rated,
    pub prefix: Prefix,
}

/// The parts that every match passes in order, with groups opened.
pub fn spine(node: &Node) -> Vec<&Node> {
    fn add<'n>(node: &'n Node, spine: &mut Vec<&'n Node>) {
        match node.kind() {
            Kind::Sequence(parts) => {
                for part in parts {
                    add(part, spine);
                }
            }
            Kind::Capture(_, body) | Kind::Balance { body, .. } | Kind::Atomic(body) => add(body, spine),
            Kind::Visit => {}
            _ => spine.push(node),
        }
    }
    let mut spine = Vec::new();
    add(node, &mut spine);
    spine
}

/// The required literals of a forward pattern.
pub fn required_literals(root: &Node, encoding: Encoding) -> Vec<Required> {
    let parts = spine(root);
    let mut found = Vec::new();
    along(&parts, Prefix::default(), encoding, &mut found);
    found.append(&mut alternation::required_literals(root, &parts, encoding));
    found
}

/// The prefilters for what `parts` begin with.
pub fn prefilters_at(parts: &[&Node], encoding: Encoding) -> Vec<Rated> {
    let (mut sure, mut has_large) = (0usize, false);
    for part in parts {
        sure = sure.saturating_add(part.facts().min);
        has_large |= match part.kind() {
            Kind::WordList(_) => true,
            Kind::Choice(nodes) | Kind::Sequence(nodes) => nodes.len() > 16,
            _ => false,
        };
    }
    let long = needles(parts, if has_large { 8 } else { LONGEST }, encoding);
    let mut fitted = fit(&long, sure);
    if long.len() > 8 {
        // Shorter needles are fewer, and crowd the buckets less.
        fitted.append(&mut fit(&needles(&parts[..1], 2, encoding), sure.min(2)));
    }
    fitted
}

fn along(parts: &[&Node], mut prefix: Prefix, encoding: Encoding, found: &mut Vec<Required>) {
    // Needles from an earlier part reach this one already, unless something of varying width lies between.
    let mut covered_for = 0;
    for index in 0..parts.len().min(MOST_PARTS) {
        let part = parts[index];
        let (facts, before) = (part.facts(), prefix);
        prefix = prefix.then(part, encoding);
        if let Kind::Look(Look { direction: Direction::Forward, negated: false }, body) = part.kind() {
            // Beyond an unbounded part, the searches of an iterator could all walk to one distant required literal.
            let mut ahead = spine(body);
            if let Some(unbounded) = ahead.iter().position(|part| part.facts().max.is_none()) {
                ahead.truncate(unbounded + 1);
            }
            along(&ahead, before, encoding, found);
        }
        let mut rated = Vec::new();
        if facts.min > 0 && covered_for == 0 {
            rated = prefilters_at(&parts[index..], encoding);
            covered_for = LONGEST / 2;
        }
        if facts.min >= 3
            && let Some(long_run) = long_run(ByteSet::within(&part.alphabet(), encoding), facts.min, encoding)
        {
            rated.push(long_run);
        }
        for rated in rated {
            found.push(Required { rated, prefix: before });
        }
        let is_plain = facts.has_fixed_length() && (facts.first.is_ascii() || facts.first.members(2).is_some());
        covered_for = if is_plain && part.children().is_empty() { covered_for.saturating_sub(facts.min) } else { 0 };
    }
}
