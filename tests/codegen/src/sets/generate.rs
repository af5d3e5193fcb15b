//! Seeded random sets. The build script includes this module too.

use fastrand::Rng;
use ironrex_compiler::resolve::Encoding;

use crate::generate;

/// Gives a pattern in the regex crate's flavour.
pub type CompatPattern = fn(&mut Rng) -> (String, Encoding);

/// Small sets are searched with Teddy alone, and large ones with a hash table too.
const SIZES: [usize; 8] = [40, 2, 9, 55, 5, 36, 4, 1];
const OPTIONS: [(&str, u32); 6] =
    [("ignore_case", 25), ("multiline", 20), ("right_to_left", 8), ("ascii", 30), ("crlf", 10), ("linear", 70)];
/// What words are made of: few enough that they overlap, and both flavours read them alike.
#[rustfmt::skip]
const SYLLABLES: &[&str] = &[
    "a", "b", "k", "s", "Q", "7", "_", "-", "zq", "ab", "key", "Xy", "ж", "é", "中", r"\d", r"\w", "[xyz]", "[0-9a-f]{3}",
    "(?i:ks)", "(?i:жq)", "j?", "v+", r"\b", "(?:w|vv|)", "(?:mn|op){2}",
];

/// A Rust expression for a slice of sets with `count` patterns in all.
pub fn cases(seed: u64, mut count: usize, compat_pattern: CompatPattern) -> String {
    let (mut rng, mut cases) = (Rng::with_seed(seed), String::new());
    for (index, size) in SIZES.into_iter().cycle().enumerate() {
        if count == 0 {
            break;
        }
        cases += &case(&mut rng, size.min(count), (index % 3 == 2).then_some(compat_pattern));
        count = count.saturating_sub(size);
    }
    format!("&[\n{cases}]")
}

fn case(rng: &mut Rng, size: usize, compat_pattern: Option<CompatPattern>) -> String {
    let bytes = rng.u32(..4) == 0;
    let chosen = OPTIONS.iter().filter(|option| rng.u32(..100) < option.1).map(|option| option.0);
    let arguments = chosen.filter(|&name| compat_pattern.is_none() || name == "linear").collect::<Vec<_>>().join(", ");
    let options = generate::options(&arguments, bytes);
    let mut patterns = Vec::new();
    while patterns.len() < size {
        let core = match compat_pattern {
            Some(pattern) => pattern(rng).0,
            None => generate::pattern(rng, bytes),
        };
        let pattern = with_words(&core, rng);
        let resolved = match compat_pattern {
            Some(_) => ironrex_compiler::compat::analyse(&pattern, &options).ok().map(|it| it.pattern),
            None => ironrex_compiler::analyse(&pattern, &options).ok().map(|it| it.pattern),
        };
        // A set takes no limits, so nothing could stop a pattern that has no bound.
        let degree = resolved.as_ref().and_then(ironrex_compiler::degree);
        patterns.extend(degree.map(|_| format!("{pattern:?}")));
    }
    let (variant, module) = match (compat_pattern.is_some(), bytes) {
        (false, false) => ("Str", ""),
        (false, true) => ("Bytes", "bytes::"),
        (true, false) => ("CompatStr", "compat::"),
        (true, true) => ("CompatBytes", "compat::bytes::"),
    };
    let set = format!("ironrex::{module}regex_set![{}; {arguments}]", patterns.join(",\n"));
    format!("ironrex_codegen_tests::sets::Case::{variant}({set}, {arguments:?}),\n")
}

/// `core` with something to look for around it, in the places that a set's scan knows of and in some that it must shun.
fn with_words(core: &str, rng: &mut Rng) -> String {
    let mut word = || (0..rng.usize(1..9)).filter_map(|_| rng.choice(SYLLABLES).copied()).collect::<String>();
    let (one, two, three) = (word(), word(), word());
    match rng.u32(..11) {
        0 => one,
        1 => format!("{one}(?:{core})"),
        2 => format!("(?:{core}){one}"),
        3 => format!("{one}.{{0,9}}{two}(?:{core}){three}"),
        4 => format!("{one}(?:{two}|(?:{core}){three})"),
        5 => format!(r"\w+{one}|{two}(?:{core})|\s*{three}"),
        6 => format!("(?:{core})(?:{one})?(?:.*{two})+"),
        7 => format!("(?=.*{one})(?!{two})(?:{core})"),
        8 => format!("(?:{one})*{two}(?:{core})(?:{three}|)"),
        9 => format!(r"\w{{0,9}}?(?:{one})*(?:{core})"),
        _ => core.to_owned(),
    }
}
