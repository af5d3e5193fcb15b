//! A test of an anchored pattern's first few bytes, all with one branch.
//!
//! On short texts of mixed kinds, most of an attempt's time goes to mispredicted branches. This test turns most texts
//! away before any of them. It is sound if it allows, at each offset, every byte that a match can have there.

use crate::automata::nfa::{Atomics, Nfa, State};
use crate::bytes::{ByteSet, narrowest, widest};
use crate::frequency::frequency;
use crate::optimise::Node;
use crate::resolve::{Direction, Encoding};

const WIDEST: usize = 8;

/// For each of the first offsets of a forward match, the bytes that can be there, if that is worth testing.
pub fn first_bytes(root: &Node, encoding: Encoding) -> Option<Vec<ByteSet>> {
    let width = root.facts().min.min(WIDEST);
    // A literal start is a better test by itself.
    if width < 3 || root.facts().first.members(2).is_some() {
        return None;
    }
    let nfa = Nfa::forward(&[root], Atomics::Any)?;
    let mut leading = Vec::new();
    for set in &nfa.sets {
        leading.push(ByteSet::leading(set, Direction::Forward, encoding));
    }
    let (mut allowed, mut seen) = (vec![ByteSet::EMPTY; width], vec![0u8; nfa.states.len()]);
    let mut unseen = vec![(nfa.anchored, 0)];
    while let Some((state, offset)) = unseen.pop() {
        if offset >= width || seen[state] >> offset & 1 != 0 {
            continue;
        }
        seen[state] |= 1 << offset;
        match nfa.states[state] {
            State::Accept => allowed[offset..].fill(ByteSet::ALL),
            State::Either(one, other) => unseen.extend_from_slice(&[(one, offset), (other, offset)]),
            State::Sees { next, .. } | State::Tag { next, .. } => unseen.push((next, offset)),
            State::Take { set, next } => {
                let (narrowest, widest) = (narrowest(&nfa.sets[set], encoding), widest(&nfa.sets[set], encoding));
                allowed[offset] = allowed[offset].union(leading[set]);
                for bytes in &mut allowed[offset + 1..width.min(offset + widest)] {
                    *bytes = bytes.union(ByteSet::CONTINUATIONS);
                }
                for length in narrowest..=widest {
                    unseen.push((next, offset + length));
                }
            }
        }
    }
    let is_telling = |bytes: &ByteSet| frequency(ByteSet(bytes.0, 0)) < 0.4;
    allowed.truncate(allowed.iter().rposition(is_telling)? + 1);
    (allowed.len() >= 3).then_some(allowed)
}
