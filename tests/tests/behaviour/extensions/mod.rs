//! Where ironrex goes beyond .NET, or differs from it on purpose.

mod ascii;
#[expect(deprecated, reason = "some of its patterns have lone surrogates on purpose")]
mod astral;
mod crlf;
mod emoji;
