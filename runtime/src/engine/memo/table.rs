//! A sparse table, so that the memo's memory follows the work done rather than states × positions.

use alloc::vec;
use alloc::vec::Vec;

#[derive(Clone, Copy, Default)]
struct Slot {
    /// 0 marks a free slot.
    row: u64,
    column: usize,
    value: u64,
}

/// Maps a row, which is never 0, and a column to a value that starts as 0.
#[derive(Clone, Default)]
pub struct Table {
    /// Open addressing; empty, or a power of two and at most half full.
    slots: Vec<Slot>,
    used: usize,
}

impl Table {
    #[inline(never)]
    pub fn get(&self, row: u64, column: usize) -> u64 {
        if self.slots.is_empty() { 0 } else { self.slots[self.place(row, column)].value }
    }

    pub fn entry(&mut self, row: u64, column: usize) -> &mut u64 {
        if self.used * 2 >= self.slots.len() {
            self.grow();
        }
        let place = self.place(row, column);
        let slot = &mut self.slots[place];
        self.used += usize::from(slot.row == 0);
        (slot.row, slot.column) = (row, column);
        &mut slot.value
    }

    /// The heap that it holds once it has grown for its next few entries.
    pub fn heap_bytes(&self) -> usize {
        self.slots.len().max(4 * self.used) * size_of::<Slot>()
    }

    #[inline(never)]
    fn place(&self, row: u64, column: usize) -> usize {
        const MIXER: u64 = 0x9E37_79B9_7F4A_7C15;
        let hash = row.wrapping_mul(MIXER).rotate_left(32).wrapping_add(column as u64).wrapping_mul(MIXER);
        let mut place = (hash >> (64 - self.slots.len().trailing_zeros())) as usize;
        loop {
            let slot = &self.slots[place];
            if slot.row == 0 || slot.row == row && slot.column == column {
                return place;
            }
            place = (place + 1) & (self.slots.len() - 1);
        }
    }

    #[cold]
    fn grow(&mut self) {
        let larger = vec![Slot::default(); (self.slots.len() * 2).max(64)];
        for slot in core::mem::replace(&mut self.slots, larger).into_iter().filter(|slot| slot.row != 0) {
            let place = self.place(slot.row, slot.column);
            self.slots[place] = slot;
        }
    }
}
