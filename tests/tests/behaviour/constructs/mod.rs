//! One module for each family of constructs. The expected values are those of .NET 8.

mod anchors;
mod backreferences;
mod balancing;
mod classes;
mod conditionals;
mod groups;
mod literals;
mod lookaround;
mod options;
mod quantifiers;
mod wide_ranges;
