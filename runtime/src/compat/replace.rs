//! Replacing matches.

use alloc::borrow::Cow;

use smallvec::SmallVec;

use super::captures::Captures;
use super::regex::Regex;
use super::span::Match;
use super::template::pieces;
use crate::Text;

/// Every `compat::Replacer` for `str`, and every `compat::bytes::Replacer` for `[u8]`.
pub trait AnyReplacer<T: Text + ?Sized> {
    fn append(&mut self, captures: &Captures<'_, T>, out: &mut T::Owned);
    fn fixed(&mut self) -> Option<Cow<'_, T>>;
    fn template(&self) -> Option<&T>;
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
        let (mut out, limit) = (Output::new(haystack), if limit == 0 { usize::MAX } else { limit });
        if let Some(fixed) = with.fixed() {
            for found in self.find_iter(haystack).take(limit) {
                fixed.append_to(out.in_place_of(found));
            }
            return out.finish();
        }
        let mut matches = self.captures_iter(haystack);
        let mut found = matches.blank();
        let mut turns = 0..limit;
        let mut next = |found: &mut Captures<'h, T>| turns.next().is_some() && matches.fill(found);
        if let Some(template) = with.template() {
            // Read only once, and only if there is a match.
            let mut read: Option<SmallVec<[_; 16]>> = None;
            while next(&mut found) {
                let out = out.in_place_of(found.get_match());
                for &piece in &*read.get_or_insert_with(|| pieces(template, self.__program().groups).collect()) {
                    found.append(piece, out);
                }
            }
        } else {
            while next(&mut found) {
                with.append(&found, out.in_place_of(found.get_match()));
            }
        }
        out.finish()
    }
}

/// A haystack that is copied as its matches are replaced.
struct Output<'h, T: Text + ?Sized> {
    haystack: &'h T,
    copy: Option<T::Owned>,
    copied: usize,
}

impl<'h, T: Text + ?Sized> Output<'h, T> {
    #[inline]
    fn new(haystack: &'h T) -> Self {
        Self { haystack, copy: None, copied: 0 }
    }

    /// Where to add the replacement for `found`.
    #[inline]
    fn in_place_of(&mut self, found: Match<'h, T>) -> &mut T::Owned {
        let copy = self.copy.get_or_insert_with(|| T::buffer(self.haystack.bytes().len()));
        self.haystack[self.copied..found.start()].append_to(copy);
        self.copied = found.end();
        copy
    }

    #[inline]
    fn finish(self) -> Cow<'h, T> {
        let Some(mut copy) = self.copy else { return Cow::Borrowed(self.haystack) };
        self.haystack[self.copied..self.haystack.bytes().len()].append_to(&mut copy);
        Cow::Owned(copy)
    }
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

            #[inline]
            fn template(&self) -> Option<&$text> {
                self.__template()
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

            /// The template, if it is just that, so that it need not be read again for each match.
            #[doc(hidden)]
            fn __template(&self) -> Option<&$text> {
                None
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

            #[inline]
            fn __template(&self) -> Option<&$text> {
                Some(&self[..])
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
