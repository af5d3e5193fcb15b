//! What the parser and resolver make of patterns, seen through the plain matcher, so that no code is generated.

mod differences;
mod dotnet;
mod explain;
mod reports;
mod surrogates;

use ironrex_compiler::resolve::Encoding;
use ironrex_compiler::{Options, analyse};

/// The options named in `names`, where `bytes` stands for that encoding.
fn options(names: &str) -> Options {
    let mut options = Options::default();
    for name in names.split_whitespace() {
        match options.switch(name) {
            Some(switch) => *switch = true,
            None if name == "bytes" => options.encoding = Encoding::Bytes,
            None => panic!("unknown option {name}"),
        }
    }
    options
}

/// The name of each warning.
fn warnings(pattern: &str, names: &str) -> Vec<&'static str> {
    analyse(pattern, &options(names)).unwrap().warnings.iter().map(|warning| warning.lint.name()).collect()
}

fn find_all<'t>(pattern: &str, names: &str, text: &'t [u8]) -> Vec<&'t [u8]> {
    let analysis = analyse(pattern, &options(names)).unwrap_or_else(|errors| panic!("{pattern}: {errors:?}"));
    let matches = ironrex_plain_matcher::find_all(&analysis.pattern, text, 1_000_000).unwrap();
    matches.iter().map(|groups| &text[groups[0][0].clone()]).collect()
}

/// Each row is a pattern, its options, a text, and all matches.
fn assert_matches(rows: &[(&str, &str, &str, &[&str])]) {
    for &(pattern, names, text, expected) in rows {
        let found = find_all(pattern, names, text.as_bytes());
        let found: Vec<&str> = found.into_iter().map(|bytes| str::from_utf8(bytes).unwrap()).collect();
        assert_eq!(found, expected, "{pattern} ({names}) on {text:?}");
    }
}
