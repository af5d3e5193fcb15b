//! Plans the one scan that tells which patterns of a set can match.
//!
//! The scan looks for needles, and sets a bit for each *clause* that has one in the text. A pattern is tried if the bits
//! of its trigger and of its conditions are set. That is sound since every match holds a needle of each of its clauses.

mod clauses;
mod keys;
mod needle;
mod trim;

pub use keys::{KEY, Literal};
pub use trim::trimmed;

use crate::prefilter::Needle;
use crate::resolve::Pattern;
use clauses::Clause;
use keys::Crowds;
use needle::{best_stretch, merge};

/// Up to so many needles, Teddy is quicker than a hash table.
const MOST_FOR_TEDDY: usize = 48;
/// The most bytes of a needle that Teddy tests, and the most buckets for one clause beside a hash table.
pub const MASKS: usize = 6;
const MOST_BUCKETS: usize = 6;
/// The most keys for one needle, which has several if classes stand among their bytes.
const MOST_KEYS: u32 = 44;
const MOST_CONDITION_KEYS: u32 = 12;
/// Skipping every other position saves about as much time as so many buckets take.
const BUCKETS_FOR_SKIPPING: usize = 24;
/// A pattern's own search is slow if it takes more cycles than this for each byte.
pub const SLOW: f64 = 0.5;
/// The conditions of one pattern, as the runtime has room for them.
pub const CONDITIONS: usize = 3;

#[derive(Default)]
pub struct SetPlan {
    pub members: Vec<Member>,
    /// The needles for Teddy, each with the bits that it sets.
    pub buckets: Vec<(Needle, Vec<Bit>)>,
    /// The needles for the hash table.
    pub literals: Vec<(Literal, Bit)>,
    /// The hash table is asked at every position, or with 2, at every other.
    pub step: usize,
    /// The needles of each condition, from number 1 on.
    pub conditions: Vec<Vec<Literal>>,
}

#[derive(Default)]
pub struct Member {
    /// Without a trigger, a pattern is always tried.
    pub has_trigger: bool,
    /// By number. Condition 0 always holds.
    pub conditions: [usize; CONDITIONS],
}

/// What a needle's presence proves.
#[derive(Clone, Copy, PartialEq)]
pub enum Bit {
    Trigger(usize),
    Condition(usize),
}

pub fn plan(patterns: &[&Pattern]) -> SetPlan {
    let (mut each, mut crowds) = (Vec::new(), Crowds::new());
    for pattern in patterns {
        each.push(clauses::of(pattern));
        crowds.count(&each[each.len() - 1]);
    }
    let mut needles = 0;
    for clauses in &mut each {
        crowds.rank(clauses);
        needles += clauses.first().map_or(0, |trigger| trigger.needles.len());
    }
    if needles <= MOST_FOR_TEDDY {
        return SetPlan::new(&each, 0, &crowds);
    }
    let skipping = SetPlan::new(&each, 2, &crowds);
    if skipping.buckets.len() <= BUCKETS_FOR_SKIPPING {
        return skipping;
    }
    let stepping = SetPlan::new(&each, 1, &crowds);
    if skipping.buckets.len() <= stepping.buckets.len() + BUCKETS_FOR_SKIPPING { skipping } else { stepping }
}

impl SetPlan {
    /// The plan for `each` pattern's ranked clauses. With a `step` of 0 it has no hash table.
    fn new(each: &[Vec<Clause>], step: usize, crowds: &Crowds) -> Self {
        // The runtime keeps the bits of a small set on the stack.
        let most_conditions = if each.len() <= 256 { 511 } else { 8191 };
        let mut plan = Self { step, ..Self::default() };
        for clauses in each {
            let mut member = Member::default();
            if let [trigger, others @ ..] = &clauses[..] {
                let (bit, known) = (Bit::Trigger(plan.members.len()), plan.literals.len());
                member.has_trigger = true;
                if step == 0 {
                    plan.add_buckets(&trigger.needles, bit);
                } else {
                    plan.add_trigger(trigger, bit, crowds);
                    member.conditions = plan.add_conditions(others, known, most_conditions, crowds);
                }
            }
            plan.members.push(member);
        }
        plan
    }

    fn add_buckets(&mut self, needles: &[Needle], bit: Bit) {
        for needle in needles {
            let (tested, mut index) = (&needle[best_stretch(needle, MASKS).0], 0);
            while index < self.buckets.len() && self.buckets[index].0 != tested {
                index += 1;
            }
            if index == self.buckets.len() {
                self.buckets.push((tested.to_vec(), Vec::new()));
            }
            if self.buckets[index].1.last() != Some(&bit) {
                self.buckets[index].1.push(bit);
            }
        }
    }

    fn add_trigger(&mut self, trigger: &Clause, bit: Bit, crowds: &Crowds) {
        let (literals, mut keyless) = crowds.literals(trigger, self.step, MOST_KEYS);
        for literal in literals {
            self.literals.push((literal, bit));
        }
        for needle in &mut keyless {
            *needle = needle[best_stretch(needle, MASKS).0].to_vec();
        }
        self.add_buckets(&merge(keyless, MOST_BUCKETS), bit);
    }

    /// Takes the best of `clauses` that fit the hash table and add to what the literals from `known` on say.
    fn add_conditions(
        &mut self,
        clauses: &[Clause],
        known: usize,
        most: usize,
        crowds: &Crowds,
    ) -> [usize; CONDITIONS] {
        let (mut numbers, mut count) = ([0; CONDITIONS], 0);
        for clause in clauses {
            let (literals, keyless) = crowds.literals(clause, self.step, MOST_CONDITION_KEYS);
            let mut is_useful = count < CONDITIONS && keyless.is_empty();
            for (literal, _) in &self.literals[known..] {
                is_useful &= literals.first() != Some(literal);
            }
            let mut index = 0;
            while is_useful && index < self.conditions.len() && self.conditions[index] != literals {
                index += 1;
            }
            if !is_useful || index == most {
                continue;
            }
            if index == self.conditions.len() {
                for literal in &literals {
                    self.literals.push((*literal, Bit::Condition(index + 1)));
                }
                self.conditions.push(literals);
            }
            numbers[count] = index + 1;
            count += 1;
        }
        numbers
    }
}
