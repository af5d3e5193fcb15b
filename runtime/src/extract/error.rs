//! Why a value could not be read from a text.

use alloc::string::String;
use core::{error, fmt};

use crate::LimitError;

/// Why [`FromMatch`](crate::FromMatch) gave no value.
///
/// ```
/// use ironrex::{ExtractError, FromMatch};
///
/// #[derive(FromMatch, Debug)]
/// #[regex(r":(?<port>\d+)")]
/// struct Address {
///     port: u16,
/// }
///
/// let error = Address::find("localhost:99999").unwrap_err();
/// assert!(matches!(error, ExtractError::Field { field: "port", offset: 10, .. }));
/// assert_eq!(
///     error.to_string(),
///     r#"field `port` cannot be read from "99999" at byte 10: number too large to fit in target type"#,
/// );
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExtractError {
    /// The pattern did not match.
    NoMatch,
    /// The pattern matched, but a field's `FromStr` refused what its group captured.
    #[non_exhaustive]
    Field {
        /// The field's name, or its index in a tuple.
        field: &'static str,
        /// What the group captured.
        text: String,
        /// Where that starts, in bytes.
        offset: usize,
        /// What `FromStr` said, if its error implements `Display`.
        reason: Option<String>,
    },
    /// The pattern has `limits`, and the search reached one.
    Limit(LimitError),
}

impl From<LimitError> for ExtractError {
    fn from(limit: LimitError) -> Self {
        Self::Limit(limit)
    }
}

impl fmt::Display for ExtractError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoMatch => f.write_str("no match"),
            Self::Field { field, text, offset, reason } => {
                write!(f, "field `{field}` cannot be read from {text:?} at byte {offset}")?;
                reason.iter().try_for_each(|reason| write!(f, ": {reason}"))
            }
            Self::Limit(limit) => limit.fmt(f),
        }
    }
}

impl error::Error for ExtractError {}
