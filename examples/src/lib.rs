//! What the examples share: reading the files named on the command line, and saying where in them something is.

mod decode;
mod input;
mod locate;

pub use input::{run_on_bytes, run_on_text};
pub use locate::Locator;

/// What an example does with one input: it gets the input's name and content, and writes its findings.
pub type Job<T> = fn(name: &str, content: &T, out: &mut dyn std::io::Write) -> std::io::Result<()>;

/// What `job` writes for `content` under the name `in`, for the examples' tests.
pub fn output_of<T: ?Sized>(job: Job<T>, content: &T) -> String {
    let mut out = Vec::new();
    job("in", content, &mut out).expect("writing to memory cannot fail");
    String::from_utf8_lossy(&out).into_owned()
}
