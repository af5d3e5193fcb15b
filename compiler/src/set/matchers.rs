//! The matchers that one pattern of a set gets.

use super::trim::trimmed;
use crate::plan::{Plan, plan};
use crate::resolve::Pattern;

/// A pattern's own search is slow if it takes more cycles than this for each byte.
const SLOW: f64 = 0.5;

pub struct Matchers<'p> {
    pub pattern: &'p Pattern,
    pub source: &'p str,
    pub plan: Plan,
    /// A quicker one that tells only whether the pattern matches.
    pub trimmed: Option<(Pattern, Plan)>,
}

impl<'p> Matchers<'p> {
    pub fn new(pattern: &'p Pattern, source: &'p str) -> Self {
        let whole = plan(pattern, false);
        // A second matcher is worth its build time only where the first is slow.
        let trimmed = if whole.search.cost > SLOW { trimmed(pattern) } else { None };
        let trimmed = trimmed.map(|pattern| {
            let plan = plan(&pattern, false);
            (pattern, plan)
        });
        Self { pattern, source, plan: whole, trimmed }
    }
}
