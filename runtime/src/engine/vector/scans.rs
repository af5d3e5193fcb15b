//! Each kind of scan as a value, so that the choice of instructions is written once for all of them.

use super::blocks::Blocks;
use super::lanes::Load;
use super::{Filter, NOWHERE, accepts_at, first_one_by_one};

/// One scan, written for any instruction set and for none.
pub trait Scan: Copy {
    /// Whether it needs [`Lanes::lookup`](super::Lanes::lookup).
    const LOOKS_UP: bool;

    /// The scan in its plainest form.
    fn one_by_one(self, text: &[u8], from: usize) -> usize;
    /// The scan with vectors, which must be able to do what it needs.
    fn in_blocks<L: Load>(self, lanes: L, text: &[u8], from: usize) -> usize;

    /// The quickest scan without vectors.
    #[inline(always)]
    fn portably(self, text: &[u8], from: usize) -> usize {
        self.one_by_one(text, from)
    }

    /// The scan in the best way that `lanes` allows.
    #[inline(always)]
    fn with<L: Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        if const { Self::LOOKS_UP && !L::LOOKS_UP } {
            self.portably(text, from)
        } else {
            self.in_blocks(lanes, text, from)
        }
    }
}

/// See [`super::first`].
#[derive(Clone, Copy)]
pub struct First<F, const N: usize>(pub F);

impl<F: Filter<N> + Copy, const N: usize> Scan for First<F, N> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    #[inline(always)]
    fn one_by_one(self, text: &[u8], from: usize) -> usize {
        first_one_by_one(&self.0, text, from)
    }

    #[inline(always)]
    fn portably(self, text: &[u8], from: usize) -> usize {
        self.0.first_portably(text, from)
    }

    #[inline(always)]
    fn in_blocks<L: Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        Blocks::new(lanes, self.0, text).first(from)
    }
}

/// See [`super::nearby`].
#[derive(Clone, Copy)]
pub struct Nearby<F>(pub F);

impl<F: Filter<1> + Copy> Scan for Nearby<F> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    #[inline(always)]
    fn one_by_one(self, text: &[u8], from: usize) -> usize {
        match first_one_by_one(&self.0, text, from) {
            NOWHERE => text.len(),
            found => found,
        }
    }

    #[inline(always)]
    fn in_blocks<L: Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        Blocks::new(lanes, self.0, text).nearby(from)
    }
}

/// See [`super::last`].
#[derive(Clone, Copy)]
pub struct Last<F, const N: usize>(pub F);

impl<F: Filter<N> + Copy, const N: usize> Scan for Last<F, N> {
    const LOOKS_UP: bool = F::LOOKS_UP;

    #[inline(always)]
    fn one_by_one(self, text: &[u8], from: usize) -> usize {
        let mut at = text.len();
        while at > from {
            at -= 1;
            if accepts_at(&self.0, text, at) {
                return at;
            }
        }
        NOWHERE
    }

    #[inline(always)]
    fn in_blocks<L: Load>(self, lanes: L, text: &[u8], from: usize) -> usize {
        Blocks::new(lanes, self.0, text).last(from)
    }
}
