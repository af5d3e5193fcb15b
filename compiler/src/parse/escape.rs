//! What follows a backslash, backreferences aside.

use super::{Assertion, Kind, Literal, NamedSet, Parser, SetName, foreign, is_word};
use crate::diagnostic::{Diagnostic, quoted};

/// An escape that means the same inside and outside a class.
#[derive(Clone, Copy)]
pub enum Escape<'p> {
    Literal(Literal),
    Named(NamedSet<'p>),
    /// Something that has been reported.
    Invalid,
}

impl<'p> Parser<'p, '_> {
    /// An escape outside a class.
    pub(super) fn escape(&mut self) -> Kind<'p> {
        let start = self.cursor.at;
        self.cursor.eat('\\');
        if let Some(assertion) = self.cursor.peek().and_then(assertion) {
            self.cursor.bump();
            return Kind::Assertion(assertion);
        }
        if let Some(reference) = self.backreference(start) {
            return reference;
        }
        match self.character_escape(start, false) {
            Escape::Literal(literal) => Kind::Literal(literal),
            Escape::Named(set) => Kind::Named(set),
            Escape::Invalid => Kind::Invalid,
        }
    }

    /// The character or set whose backslash is at `start`, just before the cursor.
    pub(super) fn character_escape(&mut self, start: usize, in_class: bool) -> Escape<'p> {
        let escape = match self.cursor.bump() {
            Some(letter @ ('d' | 'D' | 's' | 'S' | 'w' | 'W' | 'p' | 'P')) => {
                self.set_name(start, letter).map(|name| Escape::Named(NamedSet { name, negated: letter < 'a' }))
            }
            Some(c) => self.escaped_literal(start, c, in_class).map(Escape::Literal),
            None => Err(Diagnostic::new(self.cursor.since(start), "the pattern ends with a lone backslash")
                .help("to match a backslash, write `\\\\` in a raw string: `r\"\\\\\"`")),
        };
        escape.unwrap_or_else(|error| {
            self.report(error);
            Escape::Invalid
        })
    }

    fn set_name(&mut self, start: usize, letter: char) -> Result<SetName<'p>, Diagnostic> {
        match letter.to_ascii_lowercase() {
            'd' => return Ok(SetName::Digit),
            's' => return Ok(SetName::Space),
            'w' => return Ok(SetName::Word),
            _ => {}
        }
        if !self.cursor.eat('{') {
            return Err(foreign::bare_property(&mut self.cursor, start, letter, self.encoding));
        }
        self.cursor.through('}').map(SetName::Property).ok_or_else(|| {
            self.cursor.word();
            Diagnostic::new(self.cursor.since(start), format!("this `\\{letter}{{` is never closed"))
                .help("end the name with `}`")
        })
    }

    fn escaped_literal(&mut self, start: usize, c: char, in_class: bool) -> Result<Literal, Diagnostic> {
        Ok(Literal::from(match c {
            '0'..='7' => return Ok(self.octal(c)),
            'x' | 'u' => return self.hexadecimal(start, c),
            // Under `ecmascript`, .NET already has a meaning for `\U`: the letter.
            'U' if !self.ecmascript => return self.hexadecimal(start, c),
            'c' => self.control(start)?,
            'a' => '\x07',
            'b' => '\x08',
            'e' => '\x1B',
            'f' => '\x0C',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\x0B',
            _ if self.ecmascript || !is_word(c) => c,
            _ if in_class && (assertion(c).is_some() || matches!(c, 'k' | '8' | '9')) => {
                let error = Diagnostic::new(self.cursor.since(start), format!("`\\{c}` cannot be used in a class"));
                return Err(error.help("a class holds only characters: move anchors and backreferences out of it"));
            }
            _ => return Err(foreign::escape(&mut self.cursor, start, c, in_class, self.encoding)),
        }))
    }

    /// Up to three digits, of whose value .NET keeps the low byte. ECMAScript stops before it would overflow.
    fn octal(&mut self, first: char) -> Literal {
        let mut code = u32::from(first) - u32::from('0');
        for _ in 0..2 {
            match self.cursor.peek().and_then(|c| c.to_digit(8)) {
                Some(digit) if !self.ecmascript || code < 0o40 => code = code * 8 + digit,
                _ => break,
            }
            self.cursor.bump();
        }
        Literal { code: code & 0xFF, is_byte: true, is_extra_escape: false }
    }

    /// The rest of `\xFF`, `\uFFFF`, `\U0010FFFF`, `\x{…}` or `\u{…}`.
    fn hexadecimal(&mut self, start: usize, letter: char) -> Result<Literal, Diagnostic> {
        let (length, example) = match letter {
            'x' => (2, "`\\x0A` or `\\x{A}`"),
            'u' => (4, "`\\u00E9` or `\\u{E9}`"),
            _ => (8, "`\\U0001F600`"),
        };
        let is_hex = |digits: &&str| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        let is_extra_escape = letter == 'U' || self.cursor.sees("{");
        let digits = if letter != 'U' && self.cursor.eat('{') {
            self.cursor.through('}').filter(is_hex).ok_or("hexadecimal digits and a closing `}`".to_owned())
        } else {
            let rest = self.cursor.rest();
            let mut found = 0;
            while found < length && rest.as_bytes().get(found).is_some_and(u8::is_ascii_hexdigit) {
                found += 1;
            }
            self.cursor.at += found;
            if found == length { Ok(&rest[..found]) } else { Err(format!("{length} hexadecimal digits")) }
        };
        let span = self.cursor.since(start);
        let digits = digits.map_err(|needed| {
            Diagnostic::new(span, format!("`\\{letter}` needs {needed}"))
                .help(format!("write it like {example}; to match a backslash, write `\\\\`"))
        })?;
        match u32::from_str_radix(digits, 16) {
            Ok(code @ ..=0x10_FFFF) => {
                Ok(Literal { code, is_byte: code < if letter == 'x' { 0x100 } else { 0x80 }, is_extra_escape })
            }
            _ => Err(Diagnostic::new(span, format!("{} is not a character", quoted(span.of(self.cursor.pattern))))
                .note("Unicode ends at U+10FFFF")),
        }
    }

    /// The rest of `\cA`.
    fn control(&mut self, start: usize) -> Result<char, Diagnostic> {
        match self.cursor.peek().map(|c| c.to_ascii_uppercase()) {
            Some(c @ '@'..='_') => {
                self.cursor.bump();
                Ok(char::from(c as u8 - b'@'))
            }
            _ => {
                Err(Diagnostic::new(self.cursor.since(start), "`\\c` must be followed by a letter or one of `@[\\]^_`")
                    .help("it names a control character, as `\\cM` does Ctrl+M; to match a backslash, write `\\\\`"))
            }
        }
    }
}

fn assertion(letter: char) -> Option<Assertion> {
    Some(match letter {
        'A' => Assertion::TextStart,
        'z' => Assertion::TextEnd,
        'Z' => Assertion::LastLineEnd,
        'G' => Assertion::SearchStart,
        'b' => Assertion::Boundary,
        'B' => Assertion::NotBoundary,
        _ => return None,
    })
}
