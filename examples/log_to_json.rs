//! Turns log lines into JSON lines with `#[derive(FromMatch)]`. Tags and fields repeat, so they come from capture
//! stacks. A line is `TIME LEVEL [TAG]…` and then words and `KEY=VALUE` fields in any order. Any other line comes out
//! as `{"unrecognised": …}`.
//!
//! `cargo run --release --example log_to_json -- [FILE | -]...`

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::process::ExitCode;

use ironrex::{FromMatch, regex};
use ironrex_examples::run_on_text;
use serde_json::json;

#[derive(FromMatch)]
enum Line<'t> {
    #[regex(
        r#"^ [\p{Zs}\t]*
        (?<time> \d{4} [-/] \d\d [-/] \d\d [T\p{Zs}] \d\d:\d\d \S* )
        [\p{Zs}\t]+ \[? (?<level> [A-Za-z]\w* ) \]? :?
        (?: [\p{Zs}\t]+ \[ (?<tags> [^\]\r\n]* ) \] :? )*
        (?: [\p{Zs}\t]+
            (?: (?<keys> [\w.]+ ) = (?: " (?<values> (?: [^"\\\r\n] | \\. )* ) " | (?<values> \S* ) )
              | (?<words> \S+ ) ) )*
        [\p{Zs}\t]* $"#,
        ignore_pattern_whitespace,
        multiline,
        crlf,
        linear
    )]
    Entry {
        time: &'t str,
        level: &'t str,
        tags: Vec<&'t str>,
        words: Vec<&'t str>,
        keys: Vec<&'t str>,
        values: Vec<&'t str>,
    },
    #[regex(r"^(.*?\S.*)", multiline, crlf)]
    Unrecognised(&'t str),
}

const SAMPLE: &str = r#"2031-04-05T09:30:00Z INFO [web] [auth] signed in user=ada role=admin role=editor
2031-04-05 09:30:02.118 WARN [db] slow query took=1.8s sql="select * from orders"
    at orders.rs:41
2031-04-05 09:30:07 ERROR code=503
"#;

fn convert(_name: &str, text: &str, out: &mut dyn Write) -> io::Result<()> {
    let without_colours = regex!(r"\e\[[0-9;]*m").replace_all(text, "");
    for line in Line::find_iter(&without_colours) {
        let object = match line.map_err(io::Error::other)? {
            Line::Entry { time, level, tags, words, keys, values } => {
                let mut fields = BTreeMap::<_, Vec<_>>::new();
                for (key, value) in keys.into_iter().zip(values) {
                    fields.entry(key).or_default().push(value);
                }
                json!({ "time": time, "level": level, "tags": tags, "message": words.join(" "), "fields": fields })
            }
            Line::Unrecognised(line) => json!({ "unrecognised": line }),
        };
        writeln!(out, "{object}")?;
    }
    Ok(())
}

fn main() -> ExitCode {
    run_on_text(SAMPLE, convert)
}

#[test]
fn gives_the_same_fields_whatever_ends_the_lines() {
    let expected = [
        json!({
            "time": "2031-04-05T09:30:00Z", "level": "INFO", "tags": ["web", "auth"], "message": "signed in",
            "fields": { "user": ["ada"], "role": ["admin", "editor"] },
        }),
        json!({
            "time": "2031-04-05 09:30:02.118", "level": "WARN", "tags": ["db"], "message": "slow query",
            "fields": { "took": ["1.8s"], "sql": ["select * from orders"] },
        }),
        json!({ "unrecognised": "    at orders.rs:41" }),
        json!({
            "time": "2031-04-05 09:30:07", "level": "ERROR", "tags": [], "message": "", "fields": { "code": ["503"] },
        }),
    ];
    for ending in ["\n", "\r\n", "\r", "\n \n"] {
        let output = ironrex_examples::output_of(convert, &SAMPLE.replace('\n', ending));
        let objects: Vec<serde_json::Value> = output.lines().map(|line| line.parse().unwrap()).collect();
        assert_eq!(objects, expected);
    }
}

#[test]
fn takes_colours_odd_spaces_and_words_after_fields() {
    let output = ironrex_examples::output_of(convert, "2031-04-05\u{A0}09:30 \x1B[32mINFO\x1B[0m\tn=1 été fini ");
    let expected = json!({
        "time": "2031-04-05\u{A0}09:30", "level": "INFO", "tags": [], "message": "été fini", "fields": { "n": ["1"] },
    });
    assert_eq!(output.parse::<serde_json::Value>().unwrap(), expected);
}
