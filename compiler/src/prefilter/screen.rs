//! Chooses the tests that turn a text away before a search is set up, for a pattern that is tied to one of its ends.
//!
//! On short texts of mixed kinds, most of a search's time goes to setting it up and to mispredicted branches.

use super::cost::cheapest_of;
use super::edges::Edge;
use super::kinds::Prefilter;
use super::required::required_literals;
use super::spine::{reaches_end, spine};
use super::strategy::Strategy;
use crate::optimise::Node;
use crate::resolve::{Direction, Encoding};

/// No further test is added once no more than this share of texts is expected to pass.
const FEW: f64 = 0.02;
/// A short text's usual length.
const LINE: f64 = 50.0;

#[derive(Default)]
pub struct Screen {
    pub edges: Vec<Edge>,
    /// Finds a required literal. Only a short text is searched for it, since an attempt may read little of a long one.
    pub required: Option<Prefilter>,
}

impl Screen {
    /// For a forward pattern.
    pub fn of(root: &Node, strategy: &Strategy, encoding: Encoding) -> Self {
        let (mut screen, mut passes) = (Self::default(), 1.0);
        let anchored = matches!(strategy, Strategy::Once);
        if anchored && let Some(edge) = Edge::of(root, Direction::Forward, encoding) {
            passes = edge.passes();
            screen.edges.push(edge);
        }
        // Where the first bytes tell something, an attempt that never backs up soon finds out the rest for itself.
        if !screen.edges.is_empty() && !root.facts().backtracks {
            return screen;
        }
        if passes > FEW
            && reaches_end(root)
            && let Some(edge) = Edge::of(root, Direction::Backward, encoding)
        {
            passes *= edge.passes();
            screen.edges.push(edge);
        }
        if passes > FEW && root.facts().max.is_none() && matches!(strategy, Strategy::Once | Strategy::BeforeEnd(_)) {
            let literals = required_literals(&spine(root), encoding).into_iter().map(|required| required.rated);
            let rarest = cheapest_of(literals.collect(), 1.0).filter(|rated| rated.stops * LINE < 0.8);
            screen.required = rarest.map(|rated| rated.finish().quick);
        }
        screen
    }
}
