//! Writes the random patterns that `cargo test` compiles.

use std::path::PathBuf;
use std::{env, fs, io};

#[path = "src/compat/generate.rs"]
mod compat;
#[path = "src/generate/mod.rs"]
mod generate;
#[path = "src/sets/generate.rs"]
mod sets;

const SEED: u64 = 1;
const PATTERNS: usize = 500;
const COMPAT_PATTERNS: usize = 300;
const PATTERNS_IN_SETS: usize = 152;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/generate");
    println!("cargo::rerun-if-changed=src/compat/generate.rs");
    println!("cargo::rerun-if-changed=src/sets/generate.rs");
    let directory = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    fs::write(directory.join("compat_cases.rs"), compat::cases(SEED, COMPAT_PATTERNS))?;
    fs::write(directory.join("set_cases.rs"), sets::cases(SEED, PATTERNS_IN_SETS, compat::pattern))?;
    fs::write(directory.join("cases.rs"), generate::cases(SEED, PATTERNS))
}
