//! What can lie between the start of a match and a required literal further in.

use crate::automata::{Alphabet, Table};
use crate::bytes::{ByteSet, narrowest, widest};
use crate::frequency::frequency;
use crate::optimise::Node;
use crate::resolve::Encoding;
use crate::tables::{ClassId, Tables};

/// How to get from a required literal to the earliest start that it allows.
pub struct Reach {
    /// The fewest bytes between the two. With no walks, there are always just so many.
    pub least: usize,
    pub walks: Vec<Walk>,
}

/// A way back, mostly over the bytes of a class.
pub enum Walk {
    UpTo(ClassId, usize),
    Far(ClassId),
    /// So many characters, whatever they are.
    Chars(usize),
    /// As far as this reverse DFA accepts.
    Dfa(Box<(Table, Alphabet)>),
}

/// Up to `most` of these bytes.
#[derive(Clone, Copy, Default)]
struct Stretch {
    bytes: ByteSet,
    most: usize,
}

impl Stretch {
    fn union(self, other: Self) -> Self {
        Self { bytes: self.bytes.union(other.bytes), most: self.most.max(other.most) }
    }
}

/// A bounded stretch, an unbounded one and another bounded one, any of which may be empty.
///
/// Walking back from a required literal as far as each allows is monotonic: a later one never leads to an
/// earlier position. So no match starts before where the walk from the first one ends.
#[derive(Clone, Copy, Default)]
pub struct Prefix {
    far: Stretch,
    pub unbounded: ByteSet,
    near: Stretch,
    /// The fewest bytes in all.
    pub least: usize,
    /// The fewest characters in all, and whether there can be more.
    chars: usize,
    varies: bool,
}

impl Prefix {
    /// The prefix that `parts` make.
    pub fn of(parts: &[&Node], encoding: Encoding) -> Self {
        let mut prefix = Self::default();
        for part in parts {
            prefix = prefix.then(part, encoding);
        }
        prefix
    }

    /// The prefix with `node` added at the required literal's end.
    pub fn then(mut self, node: &Node, encoding: Encoding) -> Self {
        let (alphabet, facts) = (node.alphabet(), node.facts());
        let (bytes, widest) = (ByteSet::within(&alphabet, encoding), widest(&alphabet, encoding));
        (self.chars, self.varies) = (self.chars.saturating_add(facts.min), self.varies || !facts.has_fixed_length());
        let least = facts.min.saturating_mul(narrowest(&alphabet, encoding));
        self.least = self.least.saturating_add(least).min(u32::MAX as usize >> 1);
        match facts.max.and_then(|max| max.checked_mul(widest)?.checked_add(self.near.most)) {
            Some(most @ ..=0xFFFF) => self.near = Stretch { bytes: self.near.bytes.union(bytes), most },
            _ if bytes.is_empty() => {}
            _ if self.unbounded.is_empty() => {
                (self.far, self.unbounded, self.near) = (self.near, bytes, Stretch::default())
            }
            _ => (self.unbounded, self.near) = (self.unbounded.union(self.near.bytes).union(bytes), Stretch::default()),
        }
        self
    }

    /// A prefix that allows whatever either does.
    pub fn union(self, other: Self) -> Self {
        Self {
            far: self.far.union(other.far),
            unbounded: self.unbounded.union(other.unbounded),
            near: self.near.union(other.near),
            least: self.least.min(other.least),
            chars: self.chars.min(other.chars),
            varies: self.varies || other.varies || self.chars != other.chars,
        }
    }

    /// The most bytes in all, if there is a limit.
    pub fn longest(&self) -> Option<usize> {
        self.unbounded.is_empty().then_some(self.near.most)
    }

    /// Whether it is always `least` bytes long.
    pub fn is_exact(&self) -> bool {
        self.longest() == Some(self.least)
    }

    /// Whether counting characters, which then are UTF-8, leads to the start.
    fn has_fixed_chars(&self) -> bool {
        !self.varies && self.longest().is_some_and(|longest| longest > self.chars)
    }

    /// The prefix with an optional line ending added.
    pub fn then_line_ending(self) -> Self {
        let near = Stretch { bytes: self.near.bytes.union(ByteSet::of(b"\r\n")), most: self.near.most + 2 };
        Self { near, varies: true, ..self }
    }

    /// The walk back, with its tables.
    pub fn reach(&self, tables: &mut Tables) -> Reach {
        if !self.is_exact() && self.has_fixed_chars() {
            return Reach { least: self.least, walks: vec![Walk::Chars(self.chars)] };
        }
        self.reach_by_bytes(tables)
    }

    /// The same, with walks over classes of bytes only.
    pub fn reach_by_bytes(&self, tables: &mut Tables) -> Reach {
        let mut walks = Vec::new();
        if !self.is_exact() {
            let unbounded = Stretch { bytes: self.unbounded, most: u32::MAX as usize };
            for &Stretch { bytes, most } in &[self.near, unbounded, self.far] {
                if bytes.is_empty() {
                    continue;
                }
                let (class, far) = (tables.byte_class(bytes), most == unbounded.most);
                walks.push(if far { Walk::Far(class) } else { Walk::UpTo(class, most) });
            }
        }
        Reach { least: self.least, walks }
    }

    /// How many starts a required literal is likely to leave.
    pub fn starts(&self) -> f64 {
        if self.is_exact() || self.has_fixed_chars() {
            return 1.0;
        }
        let expected = |bytes: ByteSet, most: usize| (1.0 / (1.0 - frequency(bytes)).max(1e-3) - 1.0).min(most as f64);
        let (far, near) = (expected(self.far.bytes, self.far.most), expected(self.near.bytes, self.near.most));
        2.0 + far + near + expected(self.unbounded, usize::MAX)
    }
}
