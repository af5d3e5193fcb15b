//! Random texts that match a pattern, or nearly do.

use fastrand::Rng;
use ironrex_compiler::charset::CharSet;
use ironrex_compiler::resolve::{Encoding, Expr, Pattern};

/// Characters of every width, and those that case folding, `\b` or line endings treat specially.
const STRANGERS: &str = "aabcekqszAKS17_-@ !\n\n\réÉÿжЖя中😀ปรのक한𐐨𐐀\u{212A}ſİ\u{200D}\u{301}٣\u{A0}\0\u{80}";

/// A text as characters, or as bytes.
pub type Units = Vec<u32>;

pub struct Texts<'p> {
    pub rng: Rng,
    pattern: &'p Pattern,
    strangers: Units,
    /// The pattern's own letters and a few strangers.
    alphabet: Units,
    /// What each group was given last, for backreferences.
    captured: Vec<Units>,
    /// The characters for which the next repeat with no bound is to go on.
    drawn_out: usize,
    /// The length at which the sample at hand is cut short.
    longest: usize,
}

impl<'p> Texts<'p> {
    pub fn new(pattern: &'p Pattern, seed: u64) -> Self {
        let strangers = match pattern.encoding {
            Encoding::Utf8 => STRANGERS.chars().map(u32::from).collect(),
            Encoding::Bytes => STRANGERS.bytes().chain([0xFF]).map(u32::from).collect(),
        };
        let captured = vec![Units::new(); pattern.groups.len()];
        let rng = Rng::with_seed(seed);
        let mut texts = Self { rng, pattern, strangers, alphabet: Units::new(), captured, drawn_out: 0, longest: 0 };
        texts.alphabet = (0..3).flat_map(|_| texts.sample()).collect();
        for _ in 0..1 + texts.alphabet.len() / 6 {
            texts.alphabet.extend(texts.rng.choice(&texts.strangers));
        }
        texts
    }

    /// A few matches, damaged matches and letters. A `long` text also has runs that cross vectors and blocks.
    pub fn text(&mut self, long: bool) -> Units {
        let mut text = Units::new();
        for _ in 0..self.rng.usize(1..if long { 8 } else { 4 }) {
            if long && self.rng.bool() {
                let unit = if self.rng.bool() { self.letters(1, 2) } else { self.stranger() };
                text.extend(unit.iter().cycle().take(self.rng.usize(10..140)));
            }
            text.extend(self.piece());
        }
        text
    }

    /// Kilobytes: crowds of near misses, matches with one repeat drawn out, and gaps about as long as a scan's stretch.
    pub fn vast_text(&mut self) -> Units {
        let mut text = Units::new();
        while text.len() < 5000 {
            let length = [300, 1100, 4200, 8000][self.rng.usize(..4)] + self.rng.usize(..400);
            match self.rng.u32(..4) {
                0 => text.extend(self.piece().iter().cycle().take(length / 4)),
                1 => text.extend((0..12).flat_map(|_| self.piece())),
                2 => self.drawn_out = length,
                _ => text.extend(self.stranger().iter().cycle().take(length)),
            }
            text.extend(self.piece());
            self.drawn_out = 0;
        }
        text
    }

    pub fn piece(&mut self) -> Units {
        let mut piece = self.sample();
        let at = self.rng.usize(..=piece.len());
        match self.rng.u32(..10) {
            0 | 1 => return self.letters(0, 6),
            2 => piece.truncate(at),
            3 => drop(piece.splice(at..piece.len().min(at + 1), self.letters(0, 2))),
            4 => piece.extend(self.stranger()),
            5 if self.rng.bool() => piece.extend(&[0x0D, 0x0A][self.rng.usize(..2)..]),
            _ => {}
        }
        piece
    }

    pub fn letters(&mut self, fewest: usize, most: usize) -> Units {
        (0..self.rng.usize(fewest..=most)).filter_map(|_| self.rng.choice(&self.alphabet).copied()).collect()
    }

    fn stranger(&mut self) -> Units {
        self.rng.choice(&self.strangers).copied().into_iter().collect()
    }

    fn sample(&mut self) -> Units {
        self.longest = 400;
        self.sample_of(&self.pattern.root)
    }

    fn sample_of(&mut self, expr: &Expr) -> Units {
        let mut text = Units::new();
        self.write(expr, &mut text);
        text
    }

    /// Adds something that `expr` is likely to match.
    fn write(&mut self, expr: &Expr, text: &mut Units) {
        match expr {
            _ if text.len() > self.longest => {}
            Expr::Char(set) => text.extend(self.member(set)),
            Expr::Concat(parts) => parts.iter().for_each(|part| self.write(part, text)),
            Expr::Alternate(branches) => self.rng.choice(branches).into_iter().for_each(|one| self.write(one, text)),
            Expr::Repeat { body, count, .. } if count.max.is_none() && self.drawn_out > 0 && self.rng.bool() => {
                let length = std::mem::take(&mut self.drawn_out);
                let iterations = [(); 5].map(|()| self.sample_of(body));
                let mixed = std::iter::repeat_with(|| &iterations[self.rng.usize(..iterations.len())]);
                let longest = iterations.iter().map(Vec::len).fold(1, usize::max);
                text.extend(mixed.take(length / longest).flatten());
                self.longest += length;
            }
            Expr::Repeat { body, count, .. } => {
                let most = count.max.unwrap_or(u32::MAX).min(count.min + if self.rng.u32(..16) == 0 { 45 } else { 3 });
                (0..self.rng.u32(count.min..=most)).for_each(|_| self.write(body, text));
            }
            Expr::Capture(group, body) => {
                let start = text.len();
                self.write(body, text);
                self.captured[group.0] = text[start..].to_vec();
            }
            Expr::Balance { body, .. } | Expr::Atomic(body) => self.write(body, text),
            Expr::Look(look, body) if self.rng.u32(..4) < if look.negated { 1 } else { 3 } => self.write(body, text),
            Expr::Look(..) | Expr::Anchor(_) => {}
            Expr::Backreference(reference, _) => text.extend(&self.captured[reference.group.0]),
            Expr::IfGroup { yes, no, .. } | Expr::IfMatch { yes, no, .. } => {
                let branch = if self.rng.bool() { yes } else { no };
                self.write(branch, text);
            }
        }
    }

    fn member(&mut self, set: &CharSet) -> Option<u32> {
        let highest = if self.pattern.encoding == Encoding::Bytes { 0xFF } else { u32::MAX };
        let pool = if self.alphabet.is_empty() || self.rng.u32(..4) == 0 { &self.strangers } else { &self.alphabet };
        let mut members = set.members(8).unwrap_or_else(|| pool.iter().copied().filter(|&c| set.contains(c)).collect());
        members.retain(|&c| c <= highest && char::from_u32(c).is_some());
        self.rng.choice(members)
    }
}

pub fn encode(text: &[u32], encoding: Encoding) -> Vec<u8> {
    match encoding {
        Encoding::Utf8 => text.iter().filter_map(|&c| char::from_u32(c)).collect::<String>().into_bytes(),
        Encoding::Bytes => text.iter().map(|&byte| byte as u8).collect(),
    }
}

/// The text as a Rust literal.
pub fn quoted(text: &[u8]) -> String {
    str::from_utf8(text).map_or_else(|_| format!("b\"{}\"", text.escape_ascii()), |text| format!("{text:?}"))
}
