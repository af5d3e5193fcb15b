//! The public macros. They pass `$crate` on, so that they work under any name for the crate, and expand to a block,
//! without which rustc would show only the first of several errors.

/// Compiles a .NET-flavour pattern into a [`Regex`](crate::Regex). The result is a constant expression.
///
/// The pattern is a string literal, several side by side, or `concat!` of literals. Options follow it.
///
/// ```
/// use ironrex::{Regex, regex};
///
/// static HEADER: Regex = regex!(r"^content-length: *" r"(?<bytes>\d+)$", ignore_case, multiline, crlf);
/// assert_eq!(&HEADER.captures("Accept: */*\r\nContent-Length: 42\r\n").unwrap()["bytes"], "42");
/// ```
///
/// | Option | Inline | Meaning |
/// |---|---|---|
/// | `ignore_case` | `i` | letters match in either case, by .NET's invariant culture |
/// | `multiline` | `m` | `^` and `$` match at the start and end of each line |
/// | `singleline` | `s` | `.` matches `\n` too |
/// | `explicit_capture` | `n` | only named groups capture |
/// | `ignore_pattern_whitespace` | `x` | whitespace and `#` comments in the pattern are skipped |
/// | `right_to_left` | | searching and matching go from the end of the text to its start |
/// | `ecmascript` | | .NET's ECMAScript-compatible classes, references and octal escapes |
/// | `ascii` | | `\w`, `\d`, `\s`, `\b` and case folding know ASCII only |
/// | `crlf` | | `\r\n` and a lone `\r` end a line as `\n` does, for `^`, `$`, `\Z` and `.` |
/// | `linear` | | a compile error unless the pattern [is linear](crate::Regex::is_linear) |
/// | `limits = EXPR` | | gives a [`LimitedRegex`](crate::LimitedRegex) with these [`Limits`](crate::Limits) |
/// | `allow(NAME, …)` | | silences the named warnings for this pattern |
///
/// A mistake in the pattern is a compile error that points at it:
///
/// ```compile_fail
/// ironrex::regex!(r"(?<word>\w+) \k<wrod>");
/// ```
#[macro_export]
macro_rules! regex {
    ($($arguments:tt)*) => {{ $crate::__macros::regex! { $crate, $($arguments)* } }};
}

/// Compiles a pattern into a [`bytes::Regex`](crate::bytes::Regex). It takes what [`regex!`](crate::regex!) takes.
///
/// ```
/// let jpeg = ironrex::bytes::regex!(r"\A\xFF\xD8(?<rest>.+)", singleline);
/// assert_eq!(&jpeg.captures(b"\xFF\xD8\xFF\xE0").unwrap()["rest"], b"\xFF\xE0");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex {
    ($($arguments:tt)*) => {{ $crate::__macros::bytes_regex! { $crate, $($arguments)* } }};
}

/// Compiles patterns into a [`RegexSet`](crate::RegexSet), which tells in one pass which of them match. The result is a
/// constant expression.
///
/// Each pattern is one that [`regex!`] takes, with groups of its own. Options follow a semicolon and hold for every
/// pattern. They are those of `regex!`, but for `limits`.
///
/// ```
/// use ironrex::{RegexSet, regex_set};
///
/// static KINDS: RegexSet = regex_set![r"^GET (?<path>\S+)", r"(?i)\berror\b", r"\b(\w+) \1\b"; ascii];
/// assert!(KINDS.matches("GET /a: Error in in parser").iter().eq([0, 1, 2]));
/// assert_eq!(KINDS.first("POST /a: error"), Some(1));
/// ```
///
/// Literals that stand side by side make one pattern here too, so mind the commas.
#[macro_export]
macro_rules! regex_set {
    ($($arguments:tt)*) => {{ $crate::__macros::regex_set! { $crate, $($arguments)* } }};
}

/// Compiles patterns into a [`bytes::RegexSet`](crate::bytes::RegexSet). It takes what
/// [`regex_set!`](crate::regex_set!) takes.
///
/// ```
/// assert!(ironrex::bytes::regex_set![r"\x00", r"\xFF"].matches(b"a\xFF").iter().eq([1]));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex_set {
    ($($arguments:tt)*) => {{ $crate::__macros::bytes_regex_set! { $crate, $($arguments)* } }};
}

/// Describes a pattern in a `&'static str`: its parts in plain words, its groups, how it is searched for, and how
/// long that can take. It takes what [`regex!`] takes. The wording may change between releases.
///
/// ```
/// const STORY: &str = ironrex::explain!(r"(?<word>\w+)\s\k<word>");
/// println!("{STORY}");
/// ```
#[macro_export]
macro_rules! explain {
    ($($arguments:tt)*) => {{ $crate::__macros::explain! { $crate, $($arguments)* } }};
}

/// Parses a replacement while compiling, and checks it against a pattern's groups. The result is a constant expression
/// of type [`Template`](crate::Template).
///
/// The first argument is the path of a `const` or `static` regex. [`Replacer`](crate::Replacer) lists the
/// substitutions.
///
/// ```
/// use ironrex::{Regex, regex, template};
///
/// const PAIR: Regex = regex!(r"(?<key>\w+)=(?<value>\w+)");
/// assert_eq!(PAIR.replace_all("a=1 b=2", template!(PAIR, "${value}=${key}")), "1=a 2=b");
/// ```
///
/// What a plain string would silently leave as text does not compile: an unknown name or number, an unclosed `${`, and
/// a name without braces, such as `$key`.
///
/// ```compile_fail,E0080
/// # use ironrex::{Regex, regex, template};
/// # const PAIR: Regex = regex!(r"(?<key>\w+)=(?<value>\w+)");
/// template!(PAIR, "${vaule}");
/// ```
#[macro_export]
macro_rules! template {
    ($regex:path, $source:expr $(,)?) => {{
        const __IRONREX_DRAFT: $crate::__Draft = $regex.__template($source);
        // An item, because `cargo check` does not evaluate `const` blocks.
        const _: () = if let ::core::option::Option::Some(__ironrex_mistakes) = __IRONREX_DRAFT.mistakes() {
            ::core::panic!("{}", __ironrex_mistakes.as_str())
        };
        const { __IRONREX_DRAFT.finish(&const { __IRONREX_DRAFT.pieces::<{ __IRONREX_DRAFT.piece_count() }>() }) }
    }};
}

/// What `#[derive(FromMatch)]` calls to learn `$crate`.
#[doc(hidden)]
#[macro_export]
macro_rules! __from_match {
    ($($item:tt)*) => { $crate::__macros::from_match! { $crate, $($item)* } };
}

/// Its tokens as a block. The derive hides in this what it cannot parse.
#[doc(hidden)]
#[macro_export]
macro_rules! __block {
    ($($statements:tt)*) => {{ $($statements)* }};
}
