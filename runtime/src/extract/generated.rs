//! What `#[derive(FromMatch)]` expands to calls of. Not part of the API: any release may change it.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::type_name;
use core::fmt::Display;
use core::marker::PhantomData;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use core::num::NonZero;
use core::ops::Deref;
use core::str::FromStr;

use crate::engine::Program;
use crate::{Capture, ExtractError, Limits, Match};

/// The compiled patterns of one type.
pub struct Patterns {
    /// For `find` and `find_iter`.
    pub anywhere: &'static Program,
    /// For `parse`: the same, anchored at both ends.
    pub whole: &'static Program,
    /// The `limits` option.
    pub limits: Option<Limits>,
}

/// Which variant of an enum matched. Variant `n` alone sets group `n + 1`, and these come before all other groups.
#[inline]
pub fn variant(found: &Match<'_>) -> usize {
    found.log.entries().first().map_or(0, |marker| marker.group as usize - 1)
}

/// Chooses how to read a `T`, by type rather than by spelling, so that aliases work.
///
/// One trait cannot cover both `&str` and every `FromStr` type. Instead `Field::<T>::NEW.reader(…)` takes the first
/// `reader` that applies along a chain of `Deref`: the borrowed types, then [`Explained`], then [`Unexplained`].
pub struct Field<T>(Explained<T>);

/// Reads a `FromStr` type whose error can be shown.
pub struct Explained<T>(Unexplained<T>);

/// Reads any other `FromStr` type.
pub struct Unexplained<T>(PhantomData<T>);

impl<T> Field<T> {
    /// The start of the chain.
    pub const NEW: Self = Self(Explained(Unexplained(PhantomData)));
}

impl<T> Deref for Field<T> {
    type Target = Explained<T>;

    fn deref(&self) -> &Explained<T> {
        &self.0
    }
}

impl<T> Deref for Explained<T> {
    type Target = Unexplained<T>;

    fn deref(&self) -> &Unexplained<T> {
        &self.0
    }
}

impl<'t> Field<&'t str> {
    /// Borrows the text.
    #[inline]
    pub fn reader(&self, field: &'static str) -> Reader<'t, &'t str> {
        Reader { field, convert: |capture| Ok(capture.as_str()) }
    }
}

impl<'t> Field<Capture<'t>> {
    /// Keeps the capture.
    #[inline]
    pub fn reader(&self, field: &'static str) -> Reader<'t, Capture<'t>> {
        Reader { field, convert: Ok }
    }
}

impl<T: FromStr<Err: Display>> Explained<T> {
    /// Parses the text, and keeps the reason for a failure.
    #[inline]
    pub fn reader<'t>(&self, field: &'static str) -> Reader<'t, T> {
        Reader { field, convert: |capture| T::from_str(capture.as_str()).map_err(|reason| Some(reason.to_string())) }
    }
}

impl<T> Unexplained<T> {
    /// Parses the text.
    #[inline]
    pub fn reader<'t>(&self, field: &'static str) -> Reader<'t, T>
    where
        T: FieldType,
    {
        Reader {
            field,
            convert: |capture| T::parse(capture.as_str()).ok_or_else(|| standard_reason::<T>(capture.as_str())),
        }
    }
}

/// Why `text` is no `T`, if `T` is a type of the standard library.
///
/// A field whose type is a parameter comes here unless its bounds let the error be shown. The derive cannot add that
/// bound, which would shut out the types whose errors cannot be. `TypeId` needs `'static`, so names are compared.
fn standard_reason<T>(text: &str) -> Option<String> {
    macro_rules! try_as {
        ($($known:ty),*) => {$(
            if type_name::<T>() == type_name::<$known>() {
                return text.parse::<$known>().err().map(|reason| reason.to_string());
            }
        )*};
    }
    macro_rules! try_as_integers {
        ($($integer:ty),*) => { try_as!($($integer, NonZero<$integer>),*) };
    }
    try_as_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    try_as!(f32, f64, bool, char, IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6);
    None
}

/// `FromStr`, with a better message for a type that lacks it.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be read from a group",
    label = "`{Self}` does not implement `FromStr`",
    note = "a field is `&str`, `Capture` or a type with `FromStr`, or else an `Option` or a `Vec` of one of these"
)]
pub trait FieldType: Sized {
    /// The value, if the text spells one.
    fn parse(text: &str) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FieldType for T {
    fn parse(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

/// Reads one field from the group at a given position among the pattern's groups.
pub struct Reader<'t, T> {
    field: &'static str,
    convert: fn(Capture<'t>) -> Result<T, Option<String>>,
}

impl<'t, T> Reader<'t, T> {
    /// For a group that the derive has shown to take part in every match.
    #[inline]
    pub fn one(&self, found: &Match<'t>, group: usize) -> Result<T, ExtractError> {
        self.optional(found, group)?.ok_or(ExtractError::NoMatch)
    }

    /// For an `Option`.
    #[inline]
    pub fn optional(&self, found: &Match<'t>, group: usize) -> Result<Option<T>, ExtractError> {
        found.last_capture(group).map(|capture| self.read(capture)).transpose()
    }

    /// For a `Vec`.
    pub fn all(&self, found: &Match<'t>, group: usize) -> Result<Vec<T>, ExtractError> {
        found.group_at(group).captures().map(|capture| self.read(capture)).collect()
    }

    #[inline]
    fn read(&self, capture: Capture<'t>) -> Result<T, ExtractError> {
        (self.convert)(capture).map_err(|reason| refused(self.field, capture, reason))
    }
}

#[cold]
fn refused(field: &'static str, capture: Capture<'_>, reason: Option<String>) -> ExtractError {
    ExtractError::Field { field, text: capture.as_str().into(), offset: capture.start(), reason }
}
