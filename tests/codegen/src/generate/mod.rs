//! Seeded random patterns. The build script includes this module too, so it uses nothing else of this crate.

mod grammar;
mod reading;
mod shapes;

use fastrand::Rng;
use ironrex_compiler::Options;
use ironrex_compiler::resolve::Encoding;

use grammar::Grammar;

/// Each option, and in how many patterns of a hundred it is set.
const OPTIONS: [(&str, u32); 10] = [
    ("ignore_case", 18),
    ("multiline", 20),
    ("singleline", 12),
    ("explicit_capture", 4),
    ("ignore_pattern_whitespace", 3),
    ("right_to_left", 14),
    ("ecmascript", 4),
    ("ascii", 8),
    ("crlf", 12),
    ("limits = ironrex::Limits::new()", 35),
];

/// A Rust expression for a slice of `count` cases.
pub fn cases(seed: u64, count: usize) -> String {
    let mut rng = Rng::with_seed(seed);
    let cases: String = std::iter::repeat_with(|| case(&mut rng)).flatten().take(count).collect();
    format!("&[\n{cases}]")
}

/// One case, unless the pattern turns out invalid.
fn case(rng: &mut Rng) -> Option<String> {
    let bytes = rng.u32(..100) < 12;
    let chosen = OPTIONS.iter().filter(|option| rng.u32(..100) < option.1);
    let arguments: String = chosen.map(|option| format!(", {}", option.0)).collect();
    let pattern = pattern(rng, bytes);
    ironrex_compiler::analyse(&pattern, &options(&arguments, bytes)).ok()?;
    Some(format!("ironrex_codegen_tests::case!({}{pattern:?}{arguments}),\n", if bytes { "bytes " } else { "" }))
}

/// A pattern, which may be invalid.
pub fn pattern(rng: &mut Rng, bytes: bool) -> String {
    shapes::pattern(&mut Grammar::new(rng.fork(), bytes))
}

/// The options among the `arguments` that follow a pattern.
pub fn options(arguments: &str, bytes: bool) -> Options {
    let mut options = Options { encoding: if bytes { Encoding::Bytes } else { Encoding::Utf8 }, ..Options::default() };
    for name in arguments.split(',') {
        if let Some(switch) = options.switch(name.trim()) {
            *switch = true;
        }
    }
    options
}
