//! Looks through a pattern for something that every match holds and a prefilter can find.

use super::fit::{fit, long_run};
use super::kinds::{Prefilter, Rated};
use super::needles::{needles, usual_needles};
use super::prefix::Prefix;
use super::spine::spine;
use crate::bytes::ByteSet;
use crate::optimise::{Kind, Node};
use crate::resolve::{Direction, Encoding, Look};

/// The longest needle, and the most parts of a sequence that are looked at.
pub const LONGEST: usize = 24;
pub const MOST_PARTS: usize = 48;
/// Like keeps to like, so a few offsets of a run as long as this say much less than its length does.
const LONG_RUN: u32 = 8;

/// A prefilter, and what lies between the start of a match and what it finds.
pub struct Required {
    pub rated: Rated,
    pub prefix: Prefix,
    /// The number of parts of the spine that make the prefix, if they alone do.
    pub parts: Option<usize>,
}

/// The required literals among `parts`, the spine of a forward pattern.
pub fn required_literals(parts: &[&Node], encoding: Encoding) -> Vec<Required> {
    let mut found = Vec::new();
    along(parts, None, encoding, &mut found);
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
    let (long, has_archaic) = usual_needles(parts, if has_large { 8 } else { LONGEST }, encoding);
    let is_crowded = long.len() > 8;
    let mut fitted = fit(long, sure, Direction::Forward);
    if has_archaic {
        let wrapped = |usual: Rated| Rated {
            prefilter: Prefilter::OrArchaic(Box::new(usual.prefilter)),
            scan: usual.scan + 0.05,
            ..usual
        };
        fitted = fitted.into_iter().map(wrapped).collect();
    }
    if is_crowded {
        // Shorter needles are fewer, and crowd the buckets less.
        fitted.append(&mut fit(needles(&parts[..1], 2, encoding), sure.min(2), Direction::Forward));
    }
    fitted
}

/// `around` is the prefix of the lookahead whose spine `parts` are, if they are not the pattern's.
fn along(parts: &[&Node], around: Option<Prefix>, encoding: Encoding, found: &mut Vec<Required>) {
    let mut prefix = around.unwrap_or_default();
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
            along(&ahead, Some(before), encoding, found);
        }
        let mut rated = Vec::new();
        if facts.min > 0 && covered_for == 0 {
            rated = prefilters_at(&parts[index..], encoding);
            if matches!(part.kind(), Kind::Run(run) if run.count.min >= LONG_RUN && run.set.members(2).is_none()) {
                rated.retain(|rated| !rated.prefilter.lies_within(facts.min));
            }
            covered_for = LONGEST / 2;
        }
        if facts.min >= 3
            && let Some(long_run) = long_run(ByteSet::within(&part.alphabet(), encoding), facts.min, encoding)
        {
            rated.push(long_run);
        }
        // Where only a later part names a script, many texts have none of it.
        let is_foreign = |part: &Node| part.facts().min > 0 && part.facts().first.ascii() == 0;
        let presence = if is_foreign(part) && !is_foreign(parts[0]) { 0.25 } else { 1.0 };
        for rated in rated {
            let rated = Rated { stops: rated.stops * presence, ..rated };
            found.push(Required { rated, prefix: before, parts: around.is_none().then_some(index) });
        }
        let is_plain = facts.has_fixed_length() && (facts.first.is_ascii() || facts.first.members(2).is_some());
        covered_for = if is_plain && part.children().is_empty() { covered_for.saturating_sub(facts.min) } else { 0 };
    }
}
