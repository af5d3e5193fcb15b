//! Times ironrex beside regex, fancy-regex and PCRE2's JIT. `docs/benchmark.md` gives the method.
//!
//! This is a library too, because a user's own patterns must be compiled into a program of their own.

mod build_cost;
mod engines;
mod flavour;
mod options;
mod own_patterns;
mod report;
mod scratch;
mod suites;
mod texts;
mod timing;
mod workloads;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

pub use flavour::AnyRegex;
use options::{Filter, Options, USAGE};
use report::Section;
use texts::Texts;

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

/// Does what the command line asks.
pub fn main() -> ExitCode {
    exit_code(run())
}

/// The whole of the program that `--patterns` writes. Each pattern comes with its line in the user's file.
pub fn time_own_patterns(patterns: &[(usize, AnyRegex)]) -> ExitCode {
    exit_code(own_patterns::time(patterns))
}

fn exit_code(result: Result<()>) -> ExitCode {
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let Some(options) = Options::from_env()? else { return Ok(io::stdout().write_all(USAGE.as_bytes())?) };
    if options.build_cost {
        let patterns = match &options.patterns {
            Some(file) => own_patterns::accepted(file, options.flavour)?,
            None => workloads::patterns().map(str::to_owned).collect(),
        };
        let sections = [report::build_cost(&build_cost::measure(patterns, options.flavour)?)];
        print(&sections)?;
        return if options.update_docs { report::update_pages(&sections) } else { Ok(()) };
    }
    match &options.patterns {
        Some(file) => own_patterns::build_and_time(file, options.flavour, &options.texts),
        None => run_suites(&options),
    }
}

fn run_suites(options: &Options) -> Result<()> {
    let mut texts = Texts::generate();
    for text in &options.texts {
        let (kind, path) = text.split_once('=').ok_or("without --patterns, --text takes KIND=FILE")?;
        texts.load(kind, path)?;
    }
    let results = suites::run(&options.filter, &texts)?;
    let sections = report::sections(&results);
    if sections.is_empty() {
        return Err(format!("no row has such a name\n\n{USAGE}").into());
    }
    print(&sections)?;
    if !results.faults.is_empty() {
        return Err(format!("the cross-check failed\n{}", results.faults.join("\n")).into());
    }
    if options.update_docs {
        report::update_pages(&sections)?;
        report::update_chart(&results.comparisons)?;
    }
    Ok(())
}

fn print(sections: &[Section]) -> Result<()> {
    for section in sections {
        writeln!(io::stdout(), "## {}\n\n{}", section.name, section.markdown)?;
    }
    Ok(())
}
