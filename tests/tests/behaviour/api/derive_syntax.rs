//! `#[derive(FromMatch)]` on items whose syntax is awkward to read.

use std::marker::PhantomData;
use std::str::FromStr;

use ironrex::FromMatch;

/// Is read from any text, and puts commas between angle brackets.
#[derive(Debug, PartialEq)]
pub struct Any<A, B>(PhantomData<(A, B)>);

impl<A, B> FromStr for Any<A, B> {
    type Err = ();
    fn from_str(_: &str) -> Result<Self, ()> {
        Ok(Self(PhantomData))
    }
}

trait Pick<A, B> {
    type Out;
    const ONE: isize = 1;
}

impl<A, B> Pick<A, B> for () {
    type Out = B;
}

#[test]
fn generics_with_bounds_defaults_and_constants() {
    #[derive(FromMatch)]
    #[regex(r"(?<text>\w)(?<value>\d)(?<call>)(?<sized>)")]
    struct Generic<
        'a,
        'b: 'a,
        #[allow(non_camel_case_types)] t: Into<Option<u8>> = u8,
        F: for<'x> Fn(&'x u8, u8) -> Option<u8> = fn(&u8, u8) -> Option<u8>,
        I: Iterator<Item = u8> = std::ops::Range<u8>,
        const N: usize = { 1 << 2 },
        const M: i8 = -1,
    > {
        text: &'b str,
        value: t,
        call: Any<fn() -> F, &'a I>,
        sized: Option<Any<u8, [u8; N]>>,
    }
    let Generic { text, value, call: Any(_), sized } = <Generic>::parse("a1").unwrap();
    assert_eq!((text, value, sized.is_some()), ("a", 1, true));
}

#[test]
fn where_clauses_in_every_position() {
    #[derive(FromMatch)]
    #[regex(r"(?<value>\d)(?<call>)")]
    struct Named<T, F>
    where
        T: Copy,
        F: Fn() -> Option<T>,
    {
        value: T,
        call: Any<F, ()>,
    }
    #[rustfmt::skip]
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex("a")]
    struct Unit<> where (): Pick<u8, u8, Out = u8>;
    #[rustfmt::skip]
    #[derive(FromMatch, Debug, PartialEq)]
    enum Choice<T> where [T; 2]: Sized { #[regex(r"(\d)")] Only(T) }

    let Named { value, call: Any(_) } = Named::<u8, fn() -> Option<u8>>::parse("1").unwrap();
    assert_eq!((value, Unit::parse("a"), Choice::parse("2")), (1, Ok(Unit), Ok(Choice::Only(2))));
}

#[test]
#[allow(unused_parens)]
fn visibilities_and_the_types_after_them() {
    #[rustfmt::skip]
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex = r"(\d)(\d)(\d)(x)?(\d)+()"]
    pub(crate) struct Tuple(
        /// Documented.
        pub(crate) u8,
        pub(in crate::api) (u8),
        pub <() as Pick<char, u8>>::Out,
        pub (Option<(char)>),
        pub(super) ::std::vec::Vec::<u8,>,
        pub (self::Any<u8, u8>),
    );
    assert_eq!(Tuple::parse("12345"), Ok(Tuple(1, 2, 3, None, vec![4, 5], Any(PhantomData))));
}

#[test]
fn discriminants_end_at_the_right_comma() {
    type Second<A, B> = <() as Pick<A, B>>::Out;

    #[derive(FromMatch, Debug, PartialEq)]
    #[repr(isize)]
    enum Coded {
        #[regex("a")]
        Left = 1 << 4,
        #[regex("b")]
        Right = 64 >> 1,
        #[regex("c")]
        Turbofish = size_of::<Result<u8, u8>>() as isize,
        #[regex("d")]
        Qualified = 4 << <() as Pick<u8, u8>>::ONE,
        #[regex("e")]
        Cast = 5_u8 as Second<u8, isize>,
        #[regex("f")]
        Compared = if <() as Pick<u8, u8>>::ONE < 2 && i8::MAX as u8 <= 200 { 6 } else { 0 },
        #[regex(r"(\d)")]
        Tuple(u8) = -1,
        #[regex("g")]
        Last,
    }
    use Coded::*;
    let found: Result<Vec<_>, _> = Coded::find_iter("abcdef7g").collect();
    assert_eq!(found, Ok(vec![Left, Right, Turbofish, Qualified, Cast, Compared, Tuple(7), Last]));
}

#[test]
fn fragments_from_macro_rules() {
    macro_rules! declare {
        (#[$meta:meta] $vis:vis $name:ident, $life:lifetime, $bound:path, $code:expr, $($field:vis $ty:ty),*) => {
            #[derive(FromMatch, Debug, PartialEq)]
            #[$meta]
            $vis struct $name<$life, T: $bound>($($field $ty,)* &$life str, T) where T: $bound;

            #[derive(FromMatch, Debug, PartialEq)]
            $vis enum Coded {
                #[$meta]
                First = $code,
                #[regex("b")]
                Second,
            }
        };
    }
    declare! {
        #[regex(r"(\d)(x)?(\d)+(a)(\w)(\d)")] Fragments, 'a, Into<u64>, 1 << 2,
        <() as Pick<char, u8>>::Out, pub Option<char>, pub(crate) Vec<u8>, &'static str
    }
    assert_eq!(Fragments::parse("123ab4"), Ok(Fragments(1, None, vec![2, 3], "a", "b", 4_u8)));
    assert_eq!(Coded::parse("b"), Ok(Coded::Second));
}
