//! Timing a file of the user's patterns. They must be compiled, so this writes a program that holds them, and that
//! program calls [`time`].

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use ironrex::regex;

use crate::flavour::{AnyRegex, Flavour};
use crate::scratch::{self, Profile, Scratch};
use crate::texts::{Kind, Texts};
use crate::{Result, report, suites};

/// Patterns by their line in the user's file.
type Patterns = BTreeMap<usize, String>;

/// The same as this program's, so that a debug build can be timed too.
const PROFILE: Profile = if cfg!(debug_assertions) { Profile::Debug } else { Profile::Release };

pub fn build_and_time(file: &Path, flavour: Flavour, texts: &[String]) -> Result<()> {
    // A wrong name is better found before the build than after it.
    joined(texts)?;
    let (program, _) = build(file, flavour)?;
    let status = Command::new(program.program(PROFILE, &scratch::target_directory()?)).args(texts).status()?;
    if status.success() { Ok(()) } else { Err(format!("the timing ended with {status}").into()) }
}

/// The patterns in `file` that ironrex accepts.
pub fn accepted(file: &Path, flavour: Flavour) -> Result<Vec<String>> {
    Ok(build(file, flavour)?.1.into_values().collect())
}

/// Times `patterns` on the files that the command line names.
pub fn time(patterns: &[(usize, AnyRegex)]) -> Result<()> {
    let files: Vec<_> = env::args().skip(1).collect();
    let text = if files.is_empty() { generated() } else { joined(&files)? };
    crate::print(&report::own_patterns(&suites::own_patterns::run(patterns, &text)?))
}

/// Builds the program, without the patterns that ironrex refuses, and says why it does.
fn build(file: &Path, flavour: Flavour) -> Result<(Scratch, Patterns)> {
    let contents = read(file)?;
    if contents.contains('\0') {
        return Err(format!("{} has zero bytes, as UTF-16 does; save it as UTF-8", file.display()).into());
    }
    let mut patterns = parse(&contents);
    if patterns.is_empty() {
        return Err(format!("{} has no pattern", file.display()).into());
    }
    let manifest = flavour.dependency() + &scratch::path_dependency("ironrex-bench", "../bench", &[]);
    let program = Scratch::new("own-patterns", &manifest)?;
    while !patterns.is_empty() {
        eprintln!("compiling {} of the patterns in {}", patterns.len(), file.display());
        program.write_main(&source(&patterns, flavour))?;
        let Err(failure) = scratch::output_of(&mut program.build(PROFILE, &scratch::target_directory()?)) else {
            return Ok((program, patterns));
        };
        let count = patterns.len();
        for error in regex!(r"^\S*main\.rs:(\d+):\d+: error: (.*)", multiline).captures_iter(&failure.to_string()) {
            if let Some(pattern) = patterns.remove(&error[1].parse()?) {
                eprintln!("{}:{}: left out `{pattern}`: {}", file.display(), &error[1], &error[2]);
            }
        }
        if patterns.len() == count {
            return Err(failure);
        }
    }
    Err(format!("{} has no pattern that ironrex accepts", file.display()).into())
}

fn read(file: &Path) -> Result<String> {
    let bytes = fs::read(file).map_err(|error| format!("{}: {error}", file.display()))?;
    let text = String::from_utf8(bytes).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = valid.split(|&byte| byte == b'\n').count();
        format!("{}:{line}: this is not UTF-8; save the file in that encoding", file.display())
    })?;
    Ok(text.strip_prefix('\u{FEFF}').map(str::to_owned).unwrap_or(text))
}

/// Nothing is trimmed and nothing is a comment, since spaces and `#` mean something in a pattern.
fn parse(file: &str) -> Patterns {
    let lines = (1..).zip(regex!(r"\r\n?|\n").split(file));
    lines.filter(|(_, line)| !line.is_empty()).map(|(number, line)| (number, line.to_owned())).collect()
}

/// Each pattern stands on the line that it has in the user's file, so that rustc's errors name that line.
fn source(patterns: &Patterns, flavour: Flavour) -> String {
    let mut source = "fn main() -> std::process::ExitCode { ironrex_bench::time_own_patterns(&[".to_owned();
    let mut reached = 1;
    for (&line, pattern) in patterns {
        source += &"\n".repeat(line - reached);
        source += &format!("({line}, {}.into()),", flavour.call(pattern));
        reached = line;
    }
    source + "]) }\n"
}

fn joined(files: &[String]) -> Result<String> {
    let mut all = String::new();
    for file in files {
        let text = read(file.as_ref())?;
        if text.is_empty() {
            return Err(format!("{file} is empty").into());
        }
        all += &text;
        all.extend((!text.ends_with('\n')).then_some('\n'));
    }
    Ok(all)
}

/// The first lines of the kinds of text that most patterns are written for.
fn generated() -> String {
    const BYTES_OF_EACH: usize = 125_000;
    let (texts, mut all) = (Texts::generate(), String::new());
    for kind in [Kind::English, Kind::Code, Kind::Log, Kind::Fields] {
        let enough = all.len() + BYTES_OF_EACH;
        for line in texts.get(kind).split_inclusive('\n') {
            if all.len() < enough {
                all += line;
            }
        }
    }
    all
}
