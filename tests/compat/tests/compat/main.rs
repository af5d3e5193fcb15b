//! `ironrex::compat` through its public API. Random patterns are held against the regex crate in `tests/codegen`.

mod api;
mod extended;
mod guarantees;
mod meaning;
mod sets;

/// Asserts that a pattern has the same groups as in the regex crate, and finds the same in each text.
macro_rules! agree {
    (regex! $arguments:tt, $($text:expr),+) => {
        agree!(@ironrex::compat::regex! $arguments, regex::Regex, $($text),+)
    };
    (bytes::regex! $arguments:tt, $($text:expr),+) => {
        agree!(@ironrex::compat::bytes::regex! $arguments, regex::bytes::Regex, $($text),+)
    };
    (@$ours:expr, $peer:ty, $($text:expr),+) => {{
        let ours = $ours;
        static THEIRS: std::sync::OnceLock<$peer> = std::sync::OnceLock::new();
        let theirs = THEIRS.get_or_init(|| <$peer>::new(ours.as_str()).unwrap());
        assert!(ours.capture_names().eq(theirs.capture_names()), "the names in {ours}");
        assert_eq!(ours.static_captures_len(), theirs.static_captures_len(), "{ours}");
        $(assert_eq!(
            format!("{:?}", ours.captures_iter($text).collect::<Vec<_>>()),
            format!("{:?}", theirs.captures_iter($text).collect::<Vec<_>>()),
            "{ours}",
        );
        assert!(ours.find_iter($text).map(|m| m.range()).eq(theirs.find_iter($text).map(|m| m.range())), "{ours}");)+
    }};
}
use agree;
