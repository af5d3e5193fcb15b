//! Where ironrex goes beyond .NET, or differs from it on purpose.

mod ascii;
mod astral;
mod crlf;
