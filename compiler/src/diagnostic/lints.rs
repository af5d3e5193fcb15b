//! The kinds of warning, by the names that `allow(…)` takes.

/// A kind of warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lint {
    /// `[[:alpha:]]`.
    PosixClass,
    /// `[a&&b]`.
    ClassSetOperation,
    /// `[A-z]`.
    MixedCaseRange,
    /// `a{,3}`, `a{1, 3}` and `\b{start}`.
    LiteralBraces,
    /// `\1(a)`.
    UnsetBackreference,
    /// `(?(wrod)…)` beside a group named `word`.
    UnknownCondition,
    /// `\uD83D` with no low surrogate after it.
    LoneSurrogate,
    /// `a++` where it is not possessive, in the regex crate's flavour.
    RepeatedQuantifier,
}

impl Lint {
    /// Every kind.
    pub const ALL: [Self; 8] = [
        Self::PosixClass,
        Self::ClassSetOperation,
        Self::MixedCaseRange,
        Self::LiteralBraces,
        Self::UnsetBackreference,
        Self::UnknownCondition,
        Self::LoneSurrogate,
        Self::RepeatedQuantifier,
    ];

    /// Its name in `allow(…)`.
    pub fn name(self) -> &'static str {
        match self {
            Self::PosixClass => "posix_class",
            Self::ClassSetOperation => "class_set_operation",
            Self::MixedCaseRange => "mixed_case_range",
            Self::LiteralBraces => "literal_braces",
            Self::UnsetBackreference => "unset_backreference",
            Self::UnknownCondition => "unknown_condition",
            Self::LoneSurrogate => "lone_surrogate",
            Self::RepeatedQuantifier => "repeated_quantifier",
        }
    }
}
