//! Merges the states of a DFA that no text can tell apart, by Moore's algorithm.

use std::collections::BTreeMap;

use super::determinize::{Dfa, Transition};

/// The most states times rounds. A chain of states takes a round for each, and then there is little to merge.
const MOST_WORK: usize = 200_000;

/// Idle states stay apart from the others, and first. The result has no subsets. Gives up if it would take long.
pub fn minimize(dfa: &Dfa) -> Option<Dfa> {
    let mut blocks: Vec<_> = (0..dfa.transitions.len()).map(|state| usize::from(state >= dfa.idle)).collect();
    let mut members = Vec::new();
    let mut rounds_left = MOST_WORK / dfa.transitions.len();
    loop {
        rounds_left = rounds_left.checked_sub(1)?;
        let count = members.len();
        (blocks, members) = refine(dfa, &blocks);
        if members.len() == count {
            break;
        }
    }
    let renumber = |old: &Transition| Transition { next: old.next.map(|next| blocks[next]), ..*old };
    Some(Dfa {
        transitions: members.iter().map(|&state| dfa.transitions[state].iter().map(renumber).collect()).collect(),
        starts: dfa.starts.iter().map(|&state| blocks[state]).collect(),
        idle: members.partition_point(|&state| state < dfa.idle),
        subsets: Vec::new(),
    })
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

#[cfg(test)]
mod tests {
    use super::*;

    /// Two like chains of `length` states, each of which ends in a match.
    fn chains(length: usize) -> Dfa {
        let row = |state: usize| {
            let next = Some(state + 2).filter(|&next| next < 2 * length);
            vec![Transition { next, matches: next.is_none() }]
        };
        Dfa { transitions: (0..2 * length).map(row).collect(), starts: vec![0, 1], idle: 0, subsets: Vec::new() }
    }

    #[test]
    fn merges_short_chains_and_gives_up_on_long_ones() {
        assert_eq!(minimize(&chains(50)).map(|dfa| (dfa.transitions.len(), dfa.starts)), Some((50, vec![0, 0])));
        assert!(minimize(&chains(2000)).is_none());
    }
}
