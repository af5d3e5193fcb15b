//! The tables that a pattern's matchers share.

use std::collections::BTreeMap;

use crate::bytes::{ByteSet, Leads};
use crate::charset::{CharSet, Segment};
use crate::resolve::{Direction, Encoding};

/// An index into [`Tables::classes`].
#[derive(Clone, Copy)]
pub struct ClassId(pub usize);

/// An index into [`Tables::tries`].
#[derive(Clone, Copy)]
pub struct TrieId(pub usize);

/// A set of characters as the runtime tests it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Class {
    /// The bytes that are members, or start only members. If the class is wide, continuation bytes too.
    pub inside: ByteSet,
    /// The bytes that start both members and others.
    pub undecided: ByteSet,
    /// The members longer than a byte.
    pub wide: Vec<Segment>,
}

impl Class {
    /// A class that takes each byte for a character.
    pub fn of_bytes(inside: ByteSet) -> Self {
        Self { inside, undecided: ByteSet::EMPTY, wide: Vec::new() }
    }
}

#[derive(Default)]
pub struct Tables {
    pub classes: Vec<Class>,
    pub tries: Vec<Vec<u8>>,
    class_ids: BTreeMap<Class, ClassId>,
}

impl Tables {
    pub fn class(&mut self, set: &CharSet, encoding: Encoding) -> ClassId {
        if set.is_ascii() || encoding == Encoding::Bytes {
            return self.byte_class(ByteSet::leading(set, Direction::Forward, encoding));
        }
        let leads = Leads::of(set);
        let inside = ByteSet(set.ascii(), 0).union(leads.only).union(ByteSet::CONTINUATIONS);
        self.intern(Class { inside, undecided: leads.some.difference(leads.only), wide: set.segments().to_vec() })
    }

    pub fn byte_class(&mut self, inside: ByteSet) -> ClassId {
        self.intern(Class::of_bytes(inside))
    }

    pub fn trie(&mut self, trie: Vec<u8>) -> TrieId {
        TrieId(self.tries.iter().position(|known| *known == trie).unwrap_or_else(|| {
            self.tries.push(trie);
            self.tries.len() - 1
        }))
    }

    fn intern(&mut self, class: Class) -> ClassId {
        *self.class_ids.entry(class).or_insert_with_key(|class| {
            self.classes.push(class.clone());
            ClassId(self.classes.len() - 1)
        })
    }
}
