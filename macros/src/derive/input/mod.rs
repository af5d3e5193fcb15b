//! Reading the item that the derive is given. rustc has checked its syntax, so this only finds where its parts end.

mod generics;
mod scan;
mod types;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::buffer::Cursor;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Result, Token, braced, bracketed, parenthesized, token};

use super::attributes::Attribute;
use crate::tokens::{is_punct, split_at_commas};
pub use generics::{Parameter, ParameterKind};
pub use types::Type;

/// A struct, an enum or a union.
pub struct Item {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    /// What follows `where`.
    pub predicates: TokenStream,
    pub body: Body,
}

pub enum Body {
    Struct(Vec<Field>),
    Enum(Vec<Variant>),
    /// Where the keyword is.
    Union(Span),
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub attributes: Vec<Attribute>,
    /// Nothing in a tuple.
    pub name: Option<Ident>,
    pub ty: Type,
}

impl Parse for Item {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = attributes(input)?;
        skip_visibility(input)?;
        let (keyword, name) = (Ident::parse_any(input)?, Ident::parse_any(input)?);
        let parameters = generics::parameters(input)?;
        // A where clause follows a tuple's fields, but precedes braces.
        let tuple = if input.peek(token::Paren) { Some(fields(input)?) } else { None };
        let predicates = generics::predicates(input)?;
        let body = if keyword == "enum" {
            Body::Enum(variants(input)?)
        } else {
            let fields = tuple.map_or_else(|| fields(input), Ok)?;
            if keyword == "union" { Body::Union(keyword.span()) } else { Body::Struct(fields) }
        };
        input.parse::<Option<Token![;]>>()?;
        Ok(Self { attributes, name, parameters, predicates, body })
    }
}

fn variants(input: ParseStream<'_>) -> Result<Vec<Variant>> {
    let list;
    braced!(list in input);
    let mut variants = Vec::new();
    while !list.is_empty() {
        let attributes = attributes(&list)?;
        skip_visibility(&list)?;
        variants.push(Variant { attributes, name: Ident::parse_any(&list)?, fields: fields(&list)? });
        scan::skip_discriminant(&list)?;
    }
    Ok(variants)
}

/// The fields in braces or parentheses; none if neither comes next.
fn fields(input: ParseStream<'_>) -> Result<Vec<Field>> {
    let are_named = input.peek(token::Brace);
    let list;
    if are_named {
        braced!(list in input);
    } else if input.peek(token::Paren) {
        parenthesized!(list in input);
    } else {
        return Ok(Vec::new());
    }
    let mut fields = Vec::new();
    while !list.is_empty() {
        let attributes = attributes(&list)?;
        skip_visibility(&list)?;
        let mut name = None;
        if are_named {
            name = Some(Ident::parse_any(&list)?);
            list.parse::<Token![:]>()?;
        }
        fields.push(Field { attributes, name, ty: list.parse()? });
        list.parse::<Option<Token![,]>>()?;
    }
    Ok(fields)
}

/// Takes all attributes, and gives those named `regex`.
fn attributes(input: ParseStream<'_>) -> Result<Vec<Attribute>> {
    let mut attributes = Vec::new();
    while input.parse::<Option<Token![#]>>()?.is_some() {
        let content;
        bracketed!(content in input);
        if let Some((name, after)) = content.cursor().ident()
            && name == "regex"
            && let Some(arguments) = arguments(after)
        {
            attributes.push(Attribute { span: name.span(), arguments: split_at_commas(arguments) });
        }
        content.parse::<TokenStream>()?;
    }
    Ok(attributes)
}

/// What is in the brackets or after the `=` at `cursor`. Nothing if the attribute's path goes on.
fn arguments(cursor: Cursor<'_>) -> Option<TokenStream> {
    match cursor.token_tree() {
        Some((TokenTree::Group(list), _)) => Some(list.stream()),
        Some((token, value)) => is_punct(&token, '=').then(|| value.token_stream()),
        None => Some(TokenStream::new()),
    }
}

fn skip_visibility(input: ParseStream<'_>) -> Result<()> {
    let is_empty_fragment = input.cursor().group(Delimiter::None).is_some_and(|(inside, ..)| inside.eof());
    if is_empty_fragment || input.parse::<Option<Token![pub]>>()?.is_some() && is_restriction(input.cursor()) {
        input.parse::<TokenTree>()?;
    }
    Ok(())
}

/// Tells the `(crate)` that may follow `pub` from a tuple field's type, such as `(crate::Name)`.
fn is_restriction(cursor: Cursor<'_>) -> bool {
    let Some((word, rest)) = cursor.group(Delimiter::Parenthesis).and_then(|(inside, ..)| inside.ident()) else {
        return false;
    };
    word == "in" || rest.eof() && (word == "crate" || word == "self" || word == "super")
}
