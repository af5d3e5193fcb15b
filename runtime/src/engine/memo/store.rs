//! What the memo remembers: visits, the ends of runs, and the outcomes of scopes.

use alloc::vec::Vec;

use super::table::Table;
use crate::engine::vector::NOWHERE;
use crate::engine::{Entry, Log};

/// A memo point together with the loop state that decides what happens after it.
pub type State = u64;

/// Each state has sixteen rows of the table. The first eleven are the levels of its visits: a bit for each position,
/// then a bit for each word of the level below that is full.
fn row(state: State, plane: u64) -> u64 {
    (state + 1) << 4 | plane
}
const FIRST_POSITION: u64 = 13;
const RUN_ENDS: u64 = 14;
const SUCCESSES: u64 = 15;

const PAGE: usize = 32;

/// A visit inside a scope whose outcome is still open.
#[derive(Clone, Copy)]
struct Pending {
    state: State,
    at: usize,
    log_height: usize,
}

/// How a scope ended from some visit on.
#[derive(Clone, Copy, PartialEq)]
struct Success {
    end: usize,
    /// What it logged on the way, in `archive`.
    logged: (usize, usize),
}

#[derive(Clone, Default)]
pub struct Memo {
    table: Table,
    pending: Vec<Pending>,
    /// For `PAGE` positions of one state: one more than the index of each one's success, or 0.
    pages: Vec<[usize; PAGE]>,
    successes: Vec<Success>,
    archive: Vec<Entry>,
}

impl Memo {
    /// Marks a visit, and tells whether it is the first.
    #[inline(never)]
    pub fn mark(&mut self, state: State, at: usize) -> bool {
        let (mut level, mut index) = (0, at);
        loop {
            let (word, bit) = (self.table.entry(row(state, level), index / 64), 1 << (index % 64));
            let fresh = *word & bit == 0;
            *word |= bit;
            if !fresh || *word != u64::MAX {
                return fresh || level > 0;
            }
            (level, index) = (level + 1, index / 64);
        }
    }

    fn unmark(&mut self, state: State, at: usize) {
        let (mut level, mut index) = (0, at);
        loop {
            let word = self.table.entry(row(state, level), index / 64);
            let was_full = *word == u64::MAX;
            *word &= !(1 << (index % 64));
            if !was_full {
                return;
            }
            (level, index) = (level + 1, index / 64);
        }
    }

    /// Like [`Self::mark`] for the position where a search began. The match before it may have ended there, and
    /// the visits on its way were no failures, so each search starts afresh here.
    pub fn mark_first_position(&mut self, state: State, at: usize) -> bool {
        let search = at as u64 + 1;
        core::mem::replace(self.table.entry(row(state, FIRST_POSITION), 0), search) != search
    }

    /// The nearest position from `at` on, upwards or downwards, that `state` has not visited, or [`NOWHERE`].
    pub fn nearest_unvisited(&self, state: State, at: usize, upwards: bool) -> usize {
        let (mut level, mut index) = (0, at);
        loop {
            let open = !self.table.get(row(state, level), index / 64);
            let open = if upwards { open & u64::MAX << (index % 64) } else { open & u64::MAX >> (63 - index % 64) };
            if open == 0 {
                let Some(next) = (index / 64).checked_add_signed(if upwards { 1 } else { -1 }) else { return NOWHERE };
                (level, index) = (level + 1, next);
                continue;
            }
            index = index / 64 * 64 + if upwards { open.trailing_zeros() } else { open.ilog2() } as usize;
            if level == 0 {
                return index;
            }
            (level, index) = (level - 1, index * 64 + if upwards { 0 } else { 63 });
        }
    }

    /// Where the run of `point` that passes the boundary of `block` ends, if that is known.
    pub fn run_end(&self, point: State, block: usize) -> Option<usize> {
        (self.table.get(row(point, RUN_ENDS), block) as usize).checked_sub(1)
    }

    pub fn set_run_end(&mut self, point: State, block: usize, end: usize) {
        *self.table.entry(row(point, RUN_ENDS), block) = end as u64 + 1;
    }

    /// The number of visits whose outcome is open.
    pub fn pending(&self) -> usize {
        self.pending.len()
    }

    pub fn add_pending(&mut self, state: State, at: usize, log: &Log) {
        self.pending.push(Pending { state, at, log_height: log.height() });
    }

    /// Leaves all open visits but `count` as failures.
    pub fn fail_pending(&mut self, count: usize) {
        self.pending.truncate(count);
    }

    /// Records that all open visits but `count` led to their scope's end at `end`.
    pub fn succeed(&mut self, count: usize, end: usize, log: &Log) {
        let Some(oldest) = self.pending.get(count) else { return };
        self.archive.extend_from_slice(log.entries.get(oldest.log_height..).unwrap_or_default());
        while self.pending.len() > count
            && let Some(Pending { state, at, log_height }) = self.pending.pop()
        {
            let logged = log.height().saturating_sub(log_height);
            let success = Success { end, logged: (self.archive.len().saturating_sub(logged), self.archive.len()) };
            if self.successes.last() != Some(&success) {
                self.successes.push(success);
            }
            let page = self.table.entry(row(state, SUCCESSES), at / PAGE);
            if *page == 0 {
                self.pages.push([0; PAGE]);
                *page = self.pages.len() as u64;
            }
            self.pages[*page as usize - 1][at % PAGE] = self.successes.len();
            self.unmark(state, at);
        }
    }

    /// If this visit has led to its scope's end before: logs the same captures, as one entry, and gives that end.
    pub fn replay(&self, state: State, at: usize, log: &mut Log) -> Option<usize> {
        let page = (self.table.get(row(state, SUCCESSES), at / PAGE) as usize).checked_sub(1)?;
        let Success { end, logged: (first, last) } = self.successes[self.pages[page][at % PAGE].checked_sub(1)?];
        // A splice always stands for two entries or more, so expanding takes time in proportion to the result.
        if first < last {
            log.add(if last - first == 1 { self.archive[first] } else { Entry::splice(first, last) });
        }
        Some(end)
    }

    /// Replaces each splice in the log by the entries that it stands for, for as long as `may_go_on` allows.
    pub fn expand(&self, log: &mut Log, mut may_go_on: impl FnMut(&Log) -> bool) -> bool {
        let logged = log.entries.to_vec();
        log.truncate(0);
        let mut unfinished = alloc::vec![&logged[..]];
        while let Some(entries) = unfinished.last_mut() {
            match entries.split_off_first().map(|entry| (entry, entry.spliced())) {
                None => _ = unfinished.pop(),
                Some((_, Some((first, last)))) => unfinished.push(&self.archive[first..last]),
                Some((&entry, None)) if may_go_on(log) => log.add(entry),
                Some(_) => return false,
            }
        }
        true
    }

    /// The heap that it holds once it has grown for its next few entries.
    pub fn heap_bytes(&self) -> usize {
        fn bytes<T>(items: &Vec<T>) -> usize {
            items.capacity().max(2 * items.len()) * size_of::<T>()
        }
        let lists = bytes(&self.pending) + bytes(&self.pages) + bytes(&self.successes) + bytes(&self.archive);
        self.table.heap_bytes() + lists
    }
}
