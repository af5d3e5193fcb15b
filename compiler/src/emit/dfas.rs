//! Writes DFAs as statics, in the forms that the runtime describes.

use super::{byte_string, join};
use crate::automata::{Alphabet, Letters, Table, Tracer};
use crate::plan::{Dfas, Finds, Groups};
use crate::resolve::{Encoding, Pattern};

/// Defines `DFAS`.
pub fn dfas(dfas: &Dfas, pattern: &Pattern) -> String {
    let dfa = |table| dfa(table, "ALPHABET");
    let finds = match &dfas.finds {
        Finds::End => "End".to_owned(),
        Finds::EndOfFixed(length) => format!("EndOfFixed({length})"),
        Finds::EndThenStart(reverse) => format!("EndThenStart({})", dfa(reverse)),
        Finds::SomeEndThenEach(ends) => format!("SomeEndThenEach({})", dfa(ends)),
        Finds::SomeEnd => "SomeEnd".to_owned(),
        Finds::PossibleEnd => "PossibleEnd".to_owned(),
    };
    let (groups, tracer) = match &dfas.groups {
        Groups::None => ("None", String::new()),
        Groups::ByAttempt => ("ByAttempt", String::new()),
        Groups::Traced { tracer: tables, .. } => ("Traced(&TRACER)", tracer(tables, &dfas.alphabet, pattern)),
    };
    format!(
        "static DFAS: Dfas = Dfas {{ forward: {}, finds: Finds::{finds}, groups: Groups::{groups} }}; {tracer} \
         static ALPHABET: Alphabet = {};",
        dfa(&dfas.forward),
        alphabet(&dfas.alphabet)
    )
}

fn tracer(tracer: &Tracer, shared: &Alphabet, pattern: &Pattern) -> String {
    let (name, own) = if tracer.alphabet.has_same_columns(shared) {
        ("ALPHABET", String::new())
    } else {
        ("TRACER_ALPHABET", format!("static TRACER_ALPHABET: Alphabet = {};", alphabet(&tracer.alphabet)))
    };
    format!(
        "static TRACER: Tracer = Tracer {{ dfa: {}, transitions: {}, links: {}, tags: {}, keeps_stacks: {} }}; {own}",
        dfa(&tracer.table, name),
        numbers(&tracer.transitions),
        byte_string(&tracer.links),
        byte_string(&tracer.tags),
        pattern.keeps_stacks
    )
}

/// Defines `REACH`.
pub fn reach(table: &Table, letters: &Alphabet) -> String {
    let (dfa, letters) = (dfa(table, "REACH_ALPHABET"), alphabet(letters));
    format!("static REACH: Dfa = {dfa}; static REACH_ALPHABET: Alphabet = {letters};")
}

fn dfa(Table { cells, pairs, origin_starts, first_busy, .. }: &Table, alphabet: &str) -> String {
    format!(
        "Dfa {{ alphabet: &{alphabet}, pairs: {pairs}, origin_starts: {origin_starts}, first_busy: {first_busy}, cells: {} }}",
        numbers(cells)
    )
}

/// A byte string is a single token, where an array would be thousands.
fn numbers(numbers: &[u16]) -> String {
    let mut bytes = Vec::with_capacity(2 * numbers.len());
    for &number in numbers {
        bytes.push(number as u8);
        bytes.push((number >> 8) as u8);
    }
    byte_string(&bytes)
}

fn alphabet(alphabet: &Alphabet) -> String {
    let range = |(start, letters): &(u32, Letters)| match letters {
        Letters::Same(letter) => format!("({start:#x}, Letters::Same({letter}))"),
        Letters::ByCategory(letters) => format!("({start:#x}, Letters::ByCategory({}))", byte_string(letters)),
        Letters::Listed(letters) => format!("({start:#x}, Letters::Listed({}))", byte_string(letters)),
    };
    format!(
        "Alphabet {{ edge: {}, utf8: {}, columns_by_byte: *{}, wide: &[{}] }}",
        alphabet.edge(),
        alphabet.encoding == Encoding::Utf8,
        byte_string(&alphabet.columns_by_byte),
        join(&alphabet.wide, ", ", &range)
    )
}
