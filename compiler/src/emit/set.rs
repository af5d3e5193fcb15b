//! Writes the tables of a set, in the forms that the runtime's `set` module describes.

use super::byte_string;
use super::program::emit;
use super::tables::teddy_masks;
use crate::bytes::ByteSet;
use crate::plan::Plan;
use crate::prefilter::Buckets;
use crate::resolve::Pattern;
use crate::set::{Bit, KEY, Literal, MASKS, Matchers, SetPlan};

/// The runtime counts processor cycles in these fractions.
const CYCLE: f64 = 256.0;
/// The words of bits that the runtime keeps on the stack.
const INLINE_WORDS: usize = 12;

/// A module for each matcher, and an item that defines `SET`.
pub fn set(plan: &SetPlan, matchers: &[Matchers<'_>]) -> String {
    let (mut modules, mut tests) = (String::new(), Vec::new());
    for (index, Matchers { pattern, source, plan, trimmed }) in matchers.iter().enumerate() {
        let mut add = |name: &str, plan: &Plan, pattern: &Pattern| {
            modules += &format!("mod {name}{index} {{ use super::engine::*; {} }}", emit(plan, pattern, source));
            (format!("{name}{index}"), plan.search.cost)
        };
        let whole = add("pattern", plan, pattern);
        tests.push(trimmed.as_ref().map_or(whole, |(pattern, plan)| add("trimmed", plan, pattern)));
    }
    modules + &program(plan, &tests)
}

/// For each pattern, `tests` has the module whose program is run, and its cycles for each byte.
fn program(plan: &SetPlan, tests: &[(String, f64)]) -> String {
    let condition_words = plan.conditions.len() / 64 + 1;
    let number = |bit: Bit| match bit {
        Bit::Condition(number) => number,
        Bit::Trigger(index) => 64 * condition_words + index,
    };
    let mut preset = vec![0u64; (condition_words + plan.members.len().div_ceil(64)).max(INLINE_WORDS)];
    preset[0] = 1;
    let (mut members, mut waiting, mut waiting_cost) = (String::new(), 0, 0);
    for (index, member) in plan.members.iter().enumerate() {
        let (module, cost) = (&tests[index].0, (tests[index].1 * CYCLE) as u16);
        members += &format!("Member(&{module}::PROGRAM, {:?}, {cost}),", member.conditions);
        if member.has_trigger {
            (waiting, waiting_cost) = (waiting + 1, waiting_cost + u64::from(cost));
        } else {
            preset[condition_words + index / 64] |= 1 << (index % 64);
        }
    }
    let mut bits = String::new();
    for (_, of_bucket) in &plan.buckets {
        bits += "&[";
        for &bit in of_bucket {
            bits += &format!("{},", number(bit));
        }
        bits += "],";
    }
    let teddies = teddies(plan);
    format!(
        "pub static SET: SetProgram = SetProgram {{ members: &[{members}], preset: &{preset:?}, \
         condition_words: {condition_words}, waiting: Waiting {{ count: {waiting}, cost: {waiting_cost} }}, \
         teddies: Teddies {{ each: &[{teddies}], bits: &[{bits}] }}, literals: {} }};",
        literals(plan, &number),
    )
}

/// The masks for each eight buckets.
fn teddies(plan: &SetPlan) -> String {
    let mut code = String::new();
    for eight in plan.buckets.chunks(8) {
        let mut buckets = Buckets { offsets: Vec::new(), allowed: Vec::new() };
        for offset in 0..MASKS {
            buckets.offsets.push(offset as u8);
        }
        for (needle, _) in eight {
            let mut allowed = needle.clone();
            allowed.resize(MASKS, ByteSet::ALL);
            buckets.allowed.push(allowed);
        }
        code += &(teddy_masks(&buckets) + ",");
    }
    code
}

fn literals(plan: &SetPlan, number: &dyn Fn(Bit) -> usize) -> String {
    const FILTER_BYTES: usize = 1 << 14;
    const _: () = assert!(KEY == size_of::<u32>());
    if plan.literals.is_empty() {
        return "None".to_owned();
    }
    let (mut filter, mut slots) = (vec![0; FILTER_BYTES], vec![String::new(); plan.literals.len().next_power_of_two()]);
    let mut starts = vec![0; slots.len() + 1];
    for &(Literal { key, before, ignored, value }, bit) in &plan.literals {
        let hash = u64::from(key).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        filter[(hash >> 53) as usize * 8 + (hash >> 35 & 7) as usize] |= 1 << (hash >> 32 & 7);
        let slot = (hash >> 40) as usize & (slots.len() - 1);
        slots[slot] += &format!("Literal({value:#x}, {ignored:#x}, {before}, {}),", number(bit));
        starts[slot + 1] += 1;
    }
    let mut entries = String::new();
    for slot in 0..slots.len() {
        starts[slot + 1] += starts[slot];
        entries += &slots[slot];
    }
    let starts: &[u64] = &starts;
    let (filter, skips) = (byte_string(&filter), plan.step == 2);
    format!("Some(Literals {{ filter: {filter}, starts: &{starts:?}, skips: {skips}, entries: &[{entries}] }})")
}
