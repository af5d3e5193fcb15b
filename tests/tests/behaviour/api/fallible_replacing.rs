//! `try_replace_all`.

use std::borrow::Cow;

use ironrex::{LimitError, Limits, Match, bytes, regex};

fn not_zero<'t>(m: &Match<'t>) -> Result<&'t str, usize> {
    if m.as_str() == "0" { Err(m.start()) } else { Ok(&m.as_str()[..0]) }
}

#[test]
fn it_stops_at_the_first_error_in_the_order_of_the_search() {
    for (regex, expected) in [(regex!(r"\d"), (Err(1), 2)), (regex!(r"\d", right_to_left), (Err(2), 3))] {
        let mut calls = 0;
        let result = regex.try_replace_all("10034", |m| {
            calls += 1;
            not_zero(m)
        });
        assert_eq!((result, calls), expected);
        assert_eq!(regex.try_replace_all("a1b2c", not_zero).unwrap(), "abc");
        assert!(matches!(regex.try_replace_all("abc", not_zero), Ok(Cow::Borrowed("abc"))));
    }
}

#[test]
fn on_bytes() {
    let hex = bytes::regex!(r"[\x80-\xFF]").try_replace_all(b"a\xE9", |m| Ok::<_, ()>(format!("%{:X}", m[0][0])));
    assert_eq!(*hex.unwrap(), *b"a%E9");
}

#[test]
fn a_limit_is_the_outer_error() {
    let regex = regex!(r"\d", limits = Limits::new().steps(1000));
    assert_eq!(regex.try_replace_all("a1", not_zero), Ok(Ok("a".into())));
    assert_eq!(regex.try_replace_all("a0", not_zero), Ok(Err(1)));
    assert_eq!(regex.try_replace_all(&"1".repeat(100_000), not_zero), Err(LimitError::Steps));
}
