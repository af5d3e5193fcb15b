//! Lays a DFA out as the table that the runtime's `Dfa` describes.

use super::alphabet::Alphabet;
use super::determinize::Dfa;

/// The low bits of a cell, which tell of a match before its first character and before its second.
const FLAGS: u16 = 0b11;

pub struct Table {
    pub cells: Vec<u16>,
    pub pairs: bool,
    /// Where the cells for starting at `\G` are.
    pub origin_starts: usize,
    pub first_busy: usize,
    width: usize,
}

impl Table {
    /// Has cells for pairs of bytes if that takes no more than `most_with_pairs` in all.
    pub fn of(dfa: &Dfa, alphabet: &Alphabet, most_with_pairs: usize) -> Option<Self> {
        let aligned = |cells: usize| cells.next_multiple_of(usize::from(FLAGS) + 1);
        let (columns, paired, rows) = (alphabet.columns(), alphabet.edge(), dfa.transitions.len());
        let pairs = rows * aligned(columns + paired * paired) <= most_with_pairs;
        let width = aligned(columns + usize::from(pairs) * paired * paired);
        let row = |state: usize| (1 + state) * width;
        let (starts, at_origin) = dfa.starts.split_at(columns);
        let mut cells = vec![0; u16::try_from(row(rows)).ok()?.into()];
        for (index, &state) in starts.iter().enumerate() {
            cells[index] = row(state) as u16;
        }
        let origin_starts = if at_origin.is_empty() { 0 } else { cells.len() };
        cells.extend(at_origin.iter().map(|&state| row(state) as u16));
        for (state, transitions) in dfa.transitions.iter().enumerate() {
            for (column, transition) in transitions.iter().enumerate() {
                cells[row(state) + column] = transition.next.map_or(0, row) as u16 | u16::from(transition.matches);
            }
        }
        for state in 0..if pairs { rows } else { 0 } {
            for column in 0..paired {
                let (first, pair) = (cells[row(state) + column], row(state) + columns + column * paired);
                let between = usize::from(first & !FLAGS);
                for next in 0..paired {
                    let second = if between == 0 { 0 } else { cells[between + next] };
                    cells[pair + next] = second & !FLAGS | (second & 1) << 1 | first & 1;
                }
            }
        }
        Some(Self { cells, pairs, origin_starts, first_busy: row(dfa.idle), width })
    }

    /// The index of a state's first cell.
    pub fn row(&self, state: usize) -> usize {
        (1 + state) * self.width
    }
}
