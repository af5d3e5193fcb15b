//! `#[derive(FromMatch)]`.
//!
//! A derive has no `$crate`, so it expands in two steps: [`forward`] passes the type to a macro of the runtime, which
//! passes it on to [`expand`] together with its own `$crate`.

mod attributes;
mod cases;
mod emit;
mod fields;
mod input;
mod types;

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::report::Report;
use crate::tokens::split_crate;
use attributes::{crate_path, deprecation_levels};
use cases::cases;
use emit::Emitter;

/// Passes on the item, after a token that serves only to carry the derive's own span.
pub fn forward(item: TokenStream) -> TokenStream {
    let default = quote!(::ironrex);
    let krate = input::parse(&default, &item).ok().and_then(|parsed| crate_path(&parsed)).unwrap_or(default);
    quote!(#krate::__from_match! { derived #item })
}

pub fn expand(input: TokenStream) -> TokenStream {
    let (krate, input) = split_crate(input);
    let mut input = input.into_iter();
    let derived = input.next().map_or_else(Span::call_site, |token| token.span());
    let item = match input::parse(&krate, &input.collect()) {
        Ok(item) => item,
        Err(error) => return error.to_compile_error(),
    };
    let mut report = Report::default();
    let cases = report.under(&deprecation_levels(&item.attrs), |report| cases(&item, report));
    // An implementation, even a useless one, keeps the type's users from adding errors of their own.
    let cases = if report.has_errors() { &[] } else { &cases[..] };
    let implementation = Emitter { krate: &krate, derived, item: &item, cases }.implementation();
    quote!(#report #implementation)
}
