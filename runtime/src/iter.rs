//! The iterators that other types' methods return.
//!
//! All are fused. Those that search borrow the text, never the regex.

use core::fmt;
use core::iter::FusedIterator;

pub use crate::extract::ExtractIter;
pub use crate::results::{Captures, Groups, SetMatchesIntoIter, SetMatchesIter};
use crate::searcher::Searcher;
pub use crate::split::Split;
use crate::{Capture, LimitError, Match, Text};

/// The span of each match. Made by [`Regex::find_iter`](crate::Regex::find_iter).
#[must_use = "iterators are lazy"]
pub struct FindIter<'t, T: ?Sized = str>(pub(crate) Searcher<'t, T>);

impl<'t, T: Text + ?Sized> Iterator for FindIter<'t, T> {
    type Item = Capture<'t, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_span().map(|span| Capture::new(self.0.text, span))
    }
}

/// Each match with its groups. Made by [`Regex::captures_iter`](crate::Regex::captures_iter).
#[must_use = "iterators are lazy"]
pub struct CapturesIter<'t, T: ?Sized = str>(pub(crate) Searcher<'t, T>);

impl<'t, T: Text + ?Sized> Iterator for CapturesIter<'t, T> {
    type Item = Match<'t, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_match()
    }

    /// Fills each `Match` in place and hands it straight on, since a trip through an `Option` would copy it again.
    #[inline]
    fn fold<A, F: FnMut(A, Self::Item) -> A>(mut self, mut total: A, mut f: F) -> A {
        loop {
            let mut found = self.0.blank_match();
            if !self.0.fill(&mut found) {
                return total;
            }
            total = f(total, found);
        }
    }
}

/// An iterator that ends when its search does, be it for lack of matches or at a limit.
mod sealed {
    pub trait Searching: Iterator {
        fn within_limits(&self) -> Result<(), crate::LimitError>;
    }
}
pub(crate) use sealed::Searching;

macro_rules! impl_for_searcher_wrapper {
    ($($name:ident),*) => {$(
        impl<T: Text + ?Sized> FusedIterator for $name<'_, T> {}

        impl<T: Text + ?Sized> Searching for $name<'_, T> {
            fn within_limits(&self) -> Result<(), LimitError> {
                self.0.within_limits()
            }
        }

        impl<T: ?Sized> Clone for $name<'_, T> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<T: ?Sized> fmt::Debug for $name<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("pattern", &self.0.program.pattern).finish_non_exhaustive()
            }
        }
    )*};
}
impl_for_searcher_wrapper!(FindIter, CapturesIter);

/// An iterator of a [`LimitedRegex`](crate::LimitedRegex): the items of `I`, then one error if a limit was reached.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Limited<I> {
    items: I,
    ended: bool,
}

impl<I> Limited<I> {
    pub(crate) fn new(items: I) -> Self {
        Self { items, ended: false }
    }
}

impl<I: Searching> Iterator for Limited<I> {
    type Item = Result<I::Item, LimitError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.ended {
            return None;
        }
        let item = self.items.next();
        self.ended = item.is_none();
        item.map(Ok).or_else(|| self.items.within_limits().err().map(Err))
    }
}

impl<I: Searching> FusedIterator for Limited<I> {}
