//! The pattern argument: a string literal, several side by side, or `concat!` of literals.

use ironrex_compiler::diagnostic::{Diagnostic, Place};
use proc_macro2::{Span, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Lit, LitStr, Macro, Result, Token};

use crate::flavour::Flavour;
use crate::report::Report;
use crate::tokens::stream_of;

/// A pattern's text, and the literals that it came from.
#[derive(Default)]
pub struct PatternLiteral {
    pub text: String,
    /// Each literal's offset in the text.
    pieces: Vec<(usize, Span)>,
    /// There is a string such as `"\d"`, for which rustc has already given an error and suggested a raw string.
    has_invalid_string: bool,
    flavour: Flavour,
}

impl PatternLiteral {
    /// Nothing, and an error, if `tokens` are not made of literals.
    pub fn parse(tokens: &[TokenTree], flavour: Flavour, report: &mut Report) -> Option<Self> {
        let mut pattern = Self { flavour, ..Self::default() };
        if let Err(error) = (|input: ParseStream<'_>| pattern.append(input, false)).parse2(stream_of(tokens)) {
            report.error(error.span(), error.to_string());
            return None;
        }
        (!pattern.has_invalid_string).then_some(pattern)
    }

    /// The literal that holds the byte at `offset`.
    pub fn span_at(&self, offset: usize) -> Span {
        let piece = self.pieces.iter().rfind(|&&(start, _)| start <= offset);
        piece.map_or_else(Span::call_site, |&(_, span)| span)
    }

    fn append(&mut self, input: ParseStream<'_>, in_concat: bool) -> Result<()> {
        while !input.is_empty() {
            let span = input.span();
            if input.peek(Lit) {
                self.append_literal(&input.parse()?, in_concat)?;
            } else if in_concat && input.peek(Token![,]) {
                input.parse::<Token![,]>()?;
            } else if let Ok(call) = input.parse::<Macro>() {
                if call.path.segments.last().is_none_or(|name| name.ident != "concat") {
                    let message = "the pattern must be a string literal; the only macro that it may use is `concat!`";
                    return Err(not_yet_known(
                        span,
                        self.flavour,
                        message,
                        "other macros are expanded too late to be seen",
                    ));
                }
                call.parse_body_with(|body: ParseStream<'_>| self.append(body, true))?;
            } else if in_concat || self.pieces.is_empty() {
                let message = "the pattern must be a string literal, such as `r\"\\d+\"`";
                return Err(not_yet_known(
                    span,
                    self.flavour,
                    message,
                    "it is compiled before any variable or `const` has a value",
                ));
            } else {
                let help = if self.flavour.has_inline_flags_only() {
                    r#"a pattern is made of literals only, and holds its own flags: `r"(?i)\d+"`"#
                } else {
                    r#"a pattern is made of literals only, and its options follow after commas: `r"\d+", ignore_case`"#
                };
                return Err(refusal(span, "expected a comma or another string literal", help));
            }
        }
        Ok(())
    }

    fn append_literal(&mut self, literal: &Lit, in_concat: bool) -> Result<()> {
        let span = literal.span();
        let text = match literal {
            Lit::Str(text) if text.suffix().is_empty() => text.value(),
            Lit::Str(text) => return Err(flags_as_suffix(text, self.flavour)),
            Lit::Char(c) if in_concat => c.value().to_string(),
            Lit::Int(number) if in_concat => number.base10_digits().to_owned(),
            Lit::Float(number) if in_concat => number.base10_digits().to_owned(),
            Lit::Bool(truth) if in_concat => truth.value.to_string(),
            Lit::Verbatim(token) if token.to_string().starts_with('"') => {
                self.has_invalid_string = true;
                String::new()
            }
            Lit::ByteStr(_) | Lit::CStr(_) => {
                let flags = if self.flavour.has_inline_flags_only() { "(?-u)" } else { "" };
                let bytes = self.flavour.bytes_macro();
                let help = &format!(r#"drop the prefix; in `{bytes}`, `r"{flags}\xFF"` matches the byte 0xFF"#);
                return Err(refusal(span, "the pattern must be an ordinary string literal, even for bytes", help));
            }
            _ => {
                let help = "write it in double quotes: `r\"\\d+\"`";
                return Err(refusal(span, "the pattern must be a string literal", help));
            }
        };
        self.pieces.push((self.text.len(), span));
        self.text += &text;
        Ok(())
    }
}

fn refusal(span: Span, message: &str, help: &str) -> Error {
    Error::new(span, Diagnostic::at(Place::Whole, message).help(help).render(""))
}

/// The error for a name or a macro call that stands for text.
fn not_yet_known(span: Span, flavour: Flavour, message: &str, reason: &str) -> Error {
    let error = Diagnostic::at(Place::Whole, message)
        .note(reason)
        .help(format!(r#"to share a whole pattern, write `const NUMBER: {} = regex!(r"\d+");`"#, flavour.regex_type()))
        .help(
            r#"to share a part, have a macro call `regex!` with it: `macro_rules! number_then { ($unit:literal) => { regex!(r"\d+" $unit) }; }`"#,
        );
    Error::new(span, error.render(""))
}

/// The error for lazy-regex's `"…"i`.
fn flags_as_suffix(text: &LitStr, flavour: Flavour) -> Error {
    let mut error = Diagnostic::at(Place::Whole, format!("a pattern takes no suffix such as `{}`", text.suffix()));
    let (mut inline, mut options) = (String::new(), Vec::new());
    for flag in text.suffix().chars() {
        match flag {
            'i' | 'm' | 's' | 'x' | 'R' | 'U' if flavour.has_inline_flags_only() => inline.push(flag),
            'i' => options.push("ignore_case"),
            'm' => options.push("multiline"),
            's' => options.push("singleline"),
            'x' => options.push("ignore_pattern_whitespace"),
            'R' => options.push("crlf"),
            'U' => error = error.help("for `U`, make each quantifier lazy: `*?`, `+?`, `??`"),
            'B' => error = error.help(format!("for `B`, use `{}`", flavour.bytes_macro())),
            _ => {}
        }
    }
    let error = match options[..] {
        [] if !inline.is_empty() => error.help(format!("flags begin the pattern: `r\"(?{inline})…\"`")),
        [] => error.help("remove the suffix"),
        _ => error.help(format!("options follow the pattern: `r\"…\", {}`", options.join(", "))),
    };
    Error::new(text.span(), error.render(""))
}
