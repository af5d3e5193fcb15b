//! Scans under limits. They go a window at a time, so that a limit can end one that is very long.
//!
//! Each counts a step for each byte. One that is cut short may give anything, since the meter then refuses every
//! later check.

use super::{Class, Cursor, Search, Span, utf8};

/// The bytes between two looks at the limits.
pub(super) const WINDOW: usize = 32 << 10;
/// More than any scan needs to see beyond a position, to judge it.
const MARGIN: usize = 1 << 10;

/// The position `distance` bytes on from `at`, or the text's edge. In UTF-8, it goes on to a character boundary.
fn beyond<const BACK: bool>(text: &[u8], at: usize, distance: usize) -> usize {
    let at = if BACK { at.saturating_sub(distance) } else { at.saturating_add(distance).min(text.len()) };
    utf8::nearby_boundary::<BACK>(text, at)
}

impl Search {
    /// Counts steps, and tells whether the limits on steps and time allow more.
    #[inline]
    pub(super) fn spend_and_check(&mut self, steps: usize) -> bool {
        self.spend(steps);
        self.meter.as_mut().is_none_or(|meter| meter.allows(self.steps, 0))
    }

    /// Does what `seek` does: it moves a cursor to the nearest position of some kind, or tells that there is none.
    /// To judge a position it may look `reach` bytes further than others do.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seek<const BACK: bool>(
        &mut self,
        cursor: &mut Cursor,
        reach: usize,
        mut seek: impl FnMut(&mut Cursor) -> bool,
    ) -> bool {
        let (text, width) = (cursor.text, (WINDOW + MARGIN).saturating_add(reach));
        loop {
            let (from, end) = (cursor.at, if BACK { 0 } else { text.len() });
            let cut = if from.abs_diff(end) <= width { end } else { beyond::<BACK>(text, from, width) };
            let (offset, window) = if BACK { (cut, &text[cut..]) } else { (0, &text[..cut]) };
            let mut inside = Cursor { text: window, at: from - offset };
            let found = seek(&mut inside);
            cursor.at = if found { inside.at + offset } else { cut };
            if found && (cut == end || cursor.at.abs_diff(from) <= WINDOW) {
                self.spend_on((from, cursor.at));
                return true;
            }
            if cut != end {
                cursor.at = beyond::<BACK>(text, from, WINDOW);
            }
            self.spend_on((from, cursor.at));
            if !self.spend_and_check(0) || cut == end {
                return false;
            }
        }
    }

    /// Does what `skip` does: it takes all members of a class.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip<const BACK: bool>(&mut self, cursor: &mut Cursor, skip: impl Fn(&mut Cursor)) {
        self.seek::<BACK>(cursor, 0, |cursor| {
            skip(cursor);
            true
        });
    }

    /// Does what `walk` does: it moves left as far as a match could begin, but no further than a floor. Where that
    /// is further than a window, it goes straight to `floor`, and leaves the rest to attempts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn walk(&mut self, cursor: &mut Cursor, floor: usize, walk: impl Fn(&mut Cursor, usize)) {
        let (from, near) = (cursor.at, cursor.at.saturating_sub(WINDOW).max(floor));
        walk(cursor, near);
        self.spend(from.abs_diff(cursor.at));
        if cursor.at <= near {
            cursor.at = cursor.at.min(floor);
        }
    }

    /// Does what [`Cursor::give_back_to`] does.
    #[inline]
    pub fn give_back_to(&mut self, cursor: &mut Cursor, floor: usize, wanted: &Class, distance: usize) -> bool {
        loop {
            let (from, near) = (cursor.at, cursor.at.saturating_sub(WINDOW).max(floor));
            if cursor.give_back_to(near, wanted, distance) {
                return self.spend_and_check(from - cursor.at);
            }
            if !self.spend_and_check(from.saturating_sub(near)) || near == floor {
                return false;
            }
            cursor.at = near;
        }
    }

    /// Does what `compare` does: it takes the text of a span again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn compare<const BACK: bool>(
        &mut self,
        cursor: &mut Cursor,
        (mut start, mut end): Span,
        compare: impl Fn(&mut Cursor, Span) -> bool,
    ) -> bool {
        loop {
            let piece = match end.saturating_sub(start) {
                0..=WINDOW => (start, end),
                _ if BACK => (beyond::<BACK>(cursor.text, end, WINDOW).max(start), end),
                _ => (start, beyond::<BACK>(cursor.text, start, WINDOW).min(end)),
            };
            if !(self.spend_and_check(piece.1.saturating_sub(piece.0)) && compare(cursor, piece)) {
                return false;
            }
            if piece == (start, end) {
                return true;
            }
            (start, end) = if BACK { (start, piece.0) } else { (piece.1, end) };
        }
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::String;

    use crate::engine::{Exceeded, Meter, Pays, Program, Query};
    use crate::{Limits, regex};

    const LONG: usize = 400_000;

    /// Each budget ends the search at another point, some of them in each of its scans.
    #[track_caller]
    fn stops_in_time(program: &'static Program, [head, unit, tail]: [&str; 3]) {
        let text = String::from(head) + &unit.repeat(LONG / unit.len()) + tail;
        let from = if program.backward { text.len() } else { 0 };
        for budget in (0..3 * LONG as u64).step_by(LONG / 4) {
            let mut query = Query::new(program, from);
            query.limit(Meter::new(Some(budget), None, None));
            program.find(text.as_bytes(), from, &mut query);
            let search = query.begin();
            assert!(search.steps <= budget + (64 << 10), "{}: {} steps for {budget}", program.pattern, search.steps);
            if search.exceeded() != Some(Exceeded::Steps) {
                return assert!(budget >= LONG as u64 * 3 / 4, "{} ends within {budget} steps", program.pattern);
            }
        }
    }

    macro_rules! limited {
        ($($arguments:tt)*) => { regex!($($arguments)*, limits = Limits::new()).__program() };
    }

    #[test]
    fn limits_end_runs() {
        stops_in_time(limited!(r"a\s+"), ["a", " ", ""]);
        stops_in_time(limited!(r"^.*"), ["", "я", ""]);
        stops_in_time(limited!(r"\w+", right_to_left), ["", "я", ""]);
        stops_in_time(limited!(r"^\w{1,900000}"), ["", "a", ""]);
        stops_in_time(limited!(r"^\w{390000}"), ["", "a", ""]);
        stops_in_time(limited!(r"^(?=(.*)Q\1)"), ["Q", "a", ""]);
        stops_in_time(limited!(r"^(?=(?:a|aa)*\s*\d)"), ["aaa", " ", ""]);
    }

    #[test]
    fn limits_end_searches_for_a_start() {
        stops_in_time(limited!("needle"), ["", "a", ""]);
        stops_in_time(limited!(r"\d"), ["", "a", ""]);
        stops_in_time(limited!(r"\d", right_to_left), ["", "a", ""]);
        stops_in_time(limited!(r"^\d", multiline), ["", "a", ""]);
        stops_in_time(limited!(r"\w+@Q"), ["", "a", "@Q"]);
    }

    #[test]
    fn limits_end_backreferences() {
        stops_in_time(limited!(r"^(?=(a+))\1", ignore_case), ["", "a", ""]);
    }
}
