//! Sets of characters.
//!
//! Beyond ASCII a set is a list of segments, each holding the characters of some general categories. That form is
//! closed under the set operations, and `\w` is one segment where it would be some 800 ranges.

use ironrex_unicode::{ALL, Categories, category};

/// One past the last code point.
const END: u32 = 0x11_0000;

/// The characters of `categories` from `start` up to the next segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Segment {
    /// The first code point that the segment covers.
    pub start: u32,
    /// Which of the covered characters belong to the set.
    pub categories: Categories,
}

/// A set of code points, or of bytes where one byte is one character.
///
/// Equal sets can differ in form. So [`is_empty`](Self::is_empty), `==` and the tests built on them are proofs when
/// they say yes, and mean "not known" when they say no.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CharSet {
    ascii: u128,
    /// Ascending from U+0080 or later; neighbours differ in their categories, and the first has some.
    wide: Vec<Segment>,
}

impl CharSet {
    /// Every character.
    pub fn any() -> Self {
        Self::range(0, END - 1)
    }

    /// Just `c`.
    pub fn single(c: u32) -> Self {
        Self::range(c, c)
    }

    /// The ASCII characters whose bits are set.
    pub fn from_ascii(ascii: u128) -> Self {
        Self { ascii, wide: Vec::new() }
    }

    /// The characters `first..=last`, where `first <= last <= 0x10FFFF`.
    pub fn range(first: u32, last: u32) -> Self {
        let mut set = Self::from_ascii(if first < 128 { !0 << first & !0 >> (127 - last.min(127)) } else { 0 });
        if last >= 128 {
            set.push(first.max(128), last + 1, ALL);
            set.push(last + 1, END, 0);
        }
        set
    }

    /// The union of inclusive ranges, in any order.
    pub fn from_ranges(mut ranges: Vec<(u32, u32)>) -> Self {
        ranges.sort_unstable();
        let mut set = Self::default();
        let mut covered = 128;
        for (first, last) in ranges {
            if first < 128 {
                set.ascii |= Self::range(first, last.min(127)).ascii;
            }
            if last >= covered {
                set.push(covered, first, 0);
                set.push(first.max(covered), last + 1, ALL);
                covered = last + 1;
            }
        }
        set.push(covered, END, 0);
        set
    }

    /// The characters of some general categories.
    pub fn of_categories(categories: Categories) -> Self {
        let mut set = Self::default();
        for c in 0..128 {
            set.ascii |= u128::from(category(c) & categories != 0) << c;
        }
        set.push(128, END, categories);
        set
    }

    /// The characters in either set.
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |ours, theirs| ours | theirs)
    }

    /// The characters in any of the sets. Takes `n log n` time, where adding one by one could take `n²`.
    pub fn union_of<'s>(sets: impl IntoIterator<Item = &'s Self>) -> Self {
        fn unite(sets: &[&CharSet]) -> CharSet {
            match sets {
                [] => CharSet::default(),
                [only] => (*only).clone(),
                _ => unite(&sets[..sets.len() / 2]).union(&unite(&sets[sets.len() / 2..])),
            }
        }
        let (mut ascii, mut wide) = (0, Vec::new());
        for set in sets {
            ascii |= set.ascii;
            if !set.is_ascii() {
                wide.push(set);
            }
        }
        Self { ascii, ..unite(&wide) }
    }

    /// The characters in both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, |ours, theirs| ours & theirs)
    }

    /// The characters of this set that `other` lacks.
    pub fn difference(&self, other: &Self) -> Self {
        self.combine(other, |ours, theirs| ours & !theirs)
    }

    /// The characters that this set lacks.
    pub fn complement(&self) -> Self {
        Self::any().difference(self)
    }

    /// Whether `c` is in the set.
    pub fn contains(&self, c: u32) -> bool {
        if c < 128 {
            return self.ascii >> c & 1 != 0;
        }
        self.categories_at(c) & category(c) != 0
    }

    /// The categories of the segment that covers `c`, which lies beyond ASCII.
    pub fn categories_at(&self, c: u32) -> Categories {
        let after = self.wide.partition_point(|segment| segment.start <= c);
        if after > 0 { self.wide[after - 1].categories } else { 0 }
    }

    /// Whether the set is known to hold nothing.
    pub fn is_empty(&self) -> bool {
        self.ascii == 0 && self.wide.is_empty()
    }

    /// Whether the set is known to hold nothing beyond ASCII.
    pub fn is_ascii(&self) -> bool {
        self.wide.is_empty()
    }

    /// Whether the sets are known to share nothing.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.ascii & other.ascii == 0 && (self.is_ascii() || other.is_ascii() || self.intersection(other).is_empty())
    }

    /// Whether `other` is known to hold all of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.ascii & !other.ascii == 0 && (self.is_ascii() || self.difference(other).is_empty())
    }

    /// The ASCII members, a bit each.
    pub fn ascii(&self) -> u128 {
        self.ascii
    }

    /// The members beyond ASCII.
    pub fn segments(&self) -> &[Segment] {
        &self.wide
    }

    /// The inclusive ranges beyond ASCII that hold members, each with the categories of its members.
    pub fn wide_ranges(&self) -> impl Iterator<Item = (u32, u32, Categories)> {
        let end = |index: usize| self.wide.get(index + 1).map_or(END, |next| next.start);
        let occupied = self.wide.iter().enumerate().filter(|(_, segment)| segment.categories != 0);
        occupied.map(move |(index, segment)| (segment.start, end(index) - 1, segment.categories))
    }

    /// All members in ascending order, if there are known to be at most `limit`.
    pub fn members(&self, limit: usize) -> Option<Vec<u32>> {
        let mut room = limit.checked_sub(self.ascii.count_ones() as usize)?;
        let mut members = Vec::new();
        let mut ascii = self.ascii;
        while ascii != 0 {
            members.push(ascii.trailing_zeros());
            ascii &= ascii - 1;
        }
        if !self.is_ascii() {
            for (first, last, _) in self.wide_ranges() {
                room = room.checked_sub((last - first) as usize + 1)?;
                for c in first..=last {
                    if self.contains(c) {
                        members.push(c);
                    }
                }
            }
        }
        Some(members)
    }

    /// The only member, if there is known to be exactly one.
    pub fn as_single(&self) -> Option<u32> {
        match self.wide[..] {
            [] if self.ascii.is_power_of_two() => Some(self.ascii.trailing_zeros()),
            [Segment { start, categories: ALL }, Segment { start: end, categories: 0 }] => {
                (self.ascii == 0 && end == start + 1).then_some(start)
            }
            _ => None,
        }
    }

    fn combine(&self, other: &Self, operation: fn(u128, u128) -> u128) -> Self {
        let mut set = Self::from_ascii(operation(self.ascii, other.ascii));
        if self.is_ascii() && other.is_ascii() {
            return set;
        }
        let (mut ours, mut theirs) = (&self.wide[..], &other.wide[..]);
        let (mut our_categories, mut their_categories) = (0, 0);
        let next_start = |segments: &[Segment]| if let [next, ..] = segments { next.start } else { END };
        let mut start = next_start(ours).min(next_start(theirs));
        while start < END {
            if next_start(ours) == start {
                (our_categories, ours) = (ours[0].categories, &ours[1..]);
            }
            if next_start(theirs) == start {
                (their_categories, theirs) = (theirs[0].categories, &theirs[1..]);
            }
            let end = next_start(ours).min(next_start(theirs));
            set.push(start, end, operation(our_categories.into(), their_categories.into()) as Categories & ALL);
            start = end;
        }
        set
    }

    /// Appends the segment `start..end`. A short one that turns out full or empty is stored as such.
    fn push(&mut self, start: u32, end: u32, mut categories: Categories) {
        const SHORT: u32 = 256;
        if start >= end {
            return;
        }
        if categories != 0 && categories != ALL && end - start <= SHORT {
            let present = (start..end).fold(0, |present, c| present | category(c));
            if present & categories == 0 {
                categories = 0;
            } else if present & !categories == 0 {
                categories = ALL;
            }
        }
        if self.wide.last().map_or(0, |last| last.categories) != categories {
            self.wide.push(Segment { start, categories });
        }
    }
}
