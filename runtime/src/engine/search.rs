//! What lasts from one match to the next.

use super::{Exceeded, Meter, Program};

/// The state of one call or one whole iterator.
#[derive(Clone)]
pub struct Search {
    /// Where `\G` matches. An iterator moves it to where each match ended.
    pub origin: usize,
    meter: Option<Meter>,
}

impl Search {
    /// Prepares to search `text`, with `\G` at `origin`. A pattern compiled with limits counts against `meter`.
    #[inline]
    pub(crate) fn new(_program: &Program, _text: &[u8], origin: usize, meter: Option<Meter>) -> Self {
        Self { origin, meter }
    }

    /// The limit that made a matcher give up, reporting no match.
    pub(crate) fn exceeded(&self) -> Option<Exceeded> {
        self.meter.as_ref()?.exceeded
    }
}
