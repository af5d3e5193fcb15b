//! The groups of a pattern, numbered as .NET does.

use super::{Key, Reference};
use crate::collections::{Numbering, key_of, sort_by};
use crate::resolve::{Group, GroupId};

/// Every group that a pattern defines.
pub struct GroupTable<'p> {
    /// Ascending by number, so that an index is a [`GroupId`].
    entries: Vec<Entry<'p>>,
    names: Numbering,
    /// The group number of each of `names`.
    numbers: Vec<u32>,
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
        let mut taken = Numbering::default();
        taken.number(&[0]);
        for definition in definitions {
            if let Key::Number(number) = definition.key
                && taken.number(&[number.into()]) == entries.len()
            {
                entries.push(Entry { number, name: None, defined_at: definition.span.start });
            }
        }
        let (mut names, mut numbers) = (Numbering::default(), Vec::new());
        let mut number = 0_u32;
        for definition in definitions {
            if let Key::Name(name) = definition.key
                && names.number(&key_of(name.as_bytes())) == numbers.len()
            {
                number += 1;
                while taken.find(&[number.into()]).is_some() {
                    number += 1;
                }
                numbers.push(number);
                entries.push(Entry { number, name: Some(name), defined_at: definition.span.start });
            }
        }
        sort_by(&mut entries, |one, other| one.number.cmp(&other.number));
        Self { entries, names, numbers }
    }

    pub fn find(&self, key: Key<'_>) -> Option<GroupId> {
        let number = match key {
            Key::Number(number) => number,
            Key::Name(name) => self.numbers[self.names.find(&key_of(name.as_bytes()))?],
        };
        self.entries.binary_search_by_key(&number, |entry| entry.number).ok().map(GroupId)
    }

    pub fn entries(&self) -> &[Entry<'p>] {
        &self.entries
    }

    pub fn names(&self) -> Vec<&'p str> {
        self.entries.iter().filter_map(|entry| entry.name).collect()
    }

    pub fn to_groups(&self) -> Vec<Group> {
        let group = |entry: &Entry<'_>| Group {
            number: entry.number,
            name: entry.name.map_or_else(|| entry.number.to_string(), str::to_owned),
        };
        self.entries.iter().map(group).collect()
    }
}
