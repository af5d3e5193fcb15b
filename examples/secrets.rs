//! Scans files for leaked secrets with a set of rules, and prints each one's place, rule and masked value.
//!
//! `cargo run --release --example secrets -- [FILE | -]...`

use std::io::{self, Write};
use std::process::ExitCode;

use ironrex::{RegexSet, regex_set};
use ironrex_examples::{Locator, run_on_text};

/// Keeps each rule's name beside its pattern.
macro_rules! rules {
    ($($name:literal => $pattern:expr,)*) => {
        const NAMES: &[&str] = &[$($name),*];
        static RULES: RegexSet = regex_set![$($pattern),*; ascii];
    };
}

// The group `secret` is what gets masked. Where rules overlap, the earlier one names the finding.
rules! {
    "aws-access-key" => r"\b(?<secret>A[KS]IA[A-Z2-7]{16})\b",
    "github-token" => r"\b(?<secret>gh[opsur]_[A-Za-z\d]{36,}|github_pat_\w{60,})",
    "gitlab-token" => r"\b(?<secret>glpat-[\w-]{20,})",
    "google-api-key" => r"\b(?<secret>AIza[\w-]{35})(?![\w-])",
    "npm-token" => r"\b(?<secret>npm_[A-Za-z\d]{36})\b",
    "slack-token" => r"\b(?<secret>xox[abpr]-\d+-[\w-]{10,})",
    "stripe-key" => r"\b(?<secret>[rs]k_live_[A-Za-z\d]{20,})",
    "json-web-token" => r"\b(?<secret>eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]{16,})",
    "private-key" => r"-----BEGIN (?:[A-Z]+ )?PRIVATE KEY-----(?:\s|\\[nr])*(?<secret>[A-Za-z\d+/]{16,})",
    "password-in-url" => r"://[^\s:/@]*:(?![$<{])(?<secret>[^\s/@]+)@",
    "assigned-secret" => concat!(
        r#"(?i)(?:password|passwd|secret|token|api[_-]?key)["']?[ \t]*[:=][ \t]*"#,
        r#"(?<quote>["'])(?![$<{])(?<secret>(?:(?!\k<quote>)\S){8,})\k<quote>"#,
    ),
}

// The made-up values are in pieces so that no scanner reports this file.
const SAMPLE: &str = concat!(
    "region = \"eu-west-1\"\nkey_id = AKIA",
    "QQQQ2222QQQQ2222\ndatabase = postgres://shop:",
    "tea4two@db.example.com/shop\npassword = \"${FROM_VAULT}\"\ntoken = 'glpat-",
    "aaaabbbbccccddddeeee'\n",
);

fn report(name: &str, text: &str, out: &mut dyn Write) -> io::Result<()> {
    // One pass tells which rules match. Only those are run again for their places.
    let mut findings = Vec::new();
    for rule in RULES.matches(text) {
        let secrets = RULES[rule].captures_iter(text).filter_map(|found| found.name("secret"));
        findings.extend(secrets.map(|secret| (secret.start(), rule, secret.as_str())));
    }
    findings.sort_unstable();
    findings.dedup_by_key(|&mut (start, ..)| start);
    let mut locator = Locator::new(text);
    for (start, rule, secret) in findings {
        writeln!(out, "{name}:{}: {} {}", locator.advance_to(start), NAMES[rule], masked(secret))?;
    }
    Ok(())
}

/// Shows at most a quarter of a secret, and never its length.
fn masked(secret: &str) -> String {
    secret.chars().take((secret.chars().count() / 4).min(4)).chain("********".chars()).collect()
}

fn main() -> ExitCode {
    run_on_text(SAMPLE, report)
}

#[test]
fn reports_each_secret_once_whatever_ends_the_lines() {
    for ending in ["\n", "\r\n", "\r"] {
        assert_eq!(
            ironrex_examples::output_of(report, &SAMPLE.replace('\n', ending)),
            "in:2:10: aws-access-key AKIA********\nin:3:28: password-in-url t********\nin:5:10: gitlab-token glpa********\n"
        );
    }
}

#[test]
fn every_rule_finds_its_kind() {
    let filler = |length| "Q".repeat(length);
    let leaks = [
        format!("ASIA{}", filler(16)),
        format!("ghp_{}", filler(36)),
        format!("glpat-{}", filler(20)),
        format!("AIza{}", filler(35)),
        format!("npm_{}", filler(36)),
        format!("xoxb-1-{}", filler(10)),
        format!("sk_live_{}", filler(24)),
        format!("eyJ{0}.eyJ{0}.{0}", filler(16)),
        format!("-----BEGIN EC {} KEY-----\n{}", "PRIVATE", filler(64)),
        format!("redis://:{}@cache", filler(9)),
        format!("\"API_KEY\": \"пароль'{}\"", filler(9)),
    ];
    assert_eq!(leaks.len(), NAMES.len());
    for (leak, name) in leaks.iter().zip(NAMES) {
        let output = ironrex_examples::output_of(report, leak);
        assert!(output.lines().count() == 1 && output.contains(name) && !output.contains("QQQQQ"), "{output}");
    }
}
