//! Plans the one scan that tells which patterns of a set can match.
//!
//! The scan looks for needles, and sets a bit for each *clause* that has one in the text. A pattern is tried if the bits
//! of its trigger and of its conditions are set. That is sound since every match holds a needle of each of its clauses.

mod clauses;
mod keys;
mod matchers;
mod needle;
mod trim;

pub use keys::Literal;
pub use matchers::Matchers;
pub use needle::KEY;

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
            let tested = &needle[best_stretch(needle, MASKS).0];
            let index = self.buckets.iter().position(|bucket| bucket.0 == tested).unwrap_or_else(|| {
                self.buckets.push((tested.to_vec(), Vec::new()));
                self.buckets.len() - 1
            });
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
            let is_known = self.literals[known..].iter().any(|(literal, _)| literals.first() == Some(literal));
            if count == CONDITIONS || !keyless.is_empty() || is_known {
                continue;
            }
            let index = self.conditions.iter().position(|other| *other == literals).unwrap_or(self.conditions.len());
            if index == most {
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
