//! What the emitter writes, pretty-printed, so that a change to it can be read. `UPDATE_SNAPSHOTS=1` rewrites them.

use std::path::Path;
use std::{env, fs};

use ironrex_compiler::{Options, analyse, compile};

/// Each snapshot's name and pattern, and whether it has limits.
const PATTERNS: [(&str, &str, bool); 5] = [
    ("date", r"([0-9]{4})-([0-9]{2})", false),
    ("alternation", "this|cat|that", false),
    ("memoised_lookahead", "(?=(?:a|ab)*c)a", false),
    ("balancing", "^(?:(?<open><)|(?<-open>>))*(?(open)(?!))$", false),
    ("limited_backreference", r"(a+)b\1", true),
];

#[test]
fn expansions_are_as_recorded() {
    let mut changed = Vec::new();
    for (name, source, metered) in PATTERNS {
        let items = compile(&analyse(source, &Options::default()).unwrap().pattern, source, metered).items;
        let code = prettyplease::unparse(&syn::parse_file(&items).unwrap());
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/snapshots/{name}.snap"));
        if env::var_os("UPDATE_SNAPSHOTS").is_some() {
            fs::write(path, code).unwrap();
        } else if !fs::read_to_string(path).unwrap().lines().eq(code.lines()) {
            changed.push(name);
        }
    }
    assert!(changed.is_empty(), "{changed:?} changed: run again with UPDATE_SNAPSHOTS=1, and read the diff");
}
