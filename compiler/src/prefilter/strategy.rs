//! The ways to choose where attempts start.

use super::fit::Fitted;
use super::kinds::Prefilter;
use super::prefix::Reach;
use crate::tables::ClassId;

pub enum Strategy {
    /// The pattern is anchored where the search begins.
    Once,
    Everywhere,
    /// At each of these bytes, found by a plain loop or with vectors.
    FirstByte {
        bytes: ClassId,
        vectors: bool,
    },
    /// At the start of the text and after each of these bytes.
    LineStarts(ClassId),
    /// Within reach of each required literal.
    Before(Fitted, Reach),
    /// Right to left: within reach of each required literal, whose last `length` bytes the prefilter tests.
    Leftwards {
        prefilter: Prefilter,
        length: usize,
        reach: Reach,
    },
    /// Within reach of the end of the text.
    BeforeEnd(Reach),
    /// From `length` bytes after each required literal, for as long as the bytes are in `between`.
    After {
        prefilter: Fitted,
        length: usize,
        between: Option<ClassId>,
    },
}

impl Strategy {
    /// Whether it tries another start after an attempt has failed.
    pub fn moves_on(&self) -> bool {
        !matches!(self, Self::Once)
    }

    pub fn prefilter(&self) -> Option<&Fitted> {
        match self {
            Self::Before(prefilter, _) | Self::After { prefilter, .. } => Some(prefilter),
            _ => None,
        }
    }

    /// The strategy in plain words.
    pub fn describe(&self) -> String {
        let reach = |reach: &Reach| match reach.least {
            0 if reach.walks.is_empty() => "there".to_owned(),
            bytes if reach.walks.is_empty() => format!("{bytes} bytes before"),
            _ => "from as far before as the pattern can reach".to_owned(),
        };
        match self {
            Self::Once => "one attempt, since the pattern is anchored".to_owned(),
            Self::Everywhere => "an attempt at every position".to_owned(),
            Self::FirstByte { .. } => "an attempt at each character that can begin a match".to_owned(),
            Self::LineStarts(_) => "an attempt at the start of each line".to_owned(),
            Self::Before(prefilter, from) => {
                format!("a scan for {}, then attempts {}", prefilter.quick.describe(), reach(from))
            }
            Self::Leftwards { prefilter, .. } => {
                format!(
                    "a scan leftwards for {}, then attempts from as far as the pattern can reach",
                    prefilter.describe()
                )
            }
            Self::BeforeEnd(_) => "attempts only within reach of the end of the text".to_owned(),
            Self::After { prefilter, .. } => {
                format!("a scan for {} of the lookbehind, then attempts after it", prefilter.quick.describe())
            }
        }
    }
}

impl Prefilter {
    fn describe(&self) -> String {
        match self {
            Self::RareBytes(probes) if probes.len() == 1 => "one required byte".to_owned(),
            Self::RareBytes(probes) => format!("{} required bytes", probes.len()),
            Self::Teddy(_) => "any of several required byte sequences".to_owned(),
            Self::Bloom { width, .. } => format!("any of many required sequences of {width} bytes"),
            Self::LongRun { length, .. } => format!("a run of {length} fitting characters"),
            Self::OrArchaic(usual) => usual.describe() + " or an old Cyrillic letter",
        }
    }
}
