//! The words for each construct that has no others inside it.

use crate::options::Options;
use crate::parse::{Assertion, Class, ClassItem, Flags, Kind, Literal, NamedSet, Node, SetName};
use crate::terms::{Count, Direction, Look};

/// A run of literals that share their flags.
pub fn text(run: &[Node<'_>]) -> String {
    let mut text = String::new();
    for node in run {
        if let Kind::Literal(literal) = node.kind {
            text += &spelt(literal);
        }
    }
    format!("the text \"{text}\"{}", run.first().map_or("", |first| case(first.flags)))
}

/// A character as it would stand in a Rust string.
fn spelt(literal: Literal) -> String {
    match char::from_u32(literal.code) {
        Some('\'') => "'".to_owned(),
        Some(c) => c.escape_debug().to_string(),
        None => format!("\\u{{{:x}}}", literal.code),
    }
}

pub fn case(flags: Flags) -> &'static str {
    if flags.ignore_case { ", ignoring case" } else { "" }
}

pub fn dot(flags: Flags, options: &Options) -> &'static str {
    match (flags.singleline, options.crlf) {
        (true, _) => "any character",
        (false, false) => "any character but \"\\n\"",
        (false, true) => "any character but \"\\r\" and \"\\n\"",
    }
}

pub fn named(set: NamedSet<'_>, options: &Options) -> String {
    let is_ascii = options.is_ascii() || options.ecmascript;
    let member = match set.name {
        SetName::Digit if is_ascii => "an ASCII digit",
        SetName::Space if is_ascii => "an ASCII white-space character",
        SetName::Word if is_ascii => "an ASCII word character",
        SetName::Digit => "a digit",
        SetName::Space => "a white-space character",
        SetName::Word => "a word character",
        SetName::Property(name) => &match name.strip_prefix("Is") {
            Some(block) => format!("a character of the Unicode block {block}"),
            None => format!("a character of the Unicode category {name}"),
        },
    };
    if set.negated { format!("anything but {member}") } else { member.to_owned() }
}

pub fn class(class: &Class<'_>, options: &Options) -> String {
    let phrase = |item| match item {
        ClassItem::Single(only) => format!("\"{}\"", spelt(only)),
        ClassItem::Range(first, last) => format!("\"{}\" to \"{}\"", spelt(first), spelt(last)),
        ClassItem::Named(set) => named(set, options),
    };
    let items: Vec<_> = class.items.iter().map(|&(item, _)| phrase(item)).collect();
    let members = match (&items[..], class.negated) {
        ([], _) => "anything".to_owned(),
        ([only], false) => only.clone(),
        ([only], true) => format!("anything but {only}"),
        ([others @ .., last], false) => format!("{} or {last}", others.join(", ")),
        ([others @ .., last], true) => format!("anything but {} and {last}", others.join(", ")),
    };
    match &class.subtracted {
        Some(subtracted) => format!("{members}, except ({})", self::class(subtracted, options)),
        None => members,
    }
}

pub fn assertion(assertion: Assertion, flags: Flags) -> &'static str {
    match assertion {
        Assertion::Caret if flags.multiline => "at the start of a line",
        Assertion::Dollar if flags.multiline => "at the end of a line",
        Assertion::Caret | Assertion::TextStart => "at the start of the text",
        Assertion::Dollar | Assertion::LastLineEnd => "at the end of the text, or before a final line ending",
        Assertion::TextEnd => "at the very end of the text",
        Assertion::SearchStart => "where the search started, or the previous match ended",
        Assertion::Boundary => "at a word boundary",
        Assertion::NotBoundary => "not at a word boundary",
    }
}

pub fn look(look: Look) -> &'static str {
    match (look.direction, look.negated) {
        (Direction::Forward, false) => "followed by:",
        (Direction::Forward, true) => "not followed by:",
        (Direction::Backward, false) => "preceded by:",
        (Direction::Backward, true) => "not preceded by:",
    }
}

pub fn count(Count { min, max }: Count, greedy: bool) -> String {
    let times = match (min, max) {
        (0, Some(1)) => return if greedy { "optionally" } else { "optionally, preferably not" }.to_owned(),
        (1, Some(1)) => return "once".to_owned(),
        (_, Some(max)) if min == max => return format!("exactly {min} times"),
        (_, Some(max)) => format!("{min} to {max} times"),
        (0, None) => "any number of times".to_owned(),
        (_, None) => format!("{min} or more times"),
    };
    format!("{times}, as {} as possible", if greedy { "many" } else { "few" })
}
