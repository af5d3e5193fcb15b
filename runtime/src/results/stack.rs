//! The walk over one group's captures.

use core::iter::FusedIterator;
use core::ops::Range;
use core::{fmt, slice};

use crate::engine::Entry;
use crate::{Capture, Text};

/// The captures of one group, oldest first. Made by [`Group::captures`](crate::Group::captures).
#[must_use = "iterators are lazy"]
pub struct Captures<'m, 't, T: ?Sized = str> {
    text: &'t T,
    stack: slice::Iter<'m, Entry>,
    /// What is left of a run that has been taken from either end of `stack`. Each character is a capture.
    front: Range<usize>,
    back: Range<usize>,
    left: usize,
}

impl<'m, 't, T: Text + ?Sized> Captures<'m, 't, T> {
    #[inline]
    pub(super) fn new(text: &'t T, stack: &'m [Entry]) -> Self {
        let count = |entry: &Entry| match entry.is_run() {
            true if entry.is_run_of_bytes() => entry.end - entry.start,
            true => (entry.start..entry.end).filter(|&at| text.is_boundary(at)).count(),
            false => 1,
        };
        let has_runs = stack.last().is_some_and(Entry::follows_runs);
        let left = if has_runs { stack.iter().map(count).sum() } else { stack.len() };
        Self { text, stack: stack.iter(), front: 0..0, back: 0..0, left }
    }

    /// Drops the next `count` captures, which must be there.
    fn pass_over(&mut self, mut count: usize) {
        while count > 0 {
            match self.stack.as_slice().first() {
                Some(run) if run.is_run_of_bytes() && self.front.is_empty() => {
                    let passed = count.min(run.end - run.start);
                    self.front = run.start + passed..run.end;
                    self.stack.next();
                    self.left -= passed;
                    count -= passed;
                }
                _ => {
                    self.next();
                    count -= 1;
                }
            }
        }
    }
}

impl<'t, T: Text + ?Sized> Iterator for Captures<'_, 't, T> {
    type Item = Capture<'t, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        if self.front.is_empty() {
            self.front = match self.stack.next() {
                Some(entry) if entry.is_run() => entry.start..entry.end,
                Some(entry) => return Some(Capture::new(self.text, (entry.start, entry.end))),
                None => core::mem::take(&mut self.back),
            };
        }
        let Range { start, end } = self.front;
        self.front.start = (start + 1..end).find(|&at| self.text.is_boundary(at)).unwrap_or(end);
        Some(Capture::new(self.text, (start, self.front.start)))
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        // Without runs, each entry is one capture.
        if self.left == self.stack.len() && n > 0 {
            self.stack.nth(n - 1);
            self.left = self.stack.len();
        } else {
            self.pass_over(n.min(self.left));
        }
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<T: Text + ?Sized> DoubleEndedIterator for Captures<'_, '_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        if self.back.is_empty() {
            self.back = match self.stack.next_back() {
                Some(entry) if entry.is_run() => entry.start..entry.end,
                Some(entry) => return Some(Capture::new(self.text, (entry.start, entry.end))),
                None => core::mem::take(&mut self.front),
            };
        }
        let Range { start, end } = self.back;
        self.back.end = (start..end).rfind(|&at| self.text.is_boundary(at)).unwrap_or(start);
        Some(Capture::new(self.text, (self.back.end, end)))
    }
}

impl<T: Text + ?Sized> ExactSizeIterator for Captures<'_, '_, T> {}
impl<T: Text + ?Sized> FusedIterator for Captures<'_, '_, T> {}

impl<T: ?Sized> Clone for Captures<'_, '_, T> {
    fn clone(&self) -> Self {
        Self { stack: self.stack.clone(), front: self.front.clone(), back: self.back.clone(), ..*self }
    }
}

impl<T: Text + ?Sized> fmt::Debug for Captures<'_, '_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
