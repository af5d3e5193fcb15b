//! A fixed list of random sets, beside a loop over their patterns and beside the regex crate.
#![expect(deprecated, reason = "random patterns earn warnings")]

use ironrex_codegen_tests::sets::{Case, check_all};

static CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/set_cases.rs"));

#[test]
fn random_sets_agree() {
    let report = check_all(CASES, 0);
    assert!(report.faults.is_empty(), "{report}");
    assert!(report.hashed > 0 && report.hashed < CASES.len(), "one kind of scan is missing: {report}");
    assert!(report.matched > 500 && report.unmatched > report.matched, "lopsided texts: {report}");
}
