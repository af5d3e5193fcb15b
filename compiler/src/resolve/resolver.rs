//! What the parts of the resolver share: the pattern, its options, and the errors so far.

use super::tree::{Case, Words};
use crate::diagnostic::{Diagnostic, MOST_REPORTED};
use crate::options::Options;
use crate::parse::{Flags, Syntax};

pub struct Resolver<'a> {
    pub syntax: &'a Syntax<'a>,
    pub options: &'a Options,
    pub errors: Vec<Diagnostic>,
    /// Includes those that went unreported.
    mistakes: usize,
    /// How many ranges the surrogate pairs have come to.
    pub paired_ranges: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(syntax: &'a Syntax<'a>, options: &'a Options) -> Self {
        Self { syntax, options, errors: Vec::new(), mistakes: 0, paired_ranges: 0 }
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
