//! Works out how the threads of a DFA descend from each other, as the runtime's `Tracer` describes it.

use std::collections::BTreeMap;

use super::alphabet::Alphabet;
use super::determinize::{Dfa, Goal};
use super::nfa::{Nfa, Signature, State};
use super::table::Table;
use crate::resolve::Encoding;

pub struct Tracer {
    pub alphabet: Alphabet,
    pub table: Table,
    pub transitions: Vec<u16>,
    pub links: Vec<u8>,
    pub tags: Vec<u8>,
}

/// The most preferred way from a state's threads to a state of the NFA that takes a character or accepts.
struct Way {
    to: State,
    /// The thread's index.
    from: usize,
    /// Latest first.
    tags: Vec<u8>,
}

impl Tracer {
    /// The tracer for an exact, tagged `nfa`. Gives up beyond `most_cells`, or as many links.
    pub fn of(nfa: &Nfa, encoding: Encoding, most_cells: usize) -> Option<Self> {
        let alphabet = Alphabet::of(&nfa.sets, encoding)?;
        let dfa = Dfa::of(nfa, &[nfa.anchored], Goal::Preferred, &alphabet, most_cells)?;
        let table = Table::of(&dfa, &alphabet, 0)?;
        let most_threads = u8::try_from(dfa.subsets.iter().map(|(threads, _)| threads.len()).max()?).ok()?;
        let (mut links, mut tags) = (Pool::default(), Pool::default());
        links.offset((0..=most_threads).flat_map(|same| [same, 0, 0]).collect());
        tags.offset(vec![0]);
        let asked = nfa.states.iter().fold(0, |asked, state| match *state {
            State::Sees { set, ahead: true, .. } => asked | 1 << set,
            _ => asked,
        });
        let mut transitions = vec![0; table.cells.len()];
        for (state, (threads, behind)) in dfa.subsets.iter().enumerate() {
            let mut known = BTreeMap::new();
            for column in (0..alphabet.columns()).filter(|&column| column != alphabet.continuation()) {
                let ahead = alphabet.signature(column);
                let ways = known.entry(ahead & asked).or_insert_with(|| ways(nfa, threads, *behind, ahead)).as_ref()?;
                let mut bytes = link(ways.last().filter(|way| matches!(way.to, State::Accept)), &mut tags)?.to_vec();
                for &thread in dfa.transitions[state][column].next.map_or(&[][..], |next| &dfa.subsets[next].0) {
                    let leads_there = |way: &&Way| matches!(way.to, State::Take { set, next } if next == thread && ahead >> set & 1 != 0);
                    bytes.extend(link(ways.iter().find(leads_there), &mut tags)?);
                }
                let first_link = Some(links.offset(bytes) / 3).filter(|&first| first < most_cells)?;
                transitions[table.row(state) + column] = first_link.try_into().ok()?;
            }
        }
        Some(Self { alphabet, table, transitions, links: links.bytes, tags: tags.bytes })
    }
}

fn link(way: Option<&Way>, tags: &mut Pool) -> Option<[u8; 3]> {
    let Some(way) = way else { return Some([0; 3]) };
    let list = if way.tags.is_empty() { 0 } else { tags.offset([&way.tags[..], &[0]].concat()) };
    let [low, high] = u16::try_from(list).ok()?.to_le_bytes();
    Some([u8::try_from(way.from + 1).ok()?, low, high])
}

/// The ways in order of preference, up to any that accepts. Gives up if a group's index is too high for a tag.
fn ways(nfa: &Nfa, threads: &[usize], behind: Signature, ahead: Signature) -> Option<Vec<Way>> {
    let (mut ways, mut seen) = (Vec::new(), vec![false; nfa.states.len()]);
    for (from, &thread) in threads.iter().enumerate() {
        let mut unseen = vec![(thread, Vec::new())];
        while let Some((state, mut tags)) = unseen.pop() {
            if std::mem::replace(&mut seen[state], true) {
                continue;
            }
            match nfa.states[state] {
                to @ State::Accept => {
                    ways.push(Way { to, from, tags });
                    return Some(ways);
                }
                to @ State::Take { .. } => ways.push(Way { to, from, tags }),
                State::Either(one, other) => unseen.extend([(other, tags.clone()), (one, tags)]),
                State::Tag { group, opens, next } => {
                    tags.insert(0, u8::try_from(2 * group.0 + usize::from(opens)).ok()?);
                    unseen.push((next, tags));
                }
                State::Sees { set, ahead: looks_ahead, member, next } => {
                    if (if looks_ahead { ahead } else { behind } >> set & 1 != 0) == member {
                        unseen.push((next, tags));
                    }
                }
            }
        }
    }
    Some(ways)
}

/// Byte strings end to end, each only once.
#[derive(Default)]
struct Pool {
    bytes: Vec<u8>,
    offsets: BTreeMap<Vec<u8>, usize>,
}

impl Pool {
    fn offset(&mut self, string: Vec<u8>) -> usize {
        *self.offsets.entry(string).or_insert_with_key(|string| {
            self.bytes.extend_from_slice(string);
            self.bytes.len() - string.len()
        })
    }
}
