//! Finding where a type or an expression ends, given that `<…>` is not one token as other brackets are.
//!
//! Tokens are taken whole, since syn's `peek` would look inside the invisible brackets around a `$fragment`.

use proc_macro2::{Spacing, TokenTree};
use syn::Result;
use syn::parse::ParseStream;

use crate::tokens::is_punct;

/// Takes types and bounds, up to the first of `ends` that is outside angle brackets.
pub fn take_until(input: ParseStream<'_>, ends: &[char]) -> Result<Vec<TokenTree>> {
    let mut tokens = Vec::new();
    let mut open_angles = 0_usize;
    while let Some((token, _)) = input.cursor().token_tree() {
        if let TokenTree::Punct(punct) = token {
            match punct.as_char() {
                '>' if tokens.last().is_some_and(|last| is_punct(last, '-')) => {}
                c if open_angles == 0 && ends.contains(&c) => break,
                '<' => open_angles += 1,
                '>' => open_angles = open_angles.saturating_sub(1),
                _ => {}
            }
        }
        tokens.push(input.parse()?);
    }
    Ok(tokens)
}

/// Skips to just after the `>` that closes a `<` already taken.
pub fn close_angle(input: ParseStream<'_>) -> Result<()> {
    take_until(input, &['>'])?;
    input.parse::<TokenTree>().map(drop)
}

/// Skips a variant's `= …`, if it has one, and its comma.
///
/// In an expression, a `<` after an operand compares or shifts, unless that operand is the type in a cast.
pub fn skip_discriminant(input: ParseStream<'_>) -> Result<()> {
    let (mut after_operand, mut in_cast) = (false, false);
    while !input.is_empty() {
        (after_operand, in_cast) = match input.parse()? {
            TokenTree::Punct(punct) => {
                let next = input.cursor().token_tree().filter(|_| punct.spacing() == Spacing::Joint);
                let is_joined_to = |c| next.as_ref().is_some_and(|(next, _)| is_punct(next, c));
                match punct.as_char() {
                    ',' => break,
                    '<' if !after_operand || in_cast && !is_joined_to('=') => {
                        close_angle(input)?;
                        (true, false)
                    }
                    '<' if is_joined_to('<') => {
                        input.parse::<TokenTree>()?;
                        (false, false)
                    }
                    c => (false, in_cast && c == ':'),
                }
            }
            TokenTree::Ident(word) if word == "as" => (false, true),
            TokenTree::Ident(word) => (word != "if" && word != "match", in_cast),
            TokenTree::Group(_) | TokenTree::Literal(_) => (true, false),
        };
    }
    Ok(())
}
