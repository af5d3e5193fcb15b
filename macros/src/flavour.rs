//! The two flavours of pattern, as far as help must tell them apart.

#[derive(Clone, Copy, Default)]
pub enum Flavour {
    #[default]
    DotNet,
    #[cfg(feature = "compat")]
    Compat,
}

impl Flavour {
    /// The macro for patterns on bytes.
    pub fn bytes_macro(self) -> &'static str {
        match self {
            Self::DotNet => "ironrex::bytes::regex!",
            #[cfg(feature = "compat")]
            Self::Compat => "ironrex::compat::bytes::regex!",
        }
    }

    /// The type that `regex!` gives.
    pub fn regex_type(self) -> &'static str {
        match self {
            Self::DotNet => "Regex",
            #[cfg(feature = "compat")]
            Self::Compat => "&Regex",
        }
    }

    /// Whether flags such as `i` are written only inside the pattern.
    pub fn has_inline_flags_only(self) -> bool {
        !matches!(self, Self::DotNet)
    }
}
