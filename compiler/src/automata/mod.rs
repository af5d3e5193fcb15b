//! A DFA that passes over text in which no match can start, at a steady few cycles a byte.
//!
//! It serves where attempts would be many or would backtrack badly. Since it only rules positions out, it may accept
//! too much, and needs to know nothing of preferences or groups: an attempt still makes the match.

mod determinize;
pub mod nfa;

use determinize::Dfa;

use crate::bytes::{ByteSet, Leads};
use crate::charset::Segment;
use crate::frequency::frequency;
use crate::optimise::{Kind, Node};
use crate::prefilter::Strategy;
use crate::resolve::{Anchor, Direction, Encoding, Expr, Pattern};
use nfa::Nfa;

/// Bounds the time to build the table, and its size. A pattern that thrashes is worth more.
const MOST_CELLS: usize = 8192;
/// A search that costs fewer cycles than this for each byte has nothing to gain.
const DEAR: f64 = 4.0;

/// Cells that lead to no row: a match can end here, or the character must be decoded.
const FOUND: u16 = 0xFFFF;
const DECODE: u16 = 0xFFFE;

/// The tables that the runtime's `sieve` module describes.
pub struct Sieve {
    pub columns_by_byte: [u8; 256],
    pub columns: usize,
    pub pairs: bool,
    pub cells: Vec<u16>,
    pub first_busy: usize,
    pub wide: Vec<(usize, Vec<Segment>)>,
    /// Whether to stop when no thread is alive, because the strategy finds the next start faster.
    pub hands_back: bool,
    /// Whether a match that can end at the text's end, and nowhere before, is certain.
    pub exact: bool,
}

/// `cost` is what the strategy is expected to take, in cycles for each byte.
pub fn sieve(root: &Node, pattern: &Pattern, strategy: &Strategy, cost: f64) -> Option<Sieve> {
    let (mut thrashes, mut choices) = (false, 0);
    root.for_each(&mut |node| match node.kind() {
        Kind::Loop(_, body) if node.facts().backtracks && has_open_repeat(body) => thrashes = true,
        Kind::Choice(_) | Kind::Loop(..) => choices += usize::from(node.facts().backtracks),
        Kind::Run(_) => choices += usize::from(node.facts().backtracks && node.facts().max.is_some()),
        _ => {}
    });
    let anchored = matches!(strategy, Strategy::Once { .. });
    let dear = !anchored && cost > DEAR && root.facts().min > 0 && !root.children().is_empty();
    let has = |test: fn(&Expr) -> bool| pattern.root.walk().any(test);
    let worthwhile = thrashes || dear || anchored && choices >= 3;
    if !worthwhile
        || pattern.direction == Direction::Backward
        || has(|expr| matches!(expr, Expr::Anchor(Anchor::SearchStart)))
    {
        return None;
    }
    let nfa = Nfa::of(root)?;
    let dfa = Dfa::of(&nfa, if thrashes { 3 * MOST_CELLS } else { MOST_CELLS })?;
    let exact = nfa.exact && !has(|expr| matches!(expr, Expr::Atomic(_)));
    let sieve = tables(&dfa, pattern.encoding, !dear, exact)?;
    let decodes_alphabets =
        pattern.encoding == Encoding::Utf8 && usize::from(sieve.columns_by_byte[0xD0]) == sieve.columns - 1;
    let own_cost = if sieve.pairs { 2.8 } else { 5.5 } * if decodes_alphabets { 3.0 } else { 1.0 };
    let pays = match acceptance(&dfa) {
        _ if anchored => thrashes || exact,
        rate if dear => own_cost + rate * 150.0 < if thrashes { 2.0 * cost } else { cost },
        rate => rate < 1e-3,
    };
    pays.then_some(sieve)
}

/// Whether a repeat without a limit can give back somewhere in `node`.
fn has_open_repeat(node: &Node) -> bool {
    let facts = node.facts();
    let is_repeat = matches!(node.kind(), Kind::Run(_) | Kind::Loop(..));
    facts.backtracks && facts.max.is_none() && (is_repeat || node.children().into_iter().any(has_open_repeat))
}

/// How often it would accept, for each byte of typical text.
fn acceptance(dfa: &Dfa) -> f64 {
    const STEPS: u32 = 16;
    let mut weights = Vec::new();
    for letter in &dfa.letters {
        weights.push(frequency(ByteSet(letter.set.ascii(), 0)));
    }
    let (mut shares, mut accepted) = (vec![0.0; dfa.next.len()], 0.0);
    shares[0] = 1.0;
    for _ in 0..STEPS {
        let earlier = std::mem::replace(&mut shares, vec![0.0; dfa.next.len()]);
        for (state, &here) in earlier.iter().enumerate() {
            if here <= 1e-6 {
                continue;
            }
            for letter in 0..weights.len() {
                let share = here * weights[letter];
                match dfa.next[state][letter] {
                    Some(next) => shares[next] += share,
                    None => {
                        shares[dfa.idle_after[letter]] += share;
                        accepted += share;
                    }
                }
            }
        }
    }
    accepted / f64::from(STEPS)
}

fn tables(dfa: &Dfa, encoding: Encoding, hands_back: bool, exact: bool) -> Option<Sieve> {
    const MOST_WIDE: usize = 8;
    // The columns are the letters, the text's end, a continuation byte and an undecided first byte.
    let (letters, columns) = (dfa.letters.len(), dfa.letters.len() + 3);
    let (mut columns_by_byte, mut wide) = ([u8::try_from(columns - 1).ok()?; 256], Vec::new());
    columns_by_byte[0x80..0xC0].fill(letters as u8 + 1);
    for (column, letter) in dfa.letters.iter().enumerate() {
        let mut bytes = ByteSet::leading(&letter.set, Direction::Forward, encoding);
        if encoding == Encoding::Utf8 && !letter.set.is_ascii() {
            bytes.1 = Leads::of(&letter.set).only.1;
            wide.push((column, letter.set.segments().to_vec()));
        }
        for byte in bytes.iter() {
            columns_by_byte[usize::from(byte)] = column as u8;
        }
    }
    // Row 0 takes the character before the start.
    let rows = dfa.next.len() + 1;
    let pairs = rows * (columns + columns * columns) <= MOST_CELLS;
    let width = if pairs { columns + columns * columns } else { columns };
    if wide.len() > MOST_WIDE || rows * width >= usize::from(DECODE) {
        return None;
    }
    let mut cells = single_steps(dfa, width);
    if pairs {
        add_pairs(&mut cells, columns, width);
    }
    Some(Sieve { columns_by_byte, columns, pairs, cells, first_busy: (dfa.idle + 1) * width, wide, hands_back, exact })
}

/// Rows of `width` cells, which begin with where each column leads. A cell names a row by its offset.
fn single_steps(dfa: &Dfa, width: usize) -> Vec<u16> {
    let (rows, letters) = (dfa.next.len() + 1, dfa.letters.len());
    let offset = |state: usize| ((state + 1) * width) as u16;
    let mut cells = vec![DECODE; rows * width];
    for (letter, &idle) in dfa.idle_after.iter().enumerate() {
        cells[letter] = offset(idle);
    }
    cells[letters] = offset(0);
    for row in 0..rows {
        let mut cell = row * width;
        // A continuation byte changes nothing.
        cells[cell + letters + 1] = cell as u16;
        if row > 0 {
            for next in &dfa.next[row - 1] {
                cells[cell] = if let Some(state) = *next { offset(state) } else { FOUND };
                cell += 1;
            }
        }
    }
    cells
}

/// Fills the rest of each row with where each pair of columns leads.
fn add_pairs(cells: &mut [u16], columns: usize, width: usize) {
    for row in 0..cells.len() / width {
        for first in 0..columns {
            let pairs = row * width + (first + 1) * columns;
            match cells[row * width + first] {
                mark @ (FOUND | DECODE) => cells[pairs..pairs + columns].fill(mark),
                next => cells.copy_within(usize::from(next)..usize::from(next) + columns, pairs),
            }
        }
    }
}
