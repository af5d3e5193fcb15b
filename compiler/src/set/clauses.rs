//! Lists what every match of a pattern holds.

use super::needle::{best_stretch, cut_to_exotic};
use crate::optimise::{Kind, Mode, Node, Recorded, Run, optimise};
use crate::prefilter::{Needle, needles, sort_distinct, spine};
use crate::resolve::{Count, Direction, Encoding, Look, Pattern};

/// The longest needle, and how far into it the next clause starts.
const LONGEST: usize = 16;
const STRIDE: usize = 12;
/// Bounds on the work for one pattern.
const MOST_PARTS: usize = 96;
const MOST_BRANCHES: usize = 512;
const MOST_NEEDLES: usize = 4096;
const DEEPEST: usize = 6;
/// A clause that is met more often than this, for each byte of text, rules out too few texts.
const COMMON: f64 = 0.03;
/// One that is met less often than this is good enough not to look into its branches for a better.
const RARE: f64 = 2e-4;

/// Needles, one of which lies in any text that the pattern matches. None is empty.
#[derive(Default)]
pub struct Clause {
    pub needles: Vec<Needle>,
    /// How often one is expected, for each byte of text.
    pub chance: f64,
}

/// The clauses of `pattern` that are worth looking for. Needles are known only for matching rightwards.
pub fn of(pattern: &Pattern) -> Vec<Clause> {
    let mut found = Vec::new();
    if pattern.direction == Direction::Forward {
        let root = optimise(pattern, Recorded::Read, false).root;
        let parts = spine(&root);
        Finder { encoding: pattern.encoding, depth: 0 }.along(&parts, parts.len(), &mut found);
    }
    found
}

#[derive(Clone, Copy)]
struct Finder {
    encoding: Encoding,
    depth: usize,
}

impl Finder {
    /// Adds the clauses that start among the first `own` of `parts`. Their needles may reach beyond.
    fn along(self, parts: &[&Node], own: usize, found: &mut Vec<Clause>) {
        let inner = Self { depth: self.depth + 1, ..self };
        // How many more characters the last clause covers, and how often it is met.
        let (mut covered_for, mut chance) = (0, 1.0);
        for index in 0..own.min(MOST_PARTS) {
            let part = parts[index];
            if part.facts().min > 0 && covered_for == 0 {
                let clause = self.starting(parts, index);
                (covered_for, chance) = (STRIDE, clause.chance);
                keep(clause, found);
            }
            match part.kind() {
                _ if self.depth == DEEPEST => {}
                Kind::Choice(branches) if part.facts().min > 0 && chance > RARE && branches.len() <= MOST_BRANCHES => {
                    keep(inner.in_each(branches, &parts[..index], &parts[index + 1..]), found);
                }
                Kind::Loop(repeat, body) if repeat.count.min > 0 && chance > RARE => inner.within(body, found),
                Kind::Look(Look { direction: Direction::Forward, negated: false }, body) => inner.within(body, found),
                _ => {}
            }
            covered_for = if is_plain(part) { covered_for.saturating_sub(part.facts().min) } else { 0 };
        }
    }

    fn within(self, body: &Node, found: &mut Vec<Clause>) {
        let parts = spine(body);
        self.along(&parts, parts.len(), found);
    }

    /// The clause for what `parts` hold from `index` on, and for the end of a run just before: `\d+px` holds `\dpx`.
    fn starting(self, parts: &[&Node], index: usize) -> Clause {
        let (mut from_here, run_end) = (Vec::new(), parts[..index].last().and_then(|before| run_end(before)));
        if let Some(run_end) = &run_end {
            from_here.push(run_end);
        }
        from_here.extend_from_slice(&parts[index..]);
        let mut needles = needles(&from_here, LONGEST, self.encoding);
        let mut has_ascii = false;
        for needle in &needles {
            let mut wide = 0;
            for bytes in needle {
                wide |= bytes.1;
            }
            has_ascii |= wide == 0;
        }
        if has_ascii && self.encoding == Encoding::Utf8 {
            for needle in &mut needles {
                cut_to_exotic(needle);
            }
        }
        Clause::new(needles)
    }

    /// One clause from the best of every branch, each taken with the characters around it.
    fn in_each(self, branches: &[Node], before: &[&Node], after: &[&Node]) -> Clause {
        const AROUND: usize = 4;
        let (mut earlier, mut later, mut all) = (0, 0, Vec::new());
        while earlier < before.len().min(AROUND) && is_plain(before[before.len() - 1 - earlier]) {
            earlier += 1;
        }
        while later < after.len().min(AROUND) && matches!(after[later].kind(), Kind::Char(_) | Kind::Run(_)) {
            later += 1;
        }
        for branch in branches {
            let (mut parts, mut found) = (before[before.len() - earlier..].to_vec(), Vec::new());
            parts.append(&mut spine(branch));
            let own = parts.len();
            parts.extend_from_slice(&after[..later]);
            self.along(&parts, own, &mut found);
            let Some(mut best) = found.into_iter().min_by(|one, other| one.chance.total_cmp(&other.chance)) else {
                return Clause { needles: Vec::new(), chance: 1.0 };
            };
            all.append(&mut best.needles);
        }
        Clause::new(all)
    }
}

impl Clause {
    fn new(mut needles: Vec<Needle>) -> Self {
        sort_distinct(&mut needles);
        let mut chance = 0.0;
        for needle in &needles {
            chance += best_stretch(needle, 8).1;
        }
        Self { needles, chance }
    }
}

/// An empty needle has a chance of 1, so none is kept.
fn keep(clause: Clause, found: &mut Vec<Clause>) {
    if clause.chance < COMMON && clause.needles.len() <= MOST_NEEDLES {
        found.push(clause);
    }
}

/// Whether needles run on through `part`.
fn is_plain(part: &Node) -> bool {
    let facts = part.facts();
    matches!(part.kind(), Kind::Char(_) | Kind::Run(_) | Kind::Anchor(_) | Kind::WordSide(_))
        && facts.has_fixed_length()
        && (facts.first.is_ascii() || facts.first.members(4).is_some())
}

/// The last few characters of a run of ASCII.
fn run_end(part: &Node) -> Option<Node> {
    let Kind::Run(Run { set, count, .. }) = part.kind() else { return None };
    let min = count.min.min(3);
    set.is_ascii().then(|| Node::run(Run::new(set.clone(), Count { min, max: Some(min) }, Mode::Possessive)))
}
