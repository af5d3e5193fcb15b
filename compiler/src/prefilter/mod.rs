//! Decides where a search makes its attempts.
//!
//! A strategy is sound if it never passes a position at which an attempt would match. It may stop anywhere else.

mod alternation;
mod backward;
mod bloom;
mod cost;
mod edges;
mod fit;
mod kinds;
mod needles;
mod prefix;
mod required;
mod reverse;
mod screen;
mod shared;
mod spine;
mod strategy;
mod teddy;

pub use bloom::{folded, hashed_alike, windows};
use cost::{ATTEMPT, CHEAP, EVERYWHERE, FEW_STARTS, STOP, STOP_IN_LOOP, cheapest_of, cost};
pub use fit::Fitted;
use kinds::Rated;
pub use kinds::{Buckets, NO_OTHERS, Prefilter, given_others};
pub use needles::{Needle, needles, sort_distinct};
use prefix::Prefix;
pub use prefix::{Reach, Walk};
use required::{Required, prefilters_at, required_literals};
pub use screen::Screen;
use shared::{Shared, shared_literals};
pub use spine::spine;
use spine::{is_anchored, passes, reaches_end};
pub use strategy::Strategy;

use crate::bytes::{ByteSet, widest};
use crate::frequency::frequency;
use crate::optimise::{Kind, Node, WordSide};
use crate::resolve::{Anchor, Direction, Encoding, LineEnding, Look, word_characters};
use crate::tables::{ClassId, Tables};

pub struct SearchPlan {
    pub strategy: Strategy,
    pub screen: Screen,
    /// In a long text, the way from its end to where the strategy begins.
    pub from_end: Option<Reach>,
    /// The cycles that it is expected to take for each byte of text.
    pub cost: f64,
    /// Finds what a match begins with, where the strategy looks for something else. It is asked after a failed attempt,
    /// since that may mean that the other is common in this text.
    pub opening: Option<Prefilter>,
    /// The cycles that a failed attempt is expected to take, with those for finding its start.
    pub miss: usize,
    /// Whether an attempt can read far before it fails.
    pub reads_far: bool,
    /// No match has fewer bytes.
    pub shortest: usize,
    /// There is no match if more bytes than this are left to search.
    pub longest: Option<usize>,
    /// After a failed attempt, no match starts within the run of these characters that begins there.
    pub skips_word: Option<ClassId>,
}

pub fn search(root: &Node, direction: Direction, encoding: Encoding, tables: &mut Tables) -> SearchPlan {
    let Choice { cost, strategy, opening, from_end } = match direction {
        _ if is_anchored(root, direction) => Choice::free(Strategy::Once),
        Direction::Forward => forward(root, encoding, tables),
        Direction::Backward => backward(root, encoding, tables),
    };
    let is_dense = matches!(strategy, Strategy::Everywhere | Strategy::FirstByte { .. });
    let skips_word = match spine(root).first().map(|part| part.kind()) {
        Some(&Kind::WordSide(WordSide { words, side: Direction::Backward, is_word: false }))
            if is_dense && direction == Direction::Forward =>
        {
            Some(tables.class(&word_characters(words), encoding))
        }
        _ => None,
    };
    let longest = if matches!(strategy, Strategy::Once) { longest(root, direction, encoding) } else { None };
    let miss = match strategy {
        Strategy::Everywhere | Strategy::BeforeEnd(_) if skips_word.is_none() => EVERYWHERE,
        Strategy::FirstByte { vectors: false, .. } => STOP_IN_LOOP + ATTEMPT,
        _ => STOP + ATTEMPT,
    } as usize;
    let reads_far = root.facts().max.is_none_or(|max| max > 32);
    let screen =
        if direction == Direction::Forward { Screen::of(root, &strategy, encoding) } else { Screen::default() };
    SearchPlan {
        strategy,
        screen,
        from_end,
        cost,
        opening,
        miss,
        reads_far,
        longest,
        shortest: root.facts().min.min(i32::MAX as usize),
        skips_word,
    }
}

/// All of the pattern, and the line ending that `$` may leave.
fn prefix_to_end(root: &Node, encoding: Encoding) -> Prefix {
    Prefix::of(&spine(root), encoding).then_line_ending()
}

fn longest(root: &Node, direction: Direction, encoding: Encoding) -> Option<usize> {
    let most = root.facts().max.filter(|&max| max < 0xFFFF && direction == Direction::Forward && reaches_end(root))?;
    Some(most * widest(&root.alphabet(), encoding) + "\r\n".len())
}

/// A strategy without its tables, which only the one chosen is worth.
enum Offer<'n> {
    Everywhere,
    FirstByte {
        bytes: ByteSet,
        vectors: bool,
    },
    LineStarts(ByteSet),
    /// With the parts of the prefix, if they are worth running backwards.
    Before(Rated, Prefix, Option<&'n [&'n Node]>),
    /// For one or two literals that all branches share, with the way back to the starts.
    Within(Rated, Option<Rated>, Walk),
    After {
        prefilter: Rated,
        length: usize,
        between: ByteSet,
    },
}

impl Offer<'_> {
    fn accept(self, encoding: Encoding, tables: &mut Tables) -> Strategy {
        match self {
            Self::Everywhere => Strategy::Everywhere,
            Self::FirstByte { bytes, vectors } => Strategy::FirstByte { bytes: tables.byte_class(bytes), vectors },
            Self::LineStarts(endings) => Strategy::LineStarts(tables.byte_class(endings)),
            Self::Before(prefilter, prefix, parts) => {
                let reach = match parts.and_then(|parts| reverse::dfa(parts, encoding)) {
                    Some(dfa) => Reach { least: prefix.least, walks: vec![Walk::Dfa(Box::new(dfa))] },
                    None => prefix.reach(tables),
                };
                Strategy::Before(prefilter.finish(), reach)
            }
            Self::Within(first, second, walk) => {
                let prefilter = Fitted { also: second.map(|second| second.finish().quick), ..first.finish() };
                Strategy::Before(prefilter, Reach { least: 0, walks: vec![walk] })
            }
            Self::After { prefilter, length, between } => {
                let between = if between.is_empty() { None } else { Some(tables.byte_class(between)) };
                Strategy::After { prefilter: prefilter.finish(), length, between }
            }
        }
    }
}

/// The parts of a [`SearchPlan`] that depend on which strategy is cheapest.
struct Choice {
    cost: f64,
    strategy: Strategy,
    opening: Option<Prefilter>,
    from_end: Option<Reach>,
}

impl Choice {
    fn free(strategy: Strategy) -> Self {
        Self { cost: 0.0, strategy, opening: None, from_end: None }
    }
}

fn forward(root: &Node, encoding: Encoding, tables: &mut Tables) -> Choice {
    // Unless the walk back from the end would cover the whole text, it does not even read most of it.
    let is_narrow = |prefix: &Prefix| prefix.unbounded.len() < 200 || !prefix.unbounded.contains(b'\n');
    let Some(to_end) = reaches_end(root).then(|| prefix_to_end(root, encoding)).filter(is_narrow) else {
        return cheapest_forward(root, encoding, tables);
    };
    if to_end.starts() > FEW_STARTS {
        // The search is planned first, so no other tables are lost.
        let mut with_prefilter = Tables::default();
        let choice = cheapest_forward(root, encoding, &mut with_prefilter);
        if choice.cost < CHEAP && matches!(choice.strategy, Strategy::Before(..)) {
            *tables = with_prefilter;
            return Choice { cost: 0.0, from_end: Some(to_end.reach(tables)), ..choice };
        }
    }
    Choice::free(Strategy::BeforeEnd(to_end.reach(tables)))
}

fn cheapest_forward(root: &Node, encoding: Encoding, tables: &mut Tables) -> Choice {
    let parts = spine(root);
    let mut best = by_first_byte(root, Direction::Forward, encoding);
    let mut consider = |cost: f64, offer| {
        if cost < best.0 {
            best = (cost, offer);
        }
    };
    if passes(root, |anchor| matches!(anchor, Anchor::LineStart(_)), false) {
        let only_lf = passes(root, |anchor| anchor == Anchor::LineStart(LineEnding::Lf), false);
        let endings = ByteSet::of(if only_lf { b"\n" } else { b"\r\n" });
        consider(0.08 + frequency(ByteSet::single(b'\n')) * (STOP + ATTEMPT), Offer::LineStarts(endings));
    }
    let mut literals = required_literals(&parts, encoding);
    literals.append(&mut alternation::required_literals(root, &parts, encoding));
    for Required { rated, prefix, parts: count } in literals {
        let before =
            count.map(|count| &parts[..count]).filter(|parts| reverse::is_worthwhile(parts, &prefix, encoding));
        let starts = if before.is_some() { prefix.starts().min(reverse::STARTS) } else { prefix.starts() };
        consider(cost(&rated, starts), Offer::Before(rated, prefix, before));
    }
    if let Some(Shared { literals, before }) = shared_literals(&parts) {
        let mut rated =
            literals.iter().filter_map(|literal| cheapest_of(prefilters_at(literal, encoding), reverse::STARTS));
        if let (Some(first), Some(dfa)) = (rated.next(), reverse::dfa(&[&before], encoding)) {
            // The walk back is short for the attempts that it saves.
            consider(cost(&first, 1.0), Offer::Within(first, rated.next(), Walk::Dfa(Box::new(dfa))));
        }
    }
    for assertion in &parts {
        if assertion.facts().max != Some(0) {
            break;
        }
        let Kind::Look(Look { direction: Direction::Backward, negated: false }, body) = assertion.kind() else {
            continue;
        };
        let (literal, between) = literal_behind(body, encoding);
        let length = Prefix::of(&literal, encoding).least;
        let starts = if between.is_empty() { 1.0 } else { 1.0 + 2.0 / (1.0 - frequency(between)).max(1e-3) };
        for rated in prefilters_at(&literal, encoding) {
            consider(cost(&rated, starts), Offer::After { prefilter: rated, length, between });
        }
    }
    let is_inner = match &best.1 {
        Offer::Before(_, prefix, _) => prefix.longest() != Some(0),
        offer => matches!(offer, Offer::Within(..)),
    };
    let openings = if is_inner && root.facts().min > 0 { prefilters_at(&parts, encoding) } else { Vec::new() };
    let opening = cheapest_of(openings, 1.0).filter(|rated| rated.stops < 0.005).map(|rated| rated.finish().quick);
    Choice { cost: best.0, strategy: best.1.accept(encoding, tables), opening, from_end: None }
}

fn backward(root: &Node, encoding: Encoding, tables: &mut Tables) -> Choice {
    let (cost_by_byte, by_byte) = by_first_byte(root, Direction::Backward, encoding);
    Choice::free(match backward::cheapest(&spine(root), encoding) {
        Some((cost, rated, prefix)) if cost < cost_by_byte => {
            let (prefilter, length) = backward::mirrored(rated);
            Strategy::Leftwards { prefilter, length, reach: prefix.reach_by_bytes(tables) }
        }
        _ => by_byte.accept(encoding, tables),
    })
}

fn by_first_byte(root: &Node, direction: Direction, encoding: Encoding) -> (f64, Offer<'static>) {
    let bytes = ByteSet::leading(&root.facts().first, direction, encoding);
    let share = frequency(bytes);
    if root.facts().min == 0 || share > 0.9 {
        return (EVERYWHERE, Offer::Everywhere);
    }
    let (in_loop, with_vectors) = (1.5 + share * (STOP_IN_LOOP + ATTEMPT), 0.1 + share * (STOP + ATTEMPT));
    // A script is sought in texts that have none of it, too.
    let vectors = with_vectors < in_loop || bytes.0 == 0;
    (in_loop.min(with_vectors).min(EVERYWHERE), Offer::FirstByte { bytes, vectors })
}

/// The leftmost literal in a lookbehind's `body`, and the bytes that can lie between it and the match.
fn literal_behind(body: &Node, encoding: Encoding) -> (Vec<&Node>, ByteSet) {
    let (mut parts, mut literal, mut between, mut is_past) = (spine(body), Vec::new(), ByteSet::EMPTY, false);
    while let Some(part) = parts.pop() {
        if part.facts().max == Some(0) {
            continue;
        }
        if !is_past && matches!(part.kind(), Kind::Char(_)) && Prefix::of(&[part], encoding).is_exact() {
            literal.push(part);
        } else if !literal.is_empty() {
            is_past = true;
            between = between.union(ByteSet::within(&part.alphabet(), encoding));
        }
    }
    (literal, between)
}
