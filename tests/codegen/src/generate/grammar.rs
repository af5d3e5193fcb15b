//! Random expressions over a few letters, so that their parts overlap and compete.

use fastrand::Rng;

const ASCII_LETTERS: [&[&str]; 6] = [
    &["a", "b"],
    &["a", "a", "b", "c"],
    &["a", "b", "-", r"\ "],
    &["a", "A", "k", "1", "_"],
    &["e", "t", r"\n", r"\r"],
    &["q", "z", "@", "e", "7", "s"],
];
const WIDE_LETTERS: [&[&str]; 3] = [&["a", "é", "É", "-"], &["ж", "я", "k", "中", r"\ "], &["a", "😀", "𐐨", "ÿ"]];
const BYTE_LETTERS: [&[&str]; 2] = [&["a", r"\xFF", r"\x80", r"\x00"], &["a", r"\xC3", r"\xA9", "b"]];
const CLASSES: [&str; 14] =
    [".", ".", ".", r"\w", r"\w", r"\W", r"\d", r"\D", r"\s", r"\S", "[a-z]", r"[\s\S]", r"[^\n]", r"[\w-[a]]"];
const WIDE_CLASSES: [&str; 7] = ["[一-龥]", r"\p{L}", r"\p{Lu}", r"\P{Ll}", "[а-я]", r"[^\x00-\x7F]", "[я-中𐐨]"];
const ANCHORS: [&str; 14] =
    ["^", "^", "$", "$", r"\b", r"\b", r"\b", r"\B", r"\A", r"\z", r"\Z", r"\G", "(?m:^)", "(?m:$)"];
const COUNTS: [&str; 20] = [
    "*", "*", "*", "*", "*", "+", "+", "+", "+", "+", "?", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{2,3}", "{3,}",
    "{3}",
];
const RARE_COUNTS: [&str; 9] = ["{0}", "{1}", "{5}", "{4,9}", "{17}", "{0,20}", "{1,40}", "{18,}", "{33,70}"];

/// Which constructs a pattern may use. Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Constructs {
    /// Those that the regex crate has too.
    Regular,
    /// Those with the linear-time guarantee, which bring in the memo.
    Linear,
    All,
}

pub struct Grammar {
    pub rng: Rng,
    letters: &'static [&'static str],
    constructs: Constructs,
    bytes: bool,
}

impl Grammar {
    pub fn new(mut rng: Rng, bytes: bool) -> Self {
        let letters = match (rng.u32(..4), bytes) {
            (0, true) => BYTE_LETTERS[rng.usize(..BYTE_LETTERS.len())],
            (0, false) => WIDE_LETTERS[rng.usize(..WIDE_LETTERS.len())],
            _ => ASCII_LETTERS[rng.usize(..ASCII_LETTERS.len())],
        };
        let constructs = [Constructs::Regular, Constructs::Linear, Constructs::Linear, Constructs::All][rng.usize(..4)];
        Self { rng, letters, constructs, bytes }
    }

    pub fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }

    pub fn letter(&mut self) -> &'static str {
        self.pick(self.letters)
    }

    pub fn word(&mut self, shortest: usize, longest: usize) -> String {
        (0..self.rng.usize(shortest..=longest)).map(|_| self.letter()).collect()
    }

    pub fn class(&mut self) -> String {
        match self.rng.u32(..10) {
            0..2 => format!("[{}]", self.word(2, 3).replace('-', r"\-")),
            2..4 => format!("[^{}]", self.word(1, 2).replace('-', r"\-")),
            4 if !self.bytes => self.pick(&WIDE_CLASSES).to_owned(),
            _ => self.pick(&CLASSES).to_owned(),
        }
    }

    pub fn one_char(&mut self) -> String {
        if self.rng.u32(..5) < 3 { self.letter().to_owned() } else { self.class() }
    }

    pub fn anchor(&mut self) -> &'static str {
        self.pick(&ANCHORS)
    }

    pub fn quantifier(&mut self) -> String {
        let count = if self.rng.u32(..12) == 0 { self.pick(&RARE_COUNTS) } else { self.pick(&COUNTS) };
        format!("{count}{}", self.pick(&["", "", "", "?"]))
    }

    /// An expression of about `size` leaves that can stand in a sequence.
    pub fn expression(&mut self, size: usize) -> String {
        if size <= 1 && self.rng.u32(..5) > 0 {
            return self.leaf();
        }
        match self.rng.u32(..10) {
            0..4 if size > 1 => self.pair(size, ""),
            0..6 => self.group(size),
            _ => self.group(size) + &self.quantifier(),
        }
    }

    fn leaf(&mut self) -> String {
        match self.rng.u32(..20) {
            0..2 => self.anchor().to_owned(),
            2..6 if self.constructs == Constructs::All => {
                self.pick(&[r"\1", r"\1", r"\1*", r"\2", r"\k<x>", r"\k<x>?", "(?<-x>)", "(?(x)(?!))"]).to_owned()
            }
            2..11 => self.one_char() + &self.quantifier(),
            11..13 => self.word(0, 3),
            _ => self.one_char(),
        }
    }

    fn pair(&mut self, size: usize, separator: &str) -> String {
        let left = self.rng.usize(1..size.max(2));
        let right = if size > 1 { self.expression(size - left) } else { String::new() };
        let mut both = [self.expression(left), right];
        self.rng.shuffle(&mut both);
        both.join(separator)
    }

    fn group(&mut self, size: usize) -> String {
        let opening = match self.rng.u32(..20) {
            0..7 if self.constructs >= Constructs::Linear => self.pick(&["?>", "?>", "?=", "?=", "?!", "?<=", "?<!"]),
            7 if self.constructs >= Constructs::Linear => {
                let (test, condition) = (self.pick(&["?=", "?!", "?<=", "?:"]), self.expression(size / 3));
                return format!("(?({test}{condition}){})", self.pair(size - size / 3, "|"));
            }
            8 | 9 if self.constructs == Constructs::All => {
                return format!("(?({}){})", self.pick(&["1", "x"]), self.pair(size, "|"));
            }
            10..15 if self.constructs == Constructs::All => {
                self.pick(&["?<x>", "?<x>", "?<x>", "?<-x>", "?<y-x>", "?<x-x>", "?<x-1>", "?<1>"])
            }
            10 if self.constructs == Constructs::Linear => "?<x>",
            15 => self.pick(&["?i:", "?s:", "?m:", "?-i:"]),
            _ => self.pick(&["", "", "?:"]),
        };
        let body = match self.rng.u32(..8) {
            0..3 => self.pair(size, "|"),
            3 if size > 2 => format!("{}|{}", self.pair(size - 1, "|"), self.leaf()),
            _ if size > 1 => self.pair(size, ""),
            _ => self.expression(1),
        };
        format!("({opening}{body})")
    }
}
