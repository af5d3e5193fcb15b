//! `#[derive(FromMatch)]` and the `deprecated` lint, which also carries warnings about patterns.

use ironrex::FromMatch;

#[forbid(deprecated)]
mod retired {
    use ironrex::FromMatch;

    #[deprecated]
    #[derive(FromMatch)]
    #[regex(r"(?<digit>\d)(?<rest>.*)")]
    pub struct Whole<'t, T> {
        pub digit: T,
        pub rest: &'t str,
    }

    #[deprecated]
    #[derive(FromMatch)]
    #[regex(r"(\d)")]
    pub struct Tuple(pub u8);

    #[derive(FromMatch)]
    pub enum Parts {
        #[deprecated]
        #[regex(r"(\d)")]
        Variant(u8),
        #[regex(r"(?<letter>\w)")]
        Field {
            #[deprecated]
            letter: char,
        },
    }
}

#[test]
#[allow(deprecated)]
fn a_deprecated_type_variant_or_field_raises_no_lint() {
    use retired::{Parts, Tuple, Whole};
    assert!(matches!(Whole::parse("1a"), Ok(Whole { digit: 1_u8, rest: "a" })));
    assert!(matches!(Tuple::parse("1"), Ok(Tuple(1))));
    assert!(matches!(Parts::parse("1"), Ok(Parts::Variant(1))));
    assert!(matches!(Parts::parse("a"), Ok(Parts::Field { letter: 'a' })));
}

#[test]
#[deny(deprecated)]
fn an_allow_on_the_type_variant_or_field_holds() {
    #[deprecated]
    type Byte = u8;

    #[allow(dead_code, deprecated, reason = "tested")]
    #[derive(FromMatch)]
    #[regex(r"[A-z](\d)")]
    struct OnType(Byte);

    #[derive(FromMatch, Debug, PartialEq)]
    enum OnVariant {
        #[allow(deprecated)]
        #[regex(r"[A-z]")]
        Letter,
    }

    #[derive(FromMatch)]
    #[regex(r"(\d)")]
    struct OnField(#[allow(deprecated)] Byte);

    assert_eq!((OnType::parse("_1").unwrap().0, OnField::parse("2").unwrap().0), (1, 2));
    assert_eq!(OnVariant::parse("_"), Ok(OnVariant::Letter));
}
