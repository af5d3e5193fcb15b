//! Writing the `impl FromMatch`.

use ironrex_compiler::extract::{Union, anchored};
use ironrex_compiler::resolve::{GroupId, Pattern};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Case;
use super::fields::{Binding, Shape};
use super::input::{Item, ParameterKind, Type};
use crate::expand::program;

/// Without `cases`, an implementation that never matches.
pub fn implementation(krate: &TokenStream, item: &Item, cases: &[Case<'_>]) -> TokenStream {
    let (patterns, value) = match cases {
        [] => {
            let never = quote!(&#krate::__private::NEVER);
            let no_match = quote!(::core::result::Result::Err(#krate::ExtractError::NoMatch));
            (patterns(krate, [never.clone(), never], None), no_match)
        }
        [only] => (compiled(krate, &only.pattern, cases), construct(krate, only, &|group| group)),
        [first, ..] => {
            let branches: Vec<_> = cases.iter().map(|case| &case.pattern).collect();
            let union = Union::new(&branches, first.pattern.direction);
            let mut arms = TokenStream::new();
            for (index, case) in cases.iter().enumerate() {
                let value = construct(krate, case, &|group| union.group(index, group));
                arms.extend(if index + 1 < cases.len() { quote!(#index => #value,) } else { quote!(_ => #value,) });
            }
            let found = found();
            (compiled(krate, &union.pattern, cases), quote!(match #krate::__derive::variant(#found) { #arms }))
        }
    };
    let (header, found) = (header(krate, item, cases), found());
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
fn header(krate: &TokenStream, item: &Item, cases: &[Case<'_>]) -> TokenStream {
    let Item { name, parameters, predicates, .. } = item;
    let is_read = |is_it: &dyn Fn(&Type) -> bool| {
        cases.iter().any(|case| case.bindings.iter().any(|binding| is_it(&binding.element)))
    };
    let (mut outlived, mut declarations, mut parsed) = (TokenStream::new(), TokenStream::new(), TokenStream::new());
    for parameter in parameters {
        let declaration = &parameter.declaration;
        declarations.extend(quote!(#declaration,));
        match parameter.kind {
            ParameterKind::Lifetime => outlived.extend(quote!(#parameter +)),
            ParameterKind::Type if is_read(&|element| element.is(&parameter.name)) => {
                parsed.extend(quote!(#parameter: ::core::str::FromStr,));
            }
            ParameterKind::Type | ParameterKind::Const => {}
        }
    }
    if is_read(&Type::is_static_reference) {
        outlived.extend(quote!('static));
    }
    quote! {
        impl<'__text: #outlived, #declarations> #krate::FromMatch<'__text> for #name<#(#parameters),*>
        where #parsed #predicates
    }
}

fn compiled(krate: &TokenStream, pattern: &Pattern, cases: &[Case<'_>]) -> TokenStream {
    let limits = cases.iter().find_map(|case| case.arguments.limits.as_ref());
    // Nothing shows these programs' patterns, so the binary need not hold them.
    let program = |pattern: &Pattern| program(krate, pattern, "", limits.is_some());
    patterns(krate, [program(pattern), program(&anchored(pattern))], limits)
}

fn patterns(krate: &TokenStream, [anywhere, whole]: [TokenStream; 2], limits: Option<&TokenStream>) -> TokenStream {
    let limits = limits.map_or_else(|| quote!(None), |limits| quote!(Some(#limits)));
    quote!(#krate::__derive::Patterns { anywhere: #anywhere, whole: #whole, limits: ::core::option::Option::#limits })
}

fn construct(krate: &TokenStream, case: &Case<'_>, locate: &dyn Fn(GroupId) -> GroupId) -> TokenStream {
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
