//! Works out the bytes with which a part of a pattern must begin.

use std::cell::Cell;
use std::collections::BTreeMap;

use crate::bytes::{ByteSet, Leads, columns, spellings, width};
use crate::charset::CharSet;
use crate::frequency::is_common_in_any_text;
use crate::optimise::{Kind, Node, WordList};
use crate::resolve::{Count, Direction, Encoding, fold_one};

/// Needles are not multiplied by further alternatives beyond this number.
const MOST_PRODUCTS: usize = 64;

/// How the old forms of Cyrillic letters begin. The runtime's `OrArchaic` says why they are set apart.
const ARCHAIC: &[u8] = b"\xE1\xB2";

/// For each offset, the bytes that may be there.
pub type Needle = Vec<ByteSet>;

/// A needle that is still growing.
#[derive(Clone)]
struct Partial {
    bytes: Needle,
    /// Whether it covers the whole of a match so far, so that what follows may be added.
    open: bool,
}

impl Partial {
    const EMPTY: Self = Self { bytes: Vec::new(), open: true };
    const UNKNOWN: Self = Self { bytes: Vec::new(), open: false };
}

/// Needles of at most `length` bytes, one of which begins each forward match of `parts`.
pub fn needles(parts: &[&Node], length: usize, encoding: Encoding) -> Vec<Needle> {
    Extractor { encoding, direction: Direction::Forward, left_out: None }.needles(parts, length)
}

/// The same for `parts` that match leftwards, with the bytes in the order of matching.
pub fn leftward_needles(parts: &[&Node], length: usize, encoding: Encoding) -> Vec<Needle> {
    Extractor { encoding, direction: Direction::Backward, left_out: None }.needles(parts, length)
}

/// Like [`needles`] for the matches that have no old form of a Cyrillic letter there, and whether there can be others.
pub fn usual_needles(parts: &[&Node], length: usize, encoding: Encoding) -> (Vec<Needle>, bool) {
    let left_out = Cell::new(false);
    (
        Extractor { encoding, direction: Direction::Forward, left_out: Some(&left_out) }.needles(parts, length),
        left_out.get(),
    )
}

/// Sorts the needles and drops repeats.
pub fn sort_distinct(needles: &mut Vec<Needle>) {
    needles.sort_unstable();
    needles.dedup();
}

fn close(partials: &mut [Partial]) {
    for partial in partials {
        partial.open = false;
    }
}

#[derive(Clone, Copy)]
struct Extractor<'f> {
    encoding: Encoding,
    direction: Direction,
    /// If old forms of Cyrillic letters are to be left out: whether any has been.
    left_out: Option<&'f Cell<bool>>,
}

impl Extractor<'_> {
    fn needles(self, parts: &[&Node], length: usize) -> Vec<Needle> {
        let mut needles = Vec::new();
        for partial in self.in_turn(parts, length) {
            needles.push(partial.bytes);
        }
        sort_distinct(&mut needles);
        needles
    }

    fn node(self, node: &Node, room: usize) -> Vec<Partial> {
        match node.kind() {
            Kind::Char(set) => self.char(set),
            Kind::Sequence(_) => self.in_turn(&node.children(), room),
            Kind::Choice(_) => self.each(&node.children(), room),
            Kind::If { yes, no, .. } => self.each(&[yes, no], room),
            Kind::WordList(list) => self.words(list, room),
            Kind::Run(run) => Self::repeat(&self.char(&run.set), run.count, room),
            Kind::Loop(repeat, body) => Self::repeat(&self.node(body, room), repeat.count, room),
            Kind::Capture(_, body) | Kind::Balance { body, .. } | Kind::Atomic(body) => self.node(body, room),
            Kind::Look(..) | Kind::Anchor(_) | Kind::WordSide(_) | Kind::Visit(_) => vec![Partial::EMPTY],
            Kind::Backreference(_) => vec![Partial::UNKNOWN],
        }
    }

    fn each(self, nodes: &[&Node], room: usize) -> Vec<Partial> {
        let mut partials = Vec::new();
        for node in nodes {
            partials.append(&mut self.node(node, room));
        }
        partials
    }

    fn in_turn(self, parts: &[&Node], room: usize) -> Vec<Partial> {
        Self::chain(parts.len(), room, &mut |index, room| self.node(parts[index], room))
    }

    /// The needles of `count` items one after another. `of` gives those of one, by its index and the room left.
    fn chain(count: usize, room: usize, of: &mut dyn FnMut(usize, usize) -> Vec<Partial>) -> Vec<Partial> {
        let (mut open, mut closed) = (vec![Partial::EMPTY], Vec::new());
        for index in 0..count {
            if open.is_empty() {
                break;
            }
            let mut shortest = usize::MAX;
            for partial in &open {
                shortest = shortest.min(partial.bytes.len());
            }
            let suffixes = of(index, room - shortest);
            // A long list may follow one prefix, since that adds to the needles and cannot multiply them.
            let adds = suffixes.len() == 1 || open.len() == 1 && closed.len() <= 8;
            if !adds && open.len() * suffixes.len() + closed.len() > MOST_PRODUCTS {
                close(&mut open);
                break;
            }
            // The common case, a literal, grows in place.
            if let ([prefix], [suffix @ Partial { open: true, .. }]) = (&mut open[..], &suffixes[..])
                && prefix.bytes.len() + suffix.bytes.len() < room
            {
                prefix.bytes.extend_from_slice(&suffix.bytes);
                continue;
            }
            for prefix in std::mem::take(&mut open) {
                for suffix in &suffixes {
                    let mut bytes = prefix.bytes.clone();
                    bytes.extend_from_slice(&suffix.bytes);
                    bytes.truncate(room);
                    let partial = Partial { open: suffix.open && bytes.len() < room, bytes };
                    if partial.open { open.push(partial) } else { closed.push(partial) }
                }
            }
        }
        closed.append(&mut open);
        closed
    }

    fn char(self, set: &CharSet) -> Vec<Partial> {
        let mut partials = self.char_from_left(set);
        if self.direction == Direction::Backward {
            for partial in &mut partials {
                if partial.open {
                    partial.bytes.reverse();
                } else {
                    // Where the character begins is not known.
                    partial.bytes = vec![ByteSet::CONTINUATIONS];
                }
            }
        }
        partials
    }

    fn char_from_left(self, set: &CharSet) -> Vec<Partial> {
        let open = |bytes: Needle| Partial { bytes, open: true };
        if set.is_ascii() || self.encoding == Encoding::Bytes {
            return vec![open(vec![ByteSet::within(set, self.encoding)])];
        }
        let mut partials = Vec::new();
        if set.ascii() != 0 {
            partials.push(open(vec![ByteSet(set.ascii(), 0)]));
        }
        if let Some(spellings) = spellings(&set.difference(&CharSet::from_ascii(u128::MAX)), 8, self.encoding) {
            for alike in spellings.chunk_by(|one, other| one.len() == other.len()) {
                match self.left_out {
                    Some(left_out) if !partials.is_empty() && alike.iter().all(|bytes| bytes.starts_with(ARCHAIC)) => {
                        left_out.set(true)
                    }
                    _ => partials.push(open(columns(alike))),
                }
            }
            return partials;
        }
        let Leads { some, only } = Leads::of(set);
        // A common first byte says little, so the second is spelled out: capitals are rare in Cyrillic too.
        let common = some.difference(only).filter(&|lead| width(lead) == 2 && is_common_in_any_text(lead));
        for lead in common.iter() {
            let is_member = |second: u8| set.contains(u32::from(lead & 0x1F) << 6 | u32::from(second & 0x3F));
            partials.push(open(vec![ByteSet::single(lead), ByteSet::CONTINUATIONS.filter(&is_member)]));
        }
        // In one bucket, the halves of the other first bytes would combine into the common ones again.
        let others = some.difference(common);
        let kept_apart = others.filter(&|lead| common.contains(0xD0) && lead >> 4 == 0xD);
        for leads in [kept_apart, others.difference(kept_apart)] {
            let ranges = leads.ranges();
            if let (Some(&(lowest, _)), Some(&(_, highest))) = (ranges.first(), ranges.last()) {
                let mut bytes = vec![ByteSet::CONTINUATIONS; width(lowest)];
                bytes[0] = leads;
                partials.push(Partial { bytes, open: width(lowest) == width(highest) && partials.is_empty() });
            }
        }
        partials
    }

    fn repeat(body: &[Partial], Count { min, max }: Count, room: usize) -> Vec<Partial> {
        if min == 0 {
            let mut partials = body.to_vec();
            if max != Some(1) {
                close(&mut partials);
            }
            partials.insert(0, Partial::EMPTY);
            return partials;
        }
        let copies = (min as usize).min(room);
        let mut partials = Self::chain(copies, room, &mut |_, _| body.to_vec());
        if max != Some(copies as u32) {
            close(&mut partials);
        }
        partials
    }

    fn words(self, list: &WordList, room: usize) -> Vec<Partial> {
        let mut letters = BTreeMap::new();
        if let Some((set, stand_in)) = &list.gap {
            let mut gap = self.char(set);
            close(&mut gap);
            letters.insert(*stand_in, gap);
        }
        let mut letter = |c: u32| letters.entry(c).or_insert_with(|| self.char(&fold_one(c, list.case))).clone();
        let mut partials = Vec::new();
        for word in &list.words {
            partials.append(&mut Self::chain(word.len(), room, &mut |index, _| letter(word[index])));
        }
        partials
    }
}
