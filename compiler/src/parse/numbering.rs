//! The groups of a pattern, numbered as .NET does.

use std::collections::BTreeMap;

use super::{Key, Reference};
use crate::resolve::{Group, GroupId};

/// Every group that a pattern defines.
#[derive(Debug)]
pub struct GroupTable<'p> {
    /// Ascending by number, so that an index is a [`GroupId`].
    entries: Vec<Entry<'p>>,
    numbers: BTreeMap<&'p str, u32>,
}

#[derive(Debug)]
pub struct Entry<'p> {
    pub number: u32,
    pub name: Option<&'p str>,
    /// Where the group's first definition stands.
    pub defined_at: usize,
}

impl<'p> GroupTable<'p> {
    /// Numbers keep their places; names then take the lowest free numbers, in order of appearance.
    pub fn new(definitions: &[Reference<'p>]) -> Self {
        let mut entries = BTreeMap::new();
        entries.insert(0, Entry { number: 0, name: None, defined_at: 0 });
        for definition in definitions {
            if let Key::Number(number) = definition.key {
                entries.entry(number).or_insert(Entry { number, name: None, defined_at: definition.span.start });
            }
        }
        let mut numbers = BTreeMap::new();
        let mut number = 1;
        for definition in definitions {
            if let Key::Name(name) = definition.key
                && !numbers.contains_key(name)
            {
                while entries.contains_key(&number) {
                    number += 1;
                }
                numbers.insert(name, number);
                entries.insert(number, Entry { number, name: Some(name), defined_at: definition.span.start });
            }
        }
        Self { entries: entries.into_values().collect(), numbers }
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

    pub fn names(&self) -> impl Iterator<Item = &'p str> {
        self.entries.iter().filter_map(|entry| entry.name)
    }

    pub fn to_groups(&self) -> Vec<Group> {
        let group = |entry: &Entry<'_>| Group {
            number: entry.number,
            name: entry.name.map_or_else(|| entry.number.to_string(), str::to_owned),
        };
        self.entries.iter().map(group).collect()
    }
}
