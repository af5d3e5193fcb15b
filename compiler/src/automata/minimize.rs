//! Merges the states of a DFA that no text can tell apart, by Moore's algorithm.

use std::collections::BTreeMap;

use super::determinize::{Dfa, Transition};

/// Idle states stay apart from the others, and first. The result has no subsets.
pub fn minimize(dfa: &Dfa) -> Dfa {
    let mut blocks: Vec<_> = (0..dfa.transitions.len()).map(|state| usize::from(state >= dfa.idle)).collect();
    let mut members = Vec::new();
    loop {
        let count = members.len();
        (blocks, members) = refine(dfa, &blocks);
        if members.len() == count {
            break;
        }
    }
    let renumber = |old: &Transition| Transition { next: old.next.map(|next| blocks[next]), ..*old };
    Dfa {
        transitions: members.iter().map(|&state| dfa.transitions[state].iter().map(renumber).collect()).collect(),
        starts: dfa.starts.iter().map(|&state| blocks[state]).collect(),
        idle: members.partition_point(|&state| state < dfa.idle),
        subsets: Vec::new(),
    }
}

/// Splits each block of states by where they lead. Gives each state's new block, and each block's first state.
fn refine(dfa: &Dfa, blocks: &[usize]) -> (Vec<usize>, Vec<usize>) {
    let (mut numbers, mut refined, mut members) = (BTreeMap::new(), Vec::with_capacity(blocks.len()), Vec::new());
    for (state, row) in dfa.transitions.iter().enumerate() {
        let mut key = Vec::with_capacity(2 * row.len() + 2);
        let mut add = |number: usize| {
            key.push(number as u8);
            key.push((number >> 8) as u8);
        };
        add(blocks[state]);
        for &Transition { next, matches } in row {
            add(if let Some(next) = next { 2 * blocks[next] + 2 } else { 0 } + matches as usize);
        }
        refined.push(*numbers.entry(key).or_insert_with(|| {
            members.push(state);
            members.len() - 1
        }));
    }
    (refined, members)
}
