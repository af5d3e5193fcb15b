//! The texts that are searched: generated from a fixed seed, or read from the user's files.

mod code;
mod prose;
mod records;

use std::fs;

use fastrand::Rng;

use crate::Result;

const SEED: u64 = 1;
/// The least size of each generated text, in bytes.
const SIZE: usize = 500_000;

#[derive(Clone, Copy)]
pub enum Kind {
    English,
    Cyrillic,
    Cjk,
    Code,
    Log,
    /// What forms and settings hold, one value to a line.
    Fields,
}

/// In the order of [`Kind`].
const NAMES: [&str; 6] = ["english", "cyrillic", "cjk", "code", "log", "fields"];

pub struct Texts([String; 6]);

impl Texts {
    pub fn generate() -> Self {
        let rng = &mut Rng::with_seed(SEED);
        let (english, cyrillic, cjk) = (prose::english(rng), prose::cyrillic(rng), prose::cjk(rng));
        Self([
            fill(|| english.paragraph(rng)),
            fill(|| cyrillic.paragraph(rng)),
            fill(|| cjk.paragraph(rng)),
            fill(|| code::function(rng)),
            fill(|| records::log_line(rng)),
            fill(|| records::field(rng)),
        ])
    }

    pub fn load(&mut self, kind: &str, path: &str) -> Result<()> {
        let index = NAMES.iter().position(|&name| name == kind);
        let index = index.ok_or_else(|| format!("`{kind}` is none of {}", NAMES.join(", ")))?;
        let text = fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
        if text.is_empty() {
            return Err(format!("{path} is empty").into());
        }
        self.0[index] = text;
        Ok(())
    }

    pub fn get(&self, kind: Kind) -> &str {
        &self.0[kind as usize]
    }
}

fn fill(mut piece: impl FnMut() -> String) -> String {
    let mut text = String::new();
    while text.len() < SIZE {
        text += &piece();
        text.push('\n');
    }
    text
}

/// One of the words of `choices`.
fn pick(rng: &mut Rng, choices: &'static str) -> &'static str {
    let words: Vec<_> = choices.split_whitespace().collect();
    words[rng.u32(..words.len() as u32) as usize]
}

/// Joins a number of pieces that is drawn from `count`.
fn several(rng: &mut Rng, count: std::ops::Range<u32>, gap: &str, mut piece: impl FnMut(&mut Rng) -> String) -> String {
    (0..rng.u32(count)).map(|_| piece(rng)).collect::<Vec<_>>().join(gap)
}
