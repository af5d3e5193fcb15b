//! Writes a matcher: the loop that finds a start, makes an attempt there, and moves on if that fails.

use super::attempt::{AttemptCode, attempt};
use super::expressions::Expressions;
use super::starts::Starts;
use super::way;
use crate::lower::steps::Label;
use crate::lower::{Attempt, Uses};
use crate::plan::{AliasedRuns, Dfas, Groups, Plan};
use crate::prefilter::Strategy;
use crate::resolve::{Direction, Encoding, Pattern};

pub fn matcher(name: &str, planned: &Attempt, plan: &Plan, pattern: &Pattern) -> String {
    let signature =
        format!("fn {name}(text: &[u8], from: usize, stop: usize, search: &mut Query, log: &mut Log) -> Span");
    if !planned.jumps_to(Label::MATCHED) {
        return format!("{signature} {{ NO_MATCH }}");
    }
    let AttemptCode { body, parts, names } = attempt(planned);
    let expressions = Expressions { attempt: planned, names: &names };
    let starts = Starts::new(plan, pattern);
    let (mut variables, mut mark) = (String::new(), String::new());
    // An eager DFA leaves an attempt nothing to do but to fill in groups.
    let attempts = !matches!(plan.dfas, Some(Dfas { eager: true, groups: Groups::None, .. }));
    if attempts {
        variables = declare(expressions);
        if let Some(var) = planned.fails_up_to {
            mark = format!("{} = start;", expressions.var(var));
        }
    }
    let trail = if planned.uses.trail { "let trail = &mut Trail::empty();" } else { "" };
    let [begin_first, begin_each] =
        if attempts || plan.metered { begin_search(planned, plan.metered || !parts.is_empty()) } else { [""; 2] };
    let (prepare, seek) = (starts.prepare(), starts.seek());
    let search = Loop { attempt: planned, plan, pattern, starts: &starts, expressions }
        .around(&format!("{seek} {begin_each} start = c.at; {mark} {trail}"), &body);
    let span = if pattern.direction == Direction::Forward { "(start, c.at)" } else { "(c.at, start)" };
    format!(
        "{signature} {{ {parts} let mut c = Cursor::new(text, from); let mut start; {variables} {begin_first} \
         {prepare} {search} {} {span} }}",
        finish(&planned.uses, unalias(plan, pattern))
    )
}

/// The loop over starts.
struct Loop<'l> {
    attempt: &'l Attempt,
    plan: &'l Plan,
    pattern: &'l Pattern,
    starts: &'l Starts<'l>,
    expressions: Expressions<'l>,
}

impl Loop<'_> {
    fn around(&self, seek: &str, body: &str) -> String {
        let moves_on = self.plan.search.strategy.moves_on();
        let goes_on = self.attempt.leaves_search_open(moves_on);
        let mut code = match (self.attempt.jumps_to(Label::FAILED), moves_on) {
            (false, _) => body.to_owned(),
            (true, false) => format!("'attempt: {{ {body} }} return NO_MATCH;"),
            (true, true) => format!("'attempt: {{ {body} }} {}", self.move_on()),
        };
        if self.attempt.jumps_to(Label::STUCK) {
            code = format!("'stuck: {{ {code} }} {}", self.undo_captures());
            code += if self.attempt.uses.stack { "stack.truncate(0);" } else { "" };
        }
        match &self.plan.dfas {
            Some(Dfas { eager: true, groups, .. }) => {
                let decide =
                    "if !c.move_to(DFAS.forward.end_of_match(text, start, search.origin)) { return NO_MATCH; }";
                code = match groups {
                    Groups::None => decide.to_owned(),
                    _ => format!("{decide} if !log.wanted {{ break 'search; }} c.at = start; {code}"),
                };
            }
            Some(Dfas { groups, .. }) if goes_on => {
                let finish = match groups {
                    Groups::Traced { .. } if self.plan.aliased != AliasedRuns::None => {
                        format!("{{ {} return span; }}", unalias(self.plan, self.pattern))
                    }
                    Groups::Traced { unsorted: true, .. } => "{ log.sort(); return span; }".to_owned(),
                    _ => "return span,".to_owned(),
                };
                code += &format!(
                    "match DFAS.take_over(text, start, search.begin(), log) {{ \
                     Verdict::Final(span) => {finish} Verdict::Resume(at) => c.at = at, }}"
                );
            }
            _ => {}
        }
        format!("'search: {} {{ {seek} {code} }}", if goes_on { "loop" } else { "" })
    }

    /// After a failed attempt: goes to the next position that may be a start. Falls through to any DFA.
    fn move_on(&self) -> String {
        let Self { attempt, plan, pattern, starts, expressions } = *self;
        let counts_reach = plan.dfas.is_some() && plan.search.reads_far;
        let mut code = if counts_reach { "let reached = c.at;".to_owned() } else { String::new() };
        code += &self.undo_captures();
        code += &format!("c.at = {};", attempt.fails_up_to.map_or("start", |var| expressions.var(var)));
        if let (Some(word), None) = (plan.search.skips_word, attempt.fails_up_to) {
            code += &expressions.scan(Direction::Forward, format!("c.scan_chars(&CLASS{});", word.0));
        }
        // A scan for first bytes passes over the rest of a character by itself.
        let scans =
            matches!(plan.search.strategy, Strategy::FirstByte { .. }) && pattern.direction == Direction::Forward;
        let unit = if scans || pattern.encoding == Encoding::Bytes { "byte" } else { "char" };
        code += &format!("if !c.any_{unit}::<{}>() {{ return NO_MATCH; }}", way(pattern.direction));
        if plan.search.opening.is_some() || plan.dfas.is_some() {
            code += "if c.is_near_end() { continue 'search; }";
        }
        if plan.search.opening.is_some() {
            code += &starts.seek_opening();
        }
        if plan.dfas.is_some() {
            let (cycles, reached) = (plan.search.miss, if counts_reach { "reached" } else { "c.at" });
            code += &format!("if search.affords_miss({cycles}, {reached}, c.at) {{ continue 'search; }} start = c.at;");
        }
        code
    }

    fn undo_captures(&self) -> String {
        if self.attempt.uses.log { self.expressions.undo_captures("0") } else { String::new() }
    }
}

fn declare(Expressions { attempt, names }: Expressions) -> String {
    let uses = &attempt.uses;
    let mut code = String::new();
    if names.in_array {
        code += &array("slots", "usize", "0", attempt.variables.slots + 1);
    }
    for name in &names.locals {
        code += &format!("let mut {name}: usize = 0;");
    }
    if uses.stack || names.in_array {
        code += "let mut stack = Stack::empty();";
    }
    if uses.tops > 0 || names.in_array {
        code += &array("tops", "Top", "Top::EMPTY", uses.tops);
    }
    code
}

/// Turns the query into its search for an attempt that needs one throughout: before the loop, or else in it, since
/// many texts have no place for an attempt.
fn begin_search(Attempt { uses, .. }: &Attempt, at_once: bool) -> [&'static str; 2] {
    let begin = match (uses.memo, uses.visits, uses.origin) {
        (_, true, true) => "let search = search.begin(); search.from = from; search.forget(from);",
        (_, true, false) => "let search = search.begin(); search.from = from;",
        (false, ..) if !at_once => "",
        _ => "let search = search.begin();",
    };
    if at_once || uses.origin || uses.replays { [begin, ""] } else { ["", begin] }
}

/// Declares a reference to an array, which is on the heap if it would take much of the stack.
fn array(name: &str, item: &str, value: &str, length: usize) -> String {
    const LONGEST_ON_STACK: usize = 512;
    let array = if length > LONGEST_ON_STACK { format!("*on_heap({value})") } else { format!("[{value}; {length}]") };
    format!("let {name}: &mut [{item}; {length}] = &mut {array};")
}

/// A statement that gives the captures of any aliases to their groups, and sorts the log.
fn unalias(plan: &Plan, pattern: &Pattern) -> String {
    if plan.aliased == AliasedRuns::None {
        return String::new();
    }
    let (groups, utf8) = (pattern.groups.len(), pattern.encoding == Encoding::Utf8);
    format!("log.resolve_aliases({groups}, text, {utf8}, {});", plan.aliased == AliasedRuns::InLookaround)
}

/// After a match: puts the log in its final form.
fn finish(uses: &Uses, unalias: String) -> String {
    let steps = [
        (uses.replays && uses.log, "if !search.expand_replays(log) { return NO_MATCH; }"),
        (uses.half_captures, "log.join_halves();"),
        (uses.pops, "log.settle_pops();"),
        (uses.unsorted && unalias.is_empty(), "log.sort();"),
        (true, &unalias),
    ];
    let mut code = String::new();
    for &(needed, step) in &steps {
        code += if needed { step } else { "" };
    }
    if code.is_empty() { code } else { format!("if log.wanted {{ {code} }}") }
}
