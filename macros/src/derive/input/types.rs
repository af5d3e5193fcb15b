//! A field's type, and the little that the derive asks of it.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Result;
use syn::buffer::TokenBuffer;
use syn::parse::{Parse, ParseStream, Parser};

use super::scan::{close_angle, take_until};
use crate::tokens::{is_punct, stream_of};

/// A type as it is written.
#[derive(Clone)]
pub struct Type(Vec<TokenTree>);

impl Parse for Type {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let tokens = take_until(input, &[',', '>'])?;
        if tokens.is_empty() { Err(input.error("expected a type")) } else { Ok(Self(tokens)) }
    }
}

impl ToTokens for Type {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(stream_of(&self.0));
    }
}

impl Type {
    /// Where it is; on stable Rust, which cannot join spans, where it starts.
    pub fn span(&self) -> Span {
        let (first, last) = (self.0[0].span(), self.0[self.0.len() - 1].span());
        first.join(last).unwrap_or(first)
    }

    /// The type without parentheses, be they written or the invisible ones around a `$field:ty`.
    pub fn unwrapped(&self) -> Self {
        if let [TokenTree::Group(group)] = &self.0[..]
            && matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis)
            // A tuple is not one type.
            && let Ok(inner) = syn::parse2::<Self>(group.stream())
        {
            return inner.unwrapped();
        }
        self.clone()
    }

    /// Whether it is just `name`.
    pub fn is(&self, name: &Ident) -> bool {
        matches!(&self.0[..], [TokenTree::Ident(only)] if only == name)
    }

    /// Whether it is `&'static …`.
    pub fn is_static_reference(&self) -> bool {
        let rest = TokenBuffer::new2(stream_of(&self.0[1..]));
        is_punct(&self.0[0], '&') && rest.begin().lifetime().is_some_and(|(lifetime, _)| lifetime.ident == "static")
    }

    /// The `Name` and `T` of `path::Name<T, …>`, where `T` is a type.
    pub fn name_and_argument(&self) -> Option<(Ident, Self)> {
        last_segment.parse2(stream_of(&self.0)).ok()?
    }
}

fn last_segment(input: ParseStream<'_>) -> Result<Option<(Ident, Type)>> {
    let (mut name, mut argument) = (None, None);
    while !input.is_empty() {
        match input.parse()? {
            TokenTree::Ident(segment) => (name, argument) = (Some(segment), None),
            token if is_punct(&token, ':') => {}
            token if is_punct(&token, '<') => {
                let next = input.cursor();
                let is_const = next.literal().is_some() || next.group(Delimiter::Brace).is_some();
                if !is_const && next.lifetime().is_none() {
                    argument = input.parse().ok();
                }
                close_angle(input)?;
            }
            _ => return Err(input.error("expected a path")),
        }
    }
    Ok(name.zip(argument))
}
