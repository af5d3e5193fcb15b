//! A DFA that passes over text in which no match can start, at a steady few cycles a byte.
//!
//! It serves where attempts would be many or would backtrack badly. Since it only rules positions out, it may accept
//! too much, and needs to know nothing of preferences or groups: an attempt still makes the match.

mod dfa;

use dfa::Dfa;

use super::bytes::{ByteSet, Leads};
use super::frequency::frequency;
use super::nfa::Nfa;
use super::search::Strategy;
use crate::charset::Segment;
use crate::optimise::{Kind, Node};
use crate::resolve::{Anchor, Direction, Encoding, Expr, Pattern};

/// Bounds the time to build the table, and its size. A pattern that thrashes is worth more.
const MOST_CELLS: usize = 8192;
/// A search that costs fewer cycles than this for each byte has nothing to gain.
const DEAR: f64 = 4.0;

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
        Kind::Loop(_, body) if node.facts().backtracks && body.facts().backtracks => thrashes = true,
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

/// How often it would accept, for each byte of typical text.
fn acceptance(dfa: &Dfa) -> f64 {
    const STEPS: u32 = 16;
    let weights: Vec<f64> = dfa.letters.iter().map(|letter| frequency(ByteSet(letter.set.ascii(), 0))).collect();
    let (mut shares, mut accepted) = (vec![0.0; dfa.next.len()], 0.0);
    shares[0] = 1.0;
    for _ in 0..STEPS {
        let earlier = std::mem::replace(&mut shares, vec![0.0; dfa.next.len()]);
        for (row, share) in dfa.next.iter().zip(earlier).filter(|state| state.1 > 1e-6) {
            for letter in 0..weights.len() {
                shares[row[letter].unwrap_or(dfa.idle_after[letter])] += share * weights[letter];
                accepted += if row[letter].is_none() { share * weights[letter] } else { 0.0 };
            }
        }
    }
    accepted / f64::from(STEPS)
}

fn tables(dfa: &Dfa, encoding: Encoding, hands_back: bool, exact: bool) -> Option<Sieve> {
    const FOUND: u16 = 0xFFFF;
    const DECODE: u16 = 0xFFFE;
    const MOST_WIDE: usize = 8;
    // The columns are the letters, the text's end, a continuation byte and an undecided first byte.
    let (letters, columns) = (dfa.letters.len(), dfa.letters.len() + 3);
    let (mut columns_by_byte, mut wide) = ([u8::try_from(columns - 1).ok()?; 256], Vec::new());
    ByteSet::CONTINUATIONS.iter().for_each(|byte| columns_by_byte[usize::from(byte)] = letters as u8 + 1);
    for (column, letter) in dfa.letters.iter().enumerate() {
        let mut bytes = ByteSet::leading(&letter.set, Direction::Forward, encoding);
        if encoding == Encoding::Utf8 && !letter.set.is_ascii() {
            bytes.1 = Leads::of(&letter.set).only.1;
            wide.push((column, letter.set.segments().to_vec()));
        }
        bytes.iter().for_each(|byte| columns_by_byte[usize::from(byte)] = column as u8);
    }
    // Row 0 takes the character before the start.
    let rows = dfa.next.len() + 1;
    let pairs = rows * (columns + columns * columns) <= MOST_CELLS;
    let width = if pairs { columns + columns * columns } else { columns };
    let before_start: Vec<_> = dfa.idle_after.iter().copied().chain([0]).map(Some).collect();
    let single = |row: usize, column: usize| match if row == 0 { &before_start } else { &dfa.next[row - 1] }.get(column)
    {
        Some(next) => next.map(|state| state + 1).ok_or(FOUND),
        None if column == letters + 1 => Ok(row),
        None => Err(DECODE),
    };
    let cell = |row: usize, index: usize| match index.checked_sub(columns) {
        None => single(row, index),
        Some(pair) => single(single(row, pair / columns)?, pair % columns),
    };
    let cells = (0..rows * width)
        .map(|index| cell(index / width, index % width).map_or_else(|mark| mark, |row| (row * width) as u16));
    let fits = wide.len() <= MOST_WIDE && rows * width < usize::from(DECODE);
    fits.then(|| Sieve {
        columns_by_byte,
        columns,
        pairs,
        cells: cells.collect(),
        first_busy: (dfa.idle + 1) * width,
        wide,
        hands_back,
        exact,
    })
}
