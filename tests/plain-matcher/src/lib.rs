//! A plain backtracking matcher over the unoptimised tree, for tests only.
//!
//! It is written to be checked by eye, not to be fast: a choice copies the whole state, so nothing is ever undone.

mod machine;
mod text;

use std::ops::Range;

use ironrex_compiler::resolve::{Direction, Pattern};

use machine::Machine;
use text::Text;

/// For each of [`Pattern::groups`], its captures as byte ranges, oldest first. Group 0 has one: the whole match.
pub type Match = Vec<Vec<Range<usize>>>;

/// The step budget ran out before the answer was known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GaveUp;

/// The first match from `start`, where `\G` matches; under `right_to_left`, the first one leftwards.
///
/// # Errors
///
/// If that takes more than `steps` steps.
///
/// # Panics
///
/// If the pattern is for UTF-8 and `text` is not, or `start` is no character boundary.
pub fn find_at(pattern: &Pattern, text: &[u8], start: usize, steps: u64) -> Result<Option<Match>, GaveUp> {
    let text = Text::new(text, pattern.encoding);
    search(pattern, &mut Machine { text, search_start: start, steps }, Some(start))
}

/// Every match, in the order found. Fails and panics as [`find_at`] does, with one budget for them all.
pub fn find_all(pattern: &Pattern, text: &[u8], steps: u64) -> Result<Vec<Match>, GaveUp> {
    let is_forward = pattern.direction == Direction::Forward;
    let search_start = if is_forward { 0 } else { text.len() };
    let mut machine = Machine { text: Text::new(text, pattern.encoding), search_start, steps };
    let (mut matches, mut from) = (Vec::new(), Some(search_start));
    while let Some(found) = search(pattern, &mut machine, from)? {
        let whole = &found[0][0];
        let end = if is_forward { whole.end } else { whole.start };
        machine.search_start = end;
        from = if whole.is_empty() { machine.text.step(end, pattern.direction).map(|(_, at)| at) } else { Some(end) };
        matches.push(found);
    }
    Ok(matches)
}

fn search(pattern: &Pattern, machine: &mut Machine<'_>, mut from: Option<usize>) -> Result<Option<Match>, GaveUp> {
    while let Some(start) = from {
        let groups = vec![Vec::new(); pattern.groups.len()];
        if let Some((end, mut groups)) = machine.first_match(&pattern.root, pattern.direction, start, groups)? {
            groups[0].push(between(start, end));
            return Ok(Some(groups));
        }
        from = machine.text.step(start, pattern.direction).map(|(_, at)| at);
    }
    Ok(None)
}

fn between(a: usize, b: usize) -> Range<usize> {
    a.min(b)..a.max(b)
}
