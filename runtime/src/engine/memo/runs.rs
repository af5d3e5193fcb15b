//! Runs through a class under the memo.

use super::store::State;
use crate::engine::vector::NOWHERE;
use crate::engine::{Class, Cursor, Search, utf8};

/// The end of a run is remembered at each multiple of this that the run passes.
const BLOCK: usize = 64;

impl Search {
    /// Where the run of `class` from `at` ends. `point` names the pair of class and direction.
    #[inline(never)]
    pub fn run_end<const BACK: bool>(&mut self, point: State, class: &Class, text: &[u8], at: usize) -> usize {
        if self.remembers() {
            return self.remember_run_end::<BACK>(point, class, text, at);
        }
        let scanned = if BACK { at } else { class.bytes_end(text, at) };
        let undecided = BACK || text.get(scanned).is_some_and(|&byte| class.must_decode(byte));
        let end = if undecided { class.run_end::<BACK>(text, scanned) } else { scanned };
        // Vectors pass many bytes for the price of a step, but limits promise to count each.
        self.spend(end.abs_diff(scanned) + if self.meter.is_some() { scanned - at } else { (scanned - at) / 64 });
        end
    }

    #[cold]
    fn remember_run_end<const BACK: bool>(&mut self, point: State, class: &Class, text: &[u8], from: usize) -> usize {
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
            self.spend(end.abs_diff(at) / 16 + 1);
            if end != edge || end == if BACK { 0 } else { text.len() } {
                break end;
            }
            if let Some(end) = self.memo().run_end(point, block) {
                break end;
            }
            (at, block) = (end, next(block));
        };
        let mut passed = first;
        while passed != block {
            self.memo().set_run_end(point, passed, end);
            passed = next(passed);
        }
        end
    }

    /// The nearest position beyond the cursor, up to `limit`, that `state` has not tried, or [`NOWHERE`].
    ///
    /// `limit` itself is always offered: it may be where an iteration began, which is a state of its own.
    #[cold]
    pub fn untried(&mut self, state: State, class: &Class, cursor: Cursor, limit: usize) -> usize {
        let Cursor { text, mut at } = cursor;
        if at == limit {
            return NOWHERE;
        }
        let (upwards, memo) = (limit > at, self.memo());
        loop {
            at = memo.nearest_unvisited(state, if upwards { at + 1 } else { at - 1 }, upwards);
            if at == NOWHERE || if upwards { at >= limit } else { at <= limit } {
                return limit;
            }
            if !class.is_wide() || !utf8::is_continuation(text[at]) {
                return at;
            }
            memo.mark(state, at);
        }
    }
}
