//! `regex_set!` beside a loop over its patterns, and beside the regex crate's `RegexSet`.

use std::hint::black_box;

use super::Referee;
use crate::texts::Texts;
use crate::workloads::SETS;
use crate::{Result, timing};

/// Times for one call, in seconds.
pub struct SetRow {
    pub name: &'static str,
    pub patterns: usize,
    pub set: f64,
    pub looped: f64,
    pub peer: f64,
}

const BLOCK: usize = 4096;
/// The peer's lazy DFA gets all the room that it wants.
const PEER_CACHE: usize = 1 << 28;

pub(super) fn run(referee: &mut Referee<'_>, texts: &Texts) -> Result<Vec<SetRow>> {
    let mut rows = Vec::new();
    for workload in &SETS {
        if !referee.admits("sets", workload.name) {
            continue;
        }
        let (set, text) = (workload.set, texts.get(workload.text));
        let subjects = if workload.in_blocks { blocks(text) } else { text.lines().collect() };
        let sources = set.iter().map(ironrex::Regex::as_str);
        let peer = regex::RegexSetBuilder::new(sources).size_limit(PEER_CACHE).dfa_size_limit(PEER_CACHE).build()?;
        let contenders: [&dyn Fn(&str) -> usize; 3] = [
            &|text| checksum(set.matches(text)),
            &|text| checksum((0..set.len()).filter(|&index| set[index].is_match(text))),
            &|text| checksum(peer.matches(text)),
        ];
        if subjects.iter().any(|text| contenders.map(|matches| matches(text)) != [contenders[0](text); 3]) {
            referee.faults.push(format!("sets/{}: the answers differ", workload.name));
        }
        let on_all = |matches: &dyn Fn(&str) -> usize| {
            for text in &subjects {
                black_box(matches(black_box(text)));
            }
        };
        let times = timing::medians(contenders.map(|matches| move || on_all(matches)));
        let [ours, looped, peer] = [0, 1, 2].map(|index| times[index] / subjects.len() as f64);
        rows.push(SetRow { name: workload.name, patterns: set.len(), set: ours, looped, peer });
    }
    Ok(rows)
}

fn checksum(indexes: impl IntoIterator<Item = usize>) -> usize {
    indexes.into_iter().fold(0, |sum, index| sum.wrapping_mul(31).wrapping_add(index + 1))
}

fn blocks(mut text: &str) -> Vec<&str> {
    let mut blocks = Vec::new();
    while let Some((block, rest)) = (BLOCK..text.len()).find_map(|length| text.split_at_checked(length)) {
        blocks.push(block);
        text = rest;
    }
    blocks.push(text);
    blocks
}
