//! The expansions of `compat::regex!` and `compat::regex_set!`.

use ironrex_compiler::compat::analyse;
use ironrex_compiler::diagnostic::{nearest, quoted};
use ironrex_compiler::resolve::Encoding;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

use crate::arguments::Arguments;
use crate::expand::program;
use crate::flavour::Flavour;
use crate::report::Report;
use crate::set::{items, members, split_at_semicolon};
use crate::tokens::{split_at_commas, split_crate};

/// What `regex!` and the regex crate's builder call the settings that are flags here.
const FLAGS: [(&str, &str); 11] = [
    ("ignore_case", "i"),
    ("case_insensitive", "i"),
    ("multiline", "m"),
    ("multi_line", "m"),
    ("singleline", "s"),
    ("dot_matches_new_line", "s"),
    ("ignore_pattern_whitespace", "x"),
    ("ignore_whitespace", "x"),
    ("crlf", "R"),
    ("swap_greed", "U"),
    ("ascii", "-u"),
];

pub fn regex(input: TokenStream, encoding: Encoding) -> TokenStream {
    let (krate, input) = split_crate(input);
    let mut report = Report::default();
    let mut arguments = split_at_commas(input);
    let options = arguments.split_off(arguments.len().min(1));
    arguments.extend(options.into_iter().filter(|option| is_offered(option, &mut report)));
    let arguments = Arguments::parse(&arguments, Flavour::Compat, encoding, Span::call_site(), &mut report);
    let analysis = arguments.analyse_with(&mut report, |source, options| {
        analyse(source, options).map(|found| ((found.pattern, found.groups_in_a_match), found.warnings))
    });
    let (program, groups) = match analysis {
        Some((pattern, groups)) if !report.has_errors() => {
            (program(&krate, &pattern, arguments.source(), false), groups)
        }
        // A value of the right type keeps one mistake to one error.
        _ => (quote!(&#krate::__private::NEVER), None),
    };
    let groups = groups.map_or_else(|| quote!(None), |groups| quote!(Some(#groups)));
    let module = if encoding == Encoding::Bytes { quote!(#krate::compat::bytes) } else { quote!(#krate::compat) };
    quote!({
        #report
        static IRONREX_REGEX: #module::Regex = <#module::Regex>::__new(#program, ::core::option::Option::#groups);
        &IRONREX_REGEX
    })
}

pub fn regex_set(input: TokenStream, encoding: Encoding) -> TokenStream {
    let (krate, input) = split_crate(input);
    let mut report = Report::default();
    let (patterns, mut options) = split_at_semicolon(input);
    options.retain(|option| is_offered(option, &mut report));
    let arguments = Arguments::of_options(&options, encoding, &mut report);
    let members = members(&patterns, Flavour::Compat, arguments, &mut report, |arguments, report| {
        arguments.analyse_with(report, |source, options| {
            analyse(source, options).map(|found| (found.pattern, found.warnings))
        })
    });
    let (items, sources) = (items(&krate, &members, ""), members.iter().map(|(_, source)| source));
    let module = if encoding == Encoding::Bytes { quote!(#krate::compat::bytes) } else { quote!(#krate::compat) };
    quote!({
        #report
        mod ironrex_set { #items }
        static IRONREX_SET: #module::RegexSet = <#module::RegexSet>::__new(&ironrex_set::SET, &[#(#sources),*]);
        &IRONREX_SET
    })
}

/// Reports an option that this flavour lacks.
fn is_offered(option: &[TokenTree], report: &mut Report) -> bool {
    let [TokenTree::Ident(ident), ..] = option else { return true };
    let name = ident.to_string();
    if name == "linear" || name == "allow" {
        return true;
    }
    let meant = nearest(&name, &FLAGS.map(|(setting, _)| setting));
    let help = match FLAGS.iter().find(|&&(setting, _)| Some(setting) == meant) {
        Some((_, flag)) => format!("start the pattern with `(?{flag})` instead"),
        None => "the options are `linear` and `allow`".to_owned(),
    };
    report.error_with_help(ident.span(), format!("{} is no option of `compat::regex!`", quoted(&name)), help);
    false
}
