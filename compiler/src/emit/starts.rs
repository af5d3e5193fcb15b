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
    /// The body of a screen that finds the first stop, if that is how this search begins.
    pub fn screen(&self) -> Option<String> {
        match self.strategy {
            // Limits must count the scan.
            _ if self.metered || self.pattern.direction == Direction::Backward => None,
            Strategy::FirstByte { bytes, vectors: true } => Some(format!(
                "let mut c = Cursor::new(text, from); if c.seek_far::<FWD>(&CLASS{}) {{ c.at }} else {{ NOWHERE }}",
                bytes.0
            )),
            Strategy::Before(Fitted { quick: Prefilter::Bloom { distance: 1.., .. }, .. }, _) => None,
            Strategy::Before(_, Reach { least: 0, .. }) => Some("PREFILTER.find(text, from)".to_owned()),
            Strategy::Before(_, Reach { least, .. }) => Some(format!("PREFILTER.find(text, from + {least})")),
            _ => None,
        }
    }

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
                format!("c.at = text.len(); {} {}", self.walk_back(reach, "from"), self.align())
            }
            Strategy::FirstByte { .. } if self.screen().is_some() => "c.at = stop;".to_owned(),
            _ => stops.to_owned(),
        }
    }

    /// Runs before each attempt.
    pub fn seek(&self) -> String {
        let (way, align) = (way(self.pattern.direction), self.align());
        match self.strategy {
            Strategy::Once | Strategy::Everywhere | Strategy::BeforeEnd(_) => String::new(),
            Strategy::FirstByte { bytes, vectors: false } => self.scan(&format!("c.seek::<{way}>(&CLASS{})", bytes.0)),
            Strategy::FirstByte { bytes, vectors: true } => {
                self.scan(&format!("c.seek_far::<{way}>(&CLASS{})", bytes.0))
            }
            Strategy::LineStarts(endings) => self.scan(&format!("c.seek_line(&CLASS{})", endings.0)),
            Strategy::Before(Fitted { quick: Prefilter::Bloom { distance: distance @ 1.., .. }, .. }, reach) => {
                let scan = self.scan_reaching(*distance, "c.move_to(PREFILTER.find_reach(c.text, c.at, &mut horizon))");
                format!("if c.at >= horizon {{ let floor = c.at; {scan} {} {align} }}", self.walk_back(reach, "floor"))
            }
            Strategy::Before(prefilter, reach) => {
                let (ahead, back) = match reach.least {
                    0 => (String::new(), String::new()),
                    least => (format!("c.at += {least};"), format!(" - {least}")),
                };
                let mut scan = self.scan(find(prefilter));
                if self.screen().is_some() {
                    scan = format!("if c.at <= stop {{ c.at = stop; }} else {scan}");
                }
                let scan = ahead + &scan;
                if reach.walks.is_empty() {
                    let retreat = if reach.least == 0 { String::new() } else { format!("c.at -= {};", reach.least) };
                    return format!("{scan} {retreat} {align}");
                }
                // The required literal found last serves for all starts below the horizon.
                let walk = self.walk_back(reach, "floor");
                let also = prefilter.also.as_ref().map_or(String::new(), |_| {
                    let scan = self.scan("c.move_to(ALSO.find(c.text, c.at))");
                    format!("let first = c.at; c.at = floor; {scan} c.at = c.at.max(first);")
                });
                format!(
                    "if c.at >= horizon {{ let floor = c.at; {scan} {also} horizon = c.at{back} + 1; {walk} {align} }}"
                )
            }
            Strategy::After { prefilter, length, trail } => {
                let scan = format!(
                    "c.step_back(0, {length}); {} if !c.move_past(c.at, {length}) {{ return NO_MATCH; }}",
                    self.scan(find(prefilter))
                );
                match trail {
                    Some(trail) => format!("if !c.peek().byte_in::<BACK>(&CLASS{}) {{ {scan} {align} }}", trail.0),
                    None => format!("{scan} {align}"),
                }
            }
        }
    }

    /// Runs after a failed attempt, if the search has an `OPENING`.
    pub fn seek_opening(&self) -> String {
        self.scan("c.move_to(OPENING.find(c.text, c.at))") + self.align()
    }

    /// Ends the search unless `found`, a condition that moves the cursor, holds.
    fn scan(&self, found: &str) -> String {
        self.scan_reaching(0, found)
    }

    /// The same for a scan that looks up to `reach` bytes further ahead.
    fn scan_reaching(&self, reach: usize, found: &str) -> String {
        if !self.metered {
            return format!("if !{found} {{ return NO_MATCH; }}");
        }
        let way = way(self.pattern.direction);
        format!("if !search.seek::<{way}>(&mut c, {reach}, |c| {found}) {{ return NO_MATCH; }}")
    }

    fn walk_back(&self, reach: &Reach, floor: &str) -> String {
        let inner_floor = if self.metered { "floor" } else { floor };
        let walk = |walk: &Walk| {
            let call = match *walk {
                Walk::UpTo(class, most) => format!("c.retreat(&CLASS{}, {inner_floor}, {most})", class.0),
                Walk::Chars(count) => format!("c.retreat_chars({inner_floor}, {count})"),
                Walk::Far(class) => format!("c.retreat_far(&CLASS{}, {inner_floor})", class.0),
                Walk::Dfa(_) => return format!("c.at = REACH.leftmost_start(text, {floor}, c.at, search.begin());"),
            };
            if self.metered { format!("search.walk(&mut c, {floor}, |c, floor| {call});") } else { call + ";" }
        };
        join(&reach.walks, "", &walk)
    }

    /// A prefilter may stop inside a character.
    fn align(&self) -> &'static str {
        if self.pattern.encoding == Encoding::Utf8 { "c.align::<FWD>();" } else { "" }
    }
}

/// A condition that moves the cursor to a prefilter's next stop.
fn find(prefilter: &Fitted) -> &'static str {
    match prefilter.thorough {
        Some(_) => {
            "c.move_to(if stops.are_dense(c.text, c.at) { THOROUGH.find(c.text, c.at) } \
             else { PREFILTER.find(c.text, c.at) })"
        }
        None => "c.move_to(PREFILTER.find(c.text, c.at))",
    }
}
