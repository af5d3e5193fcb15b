//! The backtracking stack, and room for what would not fit on the thread's.

use alloc::boxed::Box;
use alloc::vec;

use smallvec::SmallVec;

/// What loops must remember of their earlier iterations. It starts inline and spills to the heap.
pub struct Stack(SmallVec<[(usize, usize); 128]>);

impl Stack {
    /// An empty stack.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn empty() -> Self {
        Self(SmallVec::new())
    }

    /// Saves two values, which costs no more than one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, one: usize, other: usize) {
        self.0.push((one, other));
    }

    /// Restores the pair saved last. Generated code never pops more than it pushed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> (usize, usize) {
        self.0.pop().unwrap_or((0, 0))
    }

    /// The number of pairs saved.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn height(&self) -> usize {
        self.0.len()
    }

    /// Forgets all pairs above `height`.
    #[inline]
    pub fn truncate(&mut self, height: usize) {
        self.0.truncate(height);
    }

    /// An upper bound on the heap that it needs now.
    #[inline]
    pub fn heap_bytes(&self) -> usize {
        super::meter::heap_bytes(&self.0)
    }
}

/// An array that is never on the stack, not even in a debug build.
#[inline]
pub fn on_heap<T: Clone, const N: usize>(value: T) -> Box<[T; N]> {
    vec![value; N].try_into().unwrap_or_else(|_| unreachable!("it has the length asked for"))
}
