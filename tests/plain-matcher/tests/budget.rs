//! The step budget, which keeps random tests from hanging.

use ironrex_compiler::{Options, analyse};
use ironrex_plain_matcher::{GaveUp, find_all};

#[test]
fn the_plain_matcher_gives_up() {
    let pattern = analyse("(a+)+b", &Options::default()).unwrap().pattern;
    assert_eq!(find_all(&pattern, &[b'a'; 60], 100_000), Err(GaveUp));
}
