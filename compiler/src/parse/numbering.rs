//! The groups of a pattern, numbered as .NET does.

use std::collections::{BTreeMap, BTreeSet};

use super::{Key, Reference};
use crate::terms::GroupId;

/// Every group that a pattern defines.
pub struct GroupTable<'p> {
    /// Ascending by number, so that an index is a [`GroupId`].
    entries: Vec<Entry<'p>>,
    numbers: BTreeMap<&'p str, u32>,
}

pub struct Entry<'p> {
    pub number: u32,
    pub name: Option<&'p str>,
    /// Where the group's first definition stands.
    pub defined_at: usize,
}

impl<'p> GroupTable<'p> {
    /// Numbers keep their places; names then take the lowest free numbers, in order of appearance.
    pub fn new(definitions: &[Reference<'p>]) -> Self {
        let mut entries = vec![Entry { number: 0, name: None, defined_at: 0 }];
        let mut taken = BTreeSet::from([0]);
        for definition in definitions {
            if let Key::Number(number) = definition.key
                && taken.insert(number)
            {
                entries.push(Entry { number, name: None, defined_at: definition.span.start });
            }
        }
        let mut numbers = BTreeMap::new();
        let mut number = 0_u32;
        for definition in definitions {
            if let Key::Name(name) = definition.key
                && !numbers.contains_key(name)
            {
                number += 1;
                while taken.contains(&number) {
                    number += 1;
                }
                numbers.insert(name, number);
                entries.push(Entry { number, name: Some(name), defined_at: definition.span.start });
            }
        }
        entries.sort_by_key(|entry| entry.number);
        Self { entries, numbers }
    }

    pub fn find(&self, key: Key<'_>) -> Option<GroupId> {
        let number = match key {
            Key::Number(number) => number,
            Key::Name(name) => *self.numbers.get(name)?,
        };
        self.entries.binary_search_by_key(&number, |entry| entry.number).ok().map(GroupId)
    }

    pub fn entries(&self) -> &[Entry<'p>] {
        &self.entries
    }

    pub fn names(&self) -> Vec<&'p str> {
        self.entries.iter().filter_map(|entry| entry.name).collect()
    }
}
