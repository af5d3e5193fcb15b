//! Seeded random patterns in the regex crate's flavour. The build script includes this module too.

use fastrand::Rng;
use ironrex_compiler::Options;
use ironrex_compiler::resolve::Encoding;

const LETTERS: &[&str] = &["a", "a", "a", "b", "b", "c"];
#[rustfmt::skip]
const LITERALS: &[&str] = &[
    "k", "s", "S", "1", "_", r"\ ", "-", r"\n", r"\r", "é", "ж", "σ", "中", "😀", r"\x{212A}", r"\xE9", r"\.", "ab", "abc",
    "(?i:вот)",
];
#[rustfmt::skip]
const CLASSES: &[&str] = &[
    ".", ".", "[ab]", "[^a]", "[a-c]", r"[^\n]", r"\w", r"\w", r"\W", r"\d", r"\D", r"\s", r"\S", r"\pL", r"\p{Lu}",
    r"\P{Ll}", r"\p{Greek}", r"\p{Han}", r"\p{Alphabetic}", r"\p{Emoji}", "[[:alpha:]]", "[[:^lower:]1]", r"[\w--\d]",
    r"[\w&&[^a]]", "[a-c~~b-k]", "[a[bé]]", "[а-я]", r"[^\w\s]", r"[\s\S]", r"[^\s\S]", r"[\x80-\xFF]",
];
/// Valid only in a pattern for bytes.
const RAW_BYTES: &[&str] = &[r"(?-u:\xFF)", r"(?-u:\xC3)", r"(?-u:\xA9)", "(?-u:.)", "(?-u:[^a])", r"(?-u:\W)"];
#[rustfmt::skip]
const ASSERTIONS: &[&str] = &[
    "^", "$", "^", "$", r"\b", r"\b", r"\B", r"\A", r"\z", r"\<", r"\>", r"\b{start-half}", r"\b{end-half}",
];
const COUNTS: &[&str] =
    &["*", "*", "*", "+", "+", "?", "?", "{0}", "{1}", "{2}", "{0,2}", "{1,2}", "{1,3}", "{2,4}", "{2,}", "{0,9}"];
const FLAGS: &[&str] = &["i", "i", "m", "m", "s", "U", "mR", "R", "x", "-u", "i-u", "-i"];
const EXTENDED_GROUPS: &[&str] = &["(?=", "(?!", "(?<=", "(?<!", "(?>"];

/// A pattern, which may be invalid, and the kind of text that it is for.
pub fn pattern(rng: &mut Rng) -> (String, Encoding) {
    let encoding = if rng.bool() { Encoding::Bytes } else { Encoding::Utf8 };
    let is_extended = encoding == Encoding::Utf8 && rng.u32(..5) < 2;
    // Few letters and many quantifiers reach the corners of loops.
    let is_loopy = rng.u32(..3) == 0;
    let mut grammar = Grammar { rng, encoding, is_extended, is_loopy, groups: 0, room: 9 };
    let flags = if grammar.chance(30) { format!("(?{})", grammar.pick(FLAGS)) } else { String::new() };
    (flags + &grammar.alternation(3), encoding)
}

/// The options of a pattern for that kind of text.
pub fn options(encoding: Encoding) -> Options {
    Options { encoding, ..Options::default() }
}

/// A Rust expression for a slice of `count` cases.
pub fn cases(seed: u64, count: usize) -> String {
    let mut rng = Rng::with_seed(seed);
    let case = |(source, encoding): (String, Encoding)| {
        ironrex_compiler::compat::analyse(&source, &options(encoding)).ok()?;
        let (kind, module) = if encoding == Encoding::Bytes { ("Bytes", "::bytes") } else { ("Str", "") };
        Some(format!("ironrex_codegen_tests::compat::Case::{kind}(ironrex::compat{module}::regex!({source:?})),\n"))
    };
    let cases: String = std::iter::repeat_with(|| pattern(&mut rng)).filter_map(case).take(count).collect();
    format!("&[\n{cases}]")
}

struct Grammar<'r> {
    rng: &'r mut Rng,
    encoding: Encoding,
    is_extended: bool,
    is_loopy: bool,
    groups: u32,
    /// How many more pieces there may be.
    room: u32,
}

impl Grammar<'_> {
    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }

    fn alternation(&mut self, depth: u32) -> String {
        let branches = if self.chance(35) { self.rng.usize(2..=3) } else { 1 };
        (0..branches).map(|_| self.sequence(depth)).collect::<Vec<_>>().join("|")
    }

    fn sequence(&mut self, depth: u32) -> String {
        let pieces = if self.chance(8) { 0 } else { self.rng.u32(1..=3).min(self.room.max(1)) };
        (0..pieces).map(|_| self.piece(depth)).collect()
    }

    fn piece(&mut self, depth: u32) -> String {
        self.room = self.room.saturating_sub(1);
        let is_group = depth > 0 && self.room > 0 && self.chance(if self.is_loopy { 15 + 15 * depth } else { 28 });
        if is_group && self.is_extended && self.chance(50) {
            return format!("{}{})", self.pick(EXTENDED_GROUPS), self.alternation(depth - 1));
        }
        let atom = if is_group { self.group(depth - 1) } else { self.atom() };
        if !self.chance(if self.is_loopy { 75 } else { 35 }) {
            return atom;
        }
        let suffix = match self.rng.u32(..20) {
            ..6 => "?",
            6 => "+",
            7..10 if self.is_extended => "+",
            _ => "",
        };
        format!("{atom}{}{suffix}", self.pick(COUNTS))
    }

    fn group(&mut self, depth: u32) -> String {
        let opening = match self.rng.u32(..10) {
            ..4 => "(?:".to_owned(),
            4 => format!("(?{}:", self.pick(FLAGS)),
            kind => {
                self.groups += 1;
                if kind == 5 { format!("(?P<n{}>", self.groups) } else { "(".to_owned() }
            }
        };
        format!("{opening}{})", self.alternation(depth))
    }

    fn atom(&mut self) -> String {
        if self.is_extended && self.groups > 0 && self.chance(25) {
            return format!(r"(?:\{})", self.rng.u32(1..=self.groups));
        }
        let choices = match self.rng.u32(..if self.is_loopy { 60 } else { 20 }) {
            ..3 => ASSERTIONS,
            3..9 => CLASSES,
            9..13 => LITERALS,
            13 if self.encoding == Encoding::Bytes => RAW_BYTES,
            _ => LETTERS,
        };
        self.pick(choices).to_owned()
    }
}
