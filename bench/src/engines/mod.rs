//! The four engines behind one interface, and the tasks that they are set.

mod crates;
#[cfg(not(target_family = "wasm"))]
#[expect(unsafe_code, reason = "PCRE2 is a C library")]
mod pcre2;

use std::hint::black_box;
use std::ops::Range;

pub use crates::Leftwards;

use crate::Result;
use crate::workloads::Workload;

/// Far more than any workload needs, but an end to a search that would take for ever.
const MOST_BACKTRACKS: usize = 1 << 28;

/// `None` on WebAssembly, which PCRE2's JIT does not serve.
pub fn pcre2_version() -> Option<String> {
    #[cfg(target_family = "wasm")]
    return None;
    #[cfg(not(target_family = "wasm"))]
    Some(pcre2::version())
}

/// In the order of [`compile`].
pub const NAMES: [&str; 4] = ["ironrex", "regex", "fancy-regex", "PCRE2 JIT"];

#[derive(Clone, Copy)]
pub enum Task {
    /// The span of every match in the text that is not empty.
    Find,
    /// Every group of every match in the text.
    Captures,
    /// The text with every match replaced by a template.
    Replace(&'static str),
    /// Whether each line matches, a call for each.
    TestLines,
    /// The groups of the first match in each line, a call for each.
    ParseLines,
}

/// What a task found, in a form that is cheap to gather and to compare.
#[derive(Default, PartialEq)]
pub struct Answer {
    pub spans: usize,
    checksum: usize,
    replaced: String,
}

impl Answer {
    /// Leaves out an empty match, since the engines differ on whether one may directly follow another match.
    fn add_found(&mut self, span: Range<usize>) {
        if !span.is_empty() {
            self.add(Some(span));
        }
    }

    fn add(&mut self, span: Option<Range<usize>>) {
        self.spans += usize::from(span.is_some());
        let span = span.unwrap_or(usize::MAX..usize::MAX);
        self.checksum = self.checksum.wrapping_mul(31).wrapping_add(span.start ^ span.end.rotate_left(24));
    }
}

/// Performs one task on one text, as often as it is called.
pub type Job<'a> = Box<dyn FnMut() -> Result<Answer> + 'a>;

/// A compiled pattern, which threads share.
pub trait Engine: Sync {
    /// Sets up whatever scratch space one thread needs.
    fn job<'a>(&'a self, task: Task, text: &'a str) -> Job<'a>;
}

/// The workload's pattern in each engine that has the constructs for it.
pub fn compile(workload: &Workload) -> [Option<Box<dyn Engine>>; 4] {
    let [regex, fancy_regex, pcre2] = compile_peers(workload.for_peers.unwrap_or(workload.regex.as_str()));
    [Some(Box::new(workload.regex)), regex, fancy_regex, pcre2]
}

pub fn compile_peers(pattern: &str) -> [Option<Box<dyn Engine>>; 3] {
    fn boxed<E>(engine: std::result::Result<impl Engine + 'static, E>) -> Option<Box<dyn Engine>> {
        Some(Box::new(engine.ok()?))
    }
    [
        boxed(regex::Regex::new(pattern)),
        boxed(fancy_regex::RegexBuilder::new(pattern).backtrack_limit(MOST_BACKTRACKS).build()),
        #[cfg(not(target_family = "wasm"))]
        boxed(pcre2::Code::new(pattern)),
        #[cfg(target_family = "wasm")]
        None,
    ]
}

/// One thread's use of a pattern. Only `find_all` may go on after an empty match.
trait Searcher {
    fn is_match(&mut self, text: &str) -> Result<bool>;

    fn find_all(&mut self, text: &str, answer: &mut Answer) -> Result<()>;

    /// Adds the groups of the first `most` matches.
    fn captures(&mut self, text: &str, most: usize, answer: &mut Answer) -> Result<()>;

    fn replace_all(&mut self, text: &str, template: &str) -> Result<String>;

    fn into_job<'a>(mut self, task: Task, text: &'a str) -> Job<'a>
    where
        Self: Sized + 'a,
    {
        let lines: Vec<&str> = match task {
            Task::TestLines | Task::ParseLines => text.lines().collect(),
            _ => Vec::new(),
        };
        Box::new(move || {
            let (text, lines) = black_box((text, &lines));
            let mut answer = Answer::default();
            match task {
                Task::Find => self.find_all(text, &mut answer)?,
                Task::Captures => self.captures(text, usize::MAX, &mut answer)?,
                Task::Replace(template) => answer.replaced = self.replace_all(text, template)?,
                Task::TestLines => {
                    for line in lines {
                        answer.add(self.is_match(line)?.then_some(0..0));
                    }
                }
                Task::ParseLines => {
                    for line in lines {
                        self.captures(line, 1, &mut answer)?;
                    }
                }
            }
            Ok(answer)
        })
    }
}
