//! ironrex through its public API. One binary with a module for each topic keeps the build short.

mod api;
mod constructs;
mod extensions;

use std::fmt::Write;

use ironrex::Regex;

/// Asserts every match of `re` in `text`, and that all the ways to search agree on them.
///
/// `expected` is the text with each match in `«»`. After a match's text comes each group that has captures, with its
/// stack: `«abc 1=a|b name=c»`.
#[track_caller]
fn check(re: Regex, text: &str, expected: &str) {
    let mut matches: Vec<_> = re.captures_iter(text).collect();
    let spans: Vec<_> = matches.iter().map(ironrex::Match::range).collect();
    assert_eq!(re.find_iter(text).map(|found| found.range()).collect::<Vec<_>>(), spans, "find_iter of {re}");
    assert_eq!(re.find(text).map(|found| found.range()).as_ref(), spans.first(), "find of {re}");
    assert_eq!(re.captures(text).map(|m| m.range()).as_ref(), spans.first(), "captures of {re}");
    assert_eq!(re.is_match(text), !spans.is_empty(), "is_match of {re}");

    matches.sort_by_key(|m| (m.start(), m.end()));
    let (mut marked, mut copied) = (String::new(), 0);
    for m in matches {
        write!(marked, "{}«{}", &text[copied..m.start()], m.as_str()).unwrap();
        for group in m.groups().skip(1).filter(ironrex::Group::is_matched) {
            let stack: Vec<_> = group.captures().map(|capture| capture.as_str()).collect();
            write!(marked, " {}={}", group.name(), stack.join("|")).unwrap();
        }
        marked.push('»');
        copied = m.end();
    }
    assert_eq!(marked + &text[copied..], expected, "{re} on {text:?}");
}
