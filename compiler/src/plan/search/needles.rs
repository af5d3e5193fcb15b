//! Works out the bytes with which a part of a pattern must begin.

use crate::charset::CharSet;
use crate::collections::{Numbering, sort};
use crate::optimise::{Kind, Node, WordList};
use crate::plan::bytes::{ByteSet, Leads, columns, spellings, width};
use crate::plan::frequency::frequency;
use crate::resolve::{Count, Encoding, fold_one};

/// Needles are not multiplied by further alternatives beyond this number.
const MOST_PRODUCTS: usize = 64;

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
    let found = Extractor { encoding }.in_turn(parts, length);
    let mut needles: Vec<Needle> = found.into_iter().map(|partial| partial.bytes).collect();
    sort(&mut needles);
    needles.dedup();
    needles
}

#[derive(Clone, Copy)]
struct Extractor {
    encoding: Encoding,
}

impl Extractor {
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
            Kind::Look(..) | Kind::Anchor(_) | Kind::WordSide(_) | Kind::Visit => vec![Partial::EMPTY],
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
            let Some(shortest) = open.iter().map(|partial| partial.bytes.len()).min() else { break };
            let suffixes = of(index, room - shortest);
            // A long list may follow one prefix, since that adds to the needles and cannot multiply them.
            let adds = suffixes.len() == 1 || open.len() == 1 && closed.len() <= 8;
            if !adds && open.len() * suffixes.len() + closed.len() > MOST_PRODUCTS {
                open.iter_mut().for_each(|partial| partial.open = false);
                break;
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
        let open = |bytes: Needle| Partial { bytes, open: true };
        if set.is_ascii() || self.encoding == Encoding::Bytes {
            return vec![open(vec![ByteSet::within(set, self.encoding)])];
        }
        let mut partials = Vec::from_iter((set.ascii() != 0).then(|| open(vec![ByteSet(set.ascii(), 0)])));
        if let Some(spellings) = spellings(&set.difference(&CharSet::from_ascii(u128::MAX)), 8, self.encoding) {
            let by_length = spellings.chunk_by(|one, other| one.len() == other.len());
            partials.extend(by_length.map(|alike| open(columns(alike.iter()))));
        } else {
            let Leads { some, only } = Leads::of(set);
            // A common first byte says little, so the second is spelled out: capitals are rare in Cyrillic too.
            let common: ByteSet = some
                .difference(only)
                .iter()
                .filter(|&lead| width(lead) == 2 && frequency(ByteSet::single(lead)) > 0.05)
                .collect();
            partials.extend(common.iter().map(|lead| {
                let is_member = |&second: &u8| set.contains(u32::from(lead & 0x1F) << 6 | u32::from(second & 0x3F));
                open(vec![ByteSet::single(lead), ByteSet::CONTINUATIONS.iter().filter(is_member).collect()])
            }));
            let leads = some.difference(common);
            let widths =
                leads.ranges().first().zip(leads.ranges().last()).map(|(low, high)| (width(low.0), width(high.1)));
            let Some((shortest, longest)) = widths else { return partials };
            let bytes =
                std::iter::once(leads).chain(std::iter::repeat_n(ByteSet::CONTINUATIONS, shortest - 1)).collect();
            partials.push(Partial { bytes, open: shortest == longest && partials.is_empty() });
        }
        partials
    }

    fn repeat(body: &[Partial], Count { min, max }: Count, room: usize) -> Vec<Partial> {
        let closed =
            |partials: Vec<Partial>| partials.into_iter().map(|partial| Partial { open: false, ..partial }).collect();
        if min == 0 {
            let once = if max == Some(1) { body.to_vec() } else { closed(body.to_vec()) };
            return [vec![Partial::EMPTY], once].concat();
        }
        let copies = (min as usize).min(room);
        let partials = Self::chain(copies, room, &mut |_, _| body.to_vec());
        if max == Some(copies as u32) { partials } else { closed(partials) }
    }

    fn words(self, list: &WordList, room: usize) -> Vec<Partial> {
        let (mut numbers, mut letters) = (Numbering::default(), Vec::new());
        let mut letter = |c: u32| {
            let number = numbers.number(&[c.into()]);
            if number == letters.len() {
                letters.push(self.char(&fold_one(c, list.case)));
            }
            letters[number].clone()
        };
        let mut partials = Vec::new();
        for word in &list.words {
            partials.append(&mut Self::chain(word.len(), room, &mut |index, _| letter(word[index])));
        }
        partials
    }
}
