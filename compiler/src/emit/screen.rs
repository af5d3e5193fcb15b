//! Writes a pattern's screen, which the runtime's type of that name describes.

use super::byte_string;
use super::expressions::literal;
use super::starts::Starts;
use super::tables::prefilter;
use super::way;
use crate::bytes::ByteSet;
use crate::plan::Plan;
use crate::prefilter::Screen;
use crate::resolve::{Direction, Pattern};

/// Defines `screen`, if the pattern has one.
pub fn screen(plan: &Plan, pattern: &Pattern) -> Option<String> {
    let (screen, first_stop) = (&plan.search.screen, Starts::new(plan, pattern).first_stop());
    if screen.edges.is_empty() && screen.required.is_none() && first_stop.is_none() {
        return None;
    }
    let (tests, stop) = (tests(screen), first_stop.unwrap_or("from".to_owned()));
    Some(format!("fn screen(text: &[u8], from: usize) -> usize {{ {tests} {stop} }}"))
}

/// Statements that return if the text fails a test.
fn tests(screen: &Screen) -> String {
    let (mut items, mut code) = (String::new(), String::new());
    for edge in &screen.edges {
        let (cursor, exempt, table) = match edge.direction {
            Direction::Forward => ("Cursor::new(text, from)", "", "FIRST_BYTES"),
            Direction::Backward => ("Cursor::new(text, text.len())", "!ends_line(text) && ", "LAST_BYTES"),
        };
        let mut in_text_order = edge.allowed.clone();
        if edge.direction == Direction::Backward {
            in_text_order.reverse();
        }
        let test = if edge.masked {
            literal(edge.direction, &in_text_order.iter().map(|bytes| bytes.as_masked()).collect::<Vec<_>>())
        } else {
            items += &format!("const {table}: &[u8; 256] = {};", refusals(&in_text_order));
            format!("passes::<{}, {}>({table})", way(edge.direction), in_text_order.len())
        };
        code += &format!("if {exempt}!{cursor}.{test} {{ return NOWHERE; }}");
    }
    if let Some(required) = &screen.required {
        items += &format!("static REQUIRED: {};", prefilter(required));
        code += "if is_short(text, from) { return REQUIRED.find(text, from); }";
    }
    items + &code
}

/// For each byte, a bit for each offset that refuses it.
fn refusals(allowed: &[ByteSet]) -> String {
    let mut refusals = [u8::MAX; 256];
    for (offset, bytes) in allowed.iter().enumerate() {
        for byte in bytes.iter() {
            refusals[usize::from(byte)] &= !(1 << offset);
        }
    }
    byte_string(&refusals)
}
