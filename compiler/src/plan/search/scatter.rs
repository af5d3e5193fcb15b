//! Finds landmarks for an alternation whose branches have theirs in different places, such as `\d+px|color:\w+`.

use super::finders::{Finder, fit, hashed_load, windows};
use super::landmarks::{Landmark, MOST_PARTS, spine};
use super::lead::Lead;
use super::needles::{Needle, needles};
use crate::optimise::{Kind, Node};
use crate::resolve::Encoding;

/// Larger patterns, and deeper choices, take too long to look through.
const MOST_NODES: usize = 20_000;
const DEEPEST: usize = 8;
/// A bounded lead longer than this is left to a hashed finder, so that the other branches need not walk it.
const NEAR: usize = 6;

pub fn landmarks(root: &Node, parts: &[&Node], encoding: Encoding) -> Vec<Landmark> {
    let mut nodes = 0;
    root.for_each(&mut |_| nodes += 1);
    if nodes > MOST_NODES || !parts.iter().any(|part| matches!(part.kind(), Kind::Choice(_))) {
        return Vec::new();
    }
    let cover = |width| Scatter { width, encoding }.cover(parts, parts.len(), Lead::default(), 0);
    let Some(cover) = cover(4).or_else(|| cover(3)) else { return Vec::new() };
    let (distant, near): (Vec<_>, Vec<_>) =
        cover.iter().partition(|place| place.lead.longest().is_some_and(|most| most > NEAR));
    let needles = |places: &[&Place]| places.iter().flat_map(|place| place.needles.clone()).collect::<Vec<_>>();
    let lead = |places: &[&Place]| places.iter().map(|place| place.lead).reduce(Lead::union).unwrap_or_default();
    let all: Vec<_> = cover.iter().collect();
    let mut found = Vec::new();
    for mut rated in fit(&needles(&all), 0) {
        let mut lead_of_all = lead(&all);
        if let Finder::Hashed { width, .. } = rated.finder {
            let distance = lead(&distant).longest().unwrap_or(0);
            let [near_windows, distant] = [&near, &distant].map(|places| windows(&needles(places), width));
            rated.finder = Finder::Hashed { width, near: near_windows, distant, distance };
            lead_of_all = lead(&near).union(Lead::default());
        }
        found.push(Landmark { rated, lead: lead_of_all });
    }
    found
}

/// The needles at one place in the pattern.
struct Place {
    needles: Vec<Needle>,
    lead: Lead,
    /// How many starts they are likely to leave, for each byte of text.
    starts: f64,
}

#[derive(Clone, Copy)]
struct Scatter {
    /// The length of every needle.
    width: usize,
    encoding: Encoding,
}

impl Scatter {
    /// The best places among the first `own` parts such that every match passes one. Needles may reach beyond.
    fn cover(self, parts: &[&Node], own: usize, mut lead: Lead, depth: usize) -> Option<Vec<Place>> {
        let (mut covers, mut leads) = (Vec::new(), Vec::new());
        for (index, part) in parts.iter().enumerate().take(own.min(MOST_PARTS)) {
            leads.push(lead);
            if part.facts().min > 0 {
                covers.extend(self.place(&parts[index..], lead).map(|place| vec![place]));
            }
            if let (Kind::Choice(branches), ..DEEPEST) = (part.kind(), depth) {
                // The characters before the choice may be part of a branch's needle.
                let is_char = |part: &&&Node| matches!(part.kind(), Kind::Char(_));
                let from = index - parts[..index].iter().rev().take(self.width).take_while(is_char).count();
                let following = &parts[index + 1..parts.len().min(index + 1 + self.width)];
                let each = branches.iter().map(|branch| {
                    let parts = [&parts[from..index], &spine(branch), following].concat();
                    self.cover(&parts, parts.len() - following.len(), leads[from], depth + 1)
                });
                covers.extend(each.collect::<Option<Vec<_>>>().map(|each| each.into_iter().flatten().collect()));
            }
            lead = lead.then(part, self.encoding);
        }
        let starts = |cover: &Vec<Place>| cover.iter().map(|place| place.starts).sum::<f64>();
        covers.into_iter().min_by(|one, other| starts(one).total_cmp(&starts(other)))
    }

    fn place(self, parts: &[&Node], lead: Lead) -> Option<Place> {
        const MOST_ENTRIES: f64 = 256.0;
        let needles = needles(parts, self.width, self.encoding);
        let (mut entries, mut stops) = (0.0, 0.0);
        for needle in &needles {
            let load = hashed_load(needle.get(..self.width)?, self.width);
            (entries, stops) = (entries + load.0, stops + load.1);
        }
        // An unbounded lead is walked for every branch's needles, so it weighs heavily.
        let others = if lead.longest().is_none() { 1e-2 } else { 1e-4 };
        let starts = (stops + entries * 1e-6 + others) * lead.starts();
        (entries <= MOST_ENTRIES).then_some(Place { needles, lead, starts })
    }
}
