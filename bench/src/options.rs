//! The command line.

use std::path::PathBuf;

use lexopt::prelude::*;

use crate::Result;
use crate::flavour::Flavour;

pub const USAGE: &str = "\
Usage: cargo run --release -- [--text KIND=FILE]... [--update-docs] [FILTER]...
       cargo run --release -- --patterns FILE [--compat] [--text FILE]...
       cargo run --release -- --build-cost [--patterns FILE [--compat] | --update-docs]

Runs the rows whose names contain a FILTER, such as `extended/`, `email` or `hostile/`; by default, all.

  --text KIND=FILE  search a UTF-8 file instead of the generated english, cyrillic, cjk, code, log or fields
  --patterns FILE   use your own patterns, one to a line, with options inline as in `(?i)`
  --compat          with --patterns: read them in the regex crate's flavour, not .NET's
  --text FILE       with --patterns: search these UTF-8 files, joined, instead of generated text
  --build-cost      measure start-up, binary size and build time beside the regex crate
  --update-docs     rewrite the figures in the manual from a whole run
";

#[derive(Default)]
pub struct Options {
    pub filter: Filter,
    pub texts: Vec<String>,
    pub patterns: Option<PathBuf>,
    pub flavour: Flavour,
    pub build_cost: bool,
    pub update_docs: bool,
}

/// The rows that the command line asks for.
#[derive(Default)]
pub struct Filter(Vec<String>);

impl Filter {
    pub fn admits(&self, name: &str) -> bool {
        self.0.is_empty() || self.0.iter().any(|part| name.contains(part))
    }
}

impl Options {
    /// `None` if they ask for help.
    pub fn from_env() -> Result<Option<Self>> {
        let (mut options, mut arguments) = (Self::default(), lexopt::Parser::from_env());
        while let Some(argument) = arguments.next()? {
            match argument {
                Long("text") => options.texts.push(arguments.value()?.string()?),
                Long("patterns") if options.patterns.is_some() => return Err("--patterns takes one file".into()),
                Long("patterns") => options.patterns = Some(arguments.value()?.into()),
                Long("compat") => options.flavour = Flavour::Compat,
                Long("build-cost") => options.build_cost = true,
                Long("update-docs") => options.update_docs = true,
                Short('h') | Long("help") => return Ok(None),
                Value(part) => options.filter.0.push(part.string()?),
                _ => return Err(format!("{}\n\n{USAGE}", argument.unexpected()).into()),
            }
        }
        options.conflict().map_or(Ok(Some(options)), |conflict| Err(conflict.into()))
    }

    fn conflict(&self) -> Option<&'static str> {
        let (filtered, own_texts, own_patterns) =
            (!self.filter.0.is_empty(), !self.texts.is_empty(), self.patterns.is_some());
        if self.update_docs && (filtered || own_texts || own_patterns || cfg!(debug_assertions)) {
            Some("--update-docs needs a whole run on the benchmark's own patterns and texts, built with --release")
        } else if filtered && (own_patterns || self.build_cost) {
            Some("--patterns and --build-cost take no FILTER; name a text with --text")
        } else if self.flavour == Flavour::Compat && !own_patterns {
            Some("--compat goes with --patterns; the FILTER `compat/` times that flavour on the benchmark's own")
        } else if own_texts && self.build_cost {
            Some("--build-cost takes no --text")
        } else {
            None
        }
    }
}
