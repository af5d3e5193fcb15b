//! Case folding: widening a set to every character that counts as equal to one of its members.

use ironrex_unicode::{CASE_VARIANTS, CaseRun, case_runs, folded, lowercase};

use super::tree::Case;
use crate::charset::CharSet;

pub const CAPITALS: u128 = 0x3FF_FFFF << b'A';
pub const SMALL_LETTERS: u128 = 0x3FF_FFFF << b'a';
/// The only character beyond ASCII whose lowercase form is within it.
const KELVIN_SIGN: u32 = 0x212A;

/// The characters equal to `c`.
pub fn fold_one(c: u32, case: Case) -> CharSet {
    if case == Case::Folded {
        let (lower, mut variants) = (folded(c), Vec::new());
        for &(variant, usual) in &CASE_VARIANTS {
            if u32::from(usual) == lower {
                variants.push((variant.into(), variant.into()));
            }
        }
        return fold_one(lower, Case::IgnoreUnicode).union(&CharSet::from_ranges(variants));
    }
    if c < 128 || case != Case::IgnoreUnicode {
        return fold(CharSet::single(c), case);
    }
    let lower = lowercase(c);
    let mut equals = vec![(lower, lower)];
    for run in case_runs() {
        let upper = (lower as i32 - run.offset) as u32;
        if run.first <= upper && upper <= run.last && (upper - run.first).is_multiple_of(run.stride) {
            equals.push((upper, upper));
        }
    }
    CharSet::from_ranges(equals)
}

/// The characters equal to a member of `set`, which for [`Case::IgnoreUnicode`] must be made of plain ranges.
pub fn fold(mut set: CharSet, case: Case) -> CharSet {
    if case == Case::Sensitive {
        return set;
    }
    let is_unicode = case == Case::IgnoreUnicode;
    if is_unicode && !set.is_ascii() {
        // Going down and then up joins capitals that share a lowercase form.
        set = set.union(&images(&set, |run| (run.first, run.offset)));
        set = set.union(&images(&set, |run| (run.first.wrapping_add_signed(run.offset), -run.offset)));
    }
    let small = (set.ascii() & CAPITALS) << 32 | set.ascii() & SMALL_LETTERS;
    let mut letters = CharSet::from_ascii(small | small >> 32);
    if is_unicode && small >> b'k' & 1 != 0 {
        letters = letters.union(&CharSet::single(KELVIN_SIGN));
    }
    set.union(&letters)
}

/// Where the members of `set` beyond ASCII are mapped to. `mapping` gives a run's first source and its offset.
fn images(set: &CharSet, mapping: fn(&CaseRun) -> (u32, i32)) -> CharSet {
    let ranges: Vec<_> = set.wide_ranges().map(|(first, last, _)| (first, last)).collect();
    let (Some(&(lowest, _)), Some(&(_, highest))) = (ranges.first(), ranges.last()) else { return CharSet::default() };
    let mut images = Vec::new();
    for run in case_runs() {
        let (run_first, offset) = mapping(run);
        let run_last = run_first + (run.last - run.first);
        if run_last < lowest || highest < run_first {
            continue;
        }
        let image = |c: u32| c.wrapping_add_signed(offset);
        for &(first, last) in &ranges[ranges.partition_point(|range| range.1 < run_first)..] {
            if first > run_last {
                break;
            }
            let (from, to) = (first.max(run_first), last.min(run_last));
            if first <= image(from) && image(to) <= last {
                continue;
            }
            if run.stride == 1 {
                images.push((image(from), image(to)));
            } else {
                let mut source = from + (from - run_first) % 2;
                while source <= to {
                    images.push((image(source), image(source)));
                    source += 2;
                }
            }
        }
    }
    CharSet::from_ranges(images)
}
