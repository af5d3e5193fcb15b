//! Source code that looks like Rust.

use fastrand::Rng;

use super::{pick, several};

const WORDS: &str = "index value buffer count name node item result state key len parse read write next size path \
    config user token offset total error format inner";
const TYPES: &str = "u32 usize bool String &str Vec<u8> Option<Node> HashMap<String,Token> ParseError";

pub fn function(rng: &mut Rng) -> String {
    let parameters = several(rng, 0..4, ", ", |rng| format!("{}: {}", name(rng), pick(rng, TYPES)));
    let body = several(rng, 2..10, "", |rng| statement(rng, 1));
    format!("/// {}.\npub fn {}({parameters}) -> {} {{\n{body}}}\n", remark(rng), name(rng), pick(rng, TYPES))
}

fn statement(rng: &mut Rng, depth: usize) -> String {
    let indent = "    ".repeat(depth);
    let line = match rng.u32(..40) {
        0 => format!("// {}: {}", pick(rng, "TODO FIXME NOTE Safety"), remark(rng)),
        1 => format!("/* {}\n{indent}   {} */", remark(rng), remark(rng)),
        2..5 => format!("// {}", remark(rng)),
        5..12 if depth < 4 => {
            let body = several(rng, 1..4, "", |rng| statement(rng, depth + 1));
            format!("{} {} {{\n{body}{indent}}}", pick(rng, "if if while match"), expression(rng, 1))
        }
        12..15 => format!("return {};", expression(rng, 0)),
        15..22 => format!("{} {} {};", name(rng), pick(rng, "= += -="), expression(rng, 0)),
        _ => format!("let {} = {};", name(rng), expression(rng, 0)),
    };
    let stray_space = if rng.u32(..50) == 0 { "  " } else { "" };
    format!("{indent}{line}{stray_space}\n")
}

fn expression(rng: &mut Rng, depth: u32) -> String {
    match rng.u32(if depth < 3 { 0..16 } else { 7..16 }) {
        0..3 => format!("{}({})", name(rng), several(rng, 0..3, ", ", |rng| expression(rng, depth + 1))),
        3..5 => format!("self.{}.{}({})", name(rng), name(rng), expression(rng, depth + 1)),
        5..7 => {
            let operator = pick(rng, "+ - * == != < && ||");
            format!("{} {operator} {}", expression(rng, depth + 1), expression(rng, depth + 1))
        }
        7 => format!("\"{}{}\"", remark(rng), pick(rng, r#". : ! \n \"{}\""#)),
        8 => rng.u32(..300).to_string(),
        9 if rng.bool() => format!("0x{:X}", rng.u16(..)),
        9 => format!("{}.{}", rng.u32(..100), rng.u32(..100)),
        _ => name(rng),
    }
}

fn name(rng: &mut Rng) -> String {
    several(rng, 1..3, "_", |rng| pick(rng, WORDS).to_owned())
}

fn remark(rng: &mut Rng) -> String {
    several(rng, 2..8, " ", |rng| pick(rng, WORDS).to_owned())
}
