//! What the attributes on a type, its variants and its fields say.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Data, DeriveInput, LitStr, Meta};

use crate::tokens::{is_punct, split_at_commas, stream_of};

/// A `#[regex(…)]`.
pub struct RegexAttribute {
    pub span: Span,
    pub arguments: Vec<Vec<TokenTree>>,
}

fn regex_attributes(attributes: &[Attribute]) -> impl Iterator<Item = RegexAttribute> {
    attributes.iter().filter_map(|attribute| {
        let name = attribute.path().get_ident().filter(|&name| name == "regex")?;
        let tokens = match &attribute.meta {
            Meta::Path(_) => TokenStream::new(),
            Meta::List(list) => list.tokens.clone(),
            Meta::NameValue(pair) => pair.value.to_token_stream(),
        };
        Some(RegexAttribute { span: name.span(), arguments: split_at_commas(tokens) })
    })
}

/// Each `#[regex]` that does more than name the crate, less any `crate = …`.
pub fn pattern_attributes(attributes: &[Attribute]) -> impl Iterator<Item = RegexAttribute> {
    regex_attributes(attributes).filter_map(|mut attribute| {
        let was_empty = attribute.arguments.is_empty();
        attribute.arguments.retain(|argument| as_crate_path(argument).is_none());
        (was_empty || !attribute.arguments.is_empty()).then_some(attribute)
    })
}

/// The path in `crate = …`, on the type or on one of its variants.
pub fn crate_path(item: &DeriveInput) -> Option<TokenStream> {
    let among = |attributes: &[Attribute]| {
        regex_attributes(attributes).flat_map(|attribute| attribute.arguments).find_map(|one| as_crate_path(&one))
    };
    among(&item.attrs).or_else(|| match &item.data {
        Data::Enum(data) => data.variants.iter().find_map(|variant| among(&variant.attrs)),
        Data::Struct(_) | Data::Union(_) => None,
    })
}

fn as_crate_path(argument: &[TokenTree]) -> Option<TokenStream> {
    let [TokenTree::Ident(key), equals, path @ ..] = argument else { return None };
    if key != "crate" || !is_punct(equals, '=') || path.is_empty() {
        return None;
    }
    let path = stream_of(path);
    // Other derives take the path in quotes, so people will write that too.
    Some(syn::parse2::<LitStr>(path.clone()).and_then(|quoted| quoted.parse()).unwrap_or(path))
}

/// The levels that `attributes` give the `deprecated` lint, as attributes again.
///
/// The expansion stands beside the type and not in it, so it must repeat them for them to hold.
pub fn deprecation_levels(attributes: &[Attribute]) -> TokenStream {
    let mut levels = TokenStream::new();
    for attribute in attributes {
        let (Meta::List(list), Some(name)) = (&attribute.meta, attribute.path().get_ident()) else { continue };
        let level = match name.to_string().as_str() {
            // Each copy of an expectation would have to be met.
            "allow" | "expect" => Ident::new("allow", name.span()),
            "warn" | "deny" | "forbid" => name.clone(),
            _ => continue,
        };
        for lint in split_at_commas(list.tokens.clone()) {
            if let [TokenTree::Ident(lint)] = &lint[..]
                && (lint == "deprecated" || lint == "warnings")
            {
                levels.extend(quote!(#[#level(#lint)]));
            }
        }
    }
    levels
}
