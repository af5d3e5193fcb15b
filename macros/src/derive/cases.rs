//! Checking the pattern of a struct, or of each variant of an enum, against its fields.

use ironrex_compiler::resolve::{Encoding, Pattern};
use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Data, DataEnum, DeriveInput, Fields};

use super::attributes::{deprecation_levels, pattern_attributes};
use super::fields::{self, Binding};
use crate::arguments::Arguments;
use crate::flavour::Flavour;
use crate::report::Report;

/// A struct, or one variant of an enum, whose pattern and fields agree.
pub struct Case<'a> {
    pub variant: Option<&'a Ident>,
    /// What a variant's attributes say of the `deprecated` lint.
    pub levels: TokenStream,
    pub arguments: Arguments,
    pub pattern: Pattern,
    pub bindings: Vec<Binding<'a>>,
}

pub fn cases<'a>(item: &'a DeriveInput, report: &mut Report) -> Vec<Case<'a>> {
    match &item.data {
        Data::Struct(data) => Vec::from_iter(case(&item.ident, &item.attrs, &data.fields, report)),
        Data::Enum(data) => variants(item, data, report),
        Data::Union(data) => {
            report.error(data.union_token.span, "`FromMatch` can be derived for structs and enums, but not unions");
            Vec::new()
        }
    }
}

fn case<'a>(name: &Ident, attributes: &[Attribute], fields: &'a Fields, report: &mut Report) -> Option<Case<'a>> {
    let mut attributes = pattern_attributes(attributes);
    let Some(attribute) = attributes.next() else {
        report.error_with_help(name.span(), format!("`{name}` has no pattern"), "put `#[regex(r\"…\")]` above it");
        return None;
    };
    for extra in attributes {
        let help = "give one pattern, and its options after it: `#[regex(r\"a|b\", ignore_case)]`";
        report.error_with_help(extra.span, format!("`{name}` has a `#[regex]` already"), help);
    }
    let arguments = Arguments::parse(&attribute.arguments, Flavour::DotNet, Encoding::Utf8, attribute.span, report);
    let pattern = arguments.analyse(report)?;
    let bindings = fields::bind(fields, &pattern, report);
    Some(Case { variant: None, levels: TokenStream::new(), arguments, pattern, bindings })
}

fn variants<'a>(item: &DeriveInput, data: &'a DataEnum, report: &mut Report) -> Vec<Case<'a>> {
    if let Some(misplaced) = pattern_attributes(&item.attrs).next() {
        let help = "give each variant its own `#[regex(r\"…\")]`, with its own options";
        report.error_with_help(misplaced.span, "on an enum, `#[regex]` takes only `crate = …`", help);
        return Vec::new();
    }
    if data.variants.is_empty() {
        let help = "add a variant with a `#[regex(r\"…\")]`";
        report.error_with_help(item.ident.span(), "an enum without variants cannot match anything", help);
    }
    let mut cases = Vec::new();
    for variant in &data.variants {
        let levels = deprecation_levels(&variant.attrs);
        let case = report.under(&levels, |report| case(&variant.ident, &variant.attrs, &variant.fields, report));
        cases.extend(case.map(|case| Case { variant: Some(&variant.ident), levels, ..case }));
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
