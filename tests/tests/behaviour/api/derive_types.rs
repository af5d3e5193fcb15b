//! `#[derive(FromMatch)]` with fields that borrow for ever, are generic, or are hard to read.

use std::fmt::{Debug, Display};
use std::net::Ipv4Addr;
use std::num::NonZeroU8;
use std::str::FromStr;

use ironrex::{Capture, ExtractError, FromMatch};

/// Is never read, and gives the default `E` as the error.
#[derive(Debug)]
struct Refusing<E>(std::marker::PhantomData<E>);

impl<E: Default> FromStr for Refusing<E> {
    type Err = E;
    fn from_str(_: &str) -> Result<Self, E> {
        Err(E::default())
    }
}

fn reason<T: Debug>(result: Result<T, ExtractError>) -> Option<String> {
    match result {
        Err(ExtractError::Field { reason, .. }) => reason,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_static_capture_in_any_shape() {
    #[derive(FromMatch)]
    #[regex(r"(\w)")]
    struct One(Capture<'static>);
    #[derive(FromMatch)]
    #[regex(r"(\w)+(!)?")]
    struct Many(Vec<ironrex::Capture<'static>>, Option<Capture<'static>>);

    let Many(letters, mark) = Many::parse("ab").unwrap();
    assert_eq!((One::parse("a").unwrap().0.as_str(), letters[1].start(), mark), ("a", 1, None));
}

#[test]
fn a_generic_field_keeps_its_reason() {
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex(r"(\w+)")]
    struct Any<T>(T);
    #[derive(FromMatch, Debug, PartialEq)]
    #[regex(r"(\w+)")]
    struct Shown<T: FromStr<Err: Display>>(Vec<T>);

    fn agrees<T: FromStr<Err: Display> + Debug>(text: &str) {
        assert_eq!(reason(Any::<T>::parse(text)), Some(text.parse::<T>().unwrap_err().to_string()));
    }
    agrees::<u8>("999");
    agrees::<NonZeroU8>("0");
    agrees::<f64>("x");
    agrees::<bool>("yes");
    agrees::<Ipv4Addr>("1");
    assert_eq!(reason(Shown::<Refusing<u8>>::parse("a")).as_deref(), Some("0"));
    assert_eq!(reason(Any::<Refusing<()>>::parse("a")), None);
}

#[test]
#[rustfmt::skip]
fn a_constant_in_a_type_may_be_any_expression() {
    #[derive(Debug, Default)]
    struct Number<const N: u8>;
    #[derive(FromMatch, Debug)]
    #[regex(r"(a)?(b)?(c)?")]
    struct Constants<const N: u8 = { let one = 1; one + one }>(
        Option<Refusing<[u8; if usize::BITS > 8 { 1 } else { 2 }]>>,
        Option<Refusing<[[u8; 1]; match usize::BITS { 1 => 2, _ => 3 }]>>,
        Option<Refusing<Number<{ if usize::BITS > 8 { 1 } else { 2 } }>>>,
    );
    assert!(matches!(<Constants>::parse(""), Ok(Constants::<2>(None, None, None))));
}
