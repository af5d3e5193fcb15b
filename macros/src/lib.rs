//! The procedural macros behind `ironrex`. Depend on that crate, not on this one.
//!
//! Each function-like macro takes the path of the `ironrex` crate and a comma before the user's arguments.

mod arguments;
#[cfg(feature = "compat")]
mod compat;
mod derive;
mod expand;
mod flavour;
mod literal;
mod report;
mod set;
mod tokens;

use ironrex_compiler::resolve::Encoding;
use proc_macro::TokenStream;

/// The body of `ironrex::regex!`.
#[proc_macro]
pub fn regex(input: TokenStream) -> TokenStream {
    expand::regex(input.into(), Encoding::Utf8).into()
}

/// The body of `ironrex::bytes::regex!`.
#[proc_macro]
pub fn bytes_regex(input: TokenStream) -> TokenStream {
    expand::regex(input.into(), Encoding::Bytes).into()
}

/// The body of `ironrex::compat::regex!`.
#[cfg(feature = "compat")]
#[proc_macro]
pub fn compat_regex(input: TokenStream) -> TokenStream {
    compat::regex(input.into(), Encoding::Utf8).into()
}

/// The body of `ironrex::compat::bytes::regex!`.
#[cfg(feature = "compat")]
#[proc_macro]
pub fn compat_bytes_regex(input: TokenStream) -> TokenStream {
    compat::regex(input.into(), Encoding::Bytes).into()
}

/// The body of `ironrex::regex_set!`.
#[proc_macro]
pub fn regex_set(input: TokenStream) -> TokenStream {
    set::regex_set(input.into(), Encoding::Utf8).into()
}

/// The body of `ironrex::bytes::regex_set!`.
#[proc_macro]
pub fn bytes_regex_set(input: TokenStream) -> TokenStream {
    set::regex_set(input.into(), Encoding::Bytes).into()
}

/// The body of `ironrex::compat::regex_set!`.
#[cfg(feature = "compat")]
#[proc_macro]
pub fn compat_regex_set(input: TokenStream) -> TokenStream {
    compat::regex_set(input.into(), Encoding::Utf8).into()
}

/// The body of `ironrex::compat::bytes::regex_set!`.
#[cfg(feature = "compat")]
#[proc_macro]
pub fn compat_bytes_regex_set(input: TokenStream) -> TokenStream {
    compat::regex_set(input.into(), Encoding::Bytes).into()
}

/// The body of `ironrex::explain!`.
#[proc_macro]
pub fn explain(input: TokenStream) -> TokenStream {
    expand::explain(input.into()).into()
}

/// The trait's documentation says what the fields may be.
#[proc_macro_derive(FromMatch, attributes(regex))]
pub fn derive_from_match(input: TokenStream) -> TokenStream {
    derive::forward(input.into()).into()
}

/// The body of `#[derive(FromMatch)]`.
#[proc_macro]
pub fn from_match(input: TokenStream) -> TokenStream {
    derive::expand(input.into()).into()
}
