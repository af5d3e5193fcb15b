//! Compiles and checks fresh random patterns: `cargo run -p ironrex-codegen-tests -- [KIND] [PATTERNS [SEED]]`.
//!
//! The kind `compat` holds the regex crate's flavour against that crate, and `compat-front-end` does so through the
//! plain matcher, which is far quicker. `sets` holds sets against a loop and the regex crate's `RegexSet`. By default,
//! .NET's flavour is held against the plain matcher. `broad` does that with fewer texts for most patterns.
//!
//! It works in a scratch package under `target/campaign/`, a batch at a time on one core. Batch `n` uses the seed
//! `SEED + n`, so a fault comes back with its batch's seed. Set `CAMPAIGN_DIR` to run a second one side by side.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::Instant;
use std::{env, fs, io};

use ironrex_codegen_tests::{compat, generate, sets};

const BATCH: usize = 500;

/// rustc's time on the generated code is the cost, so that alone is unoptimised. Overflow checks stay on.
const PROFILE: &str = r#"
[profile.dev]
debug = false
incremental = false
codegen-units = 1

[profile.dev.package."*"]
opt-level = 2
codegen-units = 16

[profile.dev.build-override]
opt-level = 2
"#;

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let mut arguments = env::args().skip(1).peekable();
    let kind = arguments.next_if(|kind| ["broad", "sets", "compat", "compat-front-end"].contains(&kind.as_str()));
    let patterns: usize = arguments.next().map_or(Ok(100_000), |count| count.parse())?;
    let first_seed: u64 = arguments.next().map_or_else(|| Ok(fastrand::u32(..).into()), |seed| seed.parse())?;
    let package = scratch_package()?;
    let (start, mut failed) = (Instant::now(), Vec::new());
    for (done, seed) in (0..patterns).step_by(BATCH).zip(first_seed..) {
        let count = BATCH.min(patterns - done);
        println!("seed {seed}: patterns {} to {}, after {:.0?}", done + 1, done + count, start.elapsed());
        let passed = match kind.as_deref() {
            None => run_batch(&package, "check_all", &generate::cases(seed, count), seed)?,
            Some("broad") => run_batch(&package, "check_broadly", &generate::cases(seed, count), seed)?,
            Some("compat") => run_batch(&package, "compat::check_all", &compat::generate::cases(seed, count), seed)?,
            Some("sets") => {
                let cases = sets::generate::cases(seed, count, compat::generate::pattern);
                run_batch(&package, "sets::check_all", &cases, seed)?
            }
            Some(_) => {
                let report = compat::check_front_end(seed, count);
                println!("{report}");
                report.faults.is_empty()
            }
        };
        if !passed {
            failed.push(seed);
        }
    }
    println!("{patterns} patterns from seed {first_seed} in {:.0?}; seeds with faults: {failed:?}", start.elapsed());
    Ok(if failed.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn scratch_package() -> io::Result<PathBuf> {
    let checks = Path::new(env!("CARGO_MANIFEST_DIR"));
    let package = env::var_os("CAMPAIGN_DIR").map_or_else(|| checks.join("../../target/campaign"), PathBuf::from);
    let manifest = format!(
        "[workspace]\n[package]\nname = \"batch\"\nedition = \"2024\"\n[dependencies]\n\
         ironrex = {{ path = {:?} }}\nironrex-codegen-tests = {{ path = {checks:?} }}\n{PROFILE}",
        checks.join("../../runtime"),
    );
    fs::create_dir_all(package.join("src"))?;
    fs::write(package.join("Cargo.toml"), manifest)?;
    fs::copy(checks.join("../../Cargo.lock"), package.join("Cargo.lock"))?;
    package.canonicalize()
}

/// Whether `cases` compile, with no warning but the pattern lints, and the function `check` finds no fault.
fn run_batch(package: &Path, check: &str, cases: &str, seed: u64) -> io::Result<bool> {
    let module = check.trim_end_matches(|c| c != ':');
    let program = format!(
        "#![deny(warnings)]\n#![allow(deprecated)]\nstatic CASES: &[ironrex_codegen_tests::{module}Case] = {cases};\n\
         fn main() {{ let report = ironrex_codegen_tests::{check}(CASES, {seed}); println!(\"{{report}}\"); \
         std::process::exit(i32::from(!report.faults.is_empty())) }}"
    );
    fs::write(package.join("src/main.rs"), program)?;
    // With no LLVM passes at all, the vector module's `#[inline(always)]` helpers are compiled once, not at every use.
    let build = ["rustc", "--quiet", "--target-dir", "target", "--", "-Cno-prepopulate-passes"];
    Ok(Command::new(env!("CARGO")).args(build).current_dir(package).status()?.success()
        && Command::new(package.join("target/debug/batch")).status()?.success())
}
