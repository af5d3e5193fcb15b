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
mod program;
mod screen;
mod set;
mod starts;
mod tables;
mod writer;

pub use program::emit;
pub use set::set;

use crate::resolve::Direction;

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
