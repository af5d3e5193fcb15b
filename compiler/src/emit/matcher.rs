//! Writes a matcher: the loop that finds a start, makes an attempt there, and moves on if that fails.

use super::attempt::{AttemptCode, attempt};
use super::expressions::Expressions;
use super::starts::Starts;
use super::way;
use crate::lower::steps::Label;
use crate::lower::{Attempt, Uses};
use crate::plan::Plan;
use crate::prefilter::Strategy;
use crate::resolve::{Direction, Encoding, Pattern};

pub fn matcher(name: &str, planned: &Attempt, plan: &Plan, pattern: &Pattern) -> String {
    let signature = format!("fn {name}(text: &[u8], from: usize, search: &mut Search, log: &mut Log) -> Span");
    if !jumps_to(planned, Label::MATCHED) {
        return format!("{signature} {{ NO_MATCH }}");
    }
    let AttemptCode { body, parts } = attempt(planned);
    let expressions = Expressions { vars_in_array: !parts.is_empty(), has_tops: planned.uses.tops > 0 };
    let starts = Starts { strategy: &plan.search.strategy, pattern, metered: plan.metered };
    let variables = variables(planned, expressions, plan.metered);
    let can_fail = jumps_to(planned, Label::FAILED);
    let (mut prepare, mut seek) = (starts.prepare(), starts.seek());
    if let (Some(sieve), true) = (&plan.sieve, can_fail) {
        prepare += if matches!(plan.search.strategy, Strategy::Once { .. }) { "" } else { "let mut sifted = 0;" };
        seek += &starts.sift(sieve);
    }
    let mark = planned.fails_up_to.map_or(String::new(), |var| format!("{} = start;", expressions.var(var)));
    let trail = if planned.uses.trail { "let trail = &mut Trail::empty();" } else { "" };
    let attempt = format!("{seek} start = c.at; {mark}{trail}");
    let search = match plan.search.strategy {
        _ if !can_fail => format!("'search: {{ {attempt} {body} }}"),
        Strategy::Once { .. } => format!("'search: {{ {attempt} 'attempt: {{ {body} }} return NO_MATCH; }}"),
        _ => format!(
            "'search: loop {{ {attempt} 'attempt: {{ {body} }} {} }}",
            move_on(planned, plan, pattern, expressions)
        ),
    };
    let span = if pattern.direction == Direction::Forward { "(start, c.at)" } else { "(c.at, start)" };
    format!("{signature} {{ {parts} {variables} {prepare} {search} {} {span} }}", finish(&planned.uses))
}

fn jumps_to(attempt: &Attempt, label: Label) -> bool {
    let mut found = false;
    for step in &attempt.steps {
        step.targets(&mut |target| found |= target == label);
    }
    found
}

fn variables(attempt: &Attempt, expressions: Expressions, metered: bool) -> String {
    let uses = &attempt.uses;
    let mut code = "let mut c = Cursor { text, at: from }; let mut start;".to_owned();
    if expressions.vars_in_array {
        code += &format!("let mut v = [0; {}];", attempt.vars);
    } else {
        for index in 0..attempt.vars {
            code += &format!("let mut v{index}: usize = 0;");
        }
    }
    if uses.stack || metered || expressions.vars_in_array {
        code += "let mut stack = Stack::empty();";
    }
    if uses.tops > 0 || expressions.vars_in_array {
        code += &format!("let tops: &mut [Top; {0}] = &mut [0; {0}];", uses.tops);
    }
    if uses.visits {
        code += if uses.origin { "search.from = from; search.forget();" } else { "search.from = from;" };
    }
    code
}

/// After a failed attempt: goes to the next position that may be a start.
fn move_on(attempt: &Attempt, plan: &Plan, pattern: &Pattern, expressions: Expressions) -> String {
    let mut code = if attempt.uses.log { expressions.undo_captures("0") } else { String::new() };
    code += &format!("c.at = {};", attempt.fails_up_to.map_or("start".to_owned(), |var| expressions.var(var)));
    if let (Some(word), None) = (plan.search.skips_word, attempt.fails_up_to) {
        code += &format!("c.scan_chars(&CLASS{});", word.0);
        code += if plan.metered { "search.spend_on((start, c.at));" } else { "" };
    }
    // A scan for first bytes passes over the rest of a character by itself.
    let scans = matches!(plan.search.strategy, Strategy::FirstByte { .. }) && pattern.direction == Direction::Forward;
    let unit = if scans || pattern.encoding == Encoding::Bytes { "byte" } else { "char" };
    code + &format!("if !c.any_{unit}::<{}>() {{ return NO_MATCH; }}", way(pattern.direction))
}

/// After a match: puts the log in its final form.
fn finish(uses: &Uses) -> String {
    let steps = [
        (uses.replays && uses.log, "if !search.expand_replays(log) { return NO_MATCH; }"),
        (uses.half_captures, "log.join_halves();"),
        (uses.pops, "log.settle_pops();"),
        (uses.unsorted, "log.sort();"),
    ];
    let mut code = String::new();
    for &(needed, step) in &steps {
        code += if needed { step } else { "" };
    }
    if code.is_empty() { code } else { format!("if log.wanted {{ {code} }}") }
}
