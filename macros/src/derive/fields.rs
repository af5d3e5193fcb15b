//! Pairing each field with its group.

use ironrex_compiler::diagnostic::nearest;
use ironrex_compiler::extract::always_takes_part;
use ironrex_compiler::resolve::{Group, GroupId, Pattern};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Fields, Type};

use super::attributes::{deprecation_levels, pattern_attributes};
use super::types::{Shape, shape_of};
use crate::report::Report;

/// A field and where its value comes from.
pub struct Binding<'a> {
    /// The field as a struct expression names it.
    pub member: TokenTree,
    /// The field's name without `r#`, or its index.
    pub name: String,
    pub group: GroupId,
    pub shape: Shape,
    /// The type of one capture's value.
    pub element: &'a Type,
    /// What the field's attributes say of the `deprecated` lint.
    pub levels: TokenStream,
}

pub fn bind<'a>(fields: &'a Fields, pattern: &Pattern, report: &mut Report) -> Vec<Binding<'a>> {
    let mut bindings = Vec::new();
    for (index, field) in (0..).zip(fields) {
        for misplaced in pattern_attributes(&field.attrs) {
            let help = "a field takes the group with its name, in the pattern above the struct or variant";
            report.error_with_help(misplaced.span, "a field cannot have a `#[regex]`", help);
        }
        let (member, name, wanted) = match &field.ident {
            Some(name) => (name.clone().into(), name.unraw().to_string(), None),
            None => (Literal::u32_unsuffixed(index).into(), index.to_string(), Some(index + 1)),
        };
        let is_wanted = |group: &Group| wanted.map_or(group.name == name, |number| group.number == number);
        let span = field.ident.as_ref().map_or_else(|| field.ty.span(), Ident::span);
        let Some(group) = pattern.groups.iter().position(is_wanted).map(GroupId) else {
            let (message, help) = match wanted {
                Some(number) => missing_number(&name, number, pattern),
                None => missing_name(&name, fields, pattern),
            };
            report.error_with_help(span, message, help);
            continue;
        };

        let (shape, element) = shape_of(&field.ty);
        if shape == Shape::One && !always_takes_part(pattern, group) {
            let group = &pattern.groups[group.0].name;
            let message = format!("field `{name}` needs a value, but a match may leave group `{group}` without one");
            report.error_with_help(span, message, "wrap the field's type in `Option<…>`, or in `Vec<…>`");
        }
        bindings.push(Binding { member, name, group, shape, element, levels: deprecation_levels(&field.attrs) });
    }
    bindings
}

fn missing_name(name: &str, fields: &Fields, pattern: &Pattern) -> (String, String) {
    let has_field =
        |group: &str| fields.iter().any(|field| field.ident.as_ref().is_some_and(|name| name.unraw() == group));
    let names = pattern.groups.iter().filter(|group| is_named(group)).map(|group| group.name.as_str());
    let spare: Vec<_> = names.filter(|name| !has_field(name)).collect();
    let help = match nearest(name, &spare) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("add `(?<{name}>…)` to the pattern, {}", whose_groups(pattern)),
    };
    (format!("field `{name}` has no group of that name"), help)
}

fn missing_number(index: &str, number: u32, pattern: &Pattern) -> (String, String) {
    let help = format!("remove the field, or add a group to the pattern, {}", whose_groups(pattern));
    (format!("field `{index}` takes group {number}, which does not exist"), help)
}

fn whose_groups(pattern: &Pattern) -> String {
    let label = |group: &Group| match is_named(group) {
        true => format!("{} (`{}`)", group.number, group.name),
        false => group.name.clone(),
    };
    match &pattern.groups[1..] {
        [] => "which has no groups".to_owned(),
        [only] => format!("whose only group is {}", label(only)),
        groups => format!("whose groups are {}", groups.iter().map(label).collect::<Vec<_>>().join(", ")),
    }
}

fn is_named(group: &Group) -> bool {
    group.name != group.number.to_string()
}
