//! Stage 5: from a plan to Rust.
//!
//! The output is text, which the macro has the compiler parse in one go. Macros run unoptimised, while that parser
//! does not, and this crate then needs no token crates. It names only primitive types and the items of
//! `ironrex::__private`, and stands in a module of its own, so no name of the user's can interfere.

mod actions;
mod attempt;
mod conditions;
mod dfas;
mod expressions;
mod frames;
mod matcher;
mod names;
mod nesting;
mod screen;
mod set;
mod starts;
mod tables;
mod writer;

pub use set::set;

use crate::plan::Plan;
use crate::prefilter::Search;
use crate::resolve::{Direction, Pattern};

/// The steps that a search may take for each byte that it has covered, before the memo starts.
const MEMO_THRESHOLD: usize = 16;

/// Items that define `PROGRAM`.
pub fn emit(plan: &Plan, pattern: &Pattern, source: &str) -> String {
    let groups = join(&pattern.groups, ", ", &|group| format!("({}, {:?})", group.number, group.name));
    let Search { shortest, longest, .. } = plan.search;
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
    code + &tables::tables(plan)
}

fn join<T>(items: &[T], separator: &str, spell: &dyn Fn(&T) -> String) -> String {
    // Users build this crate, and this way the loop is compiled once.
    fn join_indexes(count: usize, separator: &str, spell: &dyn Fn(usize) -> String) -> String {
        let mut joined = String::new();
        for index in 0..count {
            joined += if index > 0 { separator } else { "" };
            joined += &spell(index);
        }
        joined
    }
    join_indexes(items.len(), separator, &|index| spell(&items[index]))
}

/// The runtime's constant for a direction.
fn way(direction: Direction) -> &'static str {
    match direction {
        Direction::Forward => "FWD",
        Direction::Backward => "BACK",
    }
}

fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}
