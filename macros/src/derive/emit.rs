//! Writing the `impl FromMatch`.

use ironrex_compiler::extract::{Union, anchored};
use ironrex_compiler::resolve::{GroupId, Pattern};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, Type};

use super::Case;
use super::fields::{Binding, Shape};
use crate::expand::program;

/// Without `cases`, an implementation that never matches.
pub fn implementation(krate: &TokenStream, input: &DeriveInput, cases: &[Case<'_>]) -> TokenStream {
    let (patterns, value) = match cases {
        [] => {
            let never = quote!(&#krate::__private::NEVER);
            let no_match = quote!(::core::result::Result::Err(#krate::ExtractError::NoMatch));
            (patterns(krate, [never.clone(), never], None), no_match)
        }
        [only] => (compiled(krate, &only.pattern, cases), construct(krate, only, |group| group)),
        [first, ..] => {
            let branches: Vec<_> = cases.iter().map(|case| &case.pattern).collect();
            let union = Union::new(&branches, first.pattern.direction);
            let arms = cases.iter().enumerate().map(|(index, case)| {
                let value = construct(krate, case, |group| union.group(index, group));
                if index + 1 < cases.len() { quote!(#index => #value,) } else { quote!(_ => #value,) }
            });
            let found = found();
            (compiled(krate, &union.pattern, cases), quote!(match #krate::__derive::variant(#found) { #(#arms)* }))
        }
    };
    let (header, found) = (header(krate, input, cases), found());
    quote! {
        #[automatically_derived]
        #header {
            const __PATTERNS: #krate::__derive::Patterns = #patterns;

            fn __from_match(#found: &#krate::Match<'__text>) -> ::core::result::Result<Self, #krate::ExtractError> {
                #value
            }
        }
    }
}

/// The name of the `&Match`. Hygiene does not shield a local from a user's constant, so it is also an unlikely one.
fn found() -> Ident {
    Ident::new("__ironrex_match", Span::mixed_site())
}

/// `impl … for … where …`: the text outlives all that borrows, and a type parameter that is read has `FromStr`.
fn header(krate: &TokenStream, input: &DeriveInput, cases: &[Case<'_>]) -> TokenStream {
    let generics = &input.generics;
    let elements = || cases.iter().flat_map(|case| &case.bindings).map(|binding| binding.element);
    let borrows = elements().filter_map(|element| match element {
        Type::Reference(reference) => reference.lifetime.as_ref().filter(|lifetime| lifetime.ident == "static"),
        _ => None,
    });
    let outlived = generics.lifetimes().map(|parameter| &parameter.lifetime).chain(borrows);
    let parsed = generics.type_params().map(|parameter| &parameter.ident).filter(|&parameter| {
        elements().any(|element| matches!(element, Type::Path(path) if path.path.is_ident(parameter)))
    });

    let (parameters, arguments, where_clause) = generics.split_for_impl();
    // Past the opening `<`, to put one more lifetime first.
    let parameters =
        if generics.params.is_empty() { quote!(>) } else { quote!(#parameters).into_iter().skip(1).collect() };
    let predicates = where_clause.into_iter().flat_map(|clause| &clause.predicates);
    let name = &input.ident;
    quote! {
        impl<'__text: #(#outlived)+*, #parameters #krate::FromMatch<'__text> for #name #arguments
        where #(#predicates,)* #(#parsed: ::core::str::FromStr,)*
    }
}

fn compiled(krate: &TokenStream, pattern: &Pattern, cases: &[Case<'_>]) -> TokenStream {
    let limits = cases.iter().find_map(|case| case.arguments.limits.as_ref());
    // Nothing shows these programs' patterns, so the binary need not hold them.
    let programs = [pattern, &anchored(pattern)].map(|pattern| program(krate, pattern, "", limits.is_some()));
    patterns(krate, programs, limits)
}

fn patterns(krate: &TokenStream, [anywhere, whole]: [TokenStream; 2], limits: Option<&TokenStream>) -> TokenStream {
    let limits = limits.map_or_else(|| quote!(None), |limits| quote!(Some(#limits)));
    quote!(#krate::__derive::Patterns { anywhere: #anywhere, whole: #whole, limits: ::core::option::Option::#limits })
}

fn construct(krate: &TokenStream, case: &Case<'_>, locate: impl Fn(GroupId) -> GroupId) -> TokenStream {
    let variant = case.variant.iter();
    let fields = case.bindings.iter().map(|Binding { member, name, group, shape, element }| {
        let reader = reader(krate, element, name);
        let take = match shape {
            Shape::One => quote!(one),
            Shape::Optional => quote!(optional),
            Shape::All => quote!(all),
        };
        let (found, group) = (found(), locate(*group).0);
        quote!(#member: #reader.#take(#found, #group)?)
    });
    quote!(::core::result::Result::Ok(Self #(::#variant)* { #(#fields),* }))
}

/// Every token is placed at `element`, so that a type that cannot be read is blamed where it is written.
fn reader(krate: &TokenStream, element: &Type, name: &str) -> TokenStream {
    let krate = krate.clone().into_iter().map(|mut token| {
        token.set_span(token.span().located_at(element.span()));
        token
    });
    let span = Span::call_site().located_at(element.span());
    quote_spanned!(span=> #(#krate)*::__derive::Field::<#element>::NEW.reader(#name))
}
