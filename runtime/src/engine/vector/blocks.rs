//! The scans, a vector at a time, written once for every instruction set.
//!
//! Loads are unchecked: with a check for each offset, a literal search spends more on checks than on comparing. None
//! reads outside the text. Loops count by hand, since iterators are many times slower in debug builds.

use super::lanes::{Load, QUAD};
use super::{Filter, NOWHERE, bytes_at, end_of_positions};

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
    /// The vectors that a long scan tests with one branch. A costly filter would gain little for its size.
    const UNROLLED: usize = match N {
        5.. => 1,
        1 if L::COUNT <= 16 => 4,
        2 | 3 if L::COUNT <= 16 && !F::LOOKS_UP => 4,
        _ => 2,
    };
    const STRIDE: usize = Self::UNROLLED * L::COUNT;
    /// As much of a stride as has its verdicts in one `u64`.
    const AT_ONCE: usize = if Self::STRIDE <= 64 { Self::UNROLLED } else { 1 };

    #[inline(always)]
    pub fn new(lanes: L, filter: F, text: &'t [u8]) -> Self {
        let offsets = filter.offsets();
        Self { lanes, filter, text, offsets, end: end_of_positions(offsets, text) }
    }

    /// The verdicts on `COUNT` positions.
    ///
    /// # Safety
    /// `at + COUNT <= self.end`.
    #[inline(always)]
    unsafe fn whole(&self, at: usize) -> L::Mask {
        debug_assert!(at + L::COUNT <= self.end);
        let source = self.text.as_ptr();
        // SAFETY: all `COUNT` positions are below `end`, so their bytes at each offset are in the text.
        unsafe {
            let (mut bytes, mut index) = ([self.lanes.load(source.add(at + self.offsets[0] as usize)); N], 1);
            while index < N {
                bytes[index] = self.lanes.load(source.add(at + self.offsets[index] as usize));
                index += 1;
            }
            self.filter.accepts_lanes(self.lanes, bytes)
        }
    }

    /// The verdicts on the lanes that [`Load::load_short`] fills.
    ///
    /// # Safety
    /// `count` must suit that method, and `count` positions from `at` on must be below `self.end`.
    #[inline(always)]
    unsafe fn partial(&self, at: usize, count: usize) -> u64 {
        debug_assert!(count <= L::COUNT && count <= self.end.saturating_sub(at) && (L::MASKS_LOADS || count >= QUAD));
        let source = self.text.as_ptr().wrapping_add(at);
        // SAFETY: all `count` positions are below `end`, so their bytes at each offset are in the text.
        unsafe {
            let mut bytes = [self.lanes.load_short(source.wrapping_add(self.offsets[0] as usize), count); N];
            let mut index = 1;
            while index < N {
                bytes[index] = self.lanes.load_short(source.wrapping_add(self.offsets[index] as usize), count);
                index += 1;
            }
            self.lanes.bits(self.filter.accepts_lanes(self.lanes, bytes))
        }
    }

    /// The verdicts on the positions from `at` on, as many as fit in `vectors`, which is at least 1 and holds at most
    /// 64. Only a text shorter than a vector takes other branches, since the lengths of lines are hard to predict.
    #[inline(always)]
    fn some(&self, at: usize, vectors: usize) -> u64 {
        if const { L::MASKS_LOADS } {
            let count = self.end.saturating_sub(at).min(L::COUNT);
            // SAFETY: `count` was just clamped.
            return unsafe { self.partial(at, count) } & !u64::MAX.unbounded_shl(count as u32);
        }
        if at >= self.end {
            0
        } else if self.end >= L::COUNT {
            // Vectors that would pass the end move back, and overlap.
            let latest = self.end - L::COUNT;
            let (base, mut found, mut index) = (at.min(latest), 0, 0);
            while index < vectors {
                let start = (at + index * L::COUNT).min(latest);
                // SAFETY: `start` was just clamped.
                found |= self.lanes.bits(unsafe { self.whole(start) }) << (start - base);
                index += 1;
            }
            found >> (at - base)
        } else if self.end >= QUAD {
            // SAFETY: these are all the positions, and they are between a quad and a vector.
            let found = unsafe { self.partial(0, self.end) };
            let in_whole_quads = found & ((1 << (self.end / QUAD * QUAD)) - 1);
            (in_whole_quads | found >> (L::COUNT - QUAD) << (self.end - QUAD)) >> at
        } else {
            let (mut found, mut position) = (0, self.end);
            while position > at {
                position -= 1;
                found = found << 1 | self.filter.accepts(bytes_at(self.offsets, self.text, position)) as u64;
            }
            found
        }
    }

    /// The verdicts on `STRIDE` positions, unless all are no.
    ///
    /// # Safety
    /// `at + STRIDE <= self.end`.
    #[inline(always)]
    unsafe fn stride(&self, at: usize) -> Option<u128> {
        // SAFETY: the caller vouches for every vector of the stride.
        let (mut masks, mut index) = ([unsafe { self.whole(at) }; 4], 1);
        let mut joined = masks[0];
        while index < Self::UNROLLED {
            // SAFETY: as above.
            masks[index] = unsafe { self.whole(at + index * L::COUNT) };
            joined = self.lanes.either(joined, masks[index]);
            index += 1;
        }
        if !self.lanes.any(joined) {
            return None;
        }
        let mut found = 0;
        while index > 0 {
            index -= 1;
            found = found << L::COUNT | self.lanes.bits(masks[index]) as u128;
        }
        Some(found)
    }

    /// How far the first load for the position `at` is past an aligned address. A load that straddles two cache lines
    /// costs double.
    #[inline(always)]
    fn misalignment(&self, at: usize) -> usize {
        (self.text.as_ptr().addr() + self.offsets[0] as usize + at) % L::COUNT
    }

    /// See [`super::first`].
    #[inline(always)]
    pub fn first(&self, from: usize) -> usize {
        let mut at = from;
        // Short texts are mostly lines of a longer one, searched in turn.
        L::prefetch(self.text.as_ptr().wrapping_add(from.wrapping_add(512)));
        if self.end.saturating_sub(from) > Self::STRIDE {
            // Most scans end in their first vector, so only later ones go in strides.
            if let Some(found) = self.at_hand(from) {
                return found;
            }
            at += L::COUNT - self.misalignment(from);
            while at + Self::STRIDE <= self.end {
                // SAFETY: the condition keeps the stride below `end`.
                if let Some(found) = unsafe { self.stride(at) } {
                    return at + found.trailing_zeros() as usize;
                }
                at += Self::STRIDE;
            }
        }
        while at < self.end {
            let found = self.some(at, Self::AT_ONCE);
            if found != 0 {
                return at + found.trailing_zeros() as usize;
            }
            at += Self::AT_ONCE * L::COUNT;
        }
        NOWHERE
    }

    /// See [`super::nearby`].
    #[inline(always)]
    pub fn nearby(&self, from: usize) -> usize {
        let vectors = if L::COUNT < 64 { 2 } else { 1 };
        if self.end <= vectors * L::COUNT {
            // A short text takes no branch that depends on where its runs end.
            return self.end.min(from.saturating_add(self.some(from, vectors).trailing_zeros() as usize));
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
        Some(from + self.lanes.first_lane(unsafe { self.whole(from) })?)
    }

    /// See [`super::last`].
    #[inline(always)]
    pub fn last(&self, from: usize) -> usize {
        // Every position from `end` on has been refused.
        let mut end = self.end;
        while end.saturating_sub(from) > L::COUNT {
            end -= L::COUNT;
            // SAFETY: `end + COUNT` is the previous `end`, which never exceeded `self.end`.
            let found = unsafe { self.whole(end) };
            if self.lanes.any(found) {
                return end + self.lanes.bits(found).ilog2() as usize;
            }
        }
        self.some(from, 1).checked_ilog2().map_or(NOWHERE, |lane| from + lane as usize)
    }

    /// The verdicts on the 64 positions from `at` on.
    #[inline(always)]
    pub fn word(&self, at: usize) -> u64 {
        if self.end.saturating_sub(at) < 64 {
            return self.some(at, 64 / L::COUNT);
        }
        let (mut found, mut offset) = (0, 0);
        while offset < 64 {
            // SAFETY: the room was just checked.
            found |= self.lanes.bits(unsafe { self.whole(at + offset) }) << offset;
            offset += L::COUNT;
        }
        found
    }
}
