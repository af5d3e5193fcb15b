//! What the parts of the resolver share: the pattern, its options, and the errors so far.

use std::collections::BTreeMap;

use super::tree::{Case, Direction, Words};
use crate::diagnostic::{Diagnostic, MOST_REPORTED};
use crate::options::Options;
use crate::parse::{Flags, Syntax};
use crate::span::Span;

pub struct Resolver<'a> {
    pub syntax: &'a Syntax<'a>,
    pub options: &'a Options,
    pub errors: Vec<Diagnostic>,
    /// Includes those that went unreported.
    mistakes: usize,
    /// That of the part being resolved.
    pub direction: Direction,
    pub surrogates: Surrogates,
}

/// What has come of the pattern's surrogates so far.
#[derive(Default)]
pub struct Surrogates {
    /// Until some are named, there is nothing to pair.
    pub are_named: bool,
    /// Those without a partner, by where they start.
    pub lone: BTreeMap<usize, Span>,
    /// How many ranges of characters the pairs have come to.
    pub ranges: usize,
    /// How many nodes have been copied to spell out choices.
    pub copied: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(syntax: &'a Syntax<'a>, options: &'a Options) -> Self {
        let direction = if options.right_to_left { Direction::Backward } else { Direction::Forward };
        Self { syntax, options, errors: Vec::new(), mistakes: 0, direction, surrogates: Surrogates::default() }
    }

    pub fn words(&self) -> Words {
        match (self.options.is_ascii(), self.options.ecmascript) {
            (true, _) => Words::Ascii,
            (false, true) => Words::Ecmascript,
            (false, false) => Words::Unicode,
        }
    }

    pub fn case(&self, flags: Flags) -> Case {
        match (flags.ignore_case, self.options.is_ascii()) {
            (false, _) => Case::Sensitive,
            (true, true) => Case::IgnoreAscii,
            (true, false) => Case::IgnoreUnicode,
        }
    }

    /// Builds errors for the first few mistakes only, since finding a suggestion takes time.
    pub fn report(&mut self, error: impl FnOnce(&Self) -> Option<Diagnostic>) {
        self.mistakes += 1;
        if self.mistakes <= MOST_REPORTED {
            let error = error(self);
            self.errors.extend(error);
        }
    }
}
