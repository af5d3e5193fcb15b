//! Taking argument lists apart. Each argument stays as tokens, so that a mistake in one does not hide the next.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::Variant;
use syn::parse::{ParseStream, Parser};

/// The tokens between commas. Empty arguments are dropped, and the commas within `name = EXPRESSION` do not count.
pub fn split_at_commas(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let arguments = |input: ParseStream<'_>| {
        let mut arguments = Vec::new();
        while !input.is_empty() {
            arguments.push(unwrapped(argument(input)?));
        }
        arguments.retain(|argument| !argument.is_empty());
        Ok(arguments)
    };
    arguments.parse2(tokens).expect("any tokens can be split")
}

/// Takes one argument, and the comma after it.
fn argument(input: ParseStream<'_>) -> syn::Result<Vec<TokenTree>> {
    // Without its `full` feature, syn can find the end of any expression only as an enum's `Name = discriminant`.
    let ahead = input.fork();
    let shortest_end = if ahead.parse::<Variant>().is_ok() { ahead.cursor() } else { input.cursor() };
    let mut tokens = Vec::new();
    while !input.is_empty() {
        let may_end = input.cursor() >= shortest_end;
        match input.parse()? {
            comma if may_end && is_punct(&comma, ',') => break,
            token => tokens.push(token),
        }
    }
    Ok(tokens)
}

/// `tokens` without the invisible brackets that `macro_rules!` puts around an `$argument:expr` and the like.
fn unwrapped(mut tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [TokenTree::Group(group)] = &tokens[..]
        && group.delimiter() == Delimiter::None
    {
        tokens = group.stream().into_iter().collect();
    }
    tokens
}

/// Splits off the path to `ironrex` that its wrapper macros pass first.
pub fn split_crate(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.into_iter();
    let path = tokens.by_ref().take_while(|token| !is_punct(token, ',')).collect();
    (path, tokens.collect())
}

/// The tokens of emitted code, from rustc's lexer alone. `proc_macro2` would first run its own, unoptimised.
pub fn lex(code: &str) -> TokenStream {
    code.parse::<proc_macro::TokenStream>().expect("the emitter writes valid tokens").into()
}

pub fn stream_of(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}
