//! The options that may follow a pattern.

use crate::diagnostic::{Diagnostic, Lint, Place};

/// What one character of the text is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    /// A Unicode scalar value in valid UTF-8. Surrogates in a set never match.
    #[default]
    Utf8,
    /// A byte. Members of a set above 255 never match.
    Bytes,
}

/// How a pattern is read. The default is .NET's with no options.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Letters match in either case; inline `i`.
    pub ignore_case: bool,
    /// `^` and `$` match at every line; inline `m`.
    pub multiline: bool,
    /// `.` matches line endings too; inline `s`.
    pub singleline: bool,
    /// Only named groups capture; inline `n`.
    pub explicit_capture: bool,
    /// White space and `#` comments are skipped; inline `x`.
    pub ignore_pattern_whitespace: bool,
    /// Matching and searching go leftwards.
    pub right_to_left: bool,
    /// .NET's ECMAScript rules for classes, escapes and backreferences.
    pub ecmascript: bool,
    /// `\w`, `\d`, `\s`, `\b` and case folding know ASCII only. [`Encoding::Bytes`] implies it.
    pub ascii: bool,
    /// `\r\n` and `\r` end a line as `\n` does.
    pub crlf: bool,
    /// A pattern without the linear-time guarantee is an error.
    pub linear: bool,
    /// What one character of the text is.
    pub encoding: Encoding,
    /// The warnings to leave out.
    pub allowed: Vec<Lint>,
}

impl Options {
    /// The names of the options that are simply on or off.
    pub const SWITCHES: [&str; 10] = [
        "ignore_case",
        "multiline",
        "singleline",
        "explicit_capture",
        "ignore_pattern_whitespace",
        "right_to_left",
        "ecmascript",
        "ascii",
        "crlf",
        "linear",
    ];

    /// The option called `name`, if it is one of [`SWITCHES`](Self::SWITCHES).
    pub fn switch(&mut self, name: &str) -> Option<&mut bool> {
        Some(match name {
            "ignore_case" => &mut self.ignore_case,
            "multiline" => &mut self.multiline,
            "singleline" => &mut self.singleline,
            "explicit_capture" => &mut self.explicit_capture,
            "ignore_pattern_whitespace" => &mut self.ignore_pattern_whitespace,
            "right_to_left" => &mut self.right_to_left,
            "ecmascript" => &mut self.ecmascript,
            "ascii" => &mut self.ascii,
            "crlf" => &mut self.crlf,
            "linear" => &mut self.linear,
            _ => return None,
        })
    }

    pub(crate) fn is_ascii(&self) -> bool {
        self.ascii || self.encoding == Encoding::Bytes
    }

    /// An error for each option that .NET refuses beside `ecmascript`.
    pub(crate) fn conflicts(&self) -> Vec<Diagnostic> {
        let refused = [
            (self.singleline, "singleline", Some('s')),
            (self.explicit_capture, "explicit_capture", Some('n')),
            (self.ignore_pattern_whitespace, "ignore_pattern_whitespace", Some('x')),
            (self.right_to_left, "right_to_left", None),
        ];
        let mut conflicts = Vec::new();
        for &(is_set, name, inline) in &refused {
            if !(is_set && self.ecmascript) {
                continue;
            }
            let help = match inline {
                Some(letter) => format!("start the pattern with `(?{letter})` instead"),
                None => "for ASCII-only `\\w`, `\\d` and `\\s`, use `ascii` instead of `ecmascript`".to_owned(),
            };
            let message = format!("`{name}` cannot be combined with `ecmascript`");
            conflicts.push(Diagnostic::at(Place::Option(name), message).help(help));
        }
        conflicts
    }
}
