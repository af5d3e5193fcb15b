//! The captures of one match.

use smallvec::SmallVec;

/// One capture.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// The group's index in [`Program::groups`](super::Program::groups); never 0.
    pub(crate) group: u32,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

/// The captures of one match.
#[derive(Clone)]
pub struct Log {
    entries: SmallVec<[Entry; 16]>,
    wanted: bool,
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

    /// After a match: every capture, ordered by group, and oldest first within a group.
    #[inline]
    pub(crate) fn entries(&self) -> &[Entry] {
        &self.entries
    }
}
