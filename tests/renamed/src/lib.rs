//! Uses every macro from a strict `no_std` crate that knows ironrex by another name. The `hygiene` tests run it, and
//! `.ci/install` builds it outside the checkout in each way of installing ironrex.
#![no_std]
#![forbid(unsafe_code, clippy::pedantic)]

pub static DOUBLED: rx::Regex = rx::regex!(r"\b(?<word>\w+)\s\k<word>\b");
pub const ONCE: rx::Template = rx::template!(DOUBLED, "${word}");
pub const HIGH: rx::bytes::Regex = rx::bytes::regex!(r"[\x80-\xFF]+");
pub const BOUNDED: rx::LimitedRegex = rx::regex!(r"(a+)+\1b", limits = rx::Limits::new().steps(10_000));
pub const STORY: &str = rx::explain!(r"(?<word>\w+)");

#[derive(rx::FromMatch, Debug, PartialEq)]
#[regex(r"(?<key>\w+)=(?<value>\d+)?", crate = rx)]
pub struct Setting<'t> {
    pub key: &'t str,
    pub value: Option<u8>,
}

#[derive(rx::FromMatch, Debug, PartialEq)]
#[regex(crate = rx)]
pub enum Token {
    #[regex(r"(\d+)")]
    Number(u32),
    #[regex(r"\+")]
    Plus,
}
