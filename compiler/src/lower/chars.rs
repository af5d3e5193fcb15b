//! Steps for single characters, literals and anchors.

use super::{Lowering, Rest};
use crate::bytes::{ByteSet, Masked, columns, spellings};
use crate::charset::CharSet;
use crate::lower::steps::{Chars, Label, Test, Value, Width};
use crate::lower::trie::trie;
use crate::lower::variables::Purpose;
use crate::optimise::{Kind, Node, WordList};
use crate::resolve::{Anchor, Direction, Encoding, Utf8Side};

/// A set this small is compared member by member, which spares a table.
const FEW_MEMBERS: usize = 4;

impl Lowering<'_> {
    /// Adds the characters with which `parts` begin, and tells how many there are. Neighbours that are literal bytes,
    /// perhaps with some bits ignored, are compared at once.
    pub(super) fn leading_chars(&mut self, parts: &[Node], fail: Label) -> usize {
        let mut literal = Vec::new();
        let mut count = 0;
        while let Some(Kind::Char(set)) = parts.get(count).map(Node::kind) {
            count += 1;
            if let Some(mut bytes) = as_masked_bytes(set, self.encoding) {
                if self.direction == Direction::Backward {
                    bytes.reverse();
                }
                literal.append(&mut bytes);
            } else {
                self.literal(&mut literal, fail);
                let test = self.one_char(set, self.direction);
                self.check(test, fail);
            }
        }
        self.literal(&mut literal, fail);
        self.spend(count);
        count
    }

    /// Adds tests for `bytes`, which are in the order of matching, and empties it.
    fn literal(&mut self, bytes: &mut Vec<Masked>, fail: Label) {
        let longest = if bytes.iter().all(|byte| byte.bits == 0) { usize::MAX } else { 8 };
        for piece in bytes.chunks(longest) {
            let mut piece = piece.to_vec();
            if self.direction == Direction::Backward {
                piece.reverse();
            }
            self.check(Test::Literal(self.direction, piece), fail);
        }
        bytes.clear();
    }

    /// The cheapest test that takes one member of `set`.
    pub(super) fn one_char(&mut self, set: &CharSet, direction: Direction) -> Test {
        if let Some(bytes) = as_masked_bytes(set, self.encoding) {
            return Test::Literal(direction, bytes);
        }
        if set.is_ascii() || self.encoding == Encoding::Bytes {
            if let [(first, last)] = ByteSet::leading(set, direction, self.encoding).ranges()[..] {
                return Test::ByteWithin(direction, first, last);
            }
        } else if let Some(spellings) = spellings(set, FEW_MEMBERS, self.encoding) {
            let mut tests = Vec::new();
            for spelling in &spellings {
                let mut bytes = Vec::new();
                for &value in spelling {
                    bytes.push(Masked { bits: 0, value });
                }
                tests.push(Test::Literal(direction, bytes));
            }
            return Test::Any(tests);
        }
        Test::Chars(direction, self.chars(set, false), 1)
    }

    pub(super) fn chars(&mut self, set: &CharSet, vectors: bool) -> Chars {
        let class = self.tables.class(set, self.encoding);
        let table = &self.tables.classes[class.0];
        let width = match (table.wide.is_empty(), table.undecided.is_empty()) {
            (true, _) => Width::Byte,
            (false, true) => Width::ByFirstByte,
            (false, false) => Width::Decoded,
        };
        Chars { class, width, vectors: vectors && self.direction == Direction::Forward }
    }

    pub(super) fn word_list(&mut self, node: &Node, list: &WordList, fail: Label, rest: Rest) -> Label {
        let trie = self.tables.trie(trie(list, self.encoding));
        let checkpoint = self.checkpoint(Purpose::WordStart, rest.writes || node.facts().writes);
        let rank = self.save(Purpose::WordRank, Value::Number(0));
        let gap = list.gap.as_ref().map(|(set, stand_in)| (self.tables.class(set, self.encoding), *stand_in));
        let next_word = self.here();
        self.spend(node.facts().max.unwrap_or(0));
        self.check_limits();
        self.check(Test::Word(trie, list.case, rank, gap), fail);
        self.capture_marker(&list.markers, rank);
        let again = self.label();
        self.cold(again, |this| {
            this.restore(checkpoint);
            this.goto(next_word);
        })
    }

    pub(super) fn anchor(&mut self, anchor: Anchor, fail: Label) -> Label {
        self.uses.origin |= anchor == Anchor::SearchStart;
        self.uses.trail |= matches!(anchor, Anchor::FirstPass(_));
        let Anchor::Utf8Side(Utf8Side { set, side, is_member }) = anchor else {
            return self.check(Test::Anchor(anchor), fail);
        };
        let test = Test::SeesUtf8(side, self.tables.class(set, Encoding::Utf8));
        self.check(if is_member { test } else { Test::Not(Box::new(test)) }, fail)
    }
}

/// The set as bytes with some bits ignored, if that describes it exactly: `[aA]` or `[жЖ]`, but not `[kKK]`.
fn as_masked_bytes(set: &CharSet, encoding: Encoding) -> Option<Vec<Masked>> {
    if let Some(c @ ..128) = set.as_single() {
        return Some(vec![Masked { bits: 0, value: c as u8 }]);
    }
    let spellings = spellings(set, FEW_MEMBERS, encoding)?;
    let length = spellings.first()?.len();
    let (mut bytes, mut described) = (Vec::new(), 1);
    for column in &columns(&spellings) {
        let masked = column.as_masked();
        described *= u64::from(masked.len());
        bytes.push(masked);
    }
    (spellings.iter().all(|spelling| spelling.len() == length) && described == spellings.len() as u64).then_some(bytes)
}
