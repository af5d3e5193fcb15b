//! Bounds on a search, and the error for passing one.

use core::time::Duration;
use core::{error, fmt};

use crate::engine::{Exceeded, Meter};

/// How much one call, or one whole iterator, of a [`LimitedRegex`](crate::LimitedRegex) may spend.
///
/// ```
/// use ironrex::{LimitedRegex, Limits, regex};
///
/// const MODEST: Limits = Limits::new().steps(1_000_000).memory(1 << 20);
/// static REPEATED: LimitedRegex = regex!(r"(\w+)+-\1", limits = MODEST);
/// assert_eq!(REPEATED.is_match("bye-bye"), Ok(true));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Limits {
    steps: Option<u64>,
    memory: Option<usize>,
    timeout: Option<Duration>,
}

impl Limits {
    /// No limits yet.
    ///
    /// ```
    /// use ironrex::{Limits, regex};
    ///
    /// assert_eq!(regex!(r"\d", limits = Limits::new()).is_match("7"), Ok(true));
    /// ```
    pub const fn new() -> Self {
        Self { steps: None, memory: None, timeout: None }
    }

    /// Limits the work. Scanning and comparing count as well as backtracking, so this bounds the time too.
    ///
    /// A step is about one byte read or one choice tried. Its exact worth may change between releases.
    ///
    /// ```
    /// use ironrex::{LimitError, Limits, regex};
    ///
    /// let re = regex!(r"^(a+)+\1$", limits = Limits::new().steps(1_000));
    /// assert_eq!(re.is_match(&("a".repeat(5_000) + "!")), Err(LimitError::Steps));
    /// ```
    pub const fn steps(self, steps: u64) -> Self {
        Self { steps: Some(steps), ..self }
    }

    /// Limits the bytes that a search holds for backtracking, capture stacks, the memo and what DFAs note. Output, such
    /// as a replaced text or the pieces of a split, does not count.
    ///
    /// ```
    /// use ironrex::{LimitError, Limits, regex};
    ///
    /// let re = regex!(r"(\w)+", limits = Limits::new().memory(4_096));
    /// assert_eq!(re.captures(&"a".repeat(100_000)).err(), Some(LimitError::Memory));
    /// ```
    pub const fn memory(self, bytes: usize) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    /// Limits the time, counted from the call. Needs the `std` feature.
    ///
    /// `wasm32-unknown-unknown` has no clock. There each [step](Self::steps) counts as 10 nanoseconds.
    ///
    /// ```
    /// use ironrex::{LimitError, Limits, regex};
    /// use std::time::Duration;
    ///
    /// let re = regex!(r"^(a+)+\1$", limits = Limits::new().timeout(Duration::from_millis(1)));
    /// assert_eq!(re.is_match(&("a".repeat(50_000) + "!")), Err(LimitError::Timeout));
    /// ```
    #[cfg(feature = "std")]
    pub const fn timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// A fresh budget, with the clock running.
    pub(crate) fn start(&self) -> Meter {
        Meter::new(self.steps, self.memory, self.timeout)
    }
}

/// The limit that ended a search before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LimitError {
    /// The search needed more work than [`Limits::steps`] allows.
    Steps,
    /// The search needed more memory than [`Limits::memory`] allows.
    Memory,
    /// The search ran past its timeout.
    Timeout,
}

impl LimitError {
    pub(crate) fn new(limit: Exceeded) -> Self {
        match limit {
            Exceeded::Steps => Self::Steps,
            Exceeded::Memory => Self::Memory,
            Exceeded::Timeout => Self::Timeout,
        }
    }
}

impl fmt::Display for LimitError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Steps => "the search exceeded its step limit",
            Self::Memory => "the search exceeded its memory limit",
            Self::Timeout => "the search exceeded its timeout",
        })
    }
}

impl error::Error for LimitError {}
