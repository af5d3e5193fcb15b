//! Gathers errors and warnings, and turns them into tokens that make rustc show them.

use proc_macro_error3::{Diagnostic, Level};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

/// Everything to tell the user about one macro call. Its tokens are items, so they also fit at the start of a block.
#[derive(Default)]
pub struct Report {
    errors: Vec<Diagnostic>,
    warnings: TokenStream,
}

impl Report {
    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.errors.push(Diagnostic::spanned(span, Level::Error, message.into()));
    }

    /// An error with a `help:` line, laid out like those about a pattern.
    pub fn error_with_help(&mut self, span: Span, message: impl Into<String>, help: impl AsRef<str>) {
        use ironrex_compiler::diagnostic::{Diagnostic, Place};
        self.error(span, Diagnostic::at(Place::Whole, message).help(help).render(""));
    }

    /// Stable Rust lets a macro warn only by using something deprecated.
    pub fn warning(&mut self, span: Span, message: &str) {
        self.warnings.extend(quote_spanned! {span=>
            const _: () = {
                #[deprecated = #message]
                struct RegexWarning {}
                let _ = RegexWarning {};
            };
        });
    }

    /// Puts the warnings that `gather` adds under the lint attributes `levels`.
    pub fn under<T>(&mut self, levels: &TokenStream, gather: impl FnOnce(&mut Self) -> T) -> T {
        let earlier = std::mem::take(&mut self.warnings);
        let result = gather(self);
        let added = std::mem::replace(&mut self.warnings, earlier);
        if !added.is_empty() {
            self.warnings.extend(quote!(#levels const _: () = { #added };));
        }
        result
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }
}

impl ToTokens for Report {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        for error in &self.errors {
            error.to_tokens(tokens);
        }
        self.warnings.to_tokens(tokens);
    }
}
