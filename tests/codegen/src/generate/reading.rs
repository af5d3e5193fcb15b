//! Ambiguous patterns that read their groups, so that the memo needs contexts.

use super::grammar::Grammar;

/// Backreferences read `x` and `z`. Balancing groups pop `d` and `e`, and fill `e` and `y`.
const GROUPS: [&str; 5] = ["x", "z", "d", "e", "y"];

pub fn pattern(grammar: &mut Grammar) -> String {
    let (before, after) = (expression(grammar, 1), expression(grammar, 2));
    let (one, other, quantifier) = (expression(grammar, 2), expression(grammar, 1), grammar.quantifier());
    let middle = match grammar.rng.u32(..4) {
        0 => format!("(?:{one}{other}){quantifier}"),
        1 => format!("(?{}(?:{one}|{other}){quantifier}{})", scope(grammar), reader(grammar)),
        _ => format!("(?:{one}|{other}){quantifier}"),
    };
    let (start, end) = (grammar.pick(&["", "", "^"]), grammar.pick(&["", "$"]));
    let mut pattern = format!("{before}{middle}{}{after}", reader(grammar));
    for name in GROUPS {
        let is_read =
            [format!("k<{name}>"), format!("-{name}>"), format!("({name})")].iter().any(|r| pattern.contains(r));
        if is_read && !pattern.contains(&format!("?<{name}>")) && !pattern.contains(&format!("?<{name}-")) {
            let (body, quantifier) = (run(grammar), grammar.pick(&["", "", "?", "*"]));
            pattern = format!("(?<{name}>{body}){quantifier}{pattern}");
        }
    }
    format!("{start}{pattern}{end}")
}

fn expression(grammar: &mut Grammar, size: usize) -> String {
    if size == 0 {
        return if grammar.rng.u32(..5) == 0 { reader(grammar) } else { run(grammar) };
    }
    let (one, other) = (expression(grammar, size - 1), expression(grammar, size - 1));
    match grammar.rng.u32(..14) {
        0..5 => format!("(?<{}>{one})", grammar.pick(&["x", "x", "x", "z", "d", "d"])),
        5 => format!("(?<{}>{one})", grammar.pick(&["-d", "-d", "y-d", "e-d", "-e"])),
        6 => format!("(?({}){one}|{other})", grammar.pick(&GROUPS)),
        7 => format!("(?{}{one}{other})", scope(grammar)),
        8 => format!("(?:{one}|{other})"),
        9 => format!("(?:{one}){}", grammar.quantifier()),
        10 | 11 => one + &other,
        _ => one,
    }
}

fn run(grammar: &mut Grammar) -> String {
    grammar.one_char() + &if grammar.rng.bool() { grammar.quantifier() } else { String::new() }
}

fn reader(grammar: &mut Grammar) -> String {
    grammar.pick(&[r"\k<x>", r"\k<x>", r"\k<x>", r"\k<z>", "(?<-d>)", "(?(d)(?!))", "(?(x)|(?!))"]).to_owned()
}

fn scope(grammar: &mut Grammar) -> &'static str {
    grammar.pick(&[">", ">", "=", "=", "!", "<=", "<!"])
}
