//! The expansion of `regex_set!`, and what `compat::regex_set!` shares with it.

use ironrex_compiler::resolve::{Encoding, Pattern};
use ironrex_compiler::{Options, compile_set};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

use crate::arguments::Arguments;
use crate::flavour::Flavour;
use crate::literal::PatternLiteral;
use crate::report::Report;
use crate::tokens::{is_punct, lex, split_at_commas, split_crate};

/// The arguments between commas.
type List = Vec<Vec<TokenTree>>;

pub fn regex_set(input: TokenStream, encoding: Encoding) -> TokenStream {
    let (krate, input) = split_crate(input);
    let mut report = Report::default();
    let (patterns, options) = split_at_semicolon(input);
    let arguments = Arguments::of_options(&options, encoding, &mut report);
    if let Some(span) = arguments.span_of("limits") {
        let help = "give a pattern that needs limits a `regex!` of its own";
        report.error_with_help(span, "a set takes no `limits`", help);
    }
    let members = members(&patterns, Flavour::DotNet, arguments, &mut report, Arguments::analyse);
    let module = if encoding == Encoding::Bytes { quote!(#krate::bytes) } else { krate.clone() };
    let mut regexes = String::new();
    for index in 0..members.len() {
        regexes += &format!("<Regex>::__new(&pattern{index}::PROGRAM),");
    }
    let regexes = format!("pub static REGEXES: [Regex; {}] = [{regexes}];", members.len());
    let items = items(&krate, &members, &regexes);
    quote!({
        #report
        mod ironrex_set {
            use #module::Regex;
            #items
        }
        <#module::RegexSet>::__new(&ironrex_set::SET, &ironrex_set::REGEXES)
    })
}

/// The patterns and the options of `PATTERN, …; OPTION, …`.
pub fn split_at_semicolon(input: TokenStream) -> (List, List) {
    let (mut patterns, mut options, mut is_past) = (TokenStream::new(), TokenStream::new(), false);
    for token in input {
        if !is_past && is_punct(&token, ';') {
            is_past = true;
        } else {
            if is_past { &mut options } else { &mut patterns }.extend([token]);
        }
    }
    (split_at_commas(patterns), split_at_commas(options))
}

/// Each pattern's meaning and source, under the options in `arguments`. If anything is wrong there are none, since an
/// empty set keeps one mistake to one error.
pub fn members(
    patterns: &List,
    flavour: Flavour,
    mut arguments: Arguments,
    report: &mut Report,
    analyse: fn(&Arguments, &mut Report) -> Option<Pattern>,
) -> Vec<(Pattern, String)> {
    let mut members = Vec::new();
    // Options that conflict are reported once, not for every pattern.
    arguments.pattern = Some(PatternLiteral::default());
    if analyse(&arguments, report).is_none() {
        return members;
    }
    for tokens in patterns {
        arguments.pattern =
            if is_misplaced(tokens, report) { None } else { PatternLiteral::parse(tokens, flavour, report) };
        if let Some(pattern) = analyse(&arguments, report) {
            members.push((pattern, arguments.source().to_owned()));
        }
    }
    if report.has_errors() {
        members.clear();
    }
    members
}

/// Reports an option among the patterns, or patterns in an array as `RegexSet::new` takes them.
fn is_misplaced(tokens: &[TokenTree], report: &mut Report) -> bool {
    match tokens {
        [TokenTree::Ident(name), ..]
            if name == "allow" || name == "limits" || Options::default().switch(&name.to_string()).is_some() =>
        {
            let help = "options follow all the patterns, after a semicolon: `regex_set![\"a\", \"b\"; linear]`";
            report.error_with_help(name.span(), format!("expected a pattern, found the option `{name}`"), help);
        }
        [.., TokenTree::Group(array)] if tokens.len() <= 2 && array.delimiter() == Delimiter::Bracket => {
            let help = "list them directly: `regex_set![\"a\", \"b\"]`";
            report.error_with_help(array.span(), "the patterns of a set stand in no array", help);
        }
        _ => return false,
    }
    true
}

/// The items of a module that defines `SET`, and then `more`.
pub fn items(krate: &TokenStream, members: &[(Pattern, String)], more: &str) -> TokenStream {
    let items = lex(&(compile_set(members) + more));
    quote!(use #krate::__private::{self as engine, *}; #items)
}
