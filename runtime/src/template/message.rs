//! Composing an error message inside a constant, where `format!` cannot run.

use crate::groups::{Label, is_named};

/// Text of a fixed greatest length. What does not fit is dropped.
pub struct Message {
    buffer: [u8; 1024],
    length: usize,
}

impl Message {
    pub(super) const fn new() -> Self {
        Self { buffer: [0; _], length: 0 }
    }

    pub(super) const fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub const fn as_str(&self) -> &str {
        let mut text = self.buffer.split_at(self.length).0;
        loop {
            match str::from_utf8(text) {
                Ok(text) => return text,
                Err(cut_character) => text = text.split_at(cut_character.valid_up_to()).0,
            }
        }
    }

    pub(super) const fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        let mut index = 0;
        while index < bytes.len() && self.length < self.buffer.len() {
            self.buffer[self.length] = bytes[index];
            self.length += 1;
            index += 1;
        }
        self
    }

    pub(super) const fn text(&mut self, text: &str) -> &mut Self {
        self.bytes(text.as_bytes())
    }

    pub(super) const fn quoted(&mut self, text: &[u8]) -> &mut Self {
        self.text("`").bytes(text).text("`")
    }

    const fn number(&mut self, number: usize) -> &mut Self {
        if number >= 10 {
            self.number(number / 10);
        }
        self.bytes(&[b'0' + (number % 10) as u8])
    }

    /// Lists groups as `0, 1, 2 (year)`.
    pub(super) const fn groups(&mut self, groups: &[Label]) -> &mut Self {
        let mut index = 0;
        while index < groups.len() {
            let (number, name) = groups[index];
            self.text(if index == 0 { "" } else { ", " }).number(number);
            if is_named(name) {
                self.text(" (").text(name).text(")");
            }
            index += 1;
        }
        self
    }
}
