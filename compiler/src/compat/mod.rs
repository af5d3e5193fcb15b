//! The second front end: from a pattern in the regex crate's flavour to the same resolved tree.
//!
//! `regex-syntax` reads the pattern and says what its classes and escapes mean. Whatever else differs from .NET is
//! spelled out in the tree here, so later stages know of no flavours.
//!
//! A pattern that the regex crate accepts has that crate's meaning. One with lookaround, an atomic group or a
//! backreference is *extended*, and has fancy-regex's.

mod boundaries;
mod classes;
mod empty_loops;
mod errors;
mod extensions;
mod groups;
mod lookbehind;
mod parse;
mod shape;
mod translate;
mod utf8;

use regex_syntax::hir::translate::TranslatorBuilder;

use crate::diagnostic::{Diagnostic, MOST_REPORTED, Warning};
use crate::options::{Encoding, Options};
use crate::resolve::{Direction, Pattern};

/// A valid pattern, and what is suspect about it.
#[derive(Clone, Debug)]
pub struct Analysis {
    /// What it means. Its groups' numbers have no gaps.
    pub pattern: Pattern,
    /// How many groups take part in every match, group 0 included, if that is always the same.
    pub groups_in_a_match: Option<usize>,
    /// In reading order, without those that the options allow.
    pub warnings: Vec<Warning>,
}

/// Says what `source` means. Of the options, only `encoding`, `linear` and `allowed` count.
///
/// # Errors
///
/// If the pattern is invalid, or if its meaning cannot be matched exactly.
pub fn analyse(source: &str, options: &Options) -> Result<Analysis, Vec<Diagnostic>> {
    crate::check_length(source)?;
    let (mut ast, masked) = parse::parse(source).map_err(|error| vec![error])?;
    let mut notes = extensions::embed(&mut ast, source, masked, options.encoding)?;
    let hir = TranslatorBuilder::new().utf8(options.encoding == Encoding::Utf8).build().translate(source, &ast);
    let hir = hir.map_err(|error| vec![errors::from_translation(&error, source)])?;
    let root = translate::translate(&hir, &notes, options.encoding).map_err(|error| vec![error])?;
    let mut pattern = Pattern {
        groups: groups::list(&root, &notes.names, notes.is_extended),
        root,
        direction: Direction::Forward,
        encoding: options.encoding,
        ecmascript: false,
        keeps_stacks: false,
    };
    if options.linear && !pattern.is_linear() {
        let obstacles = pattern.obstacles();
        return Err(obstacles.iter().take(MOST_REPORTED).map(|obstacle| obstacle.error("remove `linear`")).collect());
    }
    let groups_in_a_match = groups::in_a_match(&pattern.root).map(|explicit| explicit + 1);
    empty_loops::rewrite(&mut pattern.root, notes.is_extended).map_err(|error| vec![error])?;
    groups::capture_last_char_only(&mut pattern.root);
    notes.warnings.retain(|warning| !options.allowed.contains(&warning.lint));
    notes.warnings.sort_by_key(|warning| warning.diagnostic.position());
    notes.warnings.truncate(MOST_REPORTED);
    Ok(Analysis { pattern, groups_in_a_match, warnings: notes.warnings })
}
