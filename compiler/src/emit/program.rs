//! Writes everything for one pattern: its `Program`, the functions that it points to, and their tables.

use super::{dfas, join, matcher, screen, tables};
use crate::plan::Plan;
use crate::prefilter::SearchPlan;
use crate::resolve::{Direction, Pattern};

/// The steps that a search may take for each byte that it has covered, before the memo starts.
const MEMO_THRESHOLD: usize = 16;

/// Items that define `PROGRAM`.
pub fn emit(plan: &Plan, pattern: &Pattern, source: &str) -> String {
    let groups = join(&pattern.groups, ", ", &|group| format!("({}, {:?})", group.number, group.name));
    let SearchPlan { shortest, longest, .. } = plan.search;
    let extra_length = longest.map_or("ANY_LENGTH".to_owned(), |longest| longest.saturating_sub(shortest).to_string());
    let terms = if plan.dfas.as_ref().is_some_and(|dfas| dfas.forward.pairs) { "PAIRS" } else { "BYTES" };
    let screen = screen::screen(plan, pattern);
    let mut code = format!(
        "pub static PROGRAM: Program = Program {{ pattern: {source:?}, groups: &[{groups}], backward: {}, linear: {}, \
         ecmascript: {}, shortest: {shortest}, extra_length: {extra_length}, memo_threshold: {MEMO_THRESHOLD}, \
         terms: Terms::{terms}, screen: {}, find: {}, captures }};",
        pattern.direction == Direction::Backward,
        pattern.is_linear(),
        pattern.ecmascript,
        if screen.is_some() { "screened_by(screen)" } else { "UNSCREENED" },
        if plan.find.is_some() { "find" } else { "captures" },
    );
    code += &screen.unwrap_or_default();
    code += &matcher::matcher("captures", &plan.captures, plan, pattern);
    if let Some(find) = &plan.find {
        code += &matcher::matcher("find", find, plan, pattern);
    }
    if let Some(tables) = &plan.dfas {
        code += &dfas::dfas(tables, pattern);
    }
    let tables = tables::tables(plan, &code);
    code + &tables
}
