//! Looks through a pattern for something that every match holds and a finder can find.

use super::finders::{Rated, fit, hashed_load, streak};
use super::lead::Lead;
use super::needles::{Needle, needles};
use crate::optimise::{Kind, Node};
use crate::plan::bytes::ByteSet;
use crate::resolve::{Direction, Encoding, Look};

/// The longest needle, the most parts looked at, and the most nodes in a pattern whose branches are looked into.
const LONGEST: usize = 24;
const MOST_PARTS: usize = 48;
const MOST_NODES: usize = 20_000;

/// A finder, and what lies between the start of a match and what it finds.
pub struct Landmark {
    pub rated: Rated,
    pub lead: Lead,
}

/// The parts that every match passes in order, with groups opened.
pub fn spine(node: &Node) -> Vec<&Node> {
    match node.kind() {
        Kind::Sequence(parts) => parts.iter().flat_map(spine).collect(),
        Kind::Capture(_, body) | Kind::Balance { body, .. } | Kind::Atomic(body) => spine(body),
        Kind::Visit => Vec::new(),
        _ => vec![node],
    }
}

/// The landmarks of a forward pattern.
pub fn landmarks(root: &Node, encoding: Encoding) -> Vec<Landmark> {
    let parts = spine(root);
    let mut found = Vec::new();
    along(&parts, Lead::default(), encoding, &mut found);
    let mut nodes = 0;
    root.for_each(&mut |_| nodes += 1);
    if nodes <= MOST_NODES && parts.iter().any(|part| matches!(part.kind(), Kind::Choice(_))) {
        let scattered =
            [4, 3].into_iter().find_map(|width| Scatter { width, encoding }.best(&parts, Lead::default(), 0));
        if let Some(Scattered { needles, lead, .. }) = scattered {
            found.extend(fit(&needles, 0).into_iter().map(|rated| Landmark { rated, lead }));
        }
    }
    found
}

/// The finders for what `parts` begin with.
pub fn finders_at(parts: &[&Node], encoding: Encoding) -> Vec<Rated> {
    let sure = parts.iter().fold(0usize, |sure, part| sure.saturating_add(part.facts().min));
    let is_large = |part: &&Node| matches!(part.kind(), Kind::WordList(_)) || part.children().len() > 16;
    fit(&needles(parts, if parts.iter().any(is_large) { 8 } else { LONGEST }, encoding), sure)
}

fn along(parts: &[&Node], mut lead: Lead, encoding: Encoding, found: &mut Vec<Landmark>) {
    // Needles from an earlier part reach this one already, unless something of varying width lies between.
    let mut covered_for = 0;
    for (index, part) in parts.iter().enumerate().take(MOST_PARTS) {
        let (facts, before) = (part.facts(), lead);
        lead = lead.then(part, encoding);
        if let Kind::Look(Look { direction: Direction::Forward, negated: false }, body) = part.kind() {
            // Beyond an unbounded part, the searches of an iterator could all walk to one distant landmark.
            let mut ahead = spine(body);
            ahead.truncate(
                ahead.iter().position(|part| part.facts().max.is_none()).map_or(usize::MAX, |index| index + 1),
            );
            along(&ahead, before, encoding, found);
        }
        let mut rated = Vec::new();
        if facts.min > 0 && covered_for == 0 {
            rated = finders_at(&parts[index..], encoding);
            covered_for = LONGEST / 2;
        }
        if facts.min >= 3 {
            rated.extend(streak(ByteSet::within(&part.alphabet(), encoding), facts.min, encoding));
        }
        found.extend(rated.into_iter().map(|rated| Landmark { rated, lead: before }));
        let is_plain = facts.has_fixed_length() && (facts.first.is_ascii() || facts.first.members(2).is_some());
        covered_for = if is_plain && part.children().is_empty() { covered_for.saturating_sub(facts.min) } else { 0 };
    }
}

/// Needles from different places in different branches, one of which every match holds.
struct Scattered {
    needles: Vec<Needle>,
    lead: Lead,
    /// How many starts they are likely to leave, for each byte of text.
    starts: f64,
}

/// The search for [`Scattered`] needles of one width.
#[derive(Clone, Copy)]
struct Scatter {
    width: usize,
    encoding: Encoding,
}

impl Scatter {
    fn best(self, parts: &[&Node], mut lead: Lead, depth: usize) -> Option<Scattered> {
        const DEEPEST: usize = 8;
        let (mut best, mut leads, mut may_branch) = (None::<Scattered>, Vec::new(), depth < DEEPEST);
        for (index, part) in parts.iter().enumerate().take(MOST_PARTS) {
            leads.push(lead);
            let mut options = [(part.facts().min > 0).then(|| self.at(&parts[index..], lead)).flatten(), None];
            if let Kind::Choice(branches) = part.kind()
                && std::mem::take(&mut may_branch)
            {
                // Each branch takes the characters before the choice along, since they may be part of its needle.
                let carried = parts[..index]
                    .iter()
                    .rev()
                    .take(self.width)
                    .take_while(|part| matches!(part.kind(), Kind::Char(_)));
                let from = index - carried.count();
                let each = branches
                    .iter()
                    .map(|branch| self.best(&[&parts[from..index], &spine(branch)].concat(), leads[from], depth + 1));
                options[1] =
                    each.collect::<Option<Vec<_>>>().and_then(|each| each.into_iter().reduce(Scattered::union));
            }
            best = best.into_iter().chain(options.into_iter().flatten()).min_by(|a, b| a.starts.total_cmp(&b.starts));
            lead = lead.then(part, self.encoding);
        }
        best
    }

    fn at(self, parts: &[&Node], lead: Lead) -> Option<Scattered> {
        const MOST_ENTRIES: f64 = 256.0;
        let needles = needles(parts, self.width, self.encoding);
        let (mut entries, mut stops) = (0.0, 0.0);
        for needle in &needles {
            let load = hashed_load(needle.get(..self.width)?, self.width);
            (entries, stops) = (entries + load.0, stops + load.1);
        }
        // The longest lead of any branch is walked for them all, so a long one weighs heavily.
        let starts = (stops + entries / 32_768.0 + 1e-4) * lead.starts();
        (entries <= MOST_ENTRIES).then_some(Scattered { needles, lead, starts })
    }
}

impl Scattered {
    fn union(mut self, mut other: Self) -> Self {
        self.needles.append(&mut other.needles);
        Self { needles: self.needles, lead: self.lead.union(other.lead), starts: self.starts + other.starts }
    }
}
