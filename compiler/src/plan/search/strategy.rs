//! The ways to choose where attempts start.

use super::{Finder, Reach};
use crate::plan::bytes::ByteSet;
use crate::plan::tables::ClassId;

pub enum Strategy {
    /// The pattern is anchored where the search begins. The gate has the bytes allowed at the first few offsets.
    Once {
        gate: Option<Vec<ByteSet>>,
    },
    Everywhere,
    /// At each of these bytes, found by a plain loop or with vectors.
    FirstByte {
        bytes: ClassId,
        vectors: bool,
    },
    /// At the start of the text and after each of these bytes.
    LineStarts(ClassId),
    /// Within reach of each landmark.
    Before(Finder, Reach),
    /// Within reach of the end of the text.
    BeforeEnd(Reach),
    /// From `length` bytes after each landmark, for as long as the bytes are in `trail`.
    After {
        finder: Finder,
        length: usize,
        trail: Option<ClassId>,
    },
}

impl Strategy {
    /// The strategy in plain words.
    pub fn describe(&self) -> String {
        let reach = |reach: &Reach| match reach.least {
            0 if reach.walks.is_empty() => "there".to_owned(),
            bytes if reach.walks.is_empty() => format!("{bytes} bytes before"),
            _ => "from as far before as the pattern can reach".to_owned(),
        };
        match self {
            Self::Once { .. } => "one attempt, since the pattern is anchored".to_owned(),
            Self::Everywhere => "an attempt at every position".to_owned(),
            Self::FirstByte { .. } => "an attempt at each character that can begin a match".to_owned(),
            Self::LineStarts(_) => "an attempt at the start of each line".to_owned(),
            Self::Before(finder, from) => format!("a scan for {}, then attempts {}", finder.describe(), reach(from)),
            Self::BeforeEnd(_) => "attempts only within reach of the end of the text".to_owned(),
            Self::After { finder, .. } => {
                format!("a scan for {} of the lookbehind, then attempts after it", finder.describe())
            }
        }
    }
}

impl Finder {
    fn describe(&self) -> String {
        match self {
            Self::Probes(probes) if probes.len() == 1 => "one required byte".to_owned(),
            Self::Probes(probes) => format!("{} required bytes", probes.len()),
            Self::Buckets { .. } => "any of several required byte sequences".to_owned(),
            Self::Hashed { width, .. } => format!("any of many required sequences of {width} bytes"),
            Self::Streak { length, .. } => format!("a run of {length} fitting characters"),
        }
    }
}
