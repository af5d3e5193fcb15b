//! Absurd patterns give code of modest size, or a short error.

use ironrex_codegen_tests::{case, check_text};
use ironrex_compiler::{Options, analyse, compile};

/// Half of the stack that rustc runs macros on.
const STACK: usize = 4 << 20;

/// The length of the code for `source`.
fn code_size(source: &str) -> usize {
    let size = || compile(&analyse(source, &Options::default()).unwrap().pattern, source, false).items.len();
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, size).unwrap().join().unwrap()
    })
}

fn nested(opening: &str, closing: &str, depth: usize) -> String {
    format!("{}a{}", opening.repeat(depth), closing.repeat(depth))
}

#[test]
fn the_deepest_nesting() {
    for (opening, closing) in [("(?:", ")*"), ("(", ")+"), ("(?:a", "b)*?"), ("(?=a|", ")"), ("(?>b*", "|c){2}")] {
        let size = code_size(&nested(opening, closing, 249));
        assert!(size < 2_000_000, "{size} bytes for {opening}…{closing}");
    }
}

#[test]
fn code_grows_linearly_with_loops_that_can_be_empty() {
    let [shallow, deep] = [60, 240].map(|depth| code_size(&(nested("(", "b?)*", depth) + "c")));
    assert!(deep < 5 * shallow, "{shallow} bytes, then {deep}");
}

#[test]
fn counts_are_not_written_out() {
    for source in [r"(?:(?:(?:\w|-){1000}){1000}){1000}", "[ab]*a[ab]{40}c", "(?:(a|bc){2147483647}){2147483647}"] {
        assert!(code_size(source) < 20_000, "{source}");
    }
    check_text(case!(r"(?:(?:(?:\w|-){1000}){1000}){1000}"), "a-b");
    check_text(case!("[ab]*a[ab]{40}c"), "ab".repeat(30) + "bc");
}

#[test]
fn ten_thousand_words_become_a_table() {
    let mut rng = fastrand::Rng::with_seed(0);
    let words: Vec<String> = (0..10_000).map(|_| (0..rng.usize(4..12)).map(|_| rng.lowercase()).collect()).collect();
    let source = words.join("|");
    assert!(code_size(&source) < 30 * source.len());
}

#[test]
fn too_deep_or_too_long_is_one_error() {
    let subtractions = format!("[a{}{}", "-[a".repeat(60_000), "]".repeat(60_001));
    for source in [nested("(", ")", 100_000), nested("[a-", "]", 100_000), subtractions, "a".repeat(256 * 1024 + 1)] {
        assert_eq!(analyse(&source, &Options::default()).err().map(|errors| errors.len()), Some(1));
    }
}
