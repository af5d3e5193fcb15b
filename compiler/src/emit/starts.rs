//! Writes the code that moves the cursor to the next position worth an attempt.

use super::{join, way};
use crate::prefilter::{Fitted, Prefilter, Reach, Strategy, Walk};
use crate::resolve::{Direction, Encoding, Pattern};

pub struct Starts<'p> {
    pub strategy: &'p Strategy,
    pub pattern: &'p Pattern,
    pub metered: bool,
}

impl Starts<'_> {
    /// Runs once for each search.
    pub fn prepare(&self) -> String {
        let stops = match self.strategy.prefilter() {
            Some(Fitted { thorough: Some(_), .. }) => "let mut stops = Stops::NONE;",
            _ => "",
        };
        match self.strategy {
            Strategy::Before(Fitted { quick: Prefilter::Bloom { distance: 1.., .. }, .. }, _) => {
                "let mut horizon = 0;".to_owned()
            }
            Strategy::Before(_, reach) if !reach.walks.is_empty() => format!("let mut horizon = 0; {stops}"),
            Strategy::BeforeEnd(reach) => {
                let spend = if self.metered { "search.spend_on((c.at, text.len()));" } else { "" };
                format!("c.at = text.len(); {} {} {spend}", walk_back(reach, "from"), self.align())
            }
            _ => stops.to_owned(),
        }
    }

    /// Runs before each attempt.
    pub fn seek(&self) -> String {
        let (way, align) = (way(self.pattern.direction), self.align());
        match self.strategy {
            Strategy::Once { first_bytes: Some(first_bytes) } => {
                format!("if !c.passes::<{}>(FIRST_BYTES) {{ return NO_MATCH; }}", first_bytes.len())
            }
            Strategy::Once { .. } | Strategy::Everywhere | Strategy::BeforeEnd(_) => String::new(),
            Strategy::FirstByte { bytes, vectors: false } => self.scan(&format!("c.seek::<{way}>(&CLASS{})", bytes.0)),
            Strategy::FirstByte { bytes, vectors: true } => {
                self.scan(&format!("c.seek_far::<{way}>(&CLASS{})", bytes.0))
            }
            Strategy::LineStarts(endings) => self.scan(&format!("c.seek_line(&CLASS{})", endings.0)),
            Strategy::Before(Fitted { quick: Prefilter::Bloom { distance: 1.., .. }, .. }, reach) => {
                let scan = self.scan("c.move_to(PREFILTER.find_reach(text, c.at, &mut horizon))");
                format!("if c.at >= horizon {{ let floor = c.at; {scan} {} {align} }}", walk_back(reach, "floor"))
            }
            Strategy::Before(prefilter, reach) => {
                let (ahead, back) = match reach.least {
                    0 => (String::new(), String::new()),
                    least => (format!(" + {least}"), format!(" - {least}")),
                };
                let scan = self.scan(&format!("c.move_to({})", find(prefilter, &format!("c.at{ahead}"))));
                if reach.walks.is_empty() {
                    let retreat = if reach.least == 0 { String::new() } else { format!("c.at -= {};", reach.least) };
                    return format!("{scan} {retreat} {align}");
                }
                // The required literal found last serves for all starts below the horizon.
                let walk = walk_back(reach, "floor");
                format!("if c.at >= horizon {{ let floor = c.at; {scan} horizon = c.at{back} + 1; {walk} {align} }}")
            }
            Strategy::After { prefilter, length, trail } => {
                let found = find(prefilter, &format!("c.at.saturating_sub({length})"));
                let scan = self.scan(&format!("c.move_past({found}, {length})"));
                match trail {
                    Some(trail) => format!("if !c.peek().byte_in::<BACK>(&CLASS{}) {{ {scan} {align} }}", trail.0),
                    None => format!("{scan} {align}"),
                }
            }
        }
    }

    /// Runs after a failed attempt, if the search has an `OPENING`.
    pub fn seek_opening(&self) -> String {
        self.scan("c.move_to(OPENING.find(text, c.at))") + self.align()
    }

    /// Ends the search unless `found`, a condition that moves the cursor, holds.
    fn scan(&self, found: &str) -> String {
        if !self.metered {
            return format!("if !{found} {{ return NO_MATCH; }}");
        }
        let end = if self.pattern.direction == Direction::Forward { "text.len()" } else { "0" };
        format!(
            "let scanned = c.at; if !{found} {{ search.spend_on((scanned, {end})); search.within_limits(log, 0); \
             return NO_MATCH; }} search.spend_on((scanned, c.at));"
        )
    }

    /// A prefilter may stop inside a character.
    fn align(&self) -> &'static str {
        if self.pattern.encoding == Encoding::Utf8 { "c.align::<FWD>();" } else { "" }
    }
}

/// An expression for a prefilter's next stop.
fn find(prefilter: &Fitted, from: &str) -> String {
    let quick = format!("PREFILTER.find(text, {from})");
    match prefilter.thorough {
        Some(_) => format!("if stops.are_dense(text, c.at) {{ THOROUGH.find(text, {from}) }} else {{ {quick} }}"),
        None => quick,
    }
}

fn walk_back(reach: &Reach, floor: &str) -> String {
    let walk = |walk: &Walk| match *walk {
        Walk::UpTo(class, most) => format!("c.retreat(&CLASS{}, {floor}, {most});", class.0),
        Walk::Chars(count) => format!("c.retreat_chars({floor}, {count});"),
        Walk::Dfa(_) => format!("c.at = REACH.leftmost_start(text, {floor}, c.at);"),
        Walk::Far(class) => format!("c.retreat_far(&CLASS{}, {floor});", class.0),
    };
    join(&reach.walks, "", &walk)
}
