//! Writes classes, tries and prefilters as items, in the forms that the runtime describes.

use std::collections::BTreeSet;

use super::{byte_string, dfas, join};
use crate::bytes::{ByteSet, Masked, width};
use crate::charset::Segment;
use crate::plan::Plan;
use crate::prefilter::{Buckets, Fitted, Prefilter, Strategy, Walk};
use crate::tables::Class;

/// The tables that `functions` use. Only their text can tell: planning makes classes that it then gives up, and the
/// emitter writes code that it then leaves out.
pub fn tables(plan: &Plan, functions: &str) -> String {
    let mut code = String::new();
    let number = |rest: &str| rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok();
    let used: BTreeSet<usize> = functions.split("CLASS").skip(1).filter_map(number).collect();
    for (index, table) in plan.tables.classes.iter().enumerate().filter(|(index, _)| used.contains(index)) {
        // Equal constants of different patterns can be merged, unlike statics.
        code += &format!("const CLASS{index}: Class = {};", class(table));
    }
    for (index, trie) in plan.tables.tries.iter().enumerate() {
        code += &format!("static TRIE{index}: &[u8] = {};", byte_string(trie));
    }
    if let Some(Fitted { quick, thorough, also }) = plan.search.strategy.prefilter() {
        code += &format!("static PREFILTER: {};", prefilter(quick));
        code += &also.as_ref().map_or(String::new(), |also| format!("static ALSO: {};", prefilter(also)));
        code += &thorough.as_ref().map_or(String::new(), |thorough| {
            let usual = format!("Thorough = Thorough(&{})", teddy_masks(thorough));
            format!(
                "static THOROUGH: {};",
                if let Prefilter::OrArchaic(_) = quick { or_archaic(&usual) } else { usual }
            )
        });
    }
    if let Strategy::Leftwards { prefilter: leftwards, .. } = &plan.search.strategy {
        code += &format!("static PREFILTER: {};", prefilter(leftwards));
    }
    if let Some(opening) = &plan.search.opening {
        code += &format!("static OPENING: {};", prefilter(opening));
    }
    if let Strategy::Before(_, reach) = &plan.search.strategy
        && let [Walk::Dfa(dfa)] = &reach.walks[..]
    {
        code += &dfas::reach(&dfa.0, &dfa.1);
    }
    code
}

fn class(class: &Class) -> String {
    let (mut table, mut nibbles) = ([b'.'; 256], [[0; 16]; 2]);
    for byte in class.inside.iter() {
        table[usize::from(byte)] = if class.wide.is_empty() { b'1' } else { b'0' + width(byte) as u8 };
        nibbles[usize::from(byte >> 7)][usize::from(byte & 15)] |= 1 << (byte >> 4 & 7);
    }
    for byte in class.undecided.iter() {
        table[usize::from(byte)] = b'*';
    }
    let wide = segments(&class.wide);
    let (low, high) = (byte_string(&nibbles[0]), byte_string(&nibbles[1]));
    format!("Class::new({}, {low}, {high}, {wide})", byte_string(&table))
}

fn segments(segments: &[Segment]) -> String {
    format!("&[{}]", join(segments, ", ", &|segment| format!("({:#x}, {:#x})", segment.start, segment.categories)))
}

/// A type and its value.
pub fn prefilter(prefilter: &Prefilter) -> String {
    match prefilter {
        Prefilter::RareBytes(probes) => {
            let probe = |(offset, Masked { bits, value }): &(u8, Masked)| {
                format!("Probe({offset}, {bits:#x}, b'{}')", value.escape_ascii())
            };
            format!("RareBytes<{}> = RareBytes([{}])", probes.len(), join(probes, ", ", &probe))
        }
        Prefilter::Teddy(buckets) => format!("Teddy<{}> = Teddy({})", buckets.offsets.len(), teddy_masks(buckets)),
        Prefilter::Bloom { width, near, distant, distance } => {
            let bits = byte_string(&bloom_filter(near, distant));
            format!("Bloom<{width}> = Bloom {{ filter: {bits}, distance: {distance} }}")
        }
        Prefilter::LongRun { bytes, length, utf8 } => {
            let bytes = class(&Class::of_bytes(*bytes));
            format!("LongRuns = LongRuns {{ bytes: {bytes}, length: {length}, utf8: {utf8} }}")
        }
        Prefilter::OrArchaic(usual) => or_archaic(&self::prefilter(usual)),
    }
}

fn or_archaic(usual: &str) -> String {
    format!("OrArchaic = OrArchaic(|text, from| {{ static USUAL: {usual}; USUAL.find(text, from) }})")
}

pub fn teddy_masks(Buckets { offsets, allowed }: &Buckets) -> String {
    let masks: Vec<_> = offsets.iter().enumerate().map(|(index, &offset)| teddy_mask(offset, allowed, index)).collect();
    format!("[{}]", masks.join(", "))
}

fn teddy_mask(offset: u8, buckets: &[Vec<ByteSet>], index: usize) -> String {
    let (mut low, mut high) = ([0; 16], [0; 16]);
    for (bucket, bytes) in buckets.iter().enumerate() {
        for byte in bytes[index].iter() {
            low[usize::from(byte & 15)] |= 1 << bucket;
            high[usize::from(byte >> 4)] |= 1 << bucket;
        }
    }
    format!("TeddyMask({offset}, *{}, *{})", byte_string(&low), byte_string(&high))
}

fn bloom_filter(near: &[u64], distant: &[u64]) -> Vec<u8> {
    let mut words = vec![0u64; (near.len() + distant.len()).next_power_of_two().clamp(1 << 7, 1 << 13)];
    let mask = words.len() - 1;
    let mut add = |windows: &[u64], bits: u32| {
        for &window in windows {
            let hash = (window & !0x2020_2020_2020_2020).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            for bit in 0..bits {
                words[(hash >> 51) as usize & mask] |= 1 << (hash >> (45 - 6 * bit) & 63);
            }
        }
    };
    add(near, 4);
    add(distant, 5);
    let mut bytes = Vec::new();
    for word in words {
        bytes.extend_from_slice(&word.to_le_bytes());
    }
    bytes
}
