//! The pattern argument: a string literal, several side by side, or `concat!` of literals.

use proc_macro2::{Delimiter, Literal, Span, TokenTree};
use syn::Lit;

use crate::report::Report;
use crate::tokens::{is_punct, split_at_commas, trees_of};

/// A pattern's text, and the literals that it came from.
#[derive(Default)]
pub struct PatternLiteral {
    pub text: String,
    /// Each literal's offset in the text.
    pieces: Vec<(usize, Span)>,
}

/// Why tokens are no pattern.
enum Refusal {
    Error {
        span: Span,
        message: &'static str,
        help: &'static str,
    },
    /// A string such as `"\d"`, for which rustc has already given an error and suggested a raw string.
    InvalidString,
}

impl PatternLiteral {
    /// Nothing, and an error, if `tokens` are not made of literals.
    pub fn parse(tokens: &[TokenTree], report: &mut Report) -> Option<Self> {
        let mut pattern = Self::default();
        match pattern.append(tokens, false) {
            Ok(()) => return Some(pattern),
            Err(Refusal::Error { span, message, help }) => report.error_with_help(span, message, help),
            Err(Refusal::InvalidString) => {}
        }
        None
    }

    /// The literal that holds the byte at `offset`.
    pub fn span_at(&self, offset: usize) -> Span {
        let piece = self.pieces.iter().rfind(|&&(start, _)| start <= offset);
        piece.map_or_else(Span::call_site, |&(_, span)| span)
    }

    fn append(&mut self, mut tokens: &[TokenTree], in_concat: bool) -> Result<(), Refusal> {
        while let [token, rest @ ..] = tokens {
            match token {
                TokenTree::Literal(literal) => self.append_literal(literal, in_concat)?,
                TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                    self.append(&trees_of(group.stream()), in_concat)?;
                }
                TokenTree::Ident(word) if in_concat && (word == "true" || word == "false") => {
                    self.push(&word.to_string(), word.span());
                }
                TokenTree::Punct(minus) if in_concat && minus.as_char() == '-' => self.push("-", minus.span()),
                _ => {
                    tokens = self.append_concat(tokens)?;
                    continue;
                }
            }
            tokens = rest;
        }
        Ok(())
    }

    /// Takes a call of `concat!`, under any path, from the start of `tokens` and gives what follows it.
    fn append_concat<'t>(&mut self, tokens: &'t [TokenTree]) -> Result<&'t [TokenTree], Refusal> {
        let ends_path = |token: &TokenTree| !matches!(token, TokenTree::Ident(_)) && !is_punct(token, ':');
        let (path, after) = tokens.split_at(tokens.iter().position(ends_path).unwrap_or(tokens.len()));
        let refusal = |message, help| Err(Refusal::Error { span: tokens[0].span(), message, help });
        match (path, after) {
            ([.., TokenTree::Ident(name)], [bang, TokenTree::Group(arguments), rest @ ..]) if is_punct(bang, '!') => {
                if name != "concat" {
                    return refusal(
                        "the pattern must be a string literal; the only macro that it may use is `concat!`",
                        "other macros are expanded too late to be seen: write the pattern out, as in `r\"\\d+\"`",
                    );
                }
                for argument in split_at_commas(arguments.stream()) {
                    self.append(&argument, true)?;
                }
                Ok(rest)
            }
            _ if self.pieces.is_empty() => refusal(
                "the pattern must be a string literal, such as `r\"\\d+\"`",
                "it is compiled with your crate, before any variable or `const` has a value; to share a pattern, \
                 write `const NAME: Regex = regex!(r\"…\");`",
            ),
            _ => refusal(
                "expected a comma or another string literal",
                "a pattern is made of literals only, and its options follow after commas: `r\"\\d+\", ignore_case`",
            ),
        }
    }

    fn append_literal(&mut self, literal: &Literal, in_concat: bool) -> Result<(), Refusal> {
        let span = literal.span();
        let refusal = |message, help| Err(Refusal::Error { span, message, help });
        match Lit::new(literal.clone()) {
            Lit::Str(text) if text.suffix().is_empty() => self.push(&text.value(), span),
            Lit::Char(c) if in_concat => self.push(&c.value().to_string(), span),
            Lit::Int(number) if in_concat => self.push(number.base10_digits(), span),
            Lit::Float(number) if in_concat => self.push(number.base10_digits(), span),
            Lit::Verbatim(_) if literal.to_string().starts_with('"') => return Err(Refusal::InvalidString),
            Lit::ByteStr(_) | Lit::CStr(_) => {
                return refusal(
                    "the pattern must be an ordinary string literal, even for bytes",
                    "drop the prefix; in `ironrex::bytes::regex!`, `r\"\\xFF\"` matches the byte 0xFF",
                );
            }
            _ => return refusal("the pattern must be a string literal", "write it in double quotes: `r\"\\d+\"`"),
        }
        Ok(())
    }

    fn push(&mut self, text: &str, span: Span) {
        self.pieces.push((self.text.len(), span));
        self.text += text;
    }
}
