//! Where a matcher must remember its failures, and the bound on its time that follows.

mod ambiguity;
mod arrivals;
mod degree;
mod points;

pub use degree::degree;
pub use points::apply as add_points;
