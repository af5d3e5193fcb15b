//! What a program pays for its patterns, with ironrex and with the regex crate: start-up, size and build time.

use std::fs;
use std::process::Command;
use std::time::Instant;

use crate::Result;
use crate::flavour::Flavour;
use crate::scratch::{self, Profile, Scratch};

/// What the program searches: one line, so that its time is that of starting up.
const LINE: &str = "2031-04-09 WARN Clara <clara@mail.example> asked for https://docs.example/a?b=1, took=12ms";
const STARTS: usize = 21;

/// One row of the table.
pub struct Cost {
    pub name: String,
    pub unit: Unit,
    pub ironrex: f64,
    pub regex: f64,
}

#[derive(Clone, Copy)]
pub enum Unit {
    Seconds,
    Bytes,
}

/// One engine's figure for a row.
type Figure = (String, Unit, f64);

/// Leaves out the patterns that the regex crate refuses.
pub fn measure(mut patterns: Vec<String>, flavour: Flavour) -> Result<Vec<Cost>> {
    patterns.retain(|pattern| regex::Regex::new(pattern).is_ok());
    if patterns.is_empty() {
        return Err("the regex crate accepts none of the patterns".into());
    }
    let calls = |call: &dyn Fn(&str) -> String| patterns.iter().map(|pattern| call(pattern)).collect::<Vec<_>>();
    let empty = Program::new("cost-of-nothing", "")?;
    empty.build_from_clean(Profile::Release, &source(&[]))?;
    let ours = Program::new("cost-of-ironrex", &flavour.dependency())?
        .figures(&calls(&|pattern| flavour.call(pattern)), empty.size()?)?;
    let theirs = Program::new("cost-of-regex", "regex = '1'\n")?
        .figures(&calls(&|pattern| format!("regex::Regex::new({pattern:?}).unwrap()")), empty.size()?)?;
    let pairs = ours.into_iter().zip(theirs);
    Ok(pairs.map(|((name, unit, ironrex), (.., regex))| Cost { name, unit, ironrex, regex }).collect())
}

/// A program that uses each of `regexes` once, and prints the seconds that this took.
fn source(regexes: &[String]) -> String {
    let uses = regexes.iter().map(|regex| {
        format!(
            "    let re = {regex};\n    black_box((re.is_match(text), re.captures(text).map(|found| found[0].len())));\n"
        )
    });
    format!(
        "use std::hint::black_box;
fn main() {{
    let (text, start) = (black_box({LINE:?}), std::time::Instant::now());
{}    println!(\"{{}}\", start.elapsed().as_secs_f64());
}}
",
        uses.collect::<String>()
    )
}

struct Program(Scratch);

impl Program {
    fn new(name: &'static str, dependency: &str) -> Result<Self> {
        eprintln!("{name}");
        let scratch = Scratch::new(name, &format!("{dependency}[profile.release]\nstrip = true\n"))?;
        scratch.write_main(&source(&[]))?;
        // Downloading is no part of a build's time.
        scratch::output_of(&mut scratch.cargo("fetch"))?;
        Ok(Self(scratch))
    }

    fn figures(&self, regexes: &[String], empty_size: f64) -> Result<Vec<Figure>> {
        let (mut sizes, mut release_builds, mut debug_builds) = (Vec::new(), Vec::new(), Vec::new());
        let mut counts = vec![1, regexes.len()];
        counts.dedup();
        let (mut first_use, mut patterns) = (0.0, String::new());
        for count in counts {
            let source = source(&regexes[..count]);
            patterns = format!("{count} pattern{}", if count == 1 { "" } else { "s" });
            let seconds = self.build_from_clean(Profile::Release, &source)?;
            release_builds.push((format!("Release build, {patterns}"), Unit::Seconds, seconds));
            sizes.push((format!("Size, {patterns}"), Unit::Bytes, self.size()? - empty_size));
            first_use = self.first_use()?;
            let seconds = self.build_from_clean(Profile::Debug, &source)?;
            debug_builds.push((format!("Debug build, {patterns}"), Unit::Seconds, seconds));
        }
        let edited = source(regexes).replacen("fn main() {", "fn main() { black_box(());", 1);
        let rebuild = self.build(Profile::Debug, &edited)?;
        Ok([
            vec![(format!("First use of {patterns}"), Unit::Seconds, first_use)],
            sizes,
            release_builds,
            debug_builds,
            vec![(format!("Debug rebuild after an edit, {patterns}"), Unit::Seconds, rebuild)],
        ]
        .concat())
    }

    /// The seconds taken.
    fn build(&self, profile: Profile, source: &str) -> Result<f64> {
        self.0.write_main(source)?;
        let start = Instant::now();
        scratch::output_of(&mut self.0.build(profile, &self.0.own_target()))?;
        Ok(start.elapsed().as_secs_f64())
    }

    fn build_from_clean(&self, profile: Profile, source: &str) -> Result<f64> {
        if self.0.own_target().exists() {
            fs::remove_dir_all(self.0.own_target())?;
        }
        self.build(profile, source)
    }

    /// Of the release build, in bytes.
    fn size(&self) -> Result<f64> {
        Ok(fs::metadata(self.0.program(Profile::Release, &self.0.own_target()))?.len() as f64)
    }

    /// The median of the seconds that the release build reports.
    fn first_use(&self) -> Result<f64> {
        let mut command = Command::new(self.0.program(Profile::Release, &self.0.own_target()));
        let start = |_| Ok(scratch::output_of(&mut command)?.trim().parse()?);
        let mut seconds = (0..STARTS).map(start).collect::<Result<Vec<f64>>>()?;
        seconds.sort_by(f64::total_cmp);
        Ok(seconds[STARTS / 2])
    }
}
