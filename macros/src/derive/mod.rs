//! `#[derive(FromMatch)]`.
//!
//! A derive has no `$crate`, so it expands in two steps: [`forward`] passes the type to a macro of the runtime, which
//! passes it on to [`expand`] together with its own `$crate`.

mod attributes;
mod emit;
mod fields;

use ironrex_compiler::resolve::{Encoding, Pattern};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Attribute, Data, DataEnum, DeriveInput, Fields};

use crate::arguments::Arguments;
use crate::report::Report;
use crate::tokens::split_crate;
use attributes::{crate_path, pattern_attributes};
use fields::Binding;

/// A struct, or one variant of an enum, whose pattern and fields agree.
struct Case<'a> {
    variant: Option<&'a Ident>,
    arguments: Arguments,
    pattern: Pattern,
    bindings: Vec<Binding<'a>>,
}

pub fn forward(input: TokenStream) -> TokenStream {
    let krate = syn::parse2::<DeriveInput>(input.clone()).ok().and_then(|parsed| crate_path(&parsed));
    let krate = krate.unwrap_or_else(|| quote!(::ironrex));
    quote!(#krate::__from_match! { #input })
}

pub fn expand(input: TokenStream) -> TokenStream {
    let (krate, input) = split_crate(input);
    let input = match syn::parse2::<DeriveInput>(input) {
        Ok(input) => input,
        Err(error) => return error.to_compile_error(),
    };
    let mut report = Report::default();
    let cases = match &input.data {
        Data::Struct(data) => case(&input.ident, &input.attrs, &data.fields, &mut report).into_iter().collect(),
        Data::Enum(data) => variants(&input, data, &mut report),
        Data::Union(data) => {
            report.error(data.union_token.span, "`FromMatch` can be derived for structs and enums, but not unions");
            Vec::new()
        }
    };
    // An implementation, even a useless one, keeps the type's users from adding errors of their own.
    let implementation = emit::implementation(&krate, &input, if report.has_errors() { &[] } else { &cases });
    quote!(#report #implementation)
}

fn case<'a>(name: &Ident, attributes: &[Attribute], fields: &'a Fields, report: &mut Report) -> Option<Case<'a>> {
    let mut attributes = pattern_attributes(attributes).into_iter();
    let Some(attribute) = attributes.next() else {
        report.error_with_help(name.span(), format!("`{name}` has no pattern"), "put `#[regex(r\"…\")]` above it");
        return None;
    };
    for extra in attributes {
        let help = "give one pattern, and its options after it: `#[regex(r\"a|b\", ignore_case)]`";
        report.error_with_help(extra.span, format!("`{name}` has a `#[regex]` already"), help);
    }
    let arguments = Arguments::parse(&attribute.arguments, Encoding::Utf8, attribute.span, report);
    let pattern = arguments.analyse(report)?;
    let bindings = fields::bind(fields, &pattern, report);
    Some(Case { variant: None, arguments, pattern, bindings })
}

fn variants<'a>(input: &DeriveInput, data: &'a DataEnum, report: &mut Report) -> Vec<Case<'a>> {
    if let Some(misplaced) = pattern_attributes(&input.attrs).first() {
        let help = "give each variant its own `#[regex(r\"…\")]`, with its own options";
        report.error_with_help(misplaced.span, "on an enum, `#[regex]` takes only `crate = …`", help);
        return Vec::new();
    }
    if data.variants.is_empty() {
        let help = "add a variant with a `#[regex(r\"…\")]`";
        report.error_with_help(input.ident.span(), "an enum without variants cannot match anything", help);
    }
    let cases = data.variants.iter().filter_map(|variant| {
        let case = case(&variant.ident, &variant.attrs, &variant.fields, report)?;
        Some(Case { variant: Some(&variant.ident), ..case })
    });
    let cases: Vec<_> = cases.collect();
    check_shared_options(&cases, report);
    cases
}

/// One search serves all variants, so it has one direction and one budget.
fn check_shared_options(cases: &[Case<'_>], report: &mut Report) {
    let given = |option| cases.iter().filter_map(|case| case.arguments.span_of(option)).collect::<Vec<_>>();
    let backward = given("right_to_left");
    if !backward.is_empty() && backward.len() < cases.len() {
        let help = "give `right_to_left` to every variant, or to none";
        report.error_with_help(backward[0], "the variants of an enum are searched for in one direction", help);
    }
    if let [_, second, ..] = given("limits")[..] {
        let help = "give `limits` to one variant only: it covers them all";
        report.error_with_help(second, "the variants of an enum share one search, and so one budget", help);
    }
}
