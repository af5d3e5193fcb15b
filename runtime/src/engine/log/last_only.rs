//! Dropping all but each group's last capture, for the flavour that has no stacks.

use super::Log;

impl Log {
    /// Before the log outgrows its room: keeps only each group's last capture among those above `floor`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keep_last(&mut self, floor: usize) {
        if self.entries.len() > self.entries.capacity() * 3 / 4 {
            self.drop_outdated(floor);
        }
    }

    #[inline(never)]
    fn drop_outdated(&mut self, floor: usize) {
        let entries = &mut self.entries[..];
        // The other half of a capture may lie in a splice.
        if entries.iter().skip(floor).any(|entry| entry.spliced().is_some()) {
            return;
        }
        let mut first_kept = entries.len();
        for index in (floor..entries.len()).rev() {
            if entries[first_kept..].iter().all(|later| later.group != entries[index].group) {
                first_kept -= 1;
                entries[first_kept] = entries[index];
            }
        }
        self.entries.drain(floor.min(first_kept)..first_kept);
    }

    /// After a match: gives back the heap that captures other than each group's last have taken.
    #[inline]
    pub(crate) fn release_stacks(&mut self) {
        #[inline(never)]
        fn release(log: &mut Log) {
            log.entries.reverse();
            log.entries.dedup_by_key(|entry| entry.group);
            log.entries.reverse();
            log.entries.shrink_to_fit();
        }
        if self.entries.spilled() {
            release(self);
        }
    }
}
