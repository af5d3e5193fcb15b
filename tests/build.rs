//! Lists the README and every page of the manual for `src/lib.rs`, so that a new page is tested without being named.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=../docs");
    let directory = |variable| PathBuf::from(env::var_os(variable).expect("Cargo sets it"));
    let root = directory("CARGO_MANIFEST_DIR").join("..");
    let mut pages = vec![root.join("README.md")];
    for entry in fs::read_dir(root.join("docs"))? {
        pages.push(entry?.path());
    }
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    pages.sort();
    fs::write(directory("OUT_DIR").join("pages.rs"), pages.iter().map(|page| module(page)).collect::<String>())
}

fn module(page: &Path) -> String {
    let name = page.file_stem().unwrap_or_default().to_string_lossy().to_lowercase().replace(['-', '.', ' '], "_");
    format!("#[doc = include_str!({page:?})]\nmod {name}_md {{}}\n")
}
