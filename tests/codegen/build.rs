//! Writes the random patterns that `cargo test` compiles.

use std::path::PathBuf;
use std::{env, fs, io};

#[path = "src/generate/mod.rs"]
mod generate;

const SEED: u64 = 1;
const PATTERNS: usize = 500;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/generate");
    let directory = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    fs::write(directory.join("cases.rs"), generate::cases(SEED, PATTERNS))
}
