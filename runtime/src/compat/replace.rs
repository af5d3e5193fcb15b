//! Replacing matches.

use alloc::borrow::Cow;
use core::ops::Range;

use super::captures::Captures;
use super::regex::Regex;
use super::span::Match;
use crate::Text;

/// Every `compat::Replacer` for `str`, and every `compat::bytes::Replacer` for `[u8]`.
pub trait AnyReplacer<T: Text + ?Sized> {
    fn append(&mut self, captures: &Captures<'_, T>, out: &mut T::Owned);
    fn fixed(&mut self) -> Option<Cow<'_, T>>;
}

impl<T: Text + ?Sized> Regex<T> {
    /// The haystack with its first match replaced, or borrowed if there is none. `with` is a
    /// [`Replacer`](super::Replacer), or for `[u8]` a [`bytes::Replacer`](super::bytes::Replacer).
    #[inline]
    pub fn replace<'h, R: AnyReplacer<T>>(&self, haystack: &'h T, with: R) -> Cow<'h, T> {
        self.replacen(haystack, 1, with)
    }

    /// Like [`replace`](Self::replace), for every match.
    ///
    /// ```
    /// use ironrex::compat::{Captures, NoExpand, regex};
    ///
    /// let pair = regex!(r"(?<key>\w+)=(\w+)");
    /// assert_eq!(pair.replace_all("a=1 b=2", "$2=$key"), "1=a 2=b");
    /// assert_eq!(pair.replace_all("a=1 b=2", NoExpand("$2")), "$2 $2");
    /// assert_eq!(pair.replace_all("a=1 b=2", |pair: &Captures| pair["key"].to_uppercase()), "A B");
    /// ```
    #[inline]
    pub fn replace_all<'h, R: AnyReplacer<T>>(&self, haystack: &'h T, with: R) -> Cow<'h, T> {
        self.replacen(haystack, 0, with)
    }

    /// Like [`replace`](Self::replace), for the first `limit` matches, or for all if `limit` is 0.
    pub fn replacen<'h, R: AnyReplacer<T>>(&self, haystack: &'h T, limit: usize, mut with: R) -> Cow<'h, T> {
        if let Some(fixed) = with.fixed() {
            return replace(haystack, limit, self.find_iter(haystack), Match::range, |_, out| fixed.append_to(out));
        }
        let range = |captures: &Captures<'_, T>| captures.get_match().range();
        replace(haystack, limit, self.captures_iter(haystack), range, |captures, out| with.append(captures, out))
    }
}

/// `haystack` with each of the first `limit` items of `found` replaced by what `append` adds. A limit of 0 means all.
#[inline]
fn replace<'h, T: Text + ?Sized, M>(
    haystack: &'h T,
    limit: usize,
    found: impl Iterator<Item = M>,
    range: impl Fn(&M) -> Range<usize>,
    mut append: impl FnMut(&M, &mut T::Owned),
) -> Cow<'h, T> {
    let (length, mut copied, mut out) = (haystack.bytes().len(), 0, None);
    for found in found.take(if limit == 0 { usize::MAX } else { limit }) {
        let (range, out) = (range(&found), out.get_or_insert_with(|| T::buffer(length)));
        haystack[copied..range.start].append_to(out);
        append(&found, out);
        copied = range.end;
    }
    let Some(mut out) = out else { return Cow::Borrowed(haystack) };
    haystack[copied..length].append_to(&mut out);
    Cow::Owned(out)
}

/// Defines `Replacer` and all that names it, for one kind of haystack. A user's `impl Replacer` must mean the trait of
/// the module that it came from, and a trait can have no alias.
///
/// It takes the haystack's type, its owned form, and the types that are templates, each after its `const` parameters.
macro_rules! replacers {
    ($text:ty, $owned:ty, $([$($length:ident)?] $template:ty),*) => {
        impl<R: Replacer> $crate::compat::replace::AnyReplacer<$text> for R {
            #[inline]
            fn append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                self.replace_append(captures, out);
            }

            #[inline]
            fn fixed(&mut self) -> Option<Cow<'_, $text>> {
                self.no_expansion()
            }
        }

        /// What replaces a match: a template as [`Captures::expand`] reads it, [`NoExpand`], a closure of `&Captures`,
        /// or a type of your own.
        pub trait Replacer {
            /// Adds the replacement for one match to `out`.
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned);

            /// The replacement, if it is the same for every match. The search then need not find groups.
            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                None
            }

            /// A replacer that borrows this one, so that it can be used again.
            fn by_ref(&mut self) -> ReplacerRef<'_, Self> {
                ReplacerRef(self)
            }
        }

        $(impl$(<const $length: usize>)? Replacer for $template {
            #[inline]
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                captures.expand(&self[..], out);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                (!AsRef::<[u8]>::as_ref(&self[..]).contains(&b'$')).then_some(Cow::Borrowed(&self[..]))
            }
        })*

        impl<F: FnMut(&Captures<'_>) -> T, T: AsRef<$text>> Replacer for F {
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                $crate::text::Sealed::append_to(self(captures).as_ref(), out);
            }
        }

        /// A borrowed replacer, from [`Replacer::by_ref`].
        #[derive(Debug)]
        pub struct ReplacerRef<'a, R: ?Sized>(&'a mut R);

        impl<R: Replacer + ?Sized> Replacer for ReplacerRef<'_, R> {
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                self.0.replace_append(captures, out);
            }

            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                self.0.no_expansion()
            }
        }

        /// A replacement in which `$` means nothing special.
        #[derive(Clone, Debug)]
        pub struct NoExpand<'s>(pub &'s $text);

        impl Replacer for NoExpand<'_> {
            fn replace_append(&mut self, _: &Captures<'_>, out: &mut $owned) {
                $crate::text::Sealed::append_to(self.0, out);
            }

            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                Some(Cow::Borrowed(self.0))
            }
        }
    };
}
pub(super) use replacers;
