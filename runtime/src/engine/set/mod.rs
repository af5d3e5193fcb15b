//! Searching for a set of patterns: one scan notes which needles a text holds, and only patterns that have theirs are
//! tried. Each searches the whole text at most once.
//!
//! The scan sets bits: first those of *conditions*, which patterns share, and then each pattern's *trigger*. It may set
//! any bit without cause, so when it would cost more than the patterns' own searches, it sets them all and stops.
//!
//! Everything here is `#[inline]`, so that only a crate with a set has to build it.

mod literals;
mod long_text;
mod teddies;

use alloc::vec::Vec;

pub use literals::{Literal, Literals};
pub use teddies::Teddies;

use super::Program;
use long_text::FIRST_WINDOW;

/// The words of bits that need no allocation: enough for 511 conditions and 256 patterns.
const INLINE_WORDS: usize = 12;
/// Costs are estimates, in these fractions of a processor cycle.
const CYCLE: u64 = 256;
/// What one pattern's search of a short text costs.
const CALL: u64 = 30 * CYCLE;

/// All that the macro knows about a set.
pub struct SetProgram {
    /// The patterns, in order.
    pub members: &'static [Member],
    /// The bits before any scan: condition 0, and the triggers of patterns without needles. At least twelve words.
    pub preset: &'static [u64],
    /// How many words hold conditions.
    pub condition_words: usize,
    /// The patterns that have needles.
    pub waiting: Waiting,
    /// The needles that vectors find.
    pub teddies: Teddies,
    /// The needles that a hash table finds.
    pub literals: Option<Literals>,
}

/// A pattern or one that matches the same texts, its conditions, and what its own search costs for each byte.
pub struct Member(pub &'static Program, pub [u16; 3], pub u16);

/// Patterns that the scan may yet spare a search.
#[derive(Clone, Copy)]
pub struct Waiting {
    /// How many there are.
    pub count: u64,
    /// What their searches cost for each byte.
    pub cost: u64,
}

/// The set of no patterns.
pub static EMPTY_SET: SetProgram = SetProgram {
    members: &[],
    preset: &[0; INLINE_WORDS],
    condition_words: 1,
    waiting: Waiting { count: 0, cost: 0 },
    teddies: Teddies { each: &[], bits: &[] },
    literals: None,
};

/// Which of the patterns that match the caller wants.
pub(crate) enum Goal<'g> {
    /// Whichever is found first.
    Any,
    /// The one with the lowest index.
    First,
    /// A bit for each, in these words.
    All(&'g mut [u64]),
}

impl SetProgram {
    /// What scanning so many bytes costs, if no needle comes near to matching.
    #[inline]
    fn scan_cost(&self, length: u64) -> u64 {
        self.teddies.cost(length) + self.literals.as_ref().map_or(0, |literals| literals.cost(length))
    }

    /// The index of the pattern wanted, unless the goal is [`Goal::All`]. `from` is a character boundary; without it,
    /// each pattern starts at the end of the text that it reads first.
    #[inline]
    pub(crate) fn search(&self, text: &[u8], from: Option<usize>, mut goal: Goal<'_>) -> Option<usize> {
        let (mut inline, mut spilled): ([u64; INLINE_WORDS], Vec<u64>);
        let seen: &mut [u64] = if let Ok(preset) = self.preset.try_into() {
            inline = preset;
            &mut inline
        } else {
            spilled = self.preset.to_vec();
            &mut spilled
        };
        let mut pass = Pass { set: self, text, from, seen };
        let rest = &text[from.unwrap_or(0)..];
        if rest.len() > FIRST_WINDOW {
            if let Some(index) = pass.scan_in_windows(rest, &goal) {
                return Some(index);
            }
        } else if !pass.scan_window(rest, 0, rest.len(), self.waiting) {
            pass.seen.fill(u64::MAX);
        }
        for word in 0..self.members.len().div_ceil(64) {
            let mut triggered = pass.seen[self.condition_words + word];
            while triggered != 0 {
                let index = 64 * word + triggered.trailing_zeros() as usize;
                triggered &= triggered - 1;
                let Some(member) = self.members.get(index) else { break };
                if pass.meets_conditions(member) {
                    let is_match = pass.is_match(member);
                    match &mut goal {
                        Goal::All(matched) => matched[word] |= u64::from(is_match) << (index % 64),
                        _ if is_match => return Some(index),
                        _ => {}
                    }
                }
            }
        }
        None
    }
}

/// One search of one text.
struct Pass<'p> {
    set: &'p SetProgram,
    text: &'p [u8],
    from: Option<usize>,
    seen: &'p mut [u64],
}

impl Pass<'_> {
    /// Notes the needles that start from `at` up to `end`, unless that costs more than it can save.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn scan_window(&mut self, text: &[u8], at: usize, end: usize, waiting: Waiting) -> bool {
        let SetProgram { teddies, literals, .. } = self.set;
        let length = (end - at) as u64;
        let calls = if end == text.len() { waiting.count * CALL } else { 0 };
        let Some(budget) = (calls + length * waiting.cost).checked_sub(self.set.scan_cost(length)) else {
            return false;
        };
        teddies.note(text, at, end, self.seen);
        literals.as_ref().is_none_or(|literals| literals.note(text, at, end, budget, self.seen))
    }

    #[inline]
    fn meets_conditions(&self, &Member(_, [one, two, three], _): &Member) -> bool {
        has(self.seen, one.into()) & has(self.seen, two.into()) & has(self.seen, three.into())
    }

    #[inline]
    fn is_match(&self, &Member(program, ..): &Member) -> bool {
        program.find_once(self.text, self.from.unwrap_or(program.origin(self.text)), false).is_some()
    }
}

#[inline(always)]
fn has(words: &[u64], bit: usize) -> bool {
    words[bit / 64] >> (bit % 64) & 1 != 0
}

#[inline(always)]
fn set_if(condition: bool, words: &mut [u64], bit: usize) {
    words[bit / 64] |= u64::from(condition) << (bit % 64);
}
