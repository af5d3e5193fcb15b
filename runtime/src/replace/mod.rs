//! Building a text with its matches replaced.

mod replacer;

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::borrow::Borrow;

pub(crate) use replacer::{Closure, Substitute};
pub use replacer::{NoExpand, Replacer};

use crate::engine::Log;
use crate::searcher::Searcher;
use crate::{Match, Text};

/// Replaces the first `count` matches that `searcher` finds.
pub(crate) fn replace<'t, T: Text + ?Sized>(
    searcher: &mut Searcher<'t, T>,
    count: usize,
    substitute: impl Substitute<'t, T>,
) -> Cow<'t, T> {
    let Ok(replaced) = try_replace(searcher, count, substitute);
    replaced
}

/// The same, as far as the first substitute that fails.
pub(crate) fn try_replace<'t, T: Text + ?Sized, E>(
    searcher: &mut Searcher<'t, T>,
    count: usize,
    mut substitute: impl Substitute<'t, T, E>,
) -> Result<Cow<'t, T>, E> {
    let (text, backward) = (searcher.text, searcher.program.backward);
    let mut found = searcher.blank_match();
    let mut matches = Matches { searcher, left: count, with_groups: substitute.needs_groups() };
    if !matches.next_into(&mut found) {
        return Ok(Cow::Borrowed(text));
    }

    let mut out = T::buffer(text.bytes().len());
    let mut copied = 0;
    if backward {
        // Substitutes are made in the order of the search, last first, and then put together in the order of the text.
        let (mut made, mut edits) = (T::buffer(0), Vec::new());
        loop {
            let from = made.borrow().bytes().len();
            substitute.append(&found, &mut made)?;
            edits.push((found.range(), from..made.borrow().bytes().len()));
            if !matches.next_into(&mut found) {
                break;
            }
        }
        for (old, new) in edits.into_iter().rev() {
            text[copied..old.start].append_to(&mut out);
            made.borrow()[new].append_to(&mut out);
            copied = old.end;
        }
    } else {
        loop {
            text[copied..found.start()].append_to(&mut out);
            substitute.append(&found, &mut out)?;
            copied = found.end();
            if !matches.next_into(&mut found) {
                break;
            }
        }
    }
    text[copied..text.bytes().len()].append_to(&mut out);
    Ok(Cow::Owned(out))
}

/// The matches to replace.
struct Matches<'c, 't, T: ?Sized> {
    searcher: &'c mut Searcher<'t, T>,
    left: usize,
    with_groups: bool,
}

impl<'t, T: Text + ?Sized> Matches<'_, 't, T> {
    /// Overwrites `found` with the next match, if there is one.
    #[inline]
    fn next_into(&mut self, found: &mut Match<'t, T>) -> bool {
        if self.left == 0 {
            return false;
        }
        self.left -= 1;
        if self.with_groups {
            found.log = Log::wanted();
            self.searcher.fill(found)
        } else {
            self.searcher.next_span().map(|span| found.set_span(span)).is_some()
        }
    }
}
