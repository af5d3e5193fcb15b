//! `PATTERN, OPTION, …`, as the macros and `#[regex(…)]` take it.

use ironrex_compiler::diagnostic::{Diagnostic, Lint, Place, Warning, nearest, quoted};
use ironrex_compiler::resolve::{Encoding, Pattern};
use ironrex_compiler::{Options, analyse};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

use crate::flavour::Flavour;
use crate::literal::PatternLiteral;
use crate::report::Report;
use crate::tokens::{is_punct, split_at_commas, stream_of};

/// What other libraries call the options.
const SYNONYMS: [(&str, &str); 14] = [
    ("i", "ignore_case"),
    ("case_insensitive", "ignore_case"),
    ("m", "multiline"),
    ("s", "singleline"),
    ("dotall", "singleline"),
    ("dot_matches_new_line", "singleline"),
    ("n", "explicit_capture"),
    ("x", "ignore_pattern_whitespace"),
    ("ignore_whitespace", "ignore_pattern_whitespace"),
    ("verbose", "ignore_pattern_whitespace"),
    ("extended", "ignore_pattern_whitespace"),
    ("rtl", "right_to_left"),
    ("non_backtracking", "linear"),
    ("timeout", "limits"),
];

type FrontEnd<T> = fn(&str, &Options) -> Result<(T, Vec<Warning>), Vec<Diagnostic>>;

/// As much of the arguments as could be read.
pub struct Arguments {
    /// Nothing if it was missing or no literal.
    pub pattern: Option<PatternLiteral>,
    pub options: Options,
    /// The expression in `limits = …`; empty if that was malformed.
    pub limits: Option<TokenStream>,
    /// The name of each option, as written.
    names: Vec<Ident>,
}

impl Arguments {
    /// Reads `arguments`, as [`split_at_commas`] gives them. A missing pattern is reported at `whole`.
    pub fn parse(
        arguments: &[Vec<TokenTree>],
        flavour: Flavour,
        encoding: Encoding,
        whole: Span,
        report: &mut Report,
    ) -> Self {
        let Some((pattern, options)) = arguments.split_first() else {
            report.error_with_help(whole, "the pattern is missing", "give a string literal, such as `r\"\\d+\"`");
            return Self::of_options(&[], encoding, report);
        };
        let pattern = PatternLiteral::parse(pattern, flavour, report);
        Self { pattern, ..Self::of_options(options, encoding, report) }
    }

    /// Reads options that have no pattern yet.
    pub fn of_options(list: &[Vec<TokenTree>], encoding: Encoding, report: &mut Report) -> Self {
        let options = Options { encoding, ..Options::default() };
        let mut parsed = Self { pattern: None, options, limits: None, names: Vec::new() };
        for option in list {
            parsed.option(option, report);
        }
        parsed
    }

    /// The pattern's text; empty if there is none.
    pub fn source(&self) -> &str {
        self.pattern.as_ref().map_or("", |pattern| &pattern.text)
    }

    /// Where the option `name` was given.
    pub fn span_of(&self, name: &str) -> Option<Span> {
        self.names.iter().find(|&given| given == name).map(Ident::span)
    }

    /// What the pattern means, if it is valid. Its errors or warnings go to `report`.
    pub fn analyse(&self, report: &mut Report) -> Option<Pattern> {
        self.analyse_with(report, |source, options| {
            analyse(source, options).map(|found| (found.pattern, found.warnings))
        })
    }

    /// The same with any front end, which gives a result and its warnings, or errors.
    pub fn analyse_with<T>(&self, report: &mut Report, analyse: FrontEnd<T>) -> Option<T> {
        let literal = self.pattern.as_ref()?;
        let span = |diagnostic: &Diagnostic| match diagnostic.place {
            Place::Pattern(span) => literal.span_at(span.start),
            Place::Option(name) => self.span_of(name).unwrap_or_else(Span::call_site),
            Place::Whole => literal.span_at(0),
        };
        match analyse(&literal.text, &self.options) {
            Ok((analysis, warnings)) => {
                for warning in warnings {
                    report.warning(span(&warning.diagnostic), &warning.diagnostic.render(&literal.text));
                }
                Some(analysis)
            }
            Err(errors) => {
                for error in errors {
                    report.error(span(&error), error.render(&literal.text));
                }
                None
            }
        }
    }

    fn option(&mut self, tokens: &[TokenTree], report: &mut Report) {
        let [TokenTree::Ident(ident), rest @ ..] = tokens else {
            let help =
                "options are bare words, like `ignore_case`; parts of a pattern stand side by side, without commas";
            let span = tokens.first().map_or_else(Span::call_site, TokenTree::span);
            return report.error_with_help(span, "expected an option", help);
        };
        let name = ident.to_string();
        if name == "allow" {
            return self.allow(ident, rest, report);
        }
        if self.span_of(&name).is_some() {
            return report.error_with_help(ident.span(), format!("`{name}` is given twice"), "remove one of them");
        }
        if name == "limits" {
            self.limits(ident, rest, report);
        } else if let Some(switch) = self.options.switch(&name) {
            *switch = true;
            if let [extra, ..] = rest {
                let help = "an option is on when it is named, and options are separated by commas";
                report.error_with_help(extra.span(), format!("expected a comma after `{name}`"), help);
            }
        } else {
            return self.unknown_option(tokens, report);
        }
        self.names.push(ident.clone());
    }

    fn limits(&mut self, name: &Ident, tokens: &[TokenTree], report: &mut Report) {
        self.limits = Some(match tokens {
            [equals, value @ ..] if is_punct(equals, '=') && !value.is_empty() => stream_of(value),
            _ => {
                let help = "write it like `limits = Limits::new().steps(1_000_000)`";
                report.error_with_help(name.span(), "`limits` needs a value", help);
                TokenStream::new()
            }
        });
    }

    fn allow(&mut self, name: &Ident, tokens: &[TokenTree], report: &mut Report) {
        let list = match tokens {
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => list.stream(),
            _ => {
                let help = "write it like `allow(posix_class, literal_braces)`";
                return report.error_with_help(name.span(), "`allow` needs the names of warnings in parentheses", help);
            }
        };
        let names = Lint::ALL.map(Lint::name);
        for entry in split_at_commas(list) {
            let written = entry.iter().map(ToString::to_string).collect::<String>();
            match Lint::ALL.iter().find(|lint| lint.name() == written) {
                Some(&lint) => self.options.allowed.push(lint),
                None => {
                    let help = suggestion(nearest(&written, &names), "warnings", &names);
                    report.error_with_help(entry[0].span(), format!("unknown warning {}", quoted(&written)), help);
                }
            }
        }
    }

    /// Reports the option, and acts on the one that was probably meant so that its lack causes no more errors.
    fn unknown_option(&mut self, tokens: &[TokenTree], report: &mut Report) {
        // The last part of a path such as `RegexOptions.IgnoreCase`.
        let is_path = |token: &&TokenTree| is_punct(token, '.') || is_punct(token, ':');
        let last = if tokens.get(1).filter(is_path).is_some() { &tokens[tokens.len() - 1] } else { &tokens[0] };
        let written = last.to_string();
        let names = [&Options::SWITCHES[..], &["limits", "allow"]].concat();
        let spellings = [&names[..], &SYNONYMS.map(|(synonym, _)| synonym)].concat();
        let meant = nearest(&written, &spellings)
            .map(|near| SYNONYMS.iter().find(|&&(synonym, _)| synonym == near).map_or(near, |&(_, name)| name));
        let help = match nearest(&written, &["compiled", "culture_invariant", "unicode"]) {
            Some("unicode") if self.options.encoding == Encoding::Bytes => {
                "a pattern for bytes knows ASCII only; for Unicode, match a `str` with `ironrex::regex!`".to_owned()
            }
            Some(_) => "remove it: that is how every pattern works unless told otherwise".to_owned(),
            None => suggestion(meant, "options", &names),
        };
        report.error_with_help(last.span(), format!("unknown option {}", quoted(&written)), help);
        if meant == Some("limits") {
            self.limits.get_or_insert_default();
        } else if let Some(switch) = meant.and_then(|name| self.options.switch(name)) {
            *switch = true;
        }
    }
}

fn suggestion(meant: Option<&str>, kind: &str, names: &[&str]) -> String {
    meant.map_or_else(|| format!("the {kind} are `{}`", names.join("`, `")), |name| format!("did you mean `{name}`?"))
}
