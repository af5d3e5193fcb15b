//! The errors of `regex-syntax` as diagnostics, each with a way to mend it.

use regex_syntax::{ast, hir};

use crate::diagnostic::{Diagnostic, quoted};
use crate::span::Span;

const DEFAULT_FLAVOUR: &str = "`ironrex::regex!`, in .NET's flavour, has it";

pub fn span_of(span: &ast::Span) -> Span {
    Span::new(span.start.offset, span.end.offset)
}

pub fn from_parsing(error: &ast::Error, source: &str) -> Diagnostic {
    use ast::ErrorKind as Kind;
    let span = span_of(error.span());
    let (written, rest) = (source.get(span.start..span.end).unwrap_or(""), source.get(span.start..).unwrap_or(""));
    let help = match error.kind() {
        Kind::EscapeUnrecognized => return unknown_escape(span, written),
        Kind::FlagUnrecognized => return unknown_flag(span, rest),
        Kind::GroupUnclosed => r"add `)`; to match a parenthesis, write `\(`",
        Kind::GroupUnopened => r"to match a parenthesis, write `\)`",
        Kind::ClassUnclosed => r"add `]`; to match a bracket, write `\[`, also inside a class",
        Kind::ClassRangeInvalid => r"swap its ends; to match a hyphen, write `\-`",
        Kind::ClassRangeLiteral => r"to match a hyphen, write `\-`",
        Kind::ClassEscapeInvalid => r"an assertion cannot stand in a class; for a backspace, write `\x08`",
        Kind::RepetitionMissing => "to match the character itself, put a backslash before it",
        Kind::RepetitionCountDecimalEmpty if rest.starts_with(',') => "give the minimum too, as in `{0,3}`",
        Kind::RepetitionCountDecimalEmpty | Kind::RepetitionCountUnclosed => r"to match a brace, write `\{`",
        Kind::RepetitionCountInvalid => "put the smaller number first",
        Kind::DecimalInvalid => "a count may be at most 4294967295",
        Kind::EscapeUnexpectedEof => r"finish the escape; to match a backslash, write `\\`",
        Kind::EscapeHexEmpty | Kind::EscapeHexInvalidDigit => r"write it like `\xE9`, `\u00E9` or `\x{1F600}`",
        Kind::EscapeHexInvalid => r"give a whole character, like `\x{1F600}`, not its surrogates",
        Kind::GroupNameDuplicate { .. } => "give each group a name of its own",
        Kind::GroupNameEmpty | Kind::GroupNameInvalid => {
            "a name starts with a letter or `_`, and may go on with digits, `.`, `[` and `]` too"
        }
        Kind::GroupNameUnexpectedEof => "end the name with `>`",
        Kind::FlagDuplicate { .. } | Kind::FlagRepeatedNegation { .. } | Kind::FlagDanglingNegation => "remove it",
        Kind::NestLimitExceeded(_) => "split it into several patterns",
        _ => return Diagnostic::new(span, error.kind().to_string()),
    };
    Diagnostic::new(span, error.kind().to_string()).help(help)
}

fn unknown_escape(span: Span, written: &str) -> Diagnostic {
    let error = Diagnostic::new(span, format!("unknown escape {}", quoted(written)));
    error.help(match written {
        r"\k" => r"write a backreference like `\k<name>` or `\1`",
        r"\Z" => r"for the end of the text, write `\z`; to allow line feeds before it, `(?=\n*\z)`",
        r"\G" => DEFAULT_FLAVOUR,
        r"\K" => "put what comes before it in a lookbehind: `(?<=before)after`",
        r"\h" => "for fancy-regex's hexadecimal digit, write `[[:xdigit:]]`",
        r"\H" => "for anything but a hexadecimal digit, write `[[:^xdigit:]]`",
        r"\R" => r"for any line break, write `(?>\r\n|[\n-\r\x85\u2028\u2029])`",
        r"\e" => r"write `\x1B`",
        r"\g" => r"subroutine calls are not supported; to match a group's text again, write `\k<name>`",
        _ => r"to match the character, remove the backslash; to match a backslash, write `\\`",
    })
}

/// `rest` is the pattern from the supposed flag on.
fn unknown_flag(span: Span, rest: &str) -> Diagnostic {
    let (message, help) = match rest.as_bytes() {
        [b'(', ..] => ("conditionals are not supported in this flavour", DEFAULT_FLAVOUR),
        [b'#', ..] => ("`(?#…)` is no comment in this flavour", "under `(?x)`, `#` starts a comment"),
        [b'\'', ..] => ("a group's name stands in angle brackets", "write `(?<name>…)`"),
        [b'P', b'=', ..] => ("malformed backreference", "write it like `(?P=name)`"),
        [b'P', b'>', ..] | [b'&' | b'0'..=b'9', ..] => {
            ("recursion is not supported", "`ironrex::regex!` matches nested text with balancing groups")
        }
        _ => ("unknown flag", "the flags are `i`, `m`, `s`, `R`, `U`, `u` and `x`"),
    };
    Diagnostic::new(span, message).help(help)
}

pub fn from_translation(error: &hir::Error, source: &str) -> Diagnostic {
    use hir::ErrorKind as Kind;
    let span = span_of(error.span());
    let diagnostic = Diagnostic::new(span, error.kind().to_string());
    match error.kind() {
        Kind::InvalidUtf8 => diagnostic.help("remove `(?-u)` here, or search bytes with `compat::bytes::regex!`"),
        Kind::UnicodeNotAllowed => diagnostic.help("turn Unicode on for this part: `(?u:…)`"),
        Kind::UnicodePropertyNotFound | Kind::UnicodePropertyValueNotFound => {
            let error = Diagnostic::new(span, format!("unknown Unicode property {}", quoted(span.of(source))));
            error.help(r"name a category, a script or a property, like `\p{Lu}`, `\p{Greek}` or `\p{Emoji}`")
        }
        _ => diagnostic,
    }
}
