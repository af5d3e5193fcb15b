//! Reading the item that the derive is given.
//!
//! Without its `full` feature, which is slow to build, syn refuses a type that holds an `if`, a `match` or a block of
//! statements. It does not look into macro calls, so such an expression is put in one that gives it back unchanged.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::{DeriveInput, Expr};

use crate::tokens::{is_punct, stream_of};

pub fn parse(krate: &TokenStream, item: &TokenStream) -> syn::Result<DeriveInput> {
    syn::parse2(item.clone()).or_else(|_| syn::parse2(hide_expressions(krate, item.clone())))
}

/// Hides each array length and `{ const argument }` that syn cannot read.
fn hide_expressions(krate: &TokenStream, tokens: TokenStream) -> TokenStream {
    let mut tokens: Vec<_> = tokens.into_iter().collect();
    for index in 0..tokens.len() {
        let TokenTree::Group(group) = &tokens[index] else { continue };
        let inside: Vec<_> = group.stream().into_iter().collect();
        let is_one_of = |token: Option<&TokenTree>, marks: &str| {
            marks.chars().any(|c| token.is_some_and(|token| is_punct(token, c)))
        };
        let is_argument = is_one_of(tokens[..index].last(), "<,=") && is_one_of(tokens.get(index + 1), ">,");
        let expression_start = match group.delimiter() {
            Delimiter::Bracket => inside.iter().position(|token| is_punct(token, ';')).map(|semicolon| semicolon + 1),
            Delimiter::Brace if is_argument => Some(0),
            _ => None,
        };
        let (before, expression) = inside.split_at(expression_start.unwrap_or(inside.len()));
        let (mut rewritten, expression) = (hide_expressions(krate, stream_of(before)), stream_of(expression));
        let is_readable = expression.is_empty() || syn::parse2::<Expr>(expression.clone()).is_ok();
        rewritten.extend(if is_readable { expression } else { quote!(#krate::__block!(#expression)) });
        let mut rewritten = Group::new(group.delimiter(), rewritten);
        rewritten.set_span(group.span());
        tokens[index] = rewritten.into();
    }
    stream_of(&tokens)
}
