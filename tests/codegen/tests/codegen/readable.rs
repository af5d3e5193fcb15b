//! Expansions read as if written by hand: their variables are named for a purpose, and each has a use.

use fastrand::Rng;
use ironrex_codegen_tests::generate;
use ironrex_compiler::{analyse, compile};

const RANDOM_PATTERNS: usize = 600;
const OPTIONS: [&str; 4] = ["", "right_to_left", "multiline, singleline", "ignore_case"];
const CHOSEN: [&str; 10] = [
    r"(?<w>\w+)\s\k<w>",
    r"^(?:(?<open><)|(?<-open>>))*(?(open)(?!))$",
    r"(?=(?:a|ab)*c)a",
    r"(?:a+b|(c|cd)|e??)*f",
    r"(?=\b)a(?!\b)",
    r"(?=a(?=bc))\w",
    r".*\d",
    r"(\d{2,3}?)e(.+)\z",
    r"(?=b+)\w",
    r"e(?=[xy]*(?!te)??)",
];

/// The matchers for a pattern, with a statement on each line, or none if it is invalid.
fn matchers(source: &str, options: &str, metered: bool) -> Vec<String> {
    let Ok(analysis) = analyse(source, &generate::options(options, false)) else { return Vec::new() };
    let items = compile(&analysis.pattern, source, metered).items;
    let functions = syn::parse_file(&items).unwrap().items.into_iter().filter(|item| matches!(item, syn::Item::Fn(_)));
    functions
        .map(|item| prettyplease::unparse(&syn::File { items: vec![item], ..syn::parse_file("").unwrap() }))
        .collect()
}

fn mentions(code: &str, name: &str) -> bool {
    code.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name)
}

/// Whether the line does more with the variable than to declare, set, count in, save or restore it.
fn reads(line: &str, name: &str) -> bool {
    if name != "stack" && (line.starts_with("stack.push(") || line.ends_with("stack.pop();")) {
        return false;
    }
    let assigned = [" = ", " += ", " -= "].iter().find_map(|sign| line.strip_prefix(name)?.strip_prefix(sign));
    let declared = line.strip_prefix("let mut ").map(|rest| rest.split_once('=').map_or("", |(_, value)| value));
    mentions(assigned.or(declared).unwrap_or(line), name)
}

fn faults(code: &str) -> Vec<String> {
    let lines: Vec<&str> = code.lines().map(str::trim).collect();
    let mut faults = Vec::new();
    for name in lines.iter().filter_map(|line| line.strip_prefix("let mut ")?.split([':', ';', ' ']).next()) {
        if name != "c" && name.trim_end_matches(char::is_numeric).len() == 1 {
            faults.push(format!("`{name}` says nothing"));
        }
        if !lines.iter().any(|line| reads(line, name)) {
            faults.push(format!("`{name}` is never read"));
        }
    }
    for pair in lines.windows(2) {
        let Some(target) = pair[1].strip_prefix("c.at = ").and_then(|rest| rest.strip_suffix(';')) else { continue };
        if pair[0] == format!("{target} = c.at;") || pair[0].starts_with("c.at = ") && !mentions(target, "c") {
            faults.push(format!("`{} {}` does too much", pair[0], pair[1]));
        }
    }
    faults
}

#[test]
fn variables_have_a_name_and_a_use() {
    // The parser and the printer recurse for each nested block.
    std::thread::Builder::new().stack_size(64 << 20).spawn(check_all).unwrap().join().unwrap();
}

fn check_all() {
    let mut rng = Rng::with_seed(1);
    let random = (0..RANDOM_PATTERNS).map(|index| (generate::pattern(&mut rng, false), OPTIONS[index % OPTIONS.len()]));
    let chosen = CHOSEN.iter().flat_map(|&source| OPTIONS.map(|options| (source.to_owned(), options)));
    let mut checked = 0;
    for (index, (source, options)) in chosen.chain(random).enumerate() {
        for code in matchers(&source, options, index % 3 == 2) {
            let faults = faults(&code);
            assert!(faults.is_empty(), "{source:?} with [{options}]: {faults:?} in\n{code}");
            checked += 1;
        }
    }
    assert!(checked > RANDOM_PATTERNS / 2, "only {checked} matchers were checked");
}

#[test]
fn every_table_has_a_use() {
    let mut rng = Rng::with_seed(2);
    let random = (0..RANDOM_PATTERNS / 3).map(|_| generate::pattern(&mut rng, false));
    for source in CHOSEN.map(str::to_owned).into_iter().chain(random) {
        let Ok(analysis) = analyse(&source, &generate::options("", false)) else { continue };
        let items = compile(&analysis.pattern, &source, false).items;
        for rest in items.split("const ").skip(1).chain(items.split("static ").skip(2)) {
            let name = rest.split(':').next().unwrap();
            let mentions = items.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| *word == name);
            assert!(mentions.count() > 1, "{source:?} never uses `{name}`");
        }
    }
}

#[test]
fn the_check_sees_each_fault() {
    let code =
        "let mut v0: usize = 0;\nlet mut count: usize = 0;\ncount += 1;\nstack.push(count, 0);\nv0 = c.at;\nc.at = v0;";
    assert_eq!(faults(code), ["`v0` says nothing", "`count` is never read", "`v0 = c.at; c.at = v0;` does too much"]);
}

#[test]
fn a_slot_that_branches_share_in_a_frame_has_a_neutral_name() {
    let shared = matchers(r"(?:a\w+|b(?:c|cd))*d\b", "", false).concat();
    assert!(mentions(&shared, "branch_state"), "{shared}");
    let apart = matchers(r"(?:a\w+|b(?:c|cd))d\b", "", false).concat();
    assert!(mentions(&apart, "run_floor") && !mentions(&apart, "branch_state"), "{apart}");
}
