//! The pattern compiler behind `ironrex`'s macros. Not a stable interface: depend on `ironrex`.
//!
//! [`analyse`] checks a pattern and says what it means; [`compile`] turns that into Rust.

mod automata;
mod bytes;
pub mod charset;
#[cfg(feature = "compat")]
pub mod compat;
pub mod diagnostic;
mod emit;
mod explain;
pub mod extract;
mod frequency;
mod lint;
mod lower;
mod optimise;
mod options;
mod parse;
mod plan;
mod prefilter;
pub mod resolve;
mod set;
pub mod span;
mod tables;
mod terms;

use diagnostic::{Diagnostic, MOST_REPORTED, Place, Warning};
pub use optimise::degree;
pub use options::Options;
use parse::Syntax;
use resolve::{Pattern, Resolved};

/// The size of the longest pattern, in KiB of UTF-8.
const LONGEST_KIB: usize = 256;

/// A valid pattern, and what is suspect about it.
#[derive(Clone, Debug)]
pub struct Analysis {
    /// What it means.
    pub pattern: Pattern,
    /// In reading order, without those that the options allow.
    pub warnings: Vec<Warning>,
}

/// A pattern's matcher.
#[derive(Clone, Debug, Default)]
pub struct Compiled {
    /// Rust items that define `PROGRAM`, for a module that imports `ironrex::__private::*`.
    pub items: String,
    /// How it searches, in plain words.
    pub strategy: String,
}

/// Parses, resolves and lints `pattern`.
///
/// # Errors
///
/// One for each independent mistake, in reading order.
pub fn analyse(pattern: &str, options: &Options) -> Result<Analysis, Vec<Diagnostic>> {
    let (syntax, Resolved { pattern, lone_surrogates, .. }) = check(pattern, options)?;
    Ok(Analysis { pattern, warnings: lint::lint(&syntax, options, &lone_surrogates) })
}

/// `source` in plain words: its tree, its groups, how it is searched for, and how long that can take.
/// Nothing if [`analyse`] rejects it.
pub fn explain(source: &str, options: &Options, metered: bool) -> Option<String> {
    let (syntax, Resolved { pattern, .. }) = check(source, options).ok()?;
    let strategy = compile(&pattern, source, metered).strategy;
    Some(explain::describe(&syntax, &pattern, options, &strategy, degree(&pattern)))
}

/// Writes the matcher for `pattern`, which was read from `source`. A `metered` one counts its work against limits.
pub fn compile(pattern: &Pattern, source: &str, metered: bool) -> Compiled {
    let plan = plan::plan(pattern, metered);
    Compiled { items: emit::emit(&plan, pattern, source), strategy: plan.describe() }
}

/// Rust items that search for a set of patterns, each given with its source. They define `SET`, and `PROGRAM` in modules
/// `pattern0` and so on, for a module that imports `ironrex::__private::{self as engine, *}`.
pub fn compile_set(members: &[(Pattern, String)]) -> String {
    let matchers: Vec<_> = members.iter().map(|(pattern, source)| set::Matchers::new(pattern, source)).collect();
    emit::set(&set::plan(&members.iter().map(|(pattern, _)| pattern).collect::<Vec<_>>()), &matchers)
}

fn check_length(source: &str) -> Result<(), Vec<Diagnostic>> {
    if source.len() > LONGEST_KIB * 1024 {
        let message = format!("the pattern is too long: {} bytes, where the limit is {LONGEST_KIB} KiB", source.len());
        return Err(vec![Diagnostic::at(Place::Whole, message).help("split it into several patterns")]);
    }
    Ok(())
}

fn check<'p>(source: &'p str, options: &Options) -> Result<(Syntax<'p>, Resolved), Vec<Diagnostic>> {
    check_length(source)?;
    let syntax = parse::parse(source, options);
    let mut resolved = resolve::resolve(&syntax, options);
    let mut errors = std::mem::take(&mut resolved.errors);
    errors.extend_from_slice(&syntax.errors);
    errors.append(&mut options.conflicts());
    if errors.is_empty() {
        return Ok((syntax, resolved));
    }
    errors.sort_by_key(Diagnostic::position);
    errors.truncate(MOST_REPORTED);
    Err(errors)
}
