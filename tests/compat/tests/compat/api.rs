//! One program, written for the regex crate, is run with both crates and must say the same.

use std::borrow::Cow;
use std::fmt::{Debug, Display};
use std::iter::FusedIterator;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe, catch_unwind};

use ironrex::compat;

fn shareable<T: Send + Sync + Unpin + Debug>(value: T) -> T {
    value
}

fn listed<I: FusedIterator + Send + Debug>(items: I) -> Vec<I::Item> {
    items.collect()
}

fn counted<I: ExactSizeIterator + FusedIterator + Clone + Debug>(items: I) -> (usize, Vec<I::Item>) {
    (items.len(), items.collect())
}

fn as_pattern<R: Clone + Display + Debug + Send + Sync + UnwindSafe + RefUnwindSafe>(regex: &R) -> String {
    format!("{} {regex:?}", regex.clone())
}

/// Defines the program for the module `$from`. `$text` turns a `&str` into its kind of haystack.
macro_rules! program {
    ($name:ident, $($from:ident)::+, $haystack:ty, $owned:ty, $text:expr) => {
        fn $name() -> Vec<String> {
            use $($from)::+::{CaptureLocations, Captures, Match, NoExpand, Regex, Replacer, regex};

            struct Numbered(u8);
            impl Replacer for Numbered {
                fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                    self.0 += 1;
                    captures.expand($text(&format!("{}:$key", self.0)), out);
                }
            }

            let (pair, maybe): (&'static Regex, _) = (regex!(r"(?<key>\w+)=(\w*)"), regex!(r"(a)?\b|(?<x.y>é)"));
            let text: &$haystack = $text("é=1, b=\t'\x01 c=3");
            let mut said = vec![as_pattern(pair)];
            let mut say = |answer: &dyn Debug| said.push(format!("{answer:?}\n{answer:#?}"));
            for regex in [pair, maybe] {
                say(&(regex.as_str(), regex.captures_len(), regex.static_captures_len(), counted(regex.capture_names())));
                say(&(regex.is_match(text), regex.shortest_match(text).is_some(), listed(regex.find_iter(text))));
                say(&(listed(regex.captures_iter(text)), regex.captures_iter(text).count(), listed(regex.split(text))));
                let mut locations: CaptureLocations = shareable(regex.capture_locations()).clone();
                say(&(locations.get(0), regex.captures_read(&mut locations, text), locations.len()));
                for at in 0..=text.len() + 1 {
                    say(&(regex.find_at(text, at), regex.is_match_at(text, at), regex.captures_at(text, at)));
                    say(&(regex.captures_read_at(&mut locations, text, at), [0, 1, 2, 3].map(|n| locations.get(n))));
                    say(&(regex.shortest_match_at(text, at).is_some(), regex.splitn(text, at).size_hint()));
                    say(&(listed(regex.splitn(text, at)), regex.replacen(text, at, $text("<$0>"))));
                }
                say(&catch_unwind(|| regex.find_at(text, text.len() + 2)).is_err());
                for template in ["$key$2", "$1a ${1}a $$1 $$$1", "$ $é ${ ${} ${x.y} $x.y ${+1} $01 $99999999999999999999", "$"] {
                    say(&regex.replace_all(text, $text(template)));
                }
            }

            let captures: Captures<'_> = shareable(pair.captures(text).unwrap());
            say(&(&captures[0], &captures["key"], captures.name("2"), captures.get(3), captures.len()));
            say(&(captures.extract::<2>(), counted(captures.iter())));
            let whole: Match<'_> = shareable(captures.get_match());
            say(&(whole.start(), whole.end(), whole.len(), whole.is_empty(), Range::from(whole), <&$haystack>::from(whole)));
            say(&(Some(whole) == pair.find(text), Some(whole) == pair.find($text("é=1")), regex!(".+").find(text)));
            say(&catch_unwind(|| pair.captures(text).unwrap().extract::<1>()).is_err());
            say(&catch_unwind(|| maybe.captures(text).unwrap().extract::<0>()).is_err());
            say(&catch_unwind(|| maybe.captures(text).unwrap()[1].len()).is_err());
            say(&catch_unwind(|| maybe.captures(text).unwrap()["x.y"].len()).is_err());

            let (owned, mut numbered): ($owned, _) = ($text("$2").to_owned(), Numbered(0));
            say(&(pair.replace(text, &owned), pair.replace(text, owned.clone()), pair.replace(text, NoExpand($text("$2")))));
            say(&(pair.replace(text, Cow::Borrowed(&owned[..])), pair.replace(text, &Cow::Borrowed(&owned[..]))));
            say(&Regex::replace_all(pair, text, |captures: &Captures<'_>| captures[2].to_owned()));
            say(&(pair.replace_all(text, numbered.by_ref()), pair.replace(text, numbered)));
            say(&(owned.clone().no_expansion(), $text("plain").no_expansion(), NoExpand(&owned[..]).no_expansion()));
            say(&matches!(pair.replace_all($text("none"), $text("$1")), Cow::Borrowed(_)));
            said
        }
    };
}

program!(theirs, regex, str, String, std::convert::identity::<&str>);
program!(ours, compat, str, String, std::convert::identity::<&str>);
program!(theirs_on_bytes, regex::bytes, [u8], Vec<u8>, str::as_bytes);
program!(ours_on_bytes, compat::bytes, [u8], Vec<u8>, str::as_bytes);

#[test]
fn a_program_says_the_same_with_either_crate() {
    for (ours, theirs) in [(ours(), theirs()), (ours_on_bytes(), theirs_on_bytes())] {
        assert_eq!(ours.len(), theirs.len());
        ours.iter().zip(&theirs).for_each(|(ours, theirs)| assert_eq!(ours, theirs));
    }
}

#[test]
#[deny(clippy::pedantic)]
fn the_macro_is_a_constant_expression() {
    static IN_STATIC: &compat::Regex = compat::regex!("a" "b");
    const IN_CONST: [&compat::bytes::Regex; 2] = [compat::bytes::regex!("a"), compat::bytes::regex!("b", linear)];
    assert!(IN_STATIC.is_match("ab") && IN_CONST[1].is_match(b"b"));
}

#[test]
fn templates_for_bytes_may_be_arrays_and_need_not_be_utf8() {
    let letter = compat::bytes::regex!("(a)");
    assert_eq!(*letter.replace(b"a", b"\xFF$1${\xFF}"), *b"\xFFa${\xFF}");
    assert_eq!(*letter.replace(b"a", *b"$1$1"), *b"aa");
}

#[test]
fn escape_is_that_of_the_regex_crate() {
    let all: String = ('\0'..='é').collect();
    assert_eq!(compat::escape(&all), regex::escape(&all));
}
