//! What the spelling of a field's type tells. A macro sees no more, so a name counts under any path but not an alias.

use proc_macro2::Ident;
use syn::{GenericArgument, PathArguments, Type};

/// How many of its group's captures a field takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    One,
    Optional,
    All,
}

/// The shape of a field, and the type of one capture's value.
pub fn shape_of(ty: &Type) -> (Shape, &Type) {
    let ty = unwrapped(ty);
    match name_and_argument(ty) {
        Some((name, GenericArgument::Type(element))) if name == "Option" => (Shape::Optional, unwrapped(element)),
        Some((name, GenericArgument::Type(element))) if name == "Vec" => (Shape::All, unwrapped(element)),
        _ => (Shape::One, ty),
    }
}

/// Whether `element` is `&'static …` or `Capture<'static>`.
pub fn borrows_for_ever(element: &Type) -> bool {
    let lifetime = match (element, name_and_argument(element)) {
        (Type::Reference(reference), _) => reference.lifetime.as_ref(),
        (_, Some((name, GenericArgument::Lifetime(lifetime)))) if name == "Capture" => Some(lifetime),
        _ => None,
    };
    lifetime.is_some_and(|lifetime| lifetime.ident == "static")
}

/// Whether `element` is just `name`.
pub fn is_named(element: &Type, name: &Ident) -> bool {
    matches!(element, Type::Path(ty) if ty.qself.is_none() && ty.path.is_ident(name))
}

/// The type without parentheses, be they written or the invisible ones around a `$field:ty`.
fn unwrapped(ty: &Type) -> &Type {
    match ty {
        Type::Paren(inner) => unwrapped(&inner.elem),
        Type::Group(inner) => unwrapped(&inner.elem),
        _ => ty,
    }
}

/// The `Name` and `A` of `path::Name<A, …>`.
fn name_and_argument(ty: &Type) -> Option<(&Ident, &GenericArgument)> {
    let Type::Path(ty) = ty else { return None };
    let last = ty.path.segments.last().filter(|_| ty.qself.is_none())?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    Some((&last.ident, arguments.args.first()?))
}
