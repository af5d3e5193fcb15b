//! Sorts characters into *letters*: the classes that an automaton cannot tell apart, each a column of its table.

use ironrex_unicode::{ALL, CATEGORY_NAMES, Categories, categories_led_by, category};

use super::nfa::{FINAL_NEWLINE, Signature};
use crate::bytes::{ByteSet, led_by};
use crate::charset::CharSet;
use crate::resolve::Encoding;

/// In place of a column: the character must be decoded, and lies in the wide range with the rest as index, or later.
const DECODE: usize = 0x80;
/// Ranges of up to so many characters are listed one by one, together with their neighbours.
const SHORT: u32 = 64;
const END: u32 = 0x11_0000;

/// The letters of a range of characters beyond ASCII.
#[derive(Clone, PartialEq)]
pub enum Letters {
    Same(u8),
    ByCategory(Vec<u8>),
    Listed(Vec<u8>),
}

/// After the letters come three more columns: a continuation byte, the text's edge, and a line feed that ends it.
#[derive(Clone)]
pub struct Alphabet {
    /// For each letter.
    pub signatures: Vec<Signature>,
    pub columns_by_byte: [u8; 256],
    /// From each code point up to the next. Empty if the first byte always tells a character's letter.
    pub wide: Vec<(u32, Letters)>,
    pub encoding: Encoding,
}

impl Alphabet {
    /// The alphabet that tells all of `sets` apart, unless it is too large.
    pub fn of(sets: &[CharSet], encoding: Encoding) -> Option<Self> {
        let mut alphabet = Self { signatures: Vec::new(), columns_by_byte: [0; 256], wide: Vec::new(), encoding };
        let mut signatures = [0; 256];
        for (index, set) in sets.iter().enumerate() {
            let bytes =
                if encoding == Encoding::Bytes { ByteSet::within(set, encoding) } else { ByteSet(set.ascii(), 0) };
            for (first, last) in bytes.ranges() {
                for signature in &mut signatures[first.into()..=last.into()] {
                    *signature |= 1 << index;
                }
            }
        }
        let single_bytes = if encoding == Encoding::Bytes { 256 } else { 128 };
        for byte in 0..single_bytes {
            let repeats = byte > 0 && signatures[byte] == signatures[byte - 1];
            alphabet.columns_by_byte[byte] =
                if repeats { alphabet.columns_by_byte[byte - 1] } else { alphabet.letter(signatures[byte]) };
        }
        if encoding == Encoding::Utf8 {
            alphabet.add_wide_ranges(sets)?;
            alphabet.add_leads();
        }
        (alphabet.columns() <= DECODE).then_some(alphabet)
    }

    /// Whether both give every character the same column.
    pub fn has_same_columns(&self, other: &Self) -> bool {
        (self.columns(), self.columns_by_byte) == (other.columns(), other.columns_by_byte) && self.wide == other.wide
    }

    pub fn columns(&self) -> usize {
        self.signatures.len() + 3
    }

    /// The column of a continuation byte.
    pub fn continuation(&self) -> usize {
        self.signatures.len()
    }

    /// The column of the text's edge.
    pub fn edge(&self) -> usize {
        self.signatures.len() + 1
    }

    /// The sets that a column is in. A continuation byte is no character.
    pub fn signature(&self, column: usize) -> Signature {
        match self.signatures.get(column) {
            Some(&signature) => signature,
            None if column <= self.edge() => 0,
            None => self.signatures[usize::from(self.columns_by_byte[0x0A])] | 1 << FINAL_NEWLINE,
        }
    }

    fn letter(&mut self, signature: Signature) -> u8 {
        self.signatures.iter().position(|&known| known == signature).unwrap_or_else(|| {
            self.signatures.push(signature);
            self.signatures.len() - 1
        }) as u8
    }

    fn add_wide_ranges(&mut self, sets: &[CharSet]) -> Option<()> {
        const MOST_BOUNDS: usize = 1024;
        let mut bounds = vec![0x80, END];
        for set in sets {
            bounds.extend(set.segments().iter().map(|segment| segment.start));
        }
        bounds.sort_unstable();
        bounds.dedup();
        if bounds.len() > MOST_BOUNDS {
            return None;
        }
        for range in bounds.windows(2) {
            let (start, end) = (range[0], range[1]);
            let mut members = Vec::new();
            for (index, set) in sets.iter().enumerate() {
                members.extend(Some((1 << index, set.categories_at(start))).filter(|member| member.1 != 0));
            }
            let letters = self.letters(start, end, &members);
            match (self.wide.last_mut(), letters) {
                (Some((_, Letters::Listed(earlier))), Letters::Listed(mut more)) => earlier.append(&mut more),
                (Some((_, earlier)), letters) if *earlier == letters => {}
                (_, letters) => self.wide.push((start, letters)),
            }
        }
        (self.wide.len() <= 0x100 - DECODE).then_some(())
    }

    /// The letters of `start..end`, in which each of `members` has a set's bit and the categories that it holds.
    fn letters(&mut self, start: u32, end: u32, members: &[(Signature, Categories)]) -> Letters {
        let mut letter = |category: Categories| {
            let mut signature = 0;
            for &(bit, categories) in members {
                signature |= if categories & category != 0 { bit } else { 0 };
            }
            self.letter(signature)
        };
        if end - start <= SHORT {
            Letters::Listed((start..end).map(|c| letter(category(c))).collect())
        } else if members.iter().all(|member| member.1 == ALL) {
            Letters::Same(letter(ALL))
        } else {
            Letters::ByCategory((0..CATEGORY_NAMES.len()).map(|index| letter(1 << index)).collect())
        }
    }

    /// Gives a column to each byte beyond ASCII.
    fn add_leads(&mut self) {
        let continuation = self.continuation() as u8;
        self.columns_by_byte[0x80..].fill(continuation);
        let (mut index, mut decodes) = (0, false);
        for lead in 0xC2..=0xF4 {
            let (first, last) = led_by(lead);
            let reaches = |index: usize, c: u32| index + 1 >= self.wide.len() || self.wide[index + 1].0 > c;
            while !reaches(index, first) {
                index += 1;
            }
            let letter = if reaches(index, last) { self.wide[index].1.only(categories_led_by(lead)) } else { None };
            decodes |= letter.is_none();
            self.columns_by_byte[usize::from(lead)] = letter.unwrap_or((DECODE + index) as u8);
        }
        if !decodes {
            self.wide.clear();
        }
    }
}

impl Letters {
    /// The letter of all characters of these categories, if they have the same.
    fn only(&self, categories: Categories) -> Option<u8> {
        match self {
            Self::Same(letter) => Some(*letter),
            Self::Listed(_) => None,
            Self::ByCategory(letters) => {
                let letter = *letters.get(categories.trailing_zeros() as usize)?;
                (0..letters.len())
                    .all(|index| categories >> index & 1 == 0 || letters[index] == letter)
                    .then_some(letter)
            }
        }
    }
}
