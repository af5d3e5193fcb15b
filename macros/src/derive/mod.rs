//! `#[derive(FromMatch)]`.
//!
//! A derive has no `$crate`, so it expands in two steps: [`forward`] passes the type to a macro of the runtime, which
//! passes it on to [`expand`] together with its own `$crate`.

mod attributes;
mod emit;
mod fields;
mod input;

use ironrex_compiler::resolve::{Encoding, Pattern};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::arguments::Arguments;
use crate::report::Report;
use crate::tokens::split_crate;
use attributes::{Attribute, crate_path, pattern_attributes};
use fields::Binding;
use input::{Body, Field, Item, Variant};

/// A struct, or one variant of an enum, whose pattern and fields agree.
struct Case<'a> {
    variant: Option<&'a Ident>,
    arguments: Arguments,
    pattern: Pattern,
    bindings: Vec<Binding>,
}

pub fn forward(input: TokenStream) -> TokenStream {
    let krate = syn::parse2::<Item>(input.clone()).ok().and_then(|parsed| crate_path(&parsed));
    let krate = krate.unwrap_or_else(|| quote!(::ironrex));
    quote!(#krate::__from_match! { #input })
}

pub fn expand(input: TokenStream) -> TokenStream {
    let (krate, input) = split_crate(input);
    let item = match syn::parse2::<Item>(input) {
        Ok(item) => item,
        Err(error) => return error.to_compile_error(),
    };
    let mut report = Report::default();
    let cases = match &item.body {
        Body::Struct(fields) => {
            case(&item.name, &item.attributes, fields, &mut report).map_or(Vec::new(), |case| vec![case])
        }
        Body::Enum(all) => variants(&item, all, &mut report),
        Body::Union(keyword) => {
            report.error(*keyword, "`FromMatch` can be derived for structs and enums, but not unions");
            Vec::new()
        }
    };
    // An implementation, even a useless one, keeps the type's users from adding errors of their own.
    let implementation = emit::implementation(&krate, &item, if report.has_errors() { &[] } else { &cases });
    quote!(#report #implementation)
}

fn case<'a>(name: &Ident, attributes: &[Attribute], fields: &[Field], report: &mut Report) -> Option<Case<'a>> {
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

fn variants<'a>(item: &Item, variants: &'a [Variant], report: &mut Report) -> Vec<Case<'a>> {
    if let Some(misplaced) = pattern_attributes(&item.attributes).first() {
        let help = "give each variant its own `#[regex(r\"…\")]`, with its own options";
        report.error_with_help(misplaced.span, "on an enum, `#[regex]` takes only `crate = …`", help);
        return Vec::new();
    }
    if variants.is_empty() {
        let help = "add a variant with a `#[regex(r\"…\")]`";
        report.error_with_help(item.name.span(), "an enum without variants cannot match anything", help);
    }
    let mut cases = Vec::new();
    for variant in variants {
        if let Some(case) = case(&variant.name, &variant.attributes, &variant.fields, report) {
            cases.push(Case { variant: Some(&variant.name), ..case });
        }
    }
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
