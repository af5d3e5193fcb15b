//! Runs through a class under the memo.

use super::table::{Plane, State};
use super::{Memo, Stretch};
use crate::engine::vector::NOWHERE;
use crate::engine::{Class, Cursor, Search, utf8};

/// The end of a run is remembered at each multiple of this that the run passes.
const BLOCK: usize = 64;

impl Search {
    /// Where the run of `class` from `at` ends. `point` names the pair of class and direction.
    #[inline]
    pub fn run_end<const BACK: bool>(&mut self, point: u64, class: &Class, text: &[u8], at: usize) -> usize {
        self.spend(1);
        let Some(memo) = &mut self.memo else { return self.scan_run::<BACK>(class, text, at) };
        match *Stretch::slot(&mut memo.runs, (point, 0)) {
            known if !known.holds((point, 0), at) => memo.run_end::<BACK>((point, 0), class, text, at, |bytes| {
                self.steps += if self.meter.is_some() { bytes } else { bytes / 16 } as u64 + 1;
                self.meter.as_mut().is_none_or(|meter| meter.allows(self.steps, 0))
            }),
            known if BACK => known.first,
            known => known.last,
        }
    }

    #[inline(never)]
    fn scan_run<const BACK: bool>(&mut self, class: &Class, text: &[u8], at: usize) -> usize {
        let end = if self.meter.is_some() {
            let mut cursor = Cursor { text, at };
            self.skip::<BACK>(&mut cursor, |cursor| cursor.at = scan::<BACK>(class, cursor.text, cursor.at).1);
            cursor.at
        } else {
            // Vectors pass many bytes for the price of a step.
            let (undecoded, end) = scan::<BACK>(class, text, at);
            self.spend((undecoded - at) / 32 + end.abs_diff(undecoded));
            end
        };
        if self.steps > self.trigger.allowance {
            self.start_memo_if_due(end);
        }
        end
    }

    /// The nearest position beyond the cursor, up to `limit`, that `state` has not tried, or [`NOWHERE`].
    ///
    /// `limit` itself is always offered: it may be where an iteration began, which is a state of its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn untried(&mut self, state: State, class: &Class, cursor: Cursor, limit: usize) -> usize {
        let Cursor { text, at } = cursor;
        match &mut self.memo {
            Some(memo) if at < limit => memo.untried::<true>(state, class, text, at, limit),
            Some(memo) if at > limit => memo.untried::<false>(state, class, text, at, limit),
            _ => NOWHERE,
        }
    }
}

/// How far a run goes without decoding, and where it ends.
#[inline(always)]
fn scan<const BACK: bool>(class: &Class, text: &[u8], at: usize) -> (usize, usize) {
    let undecoded = if BACK { at } else { class.bytes_end(text, at) };
    let goes_on = BACK || text.get(undecoded).is_some_and(|&byte| class.must_decode(byte));
    (undecoded, if goes_on { class.run_end::<BACK>(text, undecoded) } else { undecoded })
}

impl Memo {
    /// `may_scan` counts the bytes scanned, and tells whether the limits allow more.
    #[inline(never)]
    fn run_end<const BACK: bool>(
        &mut self,
        run: State,
        class: &Class,
        text: &[u8],
        from: usize,
        mut may_scan: impl FnMut(usize) -> bool,
    ) -> usize {
        let mut second = Cursor { text, at: from };
        if !(if class.is_wide() { second.char_in::<BACK>(class) } else { second.byte_in::<BACK>(class) }) {
            return from;
        }
        // Backing out of a loop enters the same run again one character earlier.
        let latest = Stretch::slot(&mut self.runs, run);
        if latest.holds(run, second.at) {
            (latest.first, latest.last) = (latest.first.min(from), latest.last.max(from));
            return if BACK { latest.first } else { latest.last };
        }
        let next = |block: usize| if BACK { block.saturating_sub(1) } else { block + 1 };
        let first = if BACK { from / BLOCK } else { from.div_ceil(BLOCK) };
        let (mut at, mut block) = (from, first);
        let end = loop {
            let edge = text.len().min(block * BLOCK);
            let edge = match (class.is_wide(), BACK) {
                (false, _) => edge,
                (true, false) => utf8::boundary_from(text, edge),
                (true, true) => utf8::boundary_up_to(text, edge),
            };
            let end = match BACK {
                false => class.run_end::<BACK>(&text[..edge], class.bytes_end(&text[..edge], at)),
                true => class.run_end::<BACK>(&text[edge..], at - edge) + edge,
            };
            if !may_scan(end.abs_diff(at)) {
                return end;
            }
            if end != edge || end == if BACK { 0 } else { text.len() } {
                break end;
            }
            if let Some(end) = (self.table.get(run, Plane::RunEnds, block) as usize).checked_sub(1) {
                break end;
            }
            (at, block) = (end, next(block));
        };
        let mut passed = first;
        while passed != block {
            *self.table.entry(run, Plane::RunEnds, passed) = end as u64 + 1;
            passed = next(passed);
        }
        *Stretch::slot(&mut self.runs, run) = Stretch { state: run, first: from.min(end), last: from.max(end) };
        end
    }

    #[inline(never)]
    fn untried<const UP: bool>(
        &mut self,
        state: State,
        class: &Class,
        text: &[u8],
        mut at: usize,
        limit: usize,
    ) -> usize {
        loop {
            at = self.unvisited::<UP>(state, if UP { at + 1 } else { at - 1 }, limit);
            if at == limit || !class.is_wide() || !utf8::is_continuation(text[at]) {
                return at;
            }
            self.mark(state, at);
        }
    }
}
