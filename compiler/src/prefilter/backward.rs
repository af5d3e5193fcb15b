//! Finds a required literal for a right-to-left pattern.
//!
//! Its needles list bytes in the order of matching, so they are fitted as any others, and then mirrored.

use super::cost::cost;
use super::fit::fit;
use super::kinds::{Prefilter, Rated};
use super::needles::leftward_needles;
use super::prefix::Prefix;
use super::required::{LONGEST, MOST_PARTS};
use crate::optimise::Node;
use crate::resolve::{Direction, Encoding};

/// The cheapest prefilter among `parts`, with its cost, and what a match takes before it comes to the literal.
pub fn cheapest(parts: &[&Node], encoding: Encoding) -> Option<(f64, Rated, Prefix)> {
    let (mut best, mut prefix) = (None::<(f64, Rated, Prefix)>, Prefix::default());
    let mut sure = parts.iter().fold(0usize, |sure, part| sure.saturating_add(part.facts().min));
    for (index, part) in parts.iter().enumerate().take(MOST_PARTS) {
        if part.facts().min > 0 {
            for rated in fit(leftward_needles(&parts[index..], LONGEST, encoding), sure, Direction::Backward) {
                let cost = cost(&rated, prefix.starts());
                let can_mirror = matches!(rated.prefilter, Prefilter::RareBytes(_) | Prefilter::Teddy(_));
                if can_mirror && best.as_ref().is_none_or(|best| cost < best.0) {
                    best = Some((cost, rated, prefix));
                }
            }
        }
        (prefix, sure) = (prefix.then(part, encoding), sure.saturating_sub(part.facts().min));
    }
    best
}

/// The prefilter with its offsets counted from the left of the bytes that it spans, and how many those are.
pub fn mirrored(rated: Rated) -> (Prefilter, usize) {
    let mut prefilter = rated.finish().quick;
    let offsets: Vec<&mut u8> = match &mut prefilter {
        Prefilter::RareBytes(probes) => probes.iter_mut().map(|probe| &mut probe.0).collect(),
        Prefilter::Teddy(buckets) => buckets.offsets.iter_mut().collect(),
        _ => Vec::new(),
    };
    let furthest = offsets.iter().fold(0, |furthest, offset| furthest.max(**offset));
    for offset in offsets {
        *offset = furthest - *offset;
    }
    (prefilter, usize::from(furthest) + 1)
}
