//! Fits a Bloom filter to many needles.

use super::kinds::{NO_OTHERS, Prefilter, Rated, given_others};
use super::needles::Needle;
use crate::bytes::ByteSet;
use crate::frequency::frequency;

/// The prefilter for the needles' first `width` bytes, unless its table would be too full.
pub fn bloom(needles: &[Needle], width: usize) -> Option<Rated> {
    let Load { entries, stops } = load(needles, width)?;
    // A few needles made of classes are not worth a large table.
    if entries > (16 * needles.len()).clamp(2048, 32_768) as f64 {
        return None;
    }
    let prefilter = Prefilter::Bloom { width, near: windows(needles, width), distant: Vec::new(), distance: 0 };
    Some(Rated { prefilter, scan: 2.5, stops: (stops + 1e-3).min(1.0), needles: None })
}

/// What some needles would ask of a hash table.
pub struct Load {
    pub entries: f64,
    /// How often they would match, for each byte of text.
    pub stops: f64,
}

/// The load of the needles' first `width` bytes, unless one is shorter.
pub fn load(needles: &[Needle], width: usize) -> Option<Load> {
    let mut load = Load { entries: 0.0, stops: 0.0 };
    for needle in needles {
        let (mut entries, mut stops, mut distance) = (1.0, 1.0, NO_OTHERS);
        for &bytes in needle.get(..width)? {
            entries *= f64::from(folded(bytes).len());
            stops *= given_others(frequency(hashed_alike(bytes)), distance);
            distance = 1;
        }
        load.entries += entries;
        load.stops += stops;
    }
    Some(load)
}

/// The values, folded and little-endian, that the needles' first `width` bytes may have.
pub fn windows(needles: &[Needle], width: usize) -> Vec<u64> {
    fn spell(bytes: &[ByteSet], later: u64, windows: &mut Vec<u64>) {
        let [earlier @ .., last] = bytes else { return windows.push(later) };
        for byte in folded(*last).iter() {
            spell(earlier, later << 8 | u64::from(byte), windows);
        }
    }
    let mut windows = Vec::new();
    for needle in needles {
        spell(&needle[..width], 0, &mut windows);
    }
    windows
}

/// The hash ignores bit 5 of each byte.
pub fn folded(bytes: ByteSet) -> ByteSet {
    const WITH_BIT: u128 = 0xFFFF_FFFF_0000_0000_FFFF_FFFF_0000_0000;
    ByteSet((bytes.0 | bytes.0 << 32) & WITH_BIT, (bytes.1 | bytes.1 << 32) & WITH_BIT)
}

/// The bytes that the hash cannot tell from one of `bytes`.
pub fn hashed_alike(bytes: ByteSet) -> ByteSet {
    let with_bit = folded(bytes);
    with_bit.union(ByteSet(with_bit.0 >> 32, with_bit.1 >> 32))
}
