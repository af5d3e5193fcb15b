//! The machine and the versions that a run used.

use std::process::Command;
use std::{env, fs, thread};

use ironrex::regex;

use crate::engines;

pub fn describe() -> String {
    let cores = thread::available_parallelism().map(|cores| format!(", {cores} cores, {}", env::consts::OS));
    format!(
        "Measured on {} ({}{}) with {}, regex {}, fancy-regex {} and {}.\n",
        processor().unwrap_or_else(|| "an unknown processor".to_owned()),
        vectors(),
        cores.unwrap_or_default(),
        rustc().unwrap_or_else(|| "an unknown rustc".to_owned()),
        locked_version("regex"),
        locked_version("fancy-regex"),
        engines::pcre2_version().map_or("no PCRE2".to_owned(), |version| format!("PCRE2 {version}")),
    )
}

fn processor() -> Option<String> {
    let facts = fs::read_to_string("/proc/cpuinfo").ok()?;
    Some(regex!(r"^model name\s*: (.+)", multiline).captures(&facts)?[1].to_owned())
}

fn vectors() -> String {
    let caps = [
        (cfg!(ironrex_vectors = "avx2"), ", ironrex capped at AVX2"),
        (cfg!(ironrex_vectors = "ssse3"), ", ironrex capped at SSSE3"),
        (cfg!(ironrex_vectors = "none"), ", ironrex without vectors"),
    ];
    architecture().to_owned() + caps.into_iter().find(|&(is_set, _)| is_set).map_or("", |(_, cap)| cap)
}

fn architecture() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512bw") {
        return "x86-64 with AVX-512";
    } else if is_x86_feature_detected!("avx2") {
        return "x86-64 with AVX2";
    }
    env::consts::ARCH
}

fn rustc() -> Option<String> {
    let output = String::from_utf8(Command::new("rustc").arg("--version").output().ok()?.stdout).ok()?;
    Some(regex!(r"^rustc \S+").find(&output)?.as_str().to_owned())
}

fn locked_version(package: &str) -> &'static str {
    let entries = regex!(r#"^name = "(.+)"\s+version = "(.+)""#, multiline);
    let entry = entries.captures_iter(include_str!("../../Cargo.lock")).find(|entry| &entry[1] == package);
    entry.and_then(|entry| entry.get(2)).map_or("?", |version| version.as_str())
}
