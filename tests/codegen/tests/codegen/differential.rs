//! A fixed set of random patterns, and proof that it reaches each part of the back end.

use ironrex_codegen_tests::{Case, case, check_all};
use ironrex_compiler::compile;

static CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/cases.rs"));

/// Patterns for the features that a random one seldom has, so that a change to the generator cannot lose them.
static CHOSEN: &[Case] = &[
    case!(r"^(?:\d\d?|a\w)\w{0,2}(é??)b?.$"),
    case!(r"\G[a-z]{1,3}[a-k]{0,2}.?[a-c]{1,2}\b"),
    case!(r"Jqz(?:\s*.+){0,3}%~=|%~=.*Jqz"),
    case!(r"[ab]{13}a(b*)[ab]*b[abc]*?c"),
    case!(r"[ab]{12}a[ab]*"),
    case!(r"Jqz=.*%~$"),
    case!(r"^.*%~=\w*[a-c]\d$"),
    case!(r"<Q[^>]*?é=.*?[^;]+Jq%~z"),
    case!(r"[^\s]+\s*=\s*'[^']*'|\w+\s*=\d"),
    case!(r"(?:(\w)+,)*(.)*?(\\.|[^;])*;"),
    case!(r"\w+[%~^|@#]", right_to_left),
    case!(r"Jqzж|%~=é", right_to_left),
    case!(r"Jq(?i)k%\w+.{0,3}", right_to_left),
    case!(r"\d+Jq%é\w\w", right_to_left, limits = ironrex::Limits::new()),
];

#[test]
fn chosen_patterns_agree_with_the_plain_matcher() {
    let report = check_all(CHOSEN, 0);
    assert!(report.faults.is_empty() && report.matched > 0, "{report}");
}

#[test]
fn random_patterns_agree_with_the_plain_matcher_and_keep_their_bounds() {
    let report = check_all(CASES, 0);
    assert!(report.faults.is_empty(), "{report}");
    let compared = report.matched + report.unmatched;
    assert!(report.matched > compared / 3 && report.unmatched > compared / 10, "lopsided texts: {report}");
    assert!(report.too_hard < compared / 20, "{report}");
    assert!(report.shared > CASES.len() / 10 && report.pumped > CASES.len() / 10, "{report}");
}

/// Pieces of a strategy's description or of generated code.
const FEATURES: &[&str] = &[
    // Strategies.
    "since the pattern is anchored",
    "at every position",
    "each character that can begin a match",
    "at the start of each line",
    "then attempts there",
    "bytes before",
    "as far before as the pattern can reach",
    "within reach of the end",
    "of the lookbehind",
    "seek::<BACK>",
    "seek_far::<FWD>",
    "seek_far::<BACK>",
    "c.retreat(",
    "c.retreat_far(",
    "c.retreat_chars(",
    "REACH.leftmost_start",
    "REACH.near_start",
    "if !is_short",
    "find_back",
    "c.advance(",
    "c.advance_far(",
    // Screens.
    "find_near",
    "REQUIRED.find",
    "passes::<FWD",
    "passes::<BACK",
    "ends_line",
    // DFAs.
    "pairs: true",
    "pairs: false",
    "Finds::End,",
    "Finds::EndOfFixed",
    "Finds::EndThenStart",
    "Finds::SomeEndThenEach",
    "Finds::SomeEnd,",
    "Finds::PossibleEnd",
    "Groups::ByAttempt",
    "Groups::Traced",
    "Letters::Same",
    "Letters::ByCategory",
    "Letters::Listed",
    "end_of_match",
    "affords_retry",
    "dfa_leads",
    "affords_frames",
    "affords_miss",
    "needs_end",
    // Prefilters.
    "RareBytes<1>",
    "RareBytes<2>",
    "RareBytes<3>",
    "Teddy<",
    "OPENING.find",
    "ALSO.find",
    "THOROUGH.find",
    "Bloom<",
    "find_reach",
    "scan_until",
    "LongRuns",
    // Word lists, runs and literals.
    "word_from::<EXACT>",
    "word_from::<FOLD_ASCII>",
    "word_from::<FOLD_UNICODE>",
    "give_back_to",
    "many_in",
    "masked::<",
    // The memo.
    "search.visit(",
    "visit_in_scope",
    "fail_scope",
    "run_end::<FWD>",
    "run_end::<BACK>",
    "untried",
    "counted(",
    "expand_replays",
    "forget",
    "failed_with_fewer",
    "search.context(",
    "leave_scope",
    // Captures, and the layout of the code.
    "join_halves",
    "settle_pops",
    "log.sort",
    "resolve_aliases",
    "fn find(",
    "'dispatch",
    "fn part1(",
];

#[test]
fn random_patterns_reach_every_strategy_and_prefilter() {
    let compiled = CASES.iter().chain(CHOSEN).map(|case| compile(&case.pattern(), case.source(), case.is_metered()));
    let output: String = compiled.map(|compiled| compiled.strategy + &compiled.items).collect();
    let missed: Vec<_> = FEATURES.iter().filter(|&feature| !output.contains(feature)).collect();
    assert!(missed.is_empty(), "no pattern reaches {missed:?}");
}
