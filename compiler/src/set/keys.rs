//! Chooses the bytes by which the hash table finds a needle: rare ones, which few other patterns have.

use super::clauses::Clause;
use super::needle::{KEY, chance, shares};
use crate::bytes::ByteSet;
use crate::prefilter::{Needle, folded, hashed_alike, windows};

/// The bytes that are compared once a key is found.
const COMPARED: usize = 8;

/// A needle as the runtime's `Literal` describes it.
#[derive(Clone, Copy, PartialEq)]
pub struct Literal {
    pub key: u32,
    pub before: usize,
    pub ignored: u64,
    pub value: u64,
}

/// For each hash of a key, how many patterns have it in a needle, and the last that did.
pub struct Crowds {
    counts: Vec<(u32, u32)>,
    patterns: u32,
}

impl Crowds {
    pub fn new() -> Self {
        Self { counts: vec![(0, 0); 1 << 16], patterns: 0 }
    }

    /// Counts the keys of one pattern.
    pub fn count(&mut self, clauses: &[Clause]) {
        self.patterns += 1;
        for clause in clauses {
            for needle in &clause.needles {
                for end in KEY..needle.len() + 1 {
                    let (count, last) = &mut self.counts[slot(&needle[end - KEY..end])];
                    *count += u32::from(*last != self.patterns);
                    *last = self.patterns;
                }
            }
        }
    }

    /// Sorts the clauses of one pattern, the best trigger first. What many patterns need is common in their texts.
    pub fn rank(&self, clauses: &mut [Clause]) {
        let crowding = |needle: &Needle| self.best_keys(needle, 1, 1).map_or(1e-5, |(_, crowd)| 1e-6 * crowd * crowd);
        // Floats that are not negative are ordered as their bits are.
        clauses
            .sort_by_cached_key(|clause| (clause.chance + clause.needles.iter().map(crowding).sum::<f64>()).to_bits());
    }

    /// The clause's entries for the hash table, with keys at `step` neighbouring offsets of each needle, and the needles
    /// that would take more than `most_keys`.
    pub fn literals(&self, clause: &Clause, step: usize, most_keys: u32) -> (Vec<Literal>, Vec<Needle>) {
        let (mut literals, mut keyless) = (Vec::new(), Vec::new());
        for needle in &clause.needles {
            let Some((start, _)) = self.best_keys(needle, step, most_keys) else {
                keyless.push(needle.clone());
                continue;
            };
            let first = start.saturating_sub(2).min(needle.len().saturating_sub(COMPARED));
            let (mut ignored, mut value) = (u64::MAX, u64::MAX);
            for offset in (first..needle.len().min(first + COMPARED)).rev() {
                let byte = needle[offset].as_loose_mask();
                (ignored, value) = (ignored << 8 | u64::from(byte.bits), value << 8 | u64::from(byte.value));
            }
            for start in start..start + step {
                for key in windows(&[needle[start..start + KEY].to_vec()], KEY) {
                    let literal = Literal { key: key as u32, before: start - first, ignored, value };
                    // Needles are sorted, so those that differ only in other bytes are near each other.
                    if !literals[literals.len().saturating_sub(64)..].contains(&literal) {
                        literals.push(literal);
                    }
                }
            }
        }
        (literals, keyless)
    }

    /// The best start for keys at `step` neighbouring offsets, and how many patterns have them.
    fn best_keys(&self, needle: &[ByteSet], step: usize, most_keys: u32) -> Option<(usize, f64)> {
        let either_case: Vec<_> = needle.iter().map(|&bytes| hashed_alike(bytes)).collect();
        let spellings: Vec<_> = needle.iter().map(|&bytes| folded(bytes).len()).collect();
        let (shares, mut best, mut least) = (shares(&either_case), None, f64::MAX);
        for first in 0..(needle.len() + 2).saturating_sub(KEY + step) {
            let (mut all_keys, mut crowds, mut cost) = (0, 0.0, 0.0);
            for start in first..first + step {
                let keys = spellings[start] * spellings[start + 1] * spellings[start + 2] * spellings[start + 3];
                let crowd = f64::from(self.counts[slot(&needle[start..start + KEY])].0);
                cost += (chance(&shares[start..start + KEY]) + 1e-4 * f64::from(keys)) * crowd;
                (all_keys, crowds) = (all_keys + keys, crowds + crowd);
            }
            if all_keys <= most_keys && cost < least {
                (best, least) = (Some((first, crowds)), cost);
            }
        }
        best
    }
}

fn slot(key: &[ByteSet]) -> usize {
    let mut hash = 0u32;
    for &bytes in key {
        let ByteSet(ascii, wide) = folded(bytes);
        hash = (hash ^ (ascii.trailing_zeros() + wide.trailing_zeros() * 3)).wrapping_mul(0x9E37_79B9).rotate_left(16);
    }
    hash as usize & 0xFFFF
}
