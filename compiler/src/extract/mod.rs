//! What `#[derive(FromMatch)]` needs to know of patterns, and to do with them. It all works on the resolved tree.

mod combine;
mod participation;

pub use combine::{Union, anchored};
pub use participation::always_takes_part;
