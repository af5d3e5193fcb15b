//! Sparse storage, so that the memo's memory follows the work done rather than states × positions.

use alloc::vec;
use alloc::vec::Vec;

/// A memo point together with the counts of the loops around it, and the number of its context.
pub type State = (u64, usize);

/// What a row of the table holds about its state.
#[derive(Clone, Copy)]
pub enum Plane {
    /// At level 0, a bit for each position visited. Above that, a bit for each word of the level below that is full.
    Visits(u8),
    /// The latest search that has visited its own first position.
    FirstPosition,
    /// For each position, in 16 bits, the lowest count with which a loop has come there.
    LowestCounts,
    /// For each block, the end of the run that passes its edge.
    RunEnds,
    /// For each 64 positions, three words that tell which succeeded and where they led.
    Successes,
    /// For each position, an outcome that differs from those near it.
    OddOutcomes,
}

impl Plane {
    #[inline(always)]
    fn key(self, (point, context): State, page: usize) -> Key {
        let plane = match self {
            Self::Visits(level) => level,
            Self::FirstPosition => 11,
            Self::LowestCounts => 12,
            Self::RunEnds => 13,
            Self::Successes => 14,
            Self::OddOutcomes => 15,
        };
        (point << 4 | u64::from(plane), context, page)
    }
}

/// The words in a page: one cache line.
const PAGE: usize = 8;
/// How many pages are found without hashing.
const RECENT: usize = 64;

/// Rows of words that start as 0. A row takes memory a page at a time.
#[derive(Clone)]
pub struct Table {
    /// One more than the index of each page.
    directory: Map,
    pages: Vec<[u64; PAGE]>,
    /// A search mostly stays in a few pages of each row for a while. A value of 0 says that there is no such page.
    recent: [Slot; RECENT],
}

impl Default for Table {
    fn default() -> Self {
        Self { directory: Map::default(), pages: Vec::new(), recent: [Slot::default(); RECENT] }
    }
}

impl Table {
    #[inline(always)]
    pub fn get(&mut self, state: State, plane: Plane, column: usize) -> u64 {
        let key = plane.key(state, column / PAGE);
        let recent = &mut self.recent[recent_place(key)];
        if recent.key != key {
            *recent = Slot { key, value: self.directory.get(key) };
        }
        self.pages.get(recent.value.wrapping_sub(1)).map_or(0, |page| page[column % PAGE])
    }

    #[inline(always)]
    pub fn entry(&mut self, state: State, plane: Plane, column: usize) -> &mut u64 {
        let key = plane.key(state, column / PAGE);
        let recent = &self.recent[recent_place(key)];
        let page =
            if recent.key == key && recent.value != 0 { recent.value } else { self.turn_to(key.0, key.1, key.2) };
        &mut self.pages[page - 1][column % PAGE]
    }

    #[cold]
    fn turn_to(&mut self, row: u64, context: usize, page: usize) -> usize {
        let key = (row, context, page);
        let value = self.directory.get_or_insert(key, self.pages.len() + 1);
        if value > self.pages.len() {
            self.pages.push([0; PAGE]);
        }
        self.recent[recent_place(key)] = Slot { key, value };
        value
    }

    /// The bytes that its entries take.
    pub fn size(&self) -> usize {
        self.directory.size() + size_of_val(&self.pages[..])
    }

    pub fn heap_bytes(&self) -> usize {
        self.directory.heap_bytes() + list_bytes(&self.pages)
    }
}

#[inline(always)]
fn recent_place((row, _, page): Key) -> usize {
    ((row.wrapping_mul(MIXER) >> (64 - RECENT.ilog2())) as usize + page) % RECENT
}

/// The heap that `items` holds once it has grown for its next few items.
pub fn list_bytes<T>(items: &Vec<T>) -> usize {
    items.capacity().max(2 * items.len()) * size_of::<T>()
}

pub type Key = (u64, usize, usize);

#[derive(Clone, Copy, Default)]
struct Slot {
    key: Key,
    /// 0 marks a free slot.
    value: usize,
}

const MIXER: u64 = 0x9E37_79B9_7F4A_7C15;

/// Adds a word to a hash, whose high bits are the best.
#[inline(always)]
pub fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(29) ^ word).wrapping_mul(MIXER)
}

/// A hash map to values other than 0.
#[derive(Clone, Default)]
pub struct Map {
    /// Open addressing; empty, or a power of two and at most half full.
    slots: Vec<Slot>,
    used: usize,
}

impl Map {
    /// The value for `key`, or 0.
    #[inline(never)]
    fn get(&self, key: Key) -> usize {
        if self.slots.is_empty() { 0 } else { self.slots[self.place(key)].value }
    }

    pub fn get_or_insert(&mut self, key: Key, value: usize) -> usize {
        if self.used * 2 >= self.slots.len() {
            self.grow();
        }
        let place = self.place(key);
        let slot = &mut self.slots[place];
        if slot.value == 0 {
            *slot = Slot { key, value };
            self.used += 1;
        }
        slot.value
    }

    pub fn len(&self) -> usize {
        self.used
    }

    /// The bytes that its entries take.
    pub fn size(&self) -> usize {
        self.used * size_of::<Slot>()
    }

    /// The heap that it holds once it has grown for its next few entries.
    pub fn heap_bytes(&self) -> usize {
        self.slots.len().max(4 * self.used) * size_of::<Slot>()
    }

    #[inline]
    fn place(&self, key: Key) -> usize {
        let hash = mix(mix(mix(0, key.0), key.1 as u64), key.2 as u64);
        let mut place = (hash >> (64 - self.slots.len().trailing_zeros())) as usize;
        while self.slots[place].value != 0 && self.slots[place].key != key {
            place = (place + 1) & (self.slots.len() - 1);
        }
        place
    }

    #[cold]
    fn grow(&mut self) {
        let larger = vec![Slot::default(); (self.slots.len() * 2).max(16)];
        for slot in core::mem::replace(&mut self.slots, larger).into_iter().filter(|slot| slot.value != 0) {
            let place = self.place(slot.key);
            self.slots[place] = slot;
        }
    }
}
