//! The two ways to read a user's patterns.

use ironrex::compat;

use crate::engines::Engine;
use crate::scratch::path_dependency;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Flavour {
    #[default]
    DotNet,
    /// The regex crate's.
    Compat,
}

impl Flavour {
    /// The macro call that compiles `pattern`.
    pub fn call(self, pattern: &str) -> String {
        let module = if self == Self::Compat { "ironrex::compat" } else { "ironrex" };
        format!("{module}::regex!({pattern:?})")
    }

    /// A manifest's line for ironrex.
    pub fn dependency(self) -> String {
        path_dependency("ironrex", "../runtime", if self == Self::Compat { &["compat"] } else { &[] })
    }
}

/// A compiled pattern of either flavour.
pub struct AnyRegex {
    pub(crate) pattern: &'static str,
    pub(crate) engine: Box<dyn Engine>,
}

impl From<ironrex::Regex> for AnyRegex {
    fn from(regex: ironrex::Regex) -> Self {
        Self { pattern: regex.as_str(), engine: Box::new(regex) }
    }
}

impl From<&'static compat::Regex> for AnyRegex {
    fn from(regex: &'static compat::Regex) -> Self {
        Self { pattern: regex.as_str(), engine: Box::new(regex.clone()) }
    }
}
