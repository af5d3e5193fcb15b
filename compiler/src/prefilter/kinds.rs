//! The runtime's prefilters, and how well one is expected to do.

use std::rc::Rc;

use super::needles::Needle;
use crate::bytes::{ByteSet, Masked};
use crate::resolve::Direction;

/// A way to find candidates, as the runtime's `prefilter` module describes them.
pub enum Prefilter {
    /// Offsets and what must be there, rarest first.
    RareBytes(Vec<(u8, Masked)>),
    Teddy(Buckets),
    /// The values that `width` bytes may have at the place wanted, or up to `distance` bytes beyond it.
    Bloom {
        width: usize,
        near: Vec<u64>,
        distant: Vec<u64>,
        distance: usize,
    },
    LongRun {
        bytes: ByteSet,
        length: usize,
        utf8: bool,
    },
    /// One for needles that leave out the old forms of Cyrillic letters.
    OrArchaic(Box<Self>),
}

impl Prefilter {
    /// Whether it tests a few offsets, all of them below `length`.
    pub fn lies_within(&self, length: usize) -> bool {
        match self {
            Self::RareBytes(probes) => probes.iter().all(|probe| usize::from(probe.0) < length),
            Self::Teddy(buckets) => buckets.offsets.iter().all(|&offset| usize::from(offset) < length),
            _ => false,
        }
    }
}

pub struct Buckets {
    pub offsets: Vec<u8>,
    /// For each of up to eight buckets, what it allows at each offset. [`Rated`] leaves this empty, since filling it is
    /// too slow to do for every prefilter considered.
    pub allowed: Vec<Needle>,
}

/// A prefilter and its estimated costs for each byte of text.
pub struct Rated {
    pub prefilter: Prefilter,
    /// Processor cycles.
    pub scan: f64,
    /// Candidates.
    pub stops: f64,
    /// The needles of which it tests only a few offsets, if that is how it works.
    pub needles: Option<Rc<Needles>>,
}

pub struct Needles {
    pub each: Vec<Needle>,
    /// The offsets that lie in the text wherever a needle does.
    pub length: usize,
    /// The way through the text in which each lists its bytes.
    pub direction: Direction,
}

/// The distance to the nearest other test, when there is none.
pub const NO_OTHERS: usize = usize::MAX;

/// The share of places that pass a test, among those that passed the nearest other test, `distance` bytes away.
///
/// Neighbouring bytes go together far more often than chance would have it, and others somewhat more.
pub fn given_others(frequency: f64, distance: usize) -> f64 {
    match distance {
        NO_OTHERS => frequency,
        ..=1 => (frequency * frequency.sqrt()).sqrt(),
        _ => (frequency * 1.5).min(1.0),
    }
}
