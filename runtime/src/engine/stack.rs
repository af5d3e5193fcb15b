//! The backtracking stack.

use smallvec::SmallVec;

/// What loops must remember of their earlier iterations. It starts inline and spills to the heap.
pub struct Stack(SmallVec<[usize; 256]>);

impl Stack {
    /// An empty stack.
    #[inline(always)]
    pub fn empty() -> Self {
        Self(SmallVec::new())
    }

    /// Saves a value.
    #[inline(always)]
    pub fn push(&mut self, value: usize) {
        self.0.push(value);
    }

    /// Restores the value saved last. Generated code never pops more than it pushed.
    #[inline(always)]
    pub fn pop(&mut self) -> usize {
        self.0.pop().unwrap_or(0)
    }

    /// The number of values saved.
    #[inline(always)]
    pub fn height(&self) -> usize {
        self.0.len()
    }

    /// Forgets all values above `height`.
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
