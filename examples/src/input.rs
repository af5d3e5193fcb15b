//! The command line: files, `-` for standard input, or nothing for a built-in sample.

use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::process::ExitCode;
use std::{env, fs};

use crate::Job;
use crate::decode::decode;

/// Runs `job` on the text of each input, which may be UTF-8, or UTF-16 with a byte-order mark.
pub fn run_on_text(sample: &str, job: Job<str>) -> ExitCode {
    run(sample.as_bytes(), decode, |name, text, out| job(name, text, out))
}

/// Runs `job` on the bytes of each input.
pub fn run_on_bytes(sample: &[u8], job: Job<[u8]>) -> ExitCode {
    run(sample, Ok, |name, bytes, out| job(name, bytes, out))
}

fn run<T>(
    sample: &[u8],
    decode: fn(Vec<u8>) -> Result<T, String>,
    job: impl Fn(&str, &T, &mut dyn Write) -> io::Result<()>,
) -> ExitCode {
    let paths: Vec<_> = env::args_os().skip(1).collect();
    let sample = paths.is_empty().then(|| ("sample".to_owned(), Ok(sample.to_vec())));
    let inputs = sample.into_iter().chain(paths.iter().map(read)).map(|(name, bytes)| (name, bytes.and_then(decode)));
    process(inputs, job, &mut BufWriter::new(io::stdout().lock()), &mut io::stderr())
}

/// An input's name, and its content or the reason that there is none.
type Input<T> = (String, Result<T, String>);

fn read(path: &OsString) -> Input<Vec<u8>> {
    let (name, bytes) = if path == "-" {
        let mut bytes = Vec::new();
        ("stdin".to_owned(), io::stdin().read_to_end(&mut bytes).map(|_| bytes))
    } else {
        (path.display().to_string(), fs::read(path))
    };
    (name, bytes.map_err(|error| error.to_string()))
}

/// An input that cannot be read fails the run, but does not stop it.
fn process<T>(
    inputs: impl Iterator<Item = Input<T>>,
    job: impl Fn(&str, &T, &mut dyn Write) -> io::Result<()>,
    out: &mut dyn Write,
    errors: &mut dyn Write,
) -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    let mut fail = |name: &str, cause: &str| {
        // If even this cannot be written, the exit status is all that is left.
        writeln!(errors, "error: {name}: {cause}").ok();
        status = ExitCode::FAILURE;
    };
    for (name, content) in inputs {
        match content.map(|content| job(&name, &content, out).and_then(|()| out.flush())) {
            Ok(Ok(())) => {}
            Err(cause) => fail(&name, &cause),
            Ok(Err(error)) => {
                if error.kind() != ErrorKind::BrokenPipe {
                    fail("stdout", &error.to_string());
                }
                break;
            }
        }
    }
    status
}

#[cfg(test)]
mod tests {
    use super::*;

    fn echo(name: &str, content: &impl AsRef<[u8]>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{name} has {} bytes", content.as_ref().len())
    }

    fn present() -> Input<Vec<u8>> {
        ("present".to_owned(), Ok(b"abc".to_vec()))
    }

    #[test]
    fn a_missing_file_is_named_and_the_rest_still_read() {
        let (mut out, mut errors) = (Vec::new(), Vec::new());
        let status = process([read(&"no-such-file".into()), present()].into_iter(), echo, &mut out, &mut errors);
        assert_eq!(status, ExitCode::FAILURE);
        assert_eq!(out, b"present has 3 bytes\n");
        let cause = fs::read("no-such-file").unwrap_err();
        assert_eq!(String::from_utf8(errors).unwrap(), format!("error: no-such-file: {cause}\n"));
    }

    #[test]
    fn a_closed_pipe_ends_the_run_quietly() {
        let (reader, mut writer) = io::pipe().unwrap();
        drop(reader);
        let mut errors = Vec::new();
        assert_eq!(process([present(), present()].into_iter(), echo, &mut writer, &mut errors), ExitCode::SUCCESS);
        assert_eq!(errors, b"");
    }

    #[test]
    fn a_full_disk_is_an_error() {
        let mut errors = Vec::new();
        assert_eq!(process([present()].into_iter(), echo, &mut &mut [0; 4][..], &mut errors), ExitCode::FAILURE);
        assert!(errors.starts_with(b"error: stdout: "));
    }
}
