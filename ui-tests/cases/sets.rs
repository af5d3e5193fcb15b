use ironrex::{RegexSet, compat, regex_set};

static ONE_BAD_PATTERN: RegexSet = regex_set![
    r"^GET ",
    r"(?<status>\d{3}",
    r"\berror\b",
];

fn main() {
    let _ = ONE_BAD_PATTERN[1].is_match("");
    let _ = regex_set!["a", "[[:alpha:]]"];
    let _ = regex_set!["a", "b"; limits = ironrex::Limits::new()];
    let _ = regex_set!["a", "b", ignore_case];
    let _ = regex_set![["a", "b"]];
    let _ = regex_set!["a", "b"; ecmascript, singleline];
    let _ = regex_set!["a", r"(b)\1"; linear];
    let _ = compat::regex_set!["a", "b{2,1}"].matches("");
}
