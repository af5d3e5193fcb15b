//! Writing the `impl FromMatch`.

use ironrex_compiler::extract::{Union, anchored};
use ironrex_compiler::resolve::{GroupId, Pattern};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{ConstParam, DeriveInput, GenericParam, Type, TypeParam};

use super::attributes::deprecation_levels;
use super::cases::Case;
use super::fields::Binding;
use super::types::{Shape, borrows_for_ever, is_named};
use crate::expand::program;

pub struct Emitter<'a> {
    pub krate: &'a TokenStream,
    /// The span of the derive. rustc lets code with this span use what is deprecated, as the type and its parts may be.
    pub derived: Span,
    pub item: &'a DeriveInput,
    /// With none, the implementation never matches.
    pub cases: &'a [Case<'a>],
}

impl Emitter<'_> {
    pub fn implementation(&self) -> TokenStream {
        let (krate, found) = (self.krate, found());
        let (patterns, value) = match self.cases {
            [] => {
                let never = quote!(&#krate::__private::NEVER);
                let no_match = quote!(::core::result::Result::Err(#krate::ExtractError::NoMatch));
                (self.patterns(|_| never.clone()), no_match)
            }
            [only] => (self.compiled(&only.pattern), self.construct(only, &|group| group)),
            [first, ..] => {
                let branches: Vec<_> = self.cases.iter().map(|case| &case.pattern).collect();
                let union = Union::new(&branches, first.pattern.direction);
                let arms = self.cases.iter().enumerate().map(|(index, case)| {
                    let value = self.construct(case, &|group| union.group(index, group));
                    if index + 1 < self.cases.len() { quote!(#index => #value,) } else { quote!(_ => #value,) }
                });
                (self.compiled(&union.pattern), quote!(match #krate::__derive::variant(#found) { #(#arms)* }))
            }
        };
        let (levels, header) = (deprecation_levels(&self.item.attrs), self.header());
        quote! {
            #[automatically_derived]
            #levels
            #header {
                #patterns

                fn __from_match(
                    #found: &#krate::Match<'__text>,
                ) -> ::core::result::Result<Self, #krate::ExtractError> {
                    #value
                }
            }
        }
    }

    /// `impl … for … where …`: the text outlives all that borrows, and a type parameter that is read has `FromStr`.
    fn header(&self) -> TokenStream {
        let elements = || self.cases.iter().flat_map(|case| &case.bindings).map(|binding| binding.element);
        let generics = &self.item.generics;
        let lifetimes = generics.lifetimes().map(|parameter| &parameter.lifetime);
        let for_ever = elements().any(borrows_for_ever).then(|| quote!('static));
        let declarations = generics.params.iter().map(without_default);
        let types = generics.type_params().map(|parameter| &parameter.ident);
        let parsed = types.filter(|name| elements().any(|element| is_named(element, name)));
        let predicates = generics.where_clause.as_ref().map(|clause| &clause.predicates);
        let (krate, name) = (self.krate, self.own(self.item.ident.clone()));
        let (_, arguments, _) = generics.split_for_impl();
        // The closing `>` is a part of the path that rustc checks for deprecation.
        let arguments = arguments.into_token_stream().into_iter().map(|token| match token {
            TokenTree::Punct(_) => self.own(token),
            _ => token,
        });
        quote! {
            impl<'__text: #(#lifetimes +)* #for_ever, #(#declarations),*> #krate::FromMatch<'__text> for #name #(#arguments)*
            where #(#parsed: ::core::str::FromStr,)* #predicates
        }
    }

    fn compiled(&self, pattern: &Pattern) -> TokenStream {
        let metered = self.cases.iter().any(|case| case.arguments.limits.is_some());
        // Nothing shows these programs' patterns, so the binary need not hold them.
        let program = |pattern: &Pattern| program(self.krate, pattern, "", metered);
        self.patterns(|is_whole| if is_whole { program(&anchored(pattern)) } else { program(pattern) })
    }

    /// The `__PATTERNS` item. `program` is told whether its matcher must cover the whole text.
    fn patterns(&self, program: impl Fn(bool) -> TokenStream) -> TokenStream {
        let limited = self.cases.iter().find_map(|case| Some((&case.levels, case.arguments.limits.as_ref()?)));
        let (levels, limits) = limited.map_or((None, quote!(None)), |(levels, set)| (Some(levels), quote!(Some(#set))));
        let (krate, anywhere, whole) = (self.krate, program(false), program(true));
        quote! {
            #levels
            const __PATTERNS: #krate::__derive::Patterns =
                #krate::__derive::Patterns { anywhere: #anywhere, whole: #whole, limits: ::core::option::Option::#limits };
        }
    }

    fn construct(&self, case: &Case<'_>, locate: &dyn Fn(GroupId) -> GroupId) -> TokenStream {
        let variant = case.variant.map(|name| self.own(name.clone())).into_iter();
        let fields = case.bindings.iter().map(|Binding { member, name, group, shape, element, levels }| {
            let (member, reader) = (self.own(member.clone()), self.reader(element, name));
            let take = match shape {
                Shape::One => quote!(one),
                Shape::Optional => quote!(optional),
                Shape::All => quote!(all),
            };
            let (variant_levels, found, group) = (&case.levels, found(), locate(*group).0);
            quote_spanned!(self.derived=> #variant_levels #levels #member: (#reader).#take(#found, #group)?)
        });
        quote_spanned!(self.derived=> ::core::result::Result::Ok(Self #(::#variant)* { #(#fields),* }))
    }

    /// Every token is placed at `element`, so that a type that cannot be read is blamed where it is written.
    fn reader(&self, element: &Type, name: &str) -> TokenStream {
        let krate = self.krate.clone().into_iter().map(|mut token| {
            token.set_span(token.span().located_at(element.span()));
            token
        });
        let span = Span::call_site().located_at(element.span());
        quote_spanned!(span=> #(#krate)*::__derive::Field::<#element>::NEW.reader(#name))
    }

    /// A token of the item, as one of the derive's own.
    fn own(&self, token: impl Into<TokenTree>) -> TokenTree {
        let mut token = token.into();
        token.set_span(self.derived.located_at(token.span()));
        token
    }
}

/// The name of the `&Match`. Hygiene does not shield a local from a user's constant, so it is also an unlikely one.
fn found() -> Ident {
    Ident::new("__ironrex_match", Span::mixed_site())
}

/// A parameter as an `impl` declares it.
fn without_default(parameter: &GenericParam) -> TokenStream {
    match parameter {
        GenericParam::Lifetime(lifetime) => quote!(#lifetime),
        GenericParam::Type(TypeParam { attrs, ident, bounds, .. }) => quote!(#(#attrs)* #ident: #bounds),
        GenericParam::Const(ConstParam { attrs, ident, ty, .. }) => quote!(#(#attrs)* const #ident: #ty),
    }
}
