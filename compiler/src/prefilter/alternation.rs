//! Finds required literals for an alternation whose branches have theirs in different places, such as `\d+px|color:\w+`.

use super::bloom::{Load, load, windows};
use super::fit::fit;
use super::kinds::Prefilter;
use super::needles::{Needle, needles};
use super::prefix::Prefix;
use super::required::{MOST_PARTS, Required};
use super::spine::spine;
use crate::optimise::{Kind, Node};
use crate::resolve::{Direction, Encoding};

/// Larger patterns, and deeper choices, take too long to look through.
const MOST_NODES: usize = 20_000;
const DEEPEST: usize = 8;
/// A bounded prefix longer than this is left to a Bloom prefilter, so that the other branches need not walk it.
const NEAR: usize = 6;

pub fn required_literals(root: &Node, parts: &[&Node], encoding: Encoding) -> Vec<Required> {
    if !parts.iter().any(|part| matches!(part.kind(), Kind::Choice(_))) {
        return Vec::new();
    }
    let mut nodes = 0;
    root.for_each(&mut |_| nodes += 1);
    if nodes > MOST_NODES {
        return Vec::new();
    }
    let cover = |width| Cover { width, encoding }.cover(parts, parts.len(), Prefix::default(), 0);
    let Some(cover) = cover(4).or_else(|| cover(3)) else { return Vec::new() };
    let (mut all, mut near, mut distant) = (Pool::default(), Pool::default(), Pool::default());
    for place in &cover {
        all.add(place);
        if place.prefix.longest().is_some_and(|most| most > NEAR) { distant.add(place) } else { near.add(place) }
    }
    let mut found = Vec::new();
    for mut rated in fit(all.needles, 0, Direction::Forward) {
        let mut prefix = all.prefix.unwrap_or_default();
        if let Prefilter::Bloom { width, .. } = rated.prefilter {
            rated.prefilter = Prefilter::Bloom {
                width,
                near: windows(&near.needles, width),
                distant: windows(&distant.needles, width),
                distance: distant.prefix.unwrap_or_default().longest().unwrap_or(0),
            };
            prefix = near.prefix.unwrap_or_default().union(Prefix::default());
        }
        found.push(Required { rated, prefix, parts: None });
    }
    found
}

/// The needles of several places, and a prefix that serves for them all.
#[derive(Default)]
struct Pool {
    needles: Vec<Needle>,
    prefix: Option<Prefix>,
}

impl Pool {
    fn add(&mut self, place: &Place) {
        self.needles.append(&mut place.needles.clone());
        self.prefix = Some(self.prefix.map_or(place.prefix, |prefix| prefix.union(place.prefix)));
    }
}

/// The needles at one place in the pattern.
struct Place {
    needles: Vec<Needle>,
    prefix: Prefix,
    /// How many starts they are likely to leave, for each byte of text.
    starts: f64,
}

#[derive(Clone, Copy)]
struct Cover {
    /// The length of every needle.
    width: usize,
    encoding: Encoding,
}

impl Cover {
    /// The best places among the first `own` parts such that every match passes one. Needles may reach beyond.
    fn cover(self, parts: &[&Node], own: usize, mut prefix: Prefix, depth: usize) -> Option<Vec<Place>> {
        let (mut best, mut prefixes) = (None, Vec::new());
        for index in 0..own.min(MOST_PARTS) {
            let part = parts[index];
            prefixes.push(prefix);
            if part.facts().min > 0
                && let Some(place) = self.place(&parts[index..], prefix)
            {
                keep_better(&mut best, vec![place]);
            }
            if depth < DEEPEST
                && let Kind::Choice(branches) = part.kind()
            {
                // The characters before the choice may be part of a branch's needle.
                let mut from = index;
                while from > 0 && index - from < self.width && matches!(parts[from - 1].kind(), Kind::Char(_)) {
                    from -= 1;
                }
                let around = [&parts[from..index], &parts[index + 1..parts.len().min(index + 1 + self.width)]];
                if let Some(cover) = self.cover_each(branches, around, prefixes[from], depth + 1) {
                    keep_better(&mut best, cover);
                }
            }
            prefix = prefix.then(part, self.encoding);
        }
        best
    }

    /// The best places in every branch, each taken with the parts before and after it.
    fn cover_each(
        self,
        branches: &[Node],
        [before, after]: [&[&Node]; 2],
        prefix: Prefix,
        depth: usize,
    ) -> Option<Vec<Place>> {
        let mut places = Vec::new();
        for branch in branches {
            let mut parts = before.to_vec();
            parts.append(&mut spine(branch));
            let own = parts.len();
            parts.extend_from_slice(after);
            places.append(&mut self.cover(&parts, own, prefix, depth)?);
        }
        Some(places)
    }

    fn place(self, parts: &[&Node], prefix: Prefix) -> Option<Place> {
        const MOST_ENTRIES: f64 = 4096.0;
        let needles = needles(parts, self.width, self.encoding);
        let Load { entries, stops } = load(&needles, self.width)?;
        // A distant needle costs the longest distance of any branch, and an unbounded prefix is walked for every branch.
        let starts = match prefix.longest() {
            Some(most @ ..=NEAR) => (stops + 1e-4) * (1 + most) as f64,
            Some(most) => (stops + 1e-4) * (64 + most) as f64,
            None => (stops + 1e-2) * prefix.starts(),
        } + entries * 2e-6;
        (entries <= MOST_ENTRIES).then_some(Place { needles, prefix, starts })
    }
}

/// Makes `cover` the best if it leaves fewer starts.
fn keep_better(best: &mut Option<Vec<Place>>, cover: Vec<Place>) {
    let starts = |cover: &[Place]| cover.iter().fold(0.0, |starts, place| starts + place.starts);
    if best.as_ref().is_none_or(|best| starts(&cover) < starts(best)) {
        *best = Some(cover);
    }
}
