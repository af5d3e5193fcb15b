//! The types, methods and macros, with their edge cases.

mod bytes;
mod capture_runs;
mod derive;
mod derive_enums;
mod derive_lints;
mod derive_syntax;
mod derive_types;
mod fallible_replacing;
mod hygiene;
mod limits;
mod replacing;
mod results;
mod searching;
mod sets;
mod splitting;
mod templates;
mod traits;
