//! The captures of one match.
//!
//! A matcher appends to the log as it goes, and backtracking cuts it short. On success it is put in order.

mod finish;
#[cfg(feature = "compat")]
mod last_only;

use smallvec::SmallVec;

use super::Span;

/// One capture, or while matching, one of the marks below.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    /// The group's index in [`Program::groups`](super::Program::groups); never 0. Marks are set in the top bits.
    pub(crate) group: u32,
    /// For a group that the pattern reads: [`Top::last`] before this entry. For others it may be [`EACH_CHAR`].
    below: u32,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

/// A balancing group popped the capture that `below` names.
const POP: u32 = 1 << 31;
/// Half a capture: its group opened at `start`.
const OPEN: u32 = 1 << 30;
/// Half a capture: its group closed at `end`.
const CLOSE: u32 = 1 << 29;
/// Stands for the entries `start..end` of the memo's archive.
const SPLICE: u32 = 1 << 28;
const GROUP: u32 = SPLICE - 1;
/// In place of [`Entry::below`]: each character from `start` to `end` is a capture. No group's last entry has it.
const EACH_CHAR: u32 = u32::MAX;
/// The same, and each of those characters is one byte.
const EACH_BYTE: u32 = u32::MAX - 1;
/// Likewise: it is its group's last entry, and others may be runs.
const AFTER_RUNS: u32 = u32::MAX - 2;

impl Entry {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(group: u32, start: usize, end: usize) -> Self {
        Self { group, below: 0, start, end }
    }

    /// Whether it stands for a capture of each of its characters.
    #[inline]
    pub(crate) fn is_run(&self) -> bool {
        self.below >= EACH_BYTE
    }

    /// Whether it stands for a capture of each of its bytes.
    #[inline]
    pub(crate) fn is_run_of_bytes(&self) -> bool {
        self.below == EACH_BYTE
    }

    /// For a group's last entry: whether any before it is a run.
    #[inline]
    pub(crate) fn follows_runs(&self) -> bool {
        self.below == AFTER_RUNS
    }

    pub(super) fn splice(start: usize, end: usize) -> Self {
        Self::new(SPLICE, start, end)
    }

    pub(super) fn spliced(&self) -> Option<Span> {
        (self.group == SPLICE).then_some((self.start, self.end))
    }
}

/// The top of a group's stack of captures, which is linked through the log.
#[derive(Clone, Copy)]
pub struct Top {
    /// One more than the index of the last capture, or 0 if there is none.
    last: u32,
    depth: u32,
}

impl Top {
    /// That of a group with no capture.
    pub const EMPTY: Self = Self { last: 0, depth: 0 };

    /// The number of captures.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn depth(self) -> usize {
        self.depth as usize
    }

    /// Whether there is a capture. Unlike the depth, this is also right for a group that the pattern never reads.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_set(self) -> bool {
        self.last != 0
    }
}

/// The captures of one match.
#[derive(Clone)]
pub struct Log {
    pub(super) entries: SmallVec<[Entry; 16]>,
    /// Whether the caller reads the captures.
    pub wanted: bool,
}

impl Log {
    /// A log for a caller that reads the captures.
    #[inline]
    pub(crate) fn wanted() -> Self {
        Self { entries: SmallVec::new(), wanted: true }
    }

    /// A log for a caller that needs only the whole match.
    #[inline]
    pub(crate) fn unwanted() -> Self {
        Self { entries: SmallVec::new(), wanted: false }
    }

    /// The log of a match that is to be returned. An `Option` keeps its tag in `wanted`, and only if that is a constant
    /// does the caller's test of it vanish, and with it one of two copies.
    #[inline(always)]
    pub(crate) fn finished(self) -> Self {
        Self { entries: self.entries, wanted: true }
    }

    /// After a match: every capture, ordered by group, and oldest first within a group.
    #[inline]
    pub(crate) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Records a capture, if captures are wanted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn capture(&mut self, group: u32, (start, end): Span) {
        if self.wanted {
            self.append(group, start, end);
        }
    }

    #[inline(never)]
    pub(super) fn append(&mut self, group: u32, start: usize, end: usize) {
        self.entries.push(Entry::new(group, start, end));
    }

    /// Adds an entry that the memo has kept.
    pub(super) fn add(&mut self, entry: Entry) {
        self.append(entry.group, entry.start, entry.end);
    }

    /// Records captures, each a group, a start and an end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn append_all(&mut self, captures: &[(u32, usize, usize)]) {
        if captures.len() > 4 { self.append_many(captures) } else { self.append_few(captures) }
    }

    /// Records captures, each a group and the indexes of its start and end among `variables`.
    #[inline(never)]
    pub fn append_from(&mut self, variables: &[usize], captures: &[(u32, usize, usize)]) {
        let entry = |&(group, start, end): &(u32, usize, usize)| Entry::new(group, variables[start], variables[end]);
        self.entries.extend(captures.iter().map(entry));
    }

    #[inline(never)]
    fn append_few(&mut self, captures: &[(u32, usize, usize)]) {
        for &(group, start, end) in captures {
            self.entries.push(Entry::new(group, start, end));
        }
    }

    /// Slower to start than [`Self::append_few`], but quicker for each capture.
    #[inline(never)]
    fn append_many(&mut self, captures: &[(u32, usize, usize)]) {
        self.entries.extend(captures.iter().map(|&(group, start, end)| Entry::new(group, start, end)));
    }

    /// Records where a group opened, for a capture whose two ends the memo may replay apart.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn open(&mut self, group: u32, at: usize) {
        self.capture(group | OPEN, (at, at));
    }

    /// Records where such a group closed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn close(&mut self, group: u32, at: usize) {
        self.capture(group | CLOSE, (at, at));
    }

    /// The number of entries.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn height(&self) -> usize {
        self.entries.len()
    }

    /// Undoes all entries above `height`, none of which may be stacked.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn truncate(&mut self, height: usize) {
        self.entries.truncate(height);
    }

    /// Records a capture of a group that the pattern reads. `tops` has a place for each such group's index.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, tops: &mut [Top], group: u32, (start, end): Span) {
        if let Some(top) = tops.get_mut(group as usize) {
            self.entries.push(Entry { group, below: top.last, start, end });
            *top = Top { last: self.entries.len() as u32, depth: top.depth.wrapping_add(1) };
        }
    }

    /// The capture that `top` names, or an empty span.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn span(&self, top: Top) -> Span {
        self.entries.get((top.last as usize).wrapping_sub(1)).map_or((0, 0), |entry| (entry.start, entry.end))
    }

    /// The capture that `top` names and those below it, latest first.
    pub(super) fn stack(&self, top: Top) -> impl Iterator<Item = Span> {
        let entry = |place: u32| self.entries.get((place as usize).wrapping_sub(1));
        core::iter::successors(entry(top.last), move |above| entry(above.below)).map(|entry| (entry.start, entry.end))
    }

    /// Pops the last capture of a group that has one, and gives it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self, tops: &mut [Top], group: u32) -> Span {
        let Some(top) = tops.get_mut(group as usize) else { return (0, 0) };
        let popped = self.entries.get((top.last as usize).wrapping_sub(1)).copied().unwrap_or_default();
        self.entries.push(Entry { group: group | POP, below: top.last, start: 0, end: 0 });
        *top = Top { last: popped.below, depth: top.depth.wrapping_sub(1) };
        (popped.start, popped.end)
    }

    /// Undoes all entries above `height`, pushes and pops included.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unwind(&mut self, tops: &mut [Top], height: usize) {
        for entry in self.entries.get(height..).unwrap_or_default().iter().rev() {
            if let Some(top) = tops.get_mut((entry.group & GROUP) as usize) {
                // A group that the pattern never reads may have a place too, whose depth means nothing.
                let depth = top.depth.wrapping_add_signed(if entry.group & POP == 0 { -1 } else { 1 });
                *top = Top { last: entry.below, depth };
            }
        }
        self.entries.truncate(height);
    }

    /// Does what [`Self::unwind`] does if all entries are of one group, but leaves its depth wrong.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn unwind_group(&mut self, top: &mut Top, height: usize) {
        if let Some(oldest) = self.entries.get(height) {
            top.last = oldest.below;
            self.entries.truncate(height);
        }
    }
}

/// What a balancing group captures: the text between the popped capture and its body, or their overlap.
#[inline]
pub fn between(popped: Span, body: Span) -> Span {
    let (later_start, earlier_end) = (popped.0.max(body.0), popped.1.min(body.1));
    (later_start.min(earlier_end), later_start.max(earlier_end))
}
