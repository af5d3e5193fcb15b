//! From the ranges of `regex-syntax` to sets that lean on general categories.
//!
//! `\w` is some 800 ranges, but only a few categories with five exceptions. In that form it is quick to compare here
//! and to test at run time. The form never changes the members, even if the two crates' Unicode versions differ.

use std::collections::BTreeMap;
use std::sync::{LazyLock, Mutex, PoisonError};

use ironrex_unicode::{CATEGORY_NAMES, astral_category_starts, category};
use regex_syntax::hir::{ClassBytes, ClassUnicode};

use crate::charset::CharSet;

/// Inclusive ranges in ascending order.
type Ranges = Vec<(u32, u32)>;

/// Up to this many ranges beyond ASCII are kept as they are.
const FEW_RANGES: usize = 4;

pub fn of_bytes(class: &ClassBytes) -> CharSet {
    CharSet::from_ranges(class.iter().map(|range| (range.start().into(), range.end().into())).collect())
}

pub fn of_chars(class: &ClassUnicode) -> CharSet {
    let wide = class.iter().filter(|range| !range.end().is_ascii()).take(FEW_RANGES + 1).count();
    if wide <= FEW_RANGES { CharSet::from_ranges(ranges(class)) } else { shared(class).clone() }
}

/// The set for `class`, which is worked out once in a process.
pub fn shared(class: &ClassUnicode) -> &'static CharSet {
    static KNOWN: Mutex<BTreeMap<Ranges, &CharSet>> = Mutex::new(BTreeMap::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    known.entry(ranges(class)).or_insert_with_key(|ranges| Box::leak(Box::new(smallest_form(ranges))))
}

fn ranges(class: &ClassUnicode) -> Ranges {
    class.iter().map(|range| (range.start().into(), range.end().into())).collect()
}

fn smallest_form(ranges: &Ranges) -> CharSet {
    let plain = CharSet::from_ranges(ranges.clone());
    let (mut categories, mut added, mut removed) = (0, Ranges::new(), Ranges::new());
    for (index, [outside, inside]) in split_by_category(ranges).iter_mut().enumerate() {
        if outside.len() < inside.len() {
            categories |= 1 << index;
            removed.append(outside);
        } else {
            added.append(inside);
        }
    }
    removed.push((0, 127));
    let wide = CharSet::of_categories(categories).difference(&CharSet::from_ranges(removed));
    let by_category = wide.union(&CharSet::from_ranges(added)).union(&CharSet::from_ascii(plain.ascii()));
    if by_category.segments().len() < plain.segments().len() { by_category } else { plain }
}

/// For each category, its stretches beyond ASCII that lie outside `ranges`, and those that lie inside.
fn split_by_category(mut ranges: &[(u32, u32)]) -> [[Ranges; 2]; CATEGORY_NAMES.len()] {
    let mut split: [[Ranges; 2]; CATEGORY_NAMES.len()] = Default::default();
    for run in CATEGORY_STARTS.windows(2) {
        let (mut first, end) = (run[0], run[1]);
        let sides = &mut split[category(first).trailing_zeros() as usize];
        while first < end {
            while let [(_, last), later @ ..] = ranges
                && *last < first
            {
                ranges = later;
            }
            let (is_inside, change) = match ranges.first() {
                Some(&(start, last)) if start <= first => (true, last + 1),
                Some(&(start, _)) => (false, start),
                None => (false, end),
            };
            sides[usize::from(is_inside)].push((first, change.min(end) - 1));
            first = change;
        }
    }
    split
}

/// Where each run of one category beyond ASCII starts, and then where the last one ends.
static CATEGORY_STARTS: LazyLock<Vec<u32>> = LazyLock::new(|| {
    let (mut starts, mut previous) = (Vec::new(), 0);
    for c in (0x80..0x1_0000).chain(astral_category_starts()) {
        if std::mem::replace(&mut previous, category(c)) != previous {
            starts.push(c);
        }
    }
    starts.push(0x11_0000);
    starts
});
