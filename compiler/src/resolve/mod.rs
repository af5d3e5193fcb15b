//! Stage 2: from the syntax tree to the resolved tree.

mod tree;

pub use tree::*;
