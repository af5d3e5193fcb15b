//! The names that `\p{…}` takes.

use ironrex_unicode::{CATEGORY_NAMES, Categories};

use super::blocks::BLOCKS;
use super::surrogates::utf16::{SURROGATES, is_surrogate};
use crate::diagnostic::{Diagnostic, nearest, quoted};
use crate::span::Span;

pub enum Property {
    Categories(Categories),
    /// The first and last character.
    Block(u32, u32),
}

/// Names from other flavours, with the categories that they stand for or come closest to.
const LONG_NAMES: [(&str, &str); 33] = [
    ("Letter", "L"),
    ("Alphabetic", "L"),
    ("Alpha", "L"),
    ("Uppercase_Letter", "Lu"),
    ("Uppercase", "Lu"),
    ("Upper", "Lu"),
    ("Lowercase_Letter", "Ll"),
    ("Lowercase", "Ll"),
    ("Lower", "Ll"),
    ("Titlecase_Letter", "Lt"),
    ("Modifier_Letter", "Lm"),
    ("Other_Letter", "Lo"),
    ("Mark", "M"),
    ("Nonspacing_Mark", "Mn"),
    ("Number", "N"),
    ("Decimal_Number", "Nd"),
    ("Digit", "Nd"),
    ("Punctuation", "P"),
    ("Punct", "P"),
    ("Dash_Punctuation", "Pd"),
    ("Symbol", "S"),
    ("Math_Symbol", "Sm"),
    ("Currency_Symbol", "Sc"),
    ("Separator", "Z"),
    ("Space_Separator", "Zs"),
    ("Other", "C"),
    ("Control", "Cc"),
    ("Format", "Cf"),
    ("Unassigned", "Cn"),
    ("ASCII", "IsBasicLatin"),
    ("Latin", "IsBasicLatin"),
    ("Han", "IsCJKUnifiedIdeographs"),
    ("Hangul", "IsHangulSyllables"),
];

pub fn find(name: &str) -> Option<Property> {
    if name.starts_with("Is") {
        return BLOCKS.iter().find(|block| block.0 == name).map(|&(_, first, last)| Property::Block(first, last));
    }
    let mut mask = 0;
    for (bit, category) in CATEGORY_NAMES.iter().enumerate() {
        mask |= Categories::from(!name.is_empty() && category.starts_with(name)) << bit;
    }
    (mask != 0).then_some(Property::Categories(mask))
}

/// The first and last member, if `name` stands for surrogates only.
pub fn surrogates(name: &str) -> Option<(u32, u32)> {
    match find(name)? {
        Property::Block(first, last) => is_surrogate(first).then_some((first, last)),
        Property::Categories(_) => (name == "Cs").then_some(SURROGATES),
    }
}

/// The error for a name that [`find`] does not know. `span` is the whole escape.
pub fn unknown(name: &str, negated: bool, span: Span) -> Diagnostic {
    let error = with_suggestion(name, negated, span);
    // Short names and those with `Is` were meant for .NET. Others may well be scripts or properties.
    if name.len() > 2 && !name.starts_with("Is") { error.or_compat() } else { error }
}

fn with_suggestion(name: &str, negated: bool, span: Span) -> Diagnostic {
    let error = Diagnostic::new(span, format!("unknown Unicode category or block {}", quoted(name)));
    // PCRE negates with `^`; it and the regex crate take `Script=Greek`.
    let (bare, negated) = name.strip_prefix('^').map_or((name, negated), |bare| (bare, !negated));
    let bare = bare.rsplit(['=', ':']).next().unwrap_or(bare);
    if matches!(bare, "L&" | "LC") {
        return error.help(r"the letters that have case are `[\p{Lu}\p{Ll}\p{Lt}]`");
    }
    let Some(known) = suggestion(bare) else {
        return error.note("the names are general categories, like `L` and `Nd`, and blocks, like `IsGreek`");
    };
    let error = error.help(format!("did you mean `\\{}{{{known}}}`?", if negated { 'P' } else { 'p' }));
    match find(known) {
        Some(Property::Block(first, last)) if !bare.eq_ignore_ascii_case("ASCII") => error.note(format!(
            "that is the block U+{first:04X} to U+{last:04X}, not a script, which is often wider: add the other \
             blocks or ranges that you need"
        )),
        _ if matches!(bare, "Alphabetic" | "Alpha" | "Uppercase" | "Upper" | "Lowercase" | "Lower") => {
            error.note("that category is narrower than the property: it lacks some marks, numerals and symbols")
        }
        _ => error,
    }
}

fn suggestion(name: &str) -> Option<&'static str> {
    let categories = CATEGORY_NAMES.iter().flat_map(|&category| [&category[..1], category]);
    if name.len() <= 2 {
        let spelt = |name: &str| categories.clone().find(|category| category.eq_ignore_ascii_case(name));
        return spelt(name).or_else(|| spelt(name.get(..1)?));
    }
    let blocks = BLOCKS.iter().map(|&(block, ..)| (&block["Is".len()..], block));
    let known = LONG_NAMES.into_iter().chain(blocks).chain(categories.map(|category| (category, category)));
    let (spellings, meanings): (Vec<_>, Vec<_>) = known.unzip();
    let bare = if let Some("Is" | "is" | "In") = name.get(..2) { &name[2..] } else { name };
    let closest = nearest(bare, &spellings)?;
    Some(meanings[spellings.iter().position(|&spelling| spelling == closest)?])
}
