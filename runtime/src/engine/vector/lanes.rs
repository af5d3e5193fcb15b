//! What the scans need of an instruction set.

/// An instruction set. Holding a value proves that the processor has it, which is why the operations are safe.
pub trait Lanes: Copy {
    /// `COUNT` bytes.
    type Vector: Copy;
    /// A yes or no for each lane, in whatever form is quickest to combine.
    type Mask: Copy;
    /// The bytes in a vector: 8, 16, 32 or 64.
    const COUNT: usize;
    /// Whether [`Self::table`] and [`Self::lookup`] may be called.
    const LOOKS_UP: bool = true;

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
    /// The lanes that are zero.
    fn zeros(self, bytes: Self::Vector) -> Self::Mask;
    /// The lanes that are not zero.
    fn nonzeros(self, bytes: Self::Vector) -> Self::Mask;
    /// The lanes that are in one mask or the other.
    fn either(self, a: Self::Mask, b: Self::Mask) -> Self::Mask;
    /// A bit for each lane, the first lowest.
    fn bits(self, mask: Self::Mask) -> u64;

    /// Whether the mask has a lane.
    #[inline(always)]
    fn any(self, mask: Self::Mask) -> bool {
        self.bits(mask) != 0
    }

    /// The mask's first lane.
    #[inline(always)]
    fn first_lane(self, mask: Self::Mask) -> Option<usize> {
        match self.bits(mask) {
            0 => None,
            bits => Some(bits.trailing_zeros() as usize),
        }
    }
}

/// The bytes in a *quad*, the unit in which a text shorter than a vector is read.
pub const QUAD: usize = 4;

/// An instruction set that can read memory.
pub trait Load: Lanes {
    /// The set that is quickest to give the verdict on one vector.
    type Narrower: Load;
    /// Whether [`Self::load_short`] can stop at any byte.
    const MASKS_LOADS: bool = false;

    /// Asks for the memory at `address`, which need not be readable, to be cached.
    #[inline(always)]
    fn prefetch(_address: *const u8) {}

    /// Proof of the narrower set.
    fn narrower(self) -> Self::Narrower;

    /// # Safety
    /// `COUNT` bytes must be readable at `source`.
    unsafe fn load(self, source: *const u8) -> Self::Vector;

    /// Reads `count` bytes, at most `COUNT`, with no branch. With `MASKS_LOADS` they fill the first lanes. Otherwise
    /// their whole quads do, and the last four bytes fill the last four lanes. Other lanes may hold anything.
    ///
    /// # Safety
    /// `count` bytes must be readable at `source`. Without `MASKS_LOADS`, `count` must be at least [`QUAD`].
    unsafe fn load_short(self, source: *const u8, count: usize) -> Self::Vector;
}

/// The quad numbered `index` among `count` bytes, or their last four if they end within it.
///
/// # Safety
/// `count` bytes, at least [`QUAD`], must be readable at `source`.
#[inline(always)]
pub unsafe fn quad(source: *const u8, count: usize, index: usize) -> u32 {
    // SAFETY: the quad ends no later than the bytes.
    u32::from_le(unsafe { source.add((index * QUAD).min(count - QUAD)).cast::<u32>().read_unaligned() })
}

/// Implements the methods of [`Lanes`] as calls of intrinsics.
macro_rules! operations {
    ($(fn $name:ident($($argument:ident: $kind:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "which intrinsics are safe depends on the target")]
        fn $name(self, $($argument: $kind),*) -> $result {
            // SAFETY: `self` proves that the processor has the instructions, and a table is 16 readable bytes.
            unsafe { $body }
        }
    )*};
}
pub(super) use operations;
