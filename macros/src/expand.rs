//! The expansions of `regex!` and `explain!`.

use ironrex_compiler::compile;
use ironrex_compiler::resolve::{Encoding, Pattern};
use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::arguments::Arguments;
use crate::flavour::Flavour;
use crate::report::Report;
use crate::tokens::{lex, split_at_commas, split_crate};

pub fn regex(input: TokenStream, encoding: Encoding) -> TokenStream {
    let (krate, input) = split_crate(input);
    let mut report = Report::default();
    let arguments =
        Arguments::parse(&split_at_commas(input), Flavour::DotNet, encoding, Span::call_site(), &mut report);
    let program = match arguments.analyse(&mut report) {
        Some(pattern) if !report.has_errors() => {
            program(&krate, &pattern, arguments.source(), arguments.limits.is_some())
        }
        // A value of the right type keeps one mistake to one error.
        _ => quote!(&#krate::__private::NEVER),
    };
    let module = if encoding == Encoding::Bytes { quote!(#krate::bytes) } else { krate.clone() };
    let value = match arguments.limits {
        None => quote!(<#module::Regex>::__new(#program)),
        Some(limits) if limits.is_empty() => quote!(<#module::LimitedRegex>::__new(#program, #krate::Limits::new())),
        Some(limits) => quote!(<#module::LimitedRegex>::__new(#program, #limits)),
    };
    quote!({ #report #value })
}

/// An expression for the `&'static Program` that matches `pattern`. Its module is out of sight of all other code.
pub fn program(krate: &TokenStream, pattern: &Pattern, source: &str, metered: bool) -> TokenStream {
    let items = lex(&compile(pattern, source, metered).items);
    quote!({
        mod ironrex_matcher {
            use #krate::__private::*;
            #items
        }
        &ironrex_matcher::PROGRAM
    })
}

pub fn explain(input: TokenStream) -> TokenStream {
    let (_, input) = split_crate(input);
    let mut report = Report::default();
    let arguments =
        Arguments::parse(&split_at_commas(input), Flavour::DotNet, Encoding::Utf8, Span::call_site(), &mut report);
    arguments.analyse(&mut report);
    let story = ironrex_compiler::explain(arguments.source(), &arguments.options, arguments.limits.is_some());
    let story = story.unwrap_or_default();
    quote!({ #report #story })
}
