//! Turns long stretches of nearly literal branches into tables, which compile in no time however many words they hold.
//!
//! Sound always: the table keeps the order of the branches, and of the words that each stands for. Assertions that all
//! the branches have at either end move outside it, which changes nothing since an assertion matches in one way.

use super::factor::are_shareable;
use super::node::{Kind, Node, WordList};
use super::spelling::{Speller, Word, gap_among};
use crate::charset::CharSet;
use crate::resolve::{Case, Direction, Encoding, GroupId};

/// Fewer branches than this match faster as code.
const FEWEST: usize = 96;
/// A word's rank in the table has 16 bits for its place, and 16 for its marker.
const MOST_MARKED: usize = 0xFFFF;

/// What a table may hold besides words.
#[derive(Clone, Copy)]
pub struct Extras {
    /// Gaps are scanned with no regard to limits, or to the contexts of a pattern that reads its captures.
    pub gaps: bool,
    /// Markers are only logged, so the pattern must not read them.
    pub markers: bool,
}

/// A branch as the table sees it.
struct Branch<'n> {
    /// The assertions at either end.
    before: &'n [Node],
    after: &'n [Node],
    /// The group that captures emptily at its very end, as one does for each variant of a derived enum.
    marker: Option<GroupId>,
    /// None if it cannot go in a table.
    words: Vec<Word>,
}

/// The branches under one rule for case and gaps.
struct Reading<'n> {
    case: Case,
    gap: Option<(CharSet, u32)>,
    branches: Vec<Branch<'n>>,
    /// How many branches are worth a table, and how many words they take.
    long: usize,
    words: usize,
}

pub fn gather(branches: Vec<Node>, direction: Direction, encoding: Encoding, extras: Extras) -> Vec<Node> {
    if branches.len() < FEWEST || direction == Direction::Backward {
        return branches;
    }
    let gap = if extras.gaps { gap_among(&branches) } else { None };
    let mut best = Reading::of(&branches, Case::Sensitive, None, extras);
    // The rules beyond ASCII decode the text.
    let cases: &[Case] = match encoding {
        Encoding::Utf8 => &[Case::Sensitive, Case::IgnoreAscii, Case::IgnoreUnicode, Case::Folded],
        Encoding::Bytes => &[Case::Sensitive, Case::IgnoreAscii],
    };
    for &case in cases {
        for gap in [None, gap.clone()].into_iter().take(1 + usize::from(gap.is_some())) {
            let other = Reading::of(&branches, case, gap, extras);
            if other.long > best.long || other.long == best.long && other.words < best.words {
                best = other;
            }
        }
    }
    let (mut gathered, mut start) = (Vec::new(), 0);
    while start < branches.len() {
        let (mut end, mut long, mut words) = (start, 0, 0);
        while let Some(branch) = best.branches.get(end)
            && (end == start || branch.is_like(&best.branches[start]))
            && (branch.marker.is_none() || words + branch.words.len() < MOST_MARKED)
        {
            (end, long, words) = (end + 1, long + usize::from(branch.is_long()), words + branch.words.len());
        }
        if long < FEWEST {
            gathered.extend_from_slice(&branches[start..end]);
        } else {
            gathered.push(best.table(&best.branches[start..end], &branches[start..end]));
        }
        start = end;
    }
    gathered
}

impl<'n> Reading<'n> {
    fn of(nodes: &'n [Node], case: Case, gap: Option<(CharSet, u32)>, extras: Extras) -> Self {
        let mut speller = Speller::new(case, gap.clone());
        let mut reading = Self { case, gap, branches: Vec::new(), long: 0, words: 0 };
        for node in nodes {
            let (mut parts, mut marker) = (node.parts(), None);
            if let [earlier @ .., last] = parts
                && let Kind::Capture(group, body) = last.kind()
                && extras.markers
                && body.parts().is_empty()
                && group.0 < MOST_MARKED
            {
                (parts, marker) = (earlier, Some(*group));
            }
            let (mut start, mut end) = (0, parts.len());
            while start < end && is_assertion(&parts[start]) {
                start += 1;
            }
            while start < end && is_assertion(&parts[end - 1]) {
                end -= 1;
            }
            let words = speller.words(&parts[start..end]).unwrap_or_default();
            let branch = Branch { before: &parts[..start], after: &parts[end..], marker, words };
            reading.long += usize::from(branch.is_long());
            reading.words += branch.words.len();
            reading.branches.push(branch);
        }
        reading
    }

    /// The node for a stretch of branches that are alike, which were read from `nodes`.
    fn table(&self, stretch: &[Branch<'_>], nodes: &[Node]) -> Node {
        let choice = Node::choice(nodes.to_vec());
        let (alphabet, first) = (choice.alphabet(), choice.facts().first.clone());
        let mut list = WordList { words: Vec::new(), case: self.case, gap: None, markers: Vec::new(), alphabet, first };
        if choice.facts().max.is_none() {
            list.gap = self.gap.clone();
        }
        for branch in stretch {
            list.words.extend_from_slice(&branch.words);
            if let Some(marker) = branch.marker {
                list.markers.resize(list.words.len(), marker);
            }
        }
        let mut parts = stretch[0].before.to_vec();
        parts.push(Node::new(Kind::WordList(Box::new(list))));
        parts.extend_from_slice(stretch[0].after);
        Node::sequence(parts)
    }
}

impl Branch<'_> {
    /// Single characters do not count, since they are better off in one set.
    fn is_long(&self) -> bool {
        self.words.iter().any(|word| word.len() > 1)
    }

    fn is_like(&self, other: &Self) -> bool {
        !self.words.is_empty()
            && !other.words.is_empty()
            && self.marker.is_some() == other.marker.is_some()
            && are_same(self.before, other.before)
            && are_same(self.after, other.after)
    }
}

fn is_assertion(node: &Node) -> bool {
    matches!(node.kind(), Kind::Anchor(_) | Kind::WordSide(_))
}

fn are_same(ones: &[Node], others: &[Node]) -> bool {
    let mut same = 0;
    while same < ones.len().min(others.len()) && are_shareable(&ones[same], &others[same]) {
        same += 1;
    }
    same == ones.len() && same == others.len()
}
