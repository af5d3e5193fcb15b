//! Reading `#[regex(…)]`.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Attribute, Data, DeriveInput, Meta};

use crate::tokens::{is_punct, split_at_commas};

/// A `#[regex(…)]`, less any `crate = …`.
pub struct PatternAttribute {
    pub span: Span,
    pub arguments: Vec<Vec<TokenTree>>,
}

/// The `#[regex]` attributes that do more than name the crate.
pub fn pattern_attributes(attributes: &[Attribute]) -> Vec<PatternAttribute> {
    let without_crate = |mut attribute: PatternAttribute| {
        let was_empty = attribute.arguments.is_empty();
        attribute.arguments.retain(|argument| as_crate_path(argument).is_none());
        (was_empty || !attribute.arguments.is_empty()).then_some(attribute)
    };
    attributes.iter().filter_map(read).filter_map(without_crate).collect()
}

/// The path in `crate = …`, on the type or on one of its variants.
pub fn crate_path(input: &DeriveInput) -> Option<TokenStream> {
    let mut attributes: Vec<_> = input.attrs.iter().collect();
    if let Data::Enum(data) = &input.data {
        attributes.extend(data.variants.iter().flat_map(|variant| &variant.attrs));
    }
    let mut arguments = attributes.into_iter().filter_map(read).flat_map(|attribute| attribute.arguments);
    arguments.find_map(|argument| as_crate_path(&argument))
}

fn read(attribute: &Attribute) -> Option<PatternAttribute> {
    let name = attribute.path().get_ident().filter(|&name| name == "regex")?;
    let arguments = match &attribute.meta {
        Meta::List(list) => split_at_commas(list.tokens.clone()),
        Meta::NameValue(pair) => split_at_commas(quote::ToTokens::to_token_stream(&pair.value)),
        Meta::Path(_) => Vec::new(),
    };
    Some(PatternAttribute { span: name.span(), arguments })
}

fn as_crate_path(argument: &[TokenTree]) -> Option<TokenStream> {
    let [TokenTree::Ident(key), equals, path @ ..] = argument else { return None };
    if key != "crate" || !is_punct(equals, '=') || path.is_empty() {
        return None;
    }
    let path: TokenStream = path.iter().cloned().collect();
    // Other derives take the path in quotes, so people will write that too.
    Some(syn::parse2::<syn::LitStr>(path.clone()).and_then(|quoted| quoted.parse()).unwrap_or(path))
}
