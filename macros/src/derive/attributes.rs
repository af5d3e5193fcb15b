//! What `#[regex(…)]` says.

use proc_macro2::{Span, TokenStream, TokenTree};

use super::input::{Body, Item};
use crate::tokens::{is_punct, stream_of};

/// A `#[regex(…)]`.
#[derive(Clone)]
pub struct Attribute {
    pub span: Span,
    pub arguments: Vec<Vec<TokenTree>>,
}

/// The attributes that do more than name the crate, less any `crate = …`.
pub fn pattern_attributes(attributes: &[Attribute]) -> Vec<Attribute> {
    let mut patterns = Vec::new();
    for attribute in attributes {
        let mut pattern = attribute.clone();
        pattern.arguments.retain(|argument| as_crate_path(argument).is_none());
        if attribute.arguments.is_empty() || !pattern.arguments.is_empty() {
            patterns.push(pattern);
        }
    }
    patterns
}

/// The path in `crate = …`, on the type or on one of its variants.
pub fn crate_path(item: &Item) -> Option<TokenStream> {
    let in_one = |attribute: &Attribute| attribute.arguments.iter().find_map(|argument| as_crate_path(argument));
    item.attributes.iter().find_map(in_one).or_else(|| match &item.body {
        Body::Enum(variants) => variants.iter().find_map(|variant| variant.attributes.iter().find_map(in_one)),
        Body::Struct(_) | Body::Union(_) => None,
    })
}

fn as_crate_path(argument: &[TokenTree]) -> Option<TokenStream> {
    let [TokenTree::Ident(key), equals, path @ ..] = argument else { return None };
    if key != "crate" || !is_punct(equals, '=') || path.is_empty() {
        return None;
    }
    let path = stream_of(path);
    // Other derives take the path in quotes, so people will write that too.
    Some(syn::parse2::<syn::LitStr>(path.clone()).and_then(|quoted| quoted.parse()).unwrap_or(path))
}
