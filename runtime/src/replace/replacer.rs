//! The kinds of value that can stand in for a match.

use alloc::{borrow::Cow, string::String, vec::Vec};
use core::convert::Infallible;

use crate::engine::Program;
use crate::template::Parsed;
use crate::{Match, Template, Text, bytes};

/// What [`Regex::replace`](crate::Regex::replace) and its kin put in place of a match. This trait is sealed.
///
/// | Value | Inserts |
/// |---|---|
/// | `&str`, `String`, `&String`, `Cow<str>` | the template, with the substitutions below |
/// | [`Template`] | the same, checked while compiling |
/// | [`NoExpand`] | the text as it is |
/// | a closure of `&Match` | the text that it returns, as it is |
///
/// A closure that returns a piece of the text goes to [`replace_all_with`](crate::Regex::replace_all_with), and one that
/// can fail to [`try_replace_all`](crate::Regex::try_replace_all).
///
/// A [`bytes`] regex takes `&[u8]`, `&[u8; N]`, `Vec<u8>`, `&Vec<u8>`, `Cow<[u8]>`, [`bytes::NoExpand`] or a closure.
///
/// | Substitution | Inserts |
/// |---|---|
/// | `$1`, `${1}`, `${name}` | the group's last capture, or nothing if it did not take part |
/// | `$0`, `$&` | the whole match |
/// | `$+` | the highest-numbered group |
/// | `` $` ``, `$'` | all the text before the match, or after it |
/// | `$_` | the whole text |
/// | `$$` | `$` |
///
/// Anything else stays as it is, as in .NET. That includes `$name` without braces, and a group that does not exist.
///
/// ```
/// use ironrex::{Match, NoExpand, regex};
///
/// let number = regex!(r"\d+");
/// assert_eq!(number.replace("5 each", "$$$0"), "$5 each");
/// assert_eq!(number.replace("5 each", NoExpand("$0")), "$0 each");
/// assert_eq!(number.replace("5 each", |m: &Match| m[0].repeat(2)), "55 each");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot replace a match in `{T}`",
    label = "expected a template, `NoExpand(…)`, or a closure such as `|m: &Match| …` that returns text",
    note = "`try_replace_all` takes a closure that returns a `Result`",
    note = "`replace_all_with` takes a closure that needs no annotation and may return a piece of the text"
)]
pub trait Replacer<T: Text + ?Sized = str>: Sealed<T> {}

pub trait Sealed<T: Text + ?Sized> {
    /// Does the work that all matches of one call share.
    fn prepare<'t>(&mut self, program: &Program) -> impl Substitute<'t, T>;
}

/// A replacer that is ready for one pattern's matches.
pub trait Substitute<'t, T: Text + ?Sized, E = Infallible> {
    /// Whether [`Self::append`] reads any group but 0.
    fn needs_groups(&self) -> bool;
    fn append(&mut self, found: &Match<'t, T>, out: &mut T::Owned) -> Result<(), E>;
}

macro_rules! impl_for_templates {
    ($text:ty: $($template:ty $(where $length:ident)?),*) => {$(
        impl$(<const $length: usize>)? Replacer<$text> for $template {}

        impl$(<const $length: usize>)? Sealed<$text> for $template {
            #[inline]
            fn prepare<'t>(&mut self, program: &Program) -> impl Substitute<'t, $text> {
                Parsed::new(&self[..], program)
            }
        }
    )*};
}
impl_for_templates!(str: &str, &&str, String, &String, Cow<'_, str>, &Cow<'_, str>);
impl_for_templates!([u8]: &[u8], &[u8; N] where N, Vec<u8>, &Vec<u8>, Cow<'_, [u8]>, &Cow<'_, [u8]>);

impl Replacer for Template {}
impl Replacer for &Template {}

impl Sealed<str> for Template {
    #[inline]
    fn prepare<'t>(&mut self, program: &Program) -> impl Substitute<'t, str> {
        self.parsed_for(program)
    }
}

impl Sealed<str> for &Template {
    #[inline]
    fn prepare<'t>(&mut self, program: &Program) -> impl Substitute<'t, str> {
        self.parsed_for(program)
    }
}

/// A replacement in which `$` means nothing special. Use it for text that comes from outside the program.
///
/// ```
/// use ironrex::{NoExpand, regex};
///
/// assert_eq!(regex!("PRICE").replace("only PRICE", NoExpand("$0.99")), "only $0.99");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct NoExpand<'a>(pub &'a str);

impl Replacer for NoExpand<'_> {}
impl Replacer<[u8]> for bytes::NoExpand<'_> {}

impl Sealed<str> for NoExpand<'_> {
    #[inline]
    fn prepare<'t>(&mut self, _: &Program) -> impl Substitute<'t, str> {
        Parsed::verbatim(self.0)
    }
}

impl Sealed<[u8]> for bytes::NoExpand<'_> {
    #[inline]
    fn prepare<'t>(&mut self, _: &Program) -> impl Substitute<'t, [u8]> {
        Parsed::verbatim(self.0)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Text + ?Sized, F: FnMut(&Match<'_, T>) -> R, R: AsRef<T>> Replacer<T> for F {}

impl<T: Text + ?Sized, F: FnMut(&Match<'_, T>) -> R, R: AsRef<T>> Sealed<T> for F {
    #[inline]
    fn prepare<'t>(&mut self, _: &Program) -> impl Substitute<'t, T> {
        Closure(|found: &Match<'t, T>| Ok(self(found)))
    }
}

/// A closure that gives a match's replacement, or fails.
pub(crate) struct Closure<F>(pub(crate) F);

impl<'t, T: Text + ?Sized, F, R: AsRef<T>, E> Substitute<'t, T, E> for Closure<F>
where
    F: FnMut(&Match<'t, T>) -> Result<R, E>,
{
    fn needs_groups(&self) -> bool {
        true
    }

    #[inline]
    fn append(&mut self, found: &Match<'t, T>, out: &mut T::Owned) -> Result<(), E> {
        (self.0)(found).map(|replacement| replacement.as_ref().append_to(out))
    }
}
