//! Times ironrex beside regex, fancy-regex and PCRE2's JIT. `docs/performance.md` gives the method.

mod engines;
mod report;
mod suites;
mod texts;
mod timing;
mod workloads;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use lexopt::prelude::*;

use texts::Texts;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

const USAGE: &str = "\
Usage: cargo run --release -- [OPTION]... [FILTER]...

Runs the rows whose names contain a FILTER, such as `extended/`, `email` or `hostile/`; by default, all.

  --text KIND=FILE  search a UTF-8 file instead of the generated english, cyrillic, cjk, code, log or fields
  --update-docs     rewrite the figures and the chart of docs/performance.md from a whole run
";

/// The rows that the command line asks for.
#[derive(Default)]
struct Filter(Vec<String>);

impl Filter {
    fn admits(&self, name: &str) -> bool {
        self.0.is_empty() || self.0.iter().any(|part| name.contains(part))
    }
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let (mut filter, mut texts) = (Filter::default(), Texts::generate());
    let (mut own_texts, mut update_docs) = (false, false);
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("text") => {
                let value = arguments.value()?.string()?;
                let (kind, path) = value.split_once('=').ok_or("--text takes KIND=FILE")?;
                texts.load(kind, path)?;
                own_texts = true;
            }
            Long("update-docs") => update_docs = true,
            Short('h') | Long("help") => return Ok(io::stdout().write_all(USAGE.as_bytes())?),
            Value(part) => filter.0.push(part.string()?),
            _ => return Err(format!("{}\n\n{USAGE}", argument.unexpected()).into()),
        }
    }
    if update_docs && (own_texts || !filter.0.is_empty() || cfg!(debug_assertions)) {
        return Err("--update-docs needs a whole run on the generated texts, built with --release".into());
    }

    let results = suites::run(&filter, &texts)?;
    let sections = report::sections(&results);
    if sections.is_empty() {
        return Err(format!("no row has such a name\n\n{USAGE}").into());
    }
    for section in &sections {
        writeln!(io::stdout(), "## {}\n\n{}", section.name, section.markdown)?;
    }
    if !results.faults.is_empty() {
        return Err(format!("the cross-check failed\n{}", results.faults.join("\n")).into());
    }
    if update_docs {
        report::update_docs(&sections, &results.comparisons)?;
    }
    Ok(())
}
