//! Writes the code that moves the cursor to the next position worth an attempt.

use super::{join, way};
use crate::plan::Plan;
use crate::prefilter::{Fitted, Prefilter, Reach, SearchPlan, Strategy, Walk};
use crate::resolve::{Direction, Encoding, Pattern};

pub struct Starts<'p> {
    search: &'p SearchPlan,
    pattern: &'p Pattern,
    metered: bool,
}

/// The variable for the position from which the required literal found last serves no more.
const HORIZON: &str = "horizon";
/// The variable for where a scan began, beyond which no walk goes.
const FLOOR: &str = "floor";

impl<'p> Starts<'p> {
    pub fn new(plan: &'p Plan, pattern: &'p Pattern) -> Self {
        Self { search: &plan.search, pattern, metered: plan.metered }
    }

    /// An expression for the first stop, if the screen is to find it.
    pub fn first_stop(&self) -> Option<String> {
        let find = match &self.search.strategy {
            // Limits must count the scan.
            _ if self.metered || self.pattern.direction == Direction::Backward => return None,
            Strategy::FirstByte { bytes, vectors: true } => format!("CLASS{}.find_near(text, from)", bytes.0),
            Strategy::Before(Fitted { quick: Prefilter::Bloom { distance: 1.., .. }, .. }, _) => return None,
            Strategy::Before(_, Reach { least: 0, .. }) => "PREFILTER.find(text, from)".to_owned(),
            Strategy::Before(_, Reach { least, .. }) => format!("PREFILTER.find(text, from + {least})"),
            _ => return None,
        };
        Some(match self.search.from_end {
            Some(_) => format!("if is_short(text, from) {{ {find} }} else {{ from }}"),
            None => find,
        })
    }

    /// Runs once for each search.
    pub fn prepare(&self) -> String {
        let from_end = |reach| format!("c.at = text.len(); {} {}", self.walk_back(reach, "from"), self.align());
        let mut code = match &self.search.strategy {
            Strategy::Before(Fitted { quick: Prefilter::Bloom { distance: 1.., .. }, .. }, _) => {
                format!("let mut {HORIZON} = 0;")
            }
            Strategy::Before(_, reach) if !reach.walks.is_empty() => format!("let mut {HORIZON} = 0;"),
            Strategy::Leftwards { reach, .. } if !reach.walks.is_empty() => format!("let mut {HORIZON} = NOWHERE;"),
            Strategy::BeforeEnd(reach) => from_end(reach),
            Strategy::FirstByte { .. } if self.first_stop().is_some() => "c.at = stop;".to_owned(),
            _ => String::new(),
        };
        if let Some(Fitted { thorough: Some(_), .. }) = self.search.strategy.prefilter() {
            code += "let mut stops = Stops::NONE;";
        }
        if let Some(reach) = &self.search.from_end {
            code += &format!("if !is_short(text, from) {{ {} }}", from_end(reach));
        }
        code
    }

    /// Runs before each attempt.
    pub fn seek(&self) -> String {
        let (way, align) = (way(self.pattern.direction), self.align());
        match &self.search.strategy {
            Strategy::Once | Strategy::Everywhere | Strategy::BeforeEnd(_) => String::new(),
            Strategy::FirstByte { bytes, vectors: false } => self.scan(&format!("c.seek::<{way}>(&CLASS{})", bytes.0)),
            Strategy::FirstByte { bytes, vectors: true } => {
                self.scan(&format!("c.seek_far::<{way}>(&CLASS{})", bytes.0))
            }
            Strategy::LineStarts(endings) => self.scan(&format!("c.seek_line(&CLASS{})", endings.0)),
            Strategy::Before(Fitted { quick: Prefilter::Bloom { distance: distance @ 1.., .. }, .. }, reach) => {
                let find = format!("c.move_to(PREFILTER.find_reach(c.text, c.at, &mut {HORIZON}))");
                let (scan, walk) = (self.scan_reaching(*distance, &find), self.walk_back(reach, FLOOR));
                format!("if c.at >= {HORIZON} {{ let {FLOOR} = c.at; {scan} {walk} {align} }}")
            }
            Strategy::Before(prefilter, reach) => self.seek_before(prefilter, reach),
            Strategy::Leftwards { length, reach, .. } => self.seek_leftwards(*length, reach),
            Strategy::After { prefilter, length, between } => {
                let scan = format!(
                    "c.step_back(0, {length}); {} if !c.move_past(c.at, {length}) {{ return NO_MATCH; }}",
                    self.scan(find(prefilter))
                );
                match between {
                    Some(between) => format!("if !c.peek().byte_in::<BACK>(&CLASS{}) {{ {scan} {align} }}", between.0),
                    None => format!("{scan} {align}"),
                }
            }
        }
    }

    fn seek_before(&self, prefilter: &Fitted, reach: &Reach) -> String {
        let (align, mut scan) = (self.align(), self.scan(find(prefilter)));
        if self.first_stop().is_some() {
            scan = format!("if c.at <= stop {{ c.at = stop; }} else {scan}");
        }
        let scan = shift("c.at +=", reach.least, ";") + &scan;
        if reach.walks.is_empty() {
            return scan + &shift("c.at -=", reach.least, ";") + align;
        }
        let also = prefilter.also.as_ref().map_or(String::new(), |_| {
            let scan = self.scan("c.move_to(ALSO.find(c.text, c.at))");
            format!("let first = c.at; c.at = {FLOOR}; {scan} c.at = c.at.max(first);")
        });
        let beyond = reach.least.checked_sub(1).map_or("+ 1".to_owned(), |back| shift("-", back, ""));
        let walk = self.walk_back(reach, FLOOR);
        format!(
            "if c.at >= {HORIZON} {{ let {FLOOR} = c.at; {scan} {also} {HORIZON} = c.at {beyond}; {walk} {align} }}"
        )
    }

    fn seek_leftwards(&self, length: usize, reach: &Reach) -> String {
        let scan = self.scan(&format!("c.move_to(PREFILTER.find_back(c.text, c.at, {length}))"));
        let (scan, align) = (shift("c.step_back(0,", reach.least, ");") + &scan, self.align());
        if reach.walks.is_empty() {
            return scan + &shift("c.at +=", reach.least, ";") + align;
        }
        let walk = |walk: &Walk| match *walk {
            // Under limits, attempts count the way.
            _ if self.metered => None,
            Walk::UpTo(class, most) => Some(format!("c.advance(&CLASS{}, ceiling, {most});", class.0)),
            Walk::Far(class) => Some(format!("c.advance_far(&CLASS{}, ceiling);", class.0)),
            Walk::Chars(_) | Walk::Dfa(_) => None,
        };
        let walk = reach.walks.iter().map(walk).collect::<Option<_>>().unwrap_or("c.at = ceiling;".to_owned());
        let ahead = shift("+", reach.least, "");
        format!("if c.at < {HORIZON} {{ let ceiling = c.at; {scan} {HORIZON} = c.at {ahead}; {walk} {align} }}")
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
        let inner_floor = if self.metered { FLOOR } else { floor };
        // With an opening to go by, attempts can cover a long way more quickly than the DFA.
        let by_dfa = if self.search.opening.is_some() { "near_start" } else { "leftmost_start" };
        let walk = |walk: &Walk| {
            let call = match *walk {
                Walk::UpTo(class, most) => format!("c.retreat(&CLASS{}, {inner_floor}, {most})", class.0),
                Walk::Chars(count) => format!("c.retreat_chars({inner_floor}, {count})"),
                Walk::Far(class) => format!("c.retreat_far(&CLASS{}, {inner_floor})", class.0),
                Walk::Dfa(_) => return format!("c.at = REACH.{by_dfa}(text, {floor}, c.at, search.begin());"),
            };
            if self.metered { format!("search.walk(&mut c, {floor}, |c, {FLOOR}| {call});") } else { call + ";" }
        };
        join(&reach.walks, "", &walk)
    }

    /// A prefilter may stop inside a character.
    fn align(&self) -> &'static str {
        match (self.pattern.encoding, self.pattern.direction) {
            (Encoding::Bytes, _) => "",
            (Encoding::Utf8, Direction::Forward) => "c.align::<FWD>();",
            (Encoding::Utf8, Direction::Backward) => "c.align::<BACK>();",
        }
    }
}

/// Code that shifts a position by `bytes`, or none for no bytes.
fn shift(before: &str, bytes: usize, after: &str) -> String {
    if bytes == 0 { String::new() } else { format!("{before} {bytes}{after}") }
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
