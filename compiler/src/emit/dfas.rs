//! Writes DFAs as statics, in the forms that the runtime describes.

use super::{byte_string, join};
use crate::automata::{Alphabet, Letters, Table};
use crate::plan::{Dfas, Finds};
use crate::resolve::{Encoding, Pattern};

/// Defines `DFAS`.
pub fn dfas(dfas: &Dfas, pattern: &Pattern) -> String {
    let dfa = |table| dfa(table, "ALPHABET");
    let finds = match &dfas.finds {
        Finds::End => "End".to_owned(),
        Finds::EndThenStart(reverse) => format!("EndThenStart({})", dfa(reverse)),
        Finds::SomeEndThenEach(ends) => format!("SomeEndThenEach({})", dfa(ends)),
        Finds::SomeEnd => "SomeEnd".to_owned(),
        Finds::PossibleEnd => "PossibleEnd".to_owned(),
    };
    let groups = pattern.groups.len() > 1;
    format!(
        "static DFAS: Dfas = Dfas {{ forward: {}, finds: Finds::{finds}, has_groups: {groups}, captures }}; \
         static ALPHABET: Alphabet = {};",
        dfa(&dfas.forward),
        alphabet(&dfas.alphabet)
    )
}

/// Defines `REACH`.
pub fn reach(table: &Table, letters: &Alphabet) -> String {
    let (dfa, letters) = (dfa(table, "REACH_ALPHABET"), alphabet(letters));
    format!("static REACH: Dfa = {dfa}; static REACH_ALPHABET: Alphabet = {letters};")
}

fn dfa(Table { cells, pairs, origin_starts, first_busy }: &Table, alphabet: &str) -> String {
    let mut bytes = Vec::with_capacity(2 * cells.len());
    for &cell in cells {
        bytes.push(cell as u8);
        bytes.push((cell >> 8) as u8);
    }
    format!(
        "Dfa {{ alphabet: &{alphabet}, pairs: {pairs}, origin_starts: {origin_starts}, first_busy: {first_busy}, cells: {} }}",
        byte_string(&bytes)
    )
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
