//! Taking argument lists apart.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// The tokens between commas. Empty arguments are dropped, and commas in `f::<A, B>()` do not count.
pub fn split_at_commas(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let (mut arguments, mut current) = (Vec::new(), Vec::new());
    let mut open_angles = 0_usize;
    for token in tokens {
        if let TokenTree::Punct(punct) = &token {
            let follows = |c| current.last().is_some_and(|last| is_punct(last, c));
            match punct.as_char() {
                ',' if open_angles == 0 => {
                    arguments.push(unwrapped(std::mem::take(&mut current)));
                    continue;
                }
                '<' if open_angles > 0 || follows(':') || follows('=') && punct.spacing() == Spacing::Alone => {
                    open_angles += 1;
                }
                '>' if !follows('-') => open_angles = open_angles.saturating_sub(1),
                _ => {}
            }
        }
        current.push(token);
    }
    arguments.push(unwrapped(current));
    arguments.retain(|argument| !argument.is_empty());
    arguments
}

/// `tokens` without the invisible brackets that `macro_rules!` puts around an `$argument:expr` and the like.
fn unwrapped(mut tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    while let [TokenTree::Group(group)] = &tokens[..]
        && group.delimiter() == Delimiter::None
        && !group.stream().is_empty()
    {
        tokens = trees_of(group.stream());
    }
    tokens
}

/// Splits off the path to `ironrex` that its wrapper macros pass first.
pub fn split_crate(input: TokenStream) -> (TokenStream, TokenStream) {
    let (mut tokens, mut path) = (input.into_iter(), Vec::new());
    while let Some(token) = tokens.next()
        && !is_punct(&token, ',')
    {
        path.push(token);
    }
    (stream_of(&path), tokens.collect())
}

pub fn trees_of(tokens: TokenStream) -> Vec<TokenTree> {
    tokens.into_iter().collect()
}

pub fn stream_of(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}
