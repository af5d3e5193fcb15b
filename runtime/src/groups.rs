//! Finding a group by its number or name.

use alloc::string::String;
use core::fmt;

/// A group's number and name.
pub(crate) type Label = (usize, &'static str);

/// The position of the group with this number.
#[inline]
pub(crate) const fn index_of_number(groups: &[Label], number: usize) -> Option<usize> {
    if number < groups.len() && groups[number].0 == number { Some(number) } else { search_past_gaps(groups, number) }
}

const fn search_past_gaps(groups: &[Label], number: usize) -> Option<usize> {
    let (mut low, mut high) = (0, groups.len());
    while low < high {
        let middle = low.midpoint(high);
        if groups[middle].0 < number { low = middle + 1 } else { high = middle }
    }
    if low < groups.len() && groups[low].0 == number { Some(low) } else { None }
}

/// What picks a group in [`Match::group`](crate::Match::group): its number or its name. This trait is sealed.
pub trait GroupKey: Sealed {}

impl GroupKey for usize {}
impl GroupKey for &str {}
impl GroupKey for &String {}

pub trait Sealed {
    fn index_in(&self, groups: &[Label]) -> Option<usize>;
}

impl Sealed for usize {
    #[inline]
    fn index_in(&self, groups: &[Label]) -> Option<usize> {
        index_of_number(groups, *self)
    }
}

impl Sealed for &str {
    #[inline]
    fn index_in(&self, groups: &[Label]) -> Option<usize> {
        groups.iter().position(|(_, name)| name == self)
    }
}

impl Sealed for &String {
    #[inline]
    fn index_in(&self, groups: &[Label]) -> Option<usize> {
        self.as_str().index_in(groups)
    }
}

#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn no_such_group(key: &dyn fmt::Display, groups: &[Label]) -> ! {
    panic!("the pattern has no group `{key}`; its groups are {}", Listing(groups))
}

/// Shows groups as `0, 1, 2 (year)`.
struct Listing<'a>(&'a [Label]);

impl fmt::Display for Listing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (number, name) in self.0 {
            let separator = if *number == 0 { "" } else { ", " };
            write!(f, "{separator}{number}")?;
            if is_named(name) {
                write!(f, " ({name})")?;
            }
        }
        Ok(())
    }
}

/// Whether `name` is more than a group's number.
pub(crate) const fn is_named(name: &str) -> bool {
    !matches!(name.as_bytes(), [b'0'..=b'9', ..])
}
