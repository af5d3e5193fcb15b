//! A sort and a map that are compiled once, whatever they are used on.
//!
//! Users build this crate, and std's sorts and maps cost thousands of lines of LLVM IR for each type and comparison.

use std::cmp::Ordering;

/// Sorts stably, in `n log n` time.
pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, T::cmp);
}

/// Sorts stably, in `n log n` time.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let order = sorted_indexes(items.len(), &|one, other| compare(&items[one], &items[other]));
    permute(order, &mut |one, other| items.swap(one, other));
}

/// `0..count` in the order of `compare`, with equals in their own order.
pub fn sorted_indexes(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    merge_sort(&mut order, &mut vec![0; count / 2], compare);
    order
}

fn merge_sort(order: &mut [usize], spare: &mut [usize], compare: &dyn Fn(usize, usize) -> Ordering) {
    let middle = order.len() / 2;
    if middle == 0 {
        return;
    }
    merge_sort(&mut order[..middle], spare, compare);
    merge_sort(&mut order[middle..], spare, compare);
    if compare(order[middle - 1], order[middle]).is_le() {
        return;
    }
    spare[..middle].copy_from_slice(&order[..middle]);
    let (mut left, mut right) = (0, middle);
    while left < middle {
        let merged = left + right - middle;
        if right < order.len() && compare(spare[left], order[right]).is_gt() {
            order[merged] = order[right];
            right += 1;
        } else {
            order[merged] = spare[left];
            left += 1;
        }
    }
}

/// Brings the item at `order[place]` to each `place`, one cycle of the permutation at a time.
fn permute(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut order[place], place);
            if source == start {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

/// Numbers distinct keys from 0, in order of first appearance. Values belong in a `Vec` beside it.
#[derive(Default)]
pub struct Numbering {
    keys: Vec<Vec<u64>>,
    /// A hash table of numbers, probed linearly. Its length is 0 or a power of two, and at least half is [`VACANT`].
    slots: Vec<usize>,
}

const VACANT: usize = usize::MAX;

impl Numbering {
    /// The number of `key`. A new key gets the count of those before it.
    pub fn number(&mut self, key: &[u64]) -> usize {
        if self.keys.len() * 2 >= self.slots.len() {
            self.grow();
        }
        let slot = self.slot(key);
        if self.slots[slot] == VACANT {
            self.slots[slot] = self.keys.len();
            self.keys.push(key.to_vec());
        }
        self.slots[slot]
    }

    /// The number of `key`, if it has one.
    pub fn find(&self, key: &[u64]) -> Option<usize> {
        if self.slots.is_empty() {
            return None;
        }
        let number = self.slots[self.slot(key)];
        (number != VACANT).then_some(number)
    }

    /// Where the number of `key` is, or would go.
    fn slot(&self, key: &[u64]) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = hash(key) & mask;
        while self.slots[slot] != VACANT && self.keys[self.slots[slot]] != key {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn grow(&mut self) {
        self.slots = vec![VACANT; (self.slots.len() * 4).max(16)];
        for number in 0..self.keys.len() {
            let slot = self.slot(&self.keys[number]);
            self.slots[slot] = number;
        }
    }
}

/// `bytes` as a key for a [`Numbering`].
pub fn key_of(bytes: &[u8]) -> Vec<u64> {
    bytes.iter().map(|&byte| u64::from(byte)).collect()
}

/// Folds the halves of a wide product together, so that every bit of a word reaches the low bits. Makes no calls,
/// which an unoptimised build would not inline.
fn hash(mut key: &[u64]) -> usize {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    let mut hash = GOLDEN_RATIO;
    while let [word, rest @ ..] = key {
        let product = (hash ^ *word) as u128 * GOLDEN_RATIO as u128;
        hash = product as u64 ^ (product >> 64) as u64;
        key = rest;
    }
    hash as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorts_as_std_does() {
        for count in 0..70 {
            for distinct in [1, 2, 7, 101] {
                let mut items: Vec<_> = (0..count).map(|index| (hash(&[index, count]) % distinct, index)).collect();
                let mut expected = items.clone();
                expected.sort_by_key(|item| item.0);
                sort_by(&mut items, |one, other| one.0.cmp(&other.0));
                assert_eq!(items, expected);
            }
        }
    }

    #[test]
    fn numbers_keys_in_order_of_appearance() {
        let mut keys = vec![vec![], vec![0, 0], key_of(b"ab"), key_of(b"ba")];
        keys.extend((0..1000).map(|high| vec![high << 50]));
        let mut numbering = Numbering::default();
        for (number, key) in keys.iter().enumerate() {
            assert_eq!(numbering.find(key), None);
            assert_eq!(numbering.number(key), number);
        }
        for (number, key) in keys.iter().enumerate() {
            assert_eq!((numbering.find(key), numbering.number(key)), (Some(number), number));
        }
    }
}
