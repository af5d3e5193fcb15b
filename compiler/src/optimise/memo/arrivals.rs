//! The arithmetic of the bounds by which memoisation is placed.

use crate::charset::CharSet;
use crate::optimise::liveness::Live;
use crate::optimise::node::Node;

/// A factor up to this counts as constant.
pub const FEW: u32 = 32;
/// No bound is known.
pub const MANY: u32 = u32::MAX;

/// Bounds on how often all the searches of one iterator come to a place in the pattern, in one state of its loops
/// and one context.
#[derive(Clone)]
pub struct Arrivals {
    pub in_all: u32,
    pub at_one_position: u32,
    /// For each byte of text. This is the bound that makes the time linear; the others serve to spare memo points.
    pub on_average: u32,
    /// If known, the characters that can lie just behind.
    pub after: Option<CharSet>,
}

impl Arrivals {
    /// Just past a memo point.
    pub fn remembered(after: Option<CharSet>) -> Self {
        Self { in_all: MANY, at_one_position: 1, on_average: 1, after }
    }

    /// Where the context takes in the position, so that each context has just one.
    pub fn pinned(self) -> Self {
        Self { in_all: self.at_one_position, on_average: self.on_average.min(self.at_one_position), ..self }
    }

    /// Where what was `live` has become `later`. Contexts that differed only in what is no longer live are now one.
    pub fn narrowed(self, live: Live, later: Live) -> Self {
        if live.narrows_to(later) {
            Self { in_all: MANY, at_one_position: MANY, on_average: MANY, ..self }
        } else {
            self
        }
    }

    /// Past a part that has `ways` ends for each start.
    pub fn branched(self, ways: u32) -> Self {
        let Self { in_all, at_one_position, on_average, after } = self;
        let on_average = on_average.saturating_mul(ways);
        Self { in_all: times(in_all, ways), at_one_position: times(at_one_position, ways), on_average, after }
    }

    /// Past a part in which up to `starts` different starts can come to the same end.
    pub fn merged(self, starts: u32) -> Self {
        Self { at_one_position: times(self.at_one_position, starts).min(self.in_all), ..self }
    }

    pub fn past(self, node: &Node) -> Self {
        let after = match self.after {
            _ if node.facts().min > 0 => Some(node.last()),
            after => after.map(|after| after.union(&node.last())),
        };
        Self { after, ..self }
    }
}

/// The product, or [`MANY`] if it is more than [`FEW`].
pub fn times(bound: u32, factor: u32) -> u32 {
    let product = bound.saturating_mul(factor);
    if product <= FEW { product } else { MANY }
}

/// The number of different lengths that a node can match.
pub fn lengths(node: &Node) -> u32 {
    node.facts().max.and_then(|max| u32::try_from(max - node.facts().min).ok()?.checked_add(1)).unwrap_or(MANY)
}
