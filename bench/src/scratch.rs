//! Programs that the benchmark writes and builds.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::Result;

const BENCH: &str = env!("CARGO_MANIFEST_DIR");

/// A crate under Cargo's target directory.
pub struct Scratch {
    name: &'static str,
    directory: PathBuf,
}

impl Scratch {
    /// `manifest` is what follows the `[dependencies]` line. They get the versions that the benchmark has.
    pub fn new(name: &'static str, manifest: &str) -> Result<Self> {
        let directory = target_directory()?.join("scratch").join(name);
        fs::create_dir_all(directory.join("src"))?;
        let package = format!("[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n");
        fs::write(directory.join("Cargo.toml"), package + manifest)?;
        fs::copy(Path::new(BENCH).join("Cargo.lock"), directory.join("Cargo.lock"))?;
        Ok(Self { name, directory })
    }

    pub fn write_main(&self, source: &str) -> Result<()> {
        Ok(fs::write(self.directory.join("src/main.rs"), source)?)
    }

    /// A target directory that nothing else uses.
    pub fn own_target(&self) -> PathBuf {
        self.directory.join("target")
    }

    /// Cargo, about to run `verb` on this crate.
    pub fn cargo(&self, verb: &str) -> Command {
        let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        // From the benchmark's folder, so that its `.cargo/config.toml` holds.
        command.current_dir(BENCH).args([verb, "--quiet", "--manifest-path"]).arg(self.directory.join("Cargo.toml"));
        command
    }

    /// Cargo, about to build this crate in `target`.
    pub fn build(&self, profile: Profile, target: &Path) -> Command {
        let mut command = self.cargo("build");
        command.args(["--color=never", "--message-format=short", "--target-dir"]).arg(target);
        command.args((profile == Profile::Release).then_some("--release"));
        command
    }

    /// Where [`Self::build`] leaves the program.
    pub fn program(&self, profile: Profile, target: &Path) -> PathBuf {
        let folder = if profile == Profile::Release { "release" } else { "debug" };
        target.join(folder).join(self.name).with_extension(env::consts::EXE_EXTENSION)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Debug,
    Release,
}

/// Where this program was built, and so where its dependencies are built already.
pub fn target_directory() -> Result<PathBuf> {
    Ok(env::current_exe()?.ancestors().nth(2).ok_or("run the benchmark with `cargo run`")?.to_owned())
}

/// A manifest's line for the package in `folder`, which is relative to the benchmark's.
pub fn path_dependency(name: &str, folder: &str, features: &[&str]) -> String {
    let path = Path::new(BENCH).join(folder).display().to_string();
    format!("{name} = {{ path = \"{}\", features = {features:?} }}\n", path.replace('\\', r"\\").replace('"', "\\\""))
}

/// What `command` prints, if it succeeds.
pub fn output_of(command: &mut Command) -> Result<String> {
    let output = command.output().map_err(|error| format!("{}: {error}", command.get_program().display()))?;
    if !output.status.success() {
        let program = command.get_program().display();
        return Err(format!("{program} failed\n{}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
