//! The scans, a vector at a time, written once for every instruction set.
//!
//! Loads are unchecked: with a check for each offset, a literal search spends more on checks than on comparing.

use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};

use super::{Filter, Lanes, LongRun, NOWHERE, accepts_at, end_of_positions};

/// An instruction set that can read memory.
pub trait Load: Lanes {
    /// The set to use on texts too short for one vector of this one.
    type Narrower: Load;
    /// Whether [`Self::load_some`] may be called.
    const MASKS_LOADS: bool = false;

    /// Asks for the memory at `address`, which need not be readable, to be cached.
    #[inline(always)]
    fn prefetch(address: *const u8) {
        // SAFETY: SSE is part of x86-64, and a prefetch never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
    }

    /// Proof of the narrower set.
    fn narrower(self) -> Self::Narrower;

    /// # Safety
    /// `COUNT` bytes must be readable at `source`.
    unsafe fn load(self, source: *const u8) -> Self::Vector;

    /// Fills the lanes whose bits are set in `wanted`, and the others with zero.
    ///
    /// # Safety
    /// The bytes for those lanes must be readable from `source`.
    #[inline(always)]
    unsafe fn load_some(self, _source: *const u8, _wanted: u64) -> Self::Vector {
        self.splat(0)
    }
}

/// A filter's verdicts on a text.
#[derive(Clone, Copy)]
pub struct Blocks<'t, L, F, const N: usize> {
    lanes: L,
    filter: F,
    text: &'t [u8],
    offsets: [u8; N],
    /// For every position below this, and each of `offsets`, the sum is an index into `text`.
    end: usize,
}

impl<'t, L: Load, F: Filter<N> + Copy, const N: usize> Blocks<'t, L, F, N> {
    #[inline(always)]
    pub fn new(lanes: L, filter: F, text: &'t [u8]) -> Self {
        Self { lanes, filter, text, offsets: filter.offsets(), end: end_of_positions(&filter, text) }
    }

    /// The verdicts on `COUNT` positions.
    ///
    /// # Safety
    /// `at + COUNT <= self.end`.
    #[inline(always)]
    unsafe fn whole(&self, at: usize) -> u64 {
        let mut bytes = [self.lanes.splat(0); N];
        for (vector, &offset) in bytes.iter_mut().zip(&self.offsets) {
            // SAFETY: all `COUNT` positions are below `end`, so their bytes at this offset are in the text.
            *vector = unsafe { self.lanes.load(self.text.as_ptr().add(at + usize::from(offset))) };
        }
        self.filter.accepts_lanes(self.lanes, bytes)
    }

    /// The verdicts on the positions from `at` on, as many as fit a vector.
    #[inline(always)]
    fn some(&self, at: usize) -> u64 {
        let count = self.end.saturating_sub(at).min(L::COUNT);
        if L::MASKS_LOADS {
            let wanted = !u64::MAX.unbounded_shl(count as u32);
            let mut bytes = [self.lanes.splat(0); N];
            for (vector, &offset) in bytes.iter_mut().zip(&self.offsets) {
                // SAFETY: all `count` positions are below `end`, so their bytes at this offset are in the text.
                *vector = unsafe {
                    self.lanes.load_some(self.text.as_ptr().wrapping_add(at.wrapping_add(offset.into())), wanted)
                };
            }
            self.filter.accepts_lanes(self.lanes, bytes) & wanted
        } else if count == 0 {
            0
        } else if self.end >= L::COUNT {
            let start = at.min(self.end - L::COUNT);
            // SAFETY: `start` was just clamped.
            unsafe { self.whole(start) >> (at - start) }
        } else if self.end >= L::Narrower::COUNT {
            // Two overlapping narrow vectors cover the whole text.
            let narrow = Blocks::new(self.lanes.narrower(), self.filter, self.text);
            let second = narrow.end.saturating_sub(L::Narrower::COUNT);
            // SAFETY: `narrow.end` is `self.end`, which holds a narrow vector.
            unsafe { (narrow.whole(0) | narrow.whole(second) << second) >> at }
        } else {
            (at..self.end).rfold(0, |found, at| found << 1 | u64::from(accepts_at(&self.filter, self.text, at)))
        }
    }

    /// See [`super::first`].
    #[inline(always)]
    pub fn first(&self, from: usize) -> usize {
        let mut at = from;
        // Short texts are mostly lines of a longer one, searched in turn.
        L::prefetch(self.text.as_ptr().wrapping_add(from.wrapping_add(512)));
        while at < self.end {
            // Most scans end in their first vector, so only later ones go two at a time.
            let found = self.some(at);
            if found != 0 {
                return at + found.trailing_zeros() as usize;
            }
            at += L::COUNT;
            if at + 2 * L::COUNT <= self.end {
                // A load that straddles two cache lines costs double.
                at -= (self.text.as_ptr().addr() + usize::from(self.offsets[0]) + at) % L::COUNT;
                // SAFETY: the condition keeps both vectors below `end`.
                while at + 2 * L::COUNT <= self.end && unsafe { self.whole(at) | self.whole(at + L::COUNT) } == 0 {
                    at += 2 * L::COUNT;
                }
            }
        }
        NOWHERE
    }

    /// See [`super::nearby`].
    #[inline(always)]
    pub fn nearby(&self, from: usize) -> usize {
        if L::MASKS_LOADS && self.end < L::COUNT {
            // A short text takes no branch that depends on its length.
            return self.end.min(from.saturating_add(self.some(from).trailing_zeros() as usize));
        }
        // The caller waits for the answer, and a narrow load without a mask gives it soonest.
        match Blocks::new(self.lanes.narrower(), self.filter, self.text).at_hand(from) {
            Some(found) => found,
            None => self.first(from).min(self.text.len()),
        }
    }

    /// The first wanted position, if a whole vector from `from` on has one.
    #[inline(always)]
    pub fn at_hand(&self, from: usize) -> Option<usize> {
        if self.end.saturating_sub(from) < L::COUNT {
            return None;
        }
        // SAFETY: the room was just checked.
        match unsafe { self.whole(from) } {
            0 => None,
            found => Some(from + found.trailing_zeros() as usize),
        }
    }

    /// See [`super::last`].
    #[inline(always)]
    pub fn last(&self, from: usize) -> usize {
        let mut end = self.end;
        let highest = |at: usize, found: u64| at + found.ilog2() as usize;
        let mut in_pairs = false;
        while end.saturating_sub(from) > L::COUNT {
            if in_pairs
                && end - from > 3 * L::COUNT
                // SAFETY: both vectors lie between `from` and `end`, which never exceeds `self.end`.
                && unsafe { self.whole(end - L::COUNT) | self.whole(end - 2 * L::COUNT) } == 0
            {
                end -= 2 * L::COUNT;
                continue;
            }
            end -= L::COUNT;
            // SAFETY: `end + COUNT` is the previous `end`, which never exceeded `self.end`.
            let found = unsafe { self.whole(end) };
            if found != 0 {
                return highest(end, found);
            }
            if !in_pairs {
                // Going up to an aligned address repeats a few positions, and saves every later load a cache line.
                end += self.text.as_ptr().addr().wrapping_add(end).wrapping_neg() % L::COUNT;
                in_pairs = true;
            }
        }
        // Any position here from `end` on has been refused already.
        match self.some(from) {
            0 => NOWHERE,
            found => highest(from, found),
        }
    }

    /// The verdicts on the 64 positions from `at` on.
    #[inline(always)]
    fn word(&self, at: usize) -> u64 {
        let mut found = 0;
        for part in 0..64 / L::COUNT {
            found |= self.some(at + part * L::COUNT) << (part * L::COUNT);
        }
        found
    }
}

/// The bytes that begin a character of UTF-8.
#[derive(Clone, Copy)]
struct CharStarts;

impl Filter<1> for CharStarts {
    const LOOKS_UP: bool = false;

    #[inline(always)]
    fn accepts(&self, [byte]: [u8; 1]) -> bool {
        byte & 0xC0 != 0x80
    }

    #[inline(always)]
    fn accepts_lanes<L: Lanes>(&self, lanes: L, [bytes]: [L::Vector; 1]) -> u64 {
        lanes.nonzeros(lanes.xor(lanes.and(bytes, lanes.splat(0xC0)), lanes.splat(0x80)))
    }
}

/// See [`super::first_long_run`].
#[inline(always)]
pub fn first_long_run<L: Load, F: Filter<1> + Copy>(lanes: L, long_run: LongRun<F>, text: &[u8], from: usize) -> usize {
    let length = u32::from(long_run.length.clamp(1, 32));
    let (members, starts) = (Blocks::new(lanes, long_run.members, text), Blocks::new(lanes, CharStarts, text));
    let mut at = from;
    while at < text.len() {
        let members = members.word(at);
        // Doubling leaves the bits that begin `length` members in a row.
        let (mut long, mut covered) = (members, 1);
        while covered < length {
            let step = covered.min(length - covered);
            long &= long >> step;
            covered += step;
        }
        let mut advance = 65 - length;
        if long != 0 {
            let starts = if long_run.utf8 { starts.word(at) } else { u64::MAX };
            while long != 0 {
                let first = long.trailing_zeros();
                let bytes = (members >> first).trailing_ones();
                let extent = u64::MAX >> (64 - bytes) << first;
                let cut_short = first + bytes == 64;
                if (starts & extent).count_ones() >= length || cut_short && first == 0 {
                    return at + first as usize;
                }
                if cut_short {
                    advance = first;
                }
                long &= !extent;
            }
        }
        at += advance as usize;
    }
    NOWHERE
}
