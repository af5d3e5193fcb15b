//! Generic parameters and where clauses.

use proc_macro2::{Ident, Punct, Spacing, TokenStream};
use quote::{ToTokens, TokenStreamExt};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Lifetime, Result, Token};

use super::scan::take_until;
use crate::tokens::stream_of;

/// A generic parameter. Its tokens are the argument that names it.
pub struct Parameter {
    pub kind: ParameterKind,
    /// Without a lifetime's `'`.
    pub name: Ident,
    /// As an `impl` declares it: with its attributes and bounds, but no default.
    pub declaration: TokenStream,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ParameterKind {
    Lifetime,
    Type,
    Const,
}

impl ToTokens for Parameter {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        if self.kind == ParameterKind::Lifetime {
            let mut apostrophe = Punct::new('\'', Spacing::Joint);
            apostrophe.set_span(self.name.span());
            tokens.append(apostrophe);
        }
        self.name.to_tokens(tokens);
    }
}

/// What is in `<…>`, if that comes next.
pub fn parameters(input: ParseStream<'_>) -> Result<Vec<Parameter>> {
    let mut parameters = Vec::new();
    if input.parse::<Option<Token![<]>>()?.is_none() {
        return Ok(parameters);
    }
    while input.parse::<Option<Token![>]>>()?.is_none() {
        let (kind, name) = kind_and_name(&input.fork())?;
        parameters.push(Parameter { kind, name, declaration: stream_of(&take_until(input, &['=', ',', '>'])?) });
        let _default = take_until(input, &[',', '>'])?;
        input.parse::<Option<Token![,]>>()?;
    }
    Ok(parameters)
}

fn kind_and_name(input: ParseStream<'_>) -> Result<(ParameterKind, Ident)> {
    super::attributes(input)?;
    if let Some(lifetime) = input.parse::<Option<Lifetime>>()? {
        return Ok((ParameterKind::Lifetime, lifetime.ident));
    }
    let is_const = input.parse::<Option<Token![const]>>()?.is_some();
    Ok((if is_const { ParameterKind::Const } else { ParameterKind::Type }, Ident::parse_any(input)?))
}

/// What follows `where`, if that comes next: all but the item's last token, which is its braces or `;`.
pub fn predicates(input: ParseStream<'_>) -> Result<TokenStream> {
    let mut predicates = Vec::new();
    if input.parse::<Option<Token![where]>>()?.is_some() {
        while input.cursor().token_tree().is_some_and(|(_, rest)| !rest.eof()) {
            predicates.push(input.parse()?);
        }
    }
    Ok(stream_of(&predicates))
}
