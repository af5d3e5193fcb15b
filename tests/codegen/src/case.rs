//! A compiled pattern, and the ways to call it.

use std::fmt;

use fastrand::Rng;
use ironrex::__private::{Program, Terms};
use ironrex::{Capture, LimitError, LimitedRegex, Limits, Regex, Text};
use ironrex_compiler::Options;
use ironrex_compiler::resolve::Pattern;
use ironrex_plain_matcher::Match;

/// Compiles a [`Case`]. Takes the arguments of `regex!`, or after `bytes` those of `bytes::regex!`.
#[macro_export]
macro_rules! case {
    (bytes $pattern:literal $($rest:tt)*) => {
        $crate::Case::new(ironrex::bytes::regex!($pattern $($rest)*).__program(), stringify!($($rest)*), true)
    };
    ($pattern:literal $($rest:tt)*) => {
        $crate::Case::new(ironrex::regex!($pattern $($rest)*).__program(), stringify!($($rest)*), false)
    };
}

/// What `regex!` made of a pattern, and the options that it was given.
#[derive(Clone, Copy)]
pub struct Case {
    program: &'static Program,
    arguments: &'static str,
    pub(crate) bytes: bool,
}

/// When a search changes over from plain backtracking.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// To memoisation.
    pub memo: Memo,
    /// To a DFA, and back.
    pub terms: Terms,
}

/// When memoisation starts to remember.
#[derive(Clone, Copy, Debug)]
pub enum Memo {
    /// Never.
    Off,
    /// At once.
    On,
    /// After a step for each byte of text.
    Midway,
}

impl Tuning {
    /// Attempts never give way to a DFA for want of credit.
    pub const fn without_dfa(memo: Memo) -> Self {
        Self { memo, terms: Terms { advance: i32::MAX, ..Terms::BYTES } }
    }

    /// A DFA takes over at the first chance, and keeps the search.
    pub const DFA: Self =
        Self { memo: Memo::Off, terms: Terms { advance: 0, earnings: 0, rereads: u8::MAX, stretch: u16::MAX } };

    /// The search changes over, and back, at any point.
    pub fn random(rng: &mut Rng) -> Self {
        let most = if rng.bool() { 40 } else { 400 };
        let terms =
            Terms { advance: rng.i32(0..most), earnings: rng.u8(..3), rereads: rng.u8(..3), stretch: rng.u16(..12) };
        Self { memo: [Memo::Off, Memo::On, Memo::Midway][rng.usize(..3)], terms }
    }

    /// The same code with this tuning. Leaks a few words.
    pub(crate) fn apply(self, program: &Program) -> &'static Program {
        let memo_threshold = match self.memo {
            Memo::Off => 1 << 30,
            Memo::On => 0,
            Memo::Midway => 1,
        };
        Box::leak(Box::new(Program { memo_threshold, terms: self.terms, ..*program }))
    }
}

/// A method that searches.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Call {
    IsMatch,
    Find,
    FindAt(usize),
    FindIter,
    Captures,
    CapturesAt(usize),
    CapturesIter,
}

/// The matches that a call gave, and the limit that ended it, if any.
pub type Answer = (Vec<Match>, Option<LimitError>);

/// Makes a call. `$result` turns what the regex's methods and iterators give into a `Result`.
macro_rules! answer {
    ($regex:expr, $call:expr, $text:expr, $result:expr) => {
        match $call {
            Call::IsMatch => one($result($regex.is_match($text)).map(|found| found.then(Match::new))),
            Call::Find => one($result($regex.find($text)).map(|found| found.map(span))),
            Call::FindAt(at) => one($result($regex.find_at($text, at)).map(|found| found.map(span))),
            Call::FindIter => all($regex.find_iter($text).map(|found| $result(found).map(span))),
            Call::Captures => one($result($regex.captures($text)).map(|found| found.map(stacks))),
            Call::CapturesAt(at) => one($result($regex.captures_at($text, at)).map(|found| found.map(stacks))),
            Call::CapturesIter => all($regex.captures_iter($text).map(|found| $result(found).map(stacks))),
        }
    };
}

impl Case {
    /// For [`case!`].
    pub const fn new(program: &'static Program, arguments: &'static str, bytes: bool) -> Self {
        Self { program, arguments, bytes }
    }

    /// The pattern as written.
    pub fn source(&self) -> &'static str {
        self.program.pattern
    }

    /// Its options.
    pub fn options(&self) -> Options {
        crate::generate::options(self.arguments, self.bytes)
    }

    /// Its unoptimised tree.
    pub fn pattern(&self) -> Pattern {
        ironrex_compiler::analyse(self.source(), &self.options()).expect("it compiled").pattern
    }

    /// Whether it was compiled with limits.
    pub fn is_metered(&self) -> bool {
        self.arguments.contains("limits")
    }

    /// The same code with another tuning. Leaks a few words.
    pub fn tuned(self, tuning: Tuning) -> Self {
        Self { program: tuning.apply(self.program), ..self }
    }

    /// Calls it through the public API. A case that was compiled without limits ignores them.
    pub fn call(&self, call: Call, text: &[u8], limits: Limits) -> Answer {
        if self.bytes {
            self.call_on(call, text, limits)
        } else {
            self.call_on(call, str::from_utf8(text).expect("the text is UTF-8"), limits)
        }
    }

    fn call_on<T: Text + ?Sized>(&self, call: Call, text: &T, limits: Limits) -> Answer {
        if self.is_metered() {
            answer!(LimitedRegex::<T>::__new(self.program, limits), call, text, std::convert::identity)
        } else {
            answer!(Regex::<T>::__new(self.program), call, text, Ok)
        }
    }
}

fn one(found: Result<Option<Match>, LimitError>) -> Answer {
    all(found.transpose().into_iter())
}

fn all(found: impl Iterator<Item = Result<Match, LimitError>>) -> Answer {
    let mut error = None;
    (found.filter_map(|item| item.map_err(|limit| error = Some(limit)).ok()).collect(), error)
}

fn span<T: Text + ?Sized>(found: Capture<'_, T>) -> Match {
    vec![vec![found.range()]]
}

fn stacks<T: Text + ?Sized>(found: ironrex::Match<'_, T>) -> Match {
    found.groups().map(|group| group.captures().map(|capture| capture.range()).collect()).collect()
}

/// As it would be written in a test.
impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arguments = self.arguments.replace('\n', " ");
        write!(f, "case!({}r\"{}\"{arguments})", if self.bytes { "bytes " } else { "" }, self.source())
    }
}
