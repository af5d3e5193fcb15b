//! The procedural macros behind `ironrex`. Depend on that crate, not on this one.
//!
//! Each function-like macro takes the path of the `ironrex` crate and a comma before the user's arguments.

mod arguments;
mod expand;
mod literal;
mod report;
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

/// The body of `ironrex::explain!`.
#[proc_macro]
pub fn explain(input: TokenStream) -> TokenStream {
    expand::explain(input.into()).into()
}
