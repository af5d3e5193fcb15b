//! Writes a word list as the table that the runtime's `word_list` module describes and reads.

use crate::bytes::encode;
use crate::optimise::WordList;
use crate::resolve::Encoding;

/// A word's bytes, and its rank: its place in the order of preference, from 1, and then in 16 bits any marker.
type Ranked = (Vec<u8>, u32);

/// A node yet to be written.
struct Unwritten<'w> {
    /// Sorted, and alike in their first `depth` bytes.
    words: &'w [Ranked],
    depth: usize,
    /// Where its parent wants its offset.
    link: Option<usize>,
}

pub fn trie(list: &WordList, encoding: Encoding) -> Vec<u8> {
    let mut words: Vec<Ranked> = Vec::new();
    for word in &list.words {
        let mut bytes = Vec::new();
        for &c in word {
            bytes.append(&mut encode(c, encoding).unwrap_or_default());
        }
        let place = words.len() as u32 + 1;
        let rank = list.markers.get(words.len()).map_or(place, |marker| place << 16 | marker.0 as u32);
        words.push((bytes, rank));
    }
    words.sort_unstable();
    words.dedup_by(|later, earlier| later.0 == earlier.0);

    let mut table = Vec::new();
    let mut unwritten = vec![Unwritten { words: &words, depth: 0, link: None }];
    while let Some(node) = unwritten.pop() {
        write(&node, &mut table, &mut unwritten);
    }
    table
}

fn write<'w>(node: &Unwritten<'w>, table: &mut Vec<u8>, unwritten: &mut Vec<Unwritten<'w>>) {
    let (Some((first, rank)), Some((last, _))) = (node.words.first(), node.words.last()) else { return };
    if let Some(link) = node.link {
        let offset = table.len() as u32;
        table[link..link + 4].copy_from_slice(&offset.to_le_bytes());
    }
    let (mut depth, deepest) = (node.depth, first.len().min(last.len()).min(node.depth + usize::from(u8::MAX)));
    while depth < deepest && first[depth] == last[depth] {
        depth += 1;
    }
    table.push((depth - node.depth) as u8);
    table.extend_from_slice(&first[node.depth..depth]);

    let ends_here = first.len() == depth;
    table.extend_from_slice(&if ends_here { *rank } else { 0 }.to_le_bytes());
    let longer = &node.words[usize::from(ends_here)..];
    let (Some(lowest), Some(highest)) = (longer.first(), longer.last()) else {
        return table.extend_from_slice(&[1, 0]);
    };
    let (lowest, highest) = (lowest.0[depth], highest.0[depth]);
    table.extend_from_slice(&[lowest, highest]);

    let indexes = table.len();
    table.resize(indexes + 2 * (usize::from(highest - lowest) + 1), 0);
    let mut number: u16 = 0;
    for words in longer.chunk_by(|one, other| one.0[depth] == other.0[depth]) {
        number += 1;
        let index = indexes + 2 * usize::from(words[0].0[depth] - lowest);
        table[index..index + 2].copy_from_slice(&number.to_le_bytes());
        unwritten.push(Unwritten { words, depth: depth + 1, link: Some(table.len()) });
        table.extend_from_slice(&[0; 4]);
    }
}
