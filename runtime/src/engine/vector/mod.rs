//! Scanning text with vector instructions. All of the crate's `unsafe` is in this module.
//!
//! A [`Filter`] says, in safe code, which positions are wanted. This module runs it over a text with the widest
//! instructions that the processor has, or one position at a time where there are none.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod blocks;
#[cfg(target_arch = "x86_64")]
mod level;
#[cfg(test)]
mod tests;
#[cfg(target_arch = "x86_64")]
mod x86;

/// What a scan gives if it finds nothing.
pub const NOWHERE: usize = usize::MAX;

/// An instruction set. Holding a value proves that the processor has it, which is why the operations are safe.
pub trait Lanes: Copy {
    /// `COUNT` bytes.
    type Vector: Copy;
    /// The bytes in a vector: at most 64.
    const COUNT: usize;

    /// `byte` in every lane.
    fn splat(self, byte: u8) -> Self::Vector;
    /// A table for [`Self::lookup`].
    fn table(self, entries: &[u8; 16]) -> Self::Vector;
    /// In each lane, the entry for the index's low four bits, or 0 if its top bit is set.
    fn lookup(self, table: Self::Vector, indexes: Self::Vector) -> Self::Vector;
    /// Each byte's high four bits.
    fn high_nibbles(self, bytes: Self::Vector) -> Self::Vector;
    /// Bitwise and.
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Bitwise or.
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Bitwise exclusive or.
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// A bit for each lane that is zero.
    fn zeros(self, bytes: Self::Vector) -> u64;

    /// A bit for each lane that is not zero.
    #[inline(always)]
    fn nonzeros(self, bytes: Self::Vector) -> u64 {
        self.zeros(bytes) ^ u64::MAX >> (64 - Self::COUNT)
    }
}

/// A test of the bytes at `N` fixed offsets from a position.
pub trait Filter<const N: usize> {
    /// Whether [`Self::accepts_lanes`] uses [`Lanes::lookup`], which SSE2 lacks.
    const LOOKS_UP: bool;

    /// Where the bytes lie: by default, at the position itself.
    #[inline(always)]
    fn offsets(&self) -> [u8; N] {
        [0; N]
    }

    /// Whether a position with these bytes is wanted.
    fn accepts(&self, bytes: [u8; N]) -> bool;
    /// The same for a vector of positions, a bit each.
    fn accepts_lanes<L: Lanes>(&self, lanes: L, bytes: [L::Vector; N]) -> u64;

    /// [`first`] without this module's vectors.
    #[inline(always)]
    fn first_portably(&self, text: &[u8], from: usize) -> usize {
        (from..end_of_positions(self, text)).find(|&at| accepts_at(self, text, at)).unwrap_or(NOWHERE)
    }
}

/// One past the last position whose bytes all lie in the text.
#[inline(always)]
fn end_of_positions<const N: usize>(filter: &(impl Filter<N> + ?Sized), text: &[u8]) -> usize {
    text.len().saturating_sub(filter.offsets().into_iter().fold(0, u8::max).into())
}

/// Whether `filter` wants the position `at`.
#[inline(always)]
pub fn accepts_at<const N: usize>(filter: &(impl Filter<N> + ?Sized), text: &[u8], at: usize) -> bool {
    let mut bytes = filter.offsets();
    for byte in &mut bytes {
        let Some(&found) = text.get(at + usize::from(*byte)) else { return false };
        *byte = found;
    }
    filter.accepts(bytes)
}

/// One scan, written for any instruction set and for none.
pub trait Scan: Copy {
    /// Whether it needs [`Lanes::lookup`].
    const LOOKS_UP: bool;

    /// The scan without vectors.
    fn portably(self, text: &[u8], from: usize) -> usize;
    /// The scan with vectors.
    #[cfg(target_arch = "x86_64")]
    fn with<L: blocks::Load>(self, lanes: L, text: &[u8], from: usize) -> usize;
}

#[inline(always)]
fn run(scan: impl Scan, text: &[u8], from: usize) -> usize {
    #[cfg(target_arch = "x86_64")]
    return level::Level::best().run(scan, text, from);
    #[cfg(not(target_arch = "x86_64"))]
    scan.portably(text, from)
}

/// The first position from `from` on that `filter` wants, or [`NOWHERE`].
#[inline(always)]
pub fn first<const N: usize>(filter: impl Filter<N> + Copy, text: &[u8], from: usize) -> usize {
    run(First(filter), text, from)
}

/// Like [`first`] for a position that is probably near, but gives the text's end if there is none.
#[inline(always)]
pub fn nearby(filter: impl Filter<1> + Copy, text: &[u8], from: usize) -> usize {
    run(Nearby(filter), text, from)
}

/// What [`first`] gives, if that is within one SSE2 vector, which needs no choice of instructions and so no call.
/// The filter must not look up.
#[inline(always)]
pub fn at_hand(filter: impl Filter<1> + Copy, text: &[u8], from: usize) -> Option<usize> {
    #[cfg(target_arch = "x86_64")]
    return blocks::Blocks::new(x86::Sse::BASELINE, filter, text).at_hand(from);
    #[cfg(not(target_arch = "x86_64"))]
    accepts_at(&filter, text, from).then_some(from)
}

/// The last position from `from` on that `filter` wants, or [`NOWHERE`].
#[inline(always)]
pub fn last(filter: impl Filter<1> + Copy, text: &[u8], from: usize) -> usize {
    run(Last(filter), text, from)
}

/// A position from `from` on, no later than the first long run, or [`NOWHERE`] if there is none.
#[inline(always)]
pub fn first_long_run(long_run: LongRun<impl Filter<1> + Copy>, text: &[u8], from: usize) -> usize {
    run(long_run, text, from)
}

#[derive(Clone, Copy)]
struct First<F, const N: usize>(F);

impl<F: Filter<N> + Copy, const N: usize> Scan for First<F, N> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    #[inline(always)]
    fn portably(self, text: &[u8], from: usize) -> usize {
        self.0.first_portably(text, from)
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn with<L: blocks::Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        blocks::Blocks::new(lanes, self.0, text).first(from)
    }
}

#[derive(Clone, Copy)]
struct Nearby<F>(F);

impl<F: Filter<1> + Copy> Scan for Nearby<F> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    #[inline(always)]
    fn portably(self, text: &[u8], from: usize) -> usize {
        self.0.first_portably(text, from).min(text.len())
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn with<L: blocks::Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        blocks::Blocks::new(lanes, self.0, text).nearby(from)
    }
}

#[derive(Clone, Copy)]
struct Last<F>(F);

impl<F: Filter<1> + Copy> Scan for Last<F> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    #[inline(always)]
    fn portably(self, text: &[u8], from: usize) -> usize {
        (from..text.len()).rfind(|&at| accepts_at(&self.0, text, at)).unwrap_or(NOWHERE)
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn with<L: blocks::Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        blocks::Blocks::new(lanes, self.0, text).last(from)
    }
}

/// At least `length` characters in a row, all of whose bytes `members` wants.
#[derive(Clone, Copy)]
pub struct LongRun<F> {
    /// The bytes of a long run.
    pub members: F,
    /// From 1 to 32.
    pub length: u8,
    /// Whether UTF-8 continuation bytes do not count towards the length.
    pub utf8: bool,
}

impl<F: Filter<1> + Copy> Scan for LongRun<F> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    #[inline(always)]
    fn portably(self, text: &[u8], from: usize) -> usize {
        let (mut start, mut length) = (from, 0);
        for (at, &byte) in text.iter().enumerate().skip(from) {
            if self.members.accepts([byte]) {
                length += u8::from(!(self.utf8 && super::utf8::is_continuation(byte)));
            } else {
                (start, length) = (at + 1, 0);
            }
            if length >= self.length {
                return start;
            }
        }
        NOWHERE
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn with<L: blocks::Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        blocks::first_long_run(lanes, self, text, from)
    }
}
