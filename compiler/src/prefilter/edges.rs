//! Tests of the first or last few bytes of a text, for a pattern that is tied to that end. Each takes one branch.
//!
//! A test is sound if it allows, at each offset, every byte that a match can have there.

use crate::automata::nfa::{Atomics, Nfa, State};
use crate::bytes::{ByteSet, narrowest, widest};
use crate::frequency::frequency;
use crate::optimise::Node;
use crate::resolve::{Direction, Encoding};

const WIDEST: usize = 8;
/// An offset tells little if it allows a larger share of bytes than this.
const TELLING: f64 = 0.4;

pub struct Edge {
    /// The way into the text: forward from its start, or backward from its end.
    pub direction: Direction,
    /// The bytes that can be at each offset, outermost first.
    pub allowed: Vec<ByteSet>,
    /// Whether to compare them as one word with some bits ignored, which allows more but needs no table.
    pub masked: bool,
}

impl Edge {
    /// The test for where a forward pattern begins or ends, if any offset there is telling.
    pub fn of(root: &Node, direction: Direction, encoding: Encoding) -> Option<Self> {
        let mut allowed = allowed_bytes(root, direction, encoding)?;
        allowed.truncate(allowed.iter().rposition(|&bytes| share(bytes) < TELLING)? + 1);
        let mut edge = Self { direction, allowed, masked: false };
        let mut masks = 1.0;
        for &bytes in &edge.allowed {
            masks *= if bytes.is_empty() { 1.0 } else { share(bytes.as_masked().bytes()) };
        }
        edge.masked = masks < (2.0 * edge.passes()).max(1e-3) && !edge.allowed.contains(&ByteSet::EMPTY);
        Some(edge)
    }

    /// The share of texts that are expected to pass.
    pub fn passes(&self) -> f64 {
        self.allowed.iter().fold(1.0, |passes, &bytes| passes * share(bytes))
    }
}

fn share(bytes: ByteSet) -> f64 {
    if bytes.0 == 0 { 0.1 } else { frequency(ByteSet(bytes.0, 0)) }
}

fn allowed_bytes(root: &Node, direction: Direction, encoding: Encoding) -> Option<Vec<ByteSet>> {
    let width = root.facts().min.min(WIDEST);
    let nfa = match direction {
        _ if width == 0 => return None,
        Direction::Forward => Nfa::forward(&[root], Atomics::Any)?,
        Direction::Backward => Nfa::reverse(&[root], Atomics::Any, &[])?,
    };
    // Each character's other bytes come after its outermost one.
    let inner = if direction == Direction::Forward { ByteSet::CONTINUATIONS } else { ByteSet(0, u128::MAX) };
    let mut outermost = vec![None; nfa.sets.len()];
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
            State::Take { set: index, next } => {
                let set = &nfa.sets[index];
                let (narrowest, widest) = (narrowest(set, encoding), widest(set, encoding));
                let bytes = *outermost[index].get_or_insert_with(|| ByteSet::leading(set, direction, encoding));
                allowed[offset] = allowed[offset].union(bytes);
                for bytes in &mut allowed[offset + 1..width.min(offset + widest)] {
                    *bytes = bytes.union(inner);
                }
                for length in narrowest..=widest {
                    unseen.push((next, offset + length));
                }
            }
        }
    }
    Some(allowed)
}
