//! Putting the log of a match in the order in which callers read it.

use alloc::vec;

use super::{AFTER_RUNS, CLOSE, EACH_BYTE, EACH_CHAR, Entry, GROUP, Log, OPEN, POP};
use crate::engine::utf8;

impl Log {
    /// Removes what was popped.
    pub fn settle_pops(&mut self) {
        let entries = &mut self.entries[..];
        // Each pop lies above its capture, so one pass from the top reaches it first.
        for index in (0..entries.len()).rev() {
            let Entry { group, below, .. } = entries[index];
            if group & POP != 0
                && let Some(popped) = entries.get_mut((below as usize).wrapping_sub(1))
            {
                (popped.group, popped.below) = (POP, 0);
            }
        }
        self.remove_marked(POP);
    }

    /// Joins the halves of captures, which nest like brackets.
    pub fn join_halves(&mut self) {
        let entries = &mut self.entries[..];
        let mut innermost = usize::MAX;
        for index in 0..entries.len() {
            let Entry { group, end: at, .. } = entries[index];
            if group & OPEN != 0 {
                // An open half has no use for its end, which links it to the one around it.
                (entries[index].end, innermost) = (innermost, index);
            } else if group & CLOSE != 0
                && let Some(&open) = entries.get(innermost)
            {
                entries[index] = Entry::new(group & GROUP, open.start.min(at), open.start.max(at));
                innermost = open.end;
            }
        }
        self.remove_marked(OPEN);
    }

    /// Gives each capture of an alias to its group, as one for each character, and sorts the log.
    /// Aliases are numbered from `groups` on.
    ///
    /// Runs of ASCII are marked here, once, so that every later reading can index them in constant time. Runs that
    /// `overlap`, as those in lookaround can, go unmarked, since reading them for each match would take quadratic time.
    #[inline]
    pub fn resolve_aliases(&mut self, groups: u32, text: &[u8], is_utf8: bool, overlap: bool) {
        #[inline(never)]
        fn resolve(log: &mut Log, groups: u32, text: &[u8], is_utf8: bool, overlap: bool) {
            let last_char = |end: usize| if is_utf8 { utf8::boundary_up_to(text, end - 1) } else { end - 1 };
            let entries = &mut log.entries[..];
            let mut kept = 0;
            for index in 0..entries.len() {
                let mut entry = entries[index];
                if entry.group >= groups {
                    let is_narrow = !is_utf8 || !overlap && text[entry.start..entry.end].is_ascii();
                    (entry.group, entry.below) = (entry.group - groups, if is_narrow { EACH_BYTE } else { EACH_CHAR });
                }
                entries[kept] = entry;
                kept += usize::from(!entry.is_run() || entry.start < entry.end);
            }
            log.entries.truncate(kept);
            log.sort();
            // Each group's last capture gets an entry of its own, so that reading it takes no test.
            let mut last = 0;
            for index in (0..kept).rev() {
                let entry @ Entry { group, start, end, .. } = log.entries[index];
                if log.entries.get(index + 1).is_none_or(|next| next.group != group) {
                    last = index;
                }
                if entry.is_run() && last == index {
                    log.entries[last].start = last_char(end);
                    if start < last_char(end) {
                        log.entries.insert(index, Entry { end: last_char(end), ..entry });
                        last += 1;
                    }
                }
                if entry.is_run() {
                    log.entries[last].below = AFTER_RUNS;
                }
            }
        }
        resolve(self, groups, text, is_utf8, overlap);
    }

    fn remove_marked(&mut self, mark: u32) {
        let entries = &mut self.entries[..];
        let mut kept = 0;
        for index in 0..entries.len() {
            if entries[index].group & mark == 0 {
                entries[kept] = entries[index];
                kept += 1;
            }
        }
        self.entries.truncate(kept);
    }

    /// Orders the entries by group, keeping their order within each, in linear time.
    pub fn sort(&mut self) {
        const FEW: usize = 32;
        let entries = &mut self.entries[..];
        if entries.len() > FEW {
            return sort_by_counting(entries);
        }
        for sorted in 1..entries.len() {
            let (entry, mut place) = (entries[sorted], sorted);
            while place > 0 && entries[place - 1].group > entry.group {
                entries[place] = entries[place - 1];
                place -= 1;
            }
            entries[place] = entry;
        }
    }
}

fn sort_by_counting(entries: &mut [Entry]) {
    if entries.is_sorted_by_key(|entry| entry.group) {
        return;
    }
    let mut places = vec![0; entries.iter().fold(0, |last, entry| last.max(entry.group as usize)) + 1];
    entries.iter().for_each(|entry| places[entry.group as usize] += 1);
    places.iter_mut().fold(0, |before, place| before + core::mem::replace(place, before));
    let unsorted = entries.to_vec();
    for entry in unsorted {
        let place = &mut places[entry.group as usize];
        entries[*place] = entry;
        *place += 1;
    }
}
