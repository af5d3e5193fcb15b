//! Contexts: what a pattern can still read of its captures at a memo point. Each distinct one gets a number.
//!
//! They can far outnumber the positions, and most serve a single attempt, so between attempts the memo is cleared
//! whenever it has grown well beyond what one attempt needs.

use alloc::vec::Vec;

use super::table::{Map, list_bytes, mix};
use crate::engine::{Log, Search, Span, Top};

/// Captures up to this long count as equal if their texts are. Hashing longer ones might cost more than it saves.
const LONGEST_COMPARED: usize = 1024;
/// A memo of up to so many bytes is never cleared.
const ALWAYS_KEPT: usize = 1 << 20;
/// Whole stacks can make exponentially many contexts. Their memo starts afresh beyond this many bytes, and two for
/// each byte of text.
const MOST_FOR_STACKS: usize = 8 << 20;
/// The number of the context with which it does so.
const FIRST_AFRESH: usize = usize::MAX;

#[derive(Clone, Default)]
pub struct Contexts {
    /// From the number of a context and two more words, to the number of the context that they make together.
    numbers: Map,
    /// From a text's hash and length, to one more than the start of the first capture that had them.
    texts: Map,
    /// For the first few places in a context: the span given last, and the first span with the same text.
    recent: [(Span, Span); 4],
    /// The stack that was numbered last, from the bottom: each capture, and the number of the stack up to it.
    stack: Vec<(Span, usize)>,
    /// The memo's size when the latest attempt began.
    size: usize,
    /// The most that one attempt has added to it.
    most_growth: usize,
}

impl Contexts {
    /// The bytes that its entries take.
    pub fn size(&self) -> usize {
        self.numbers.size() + self.texts.size()
    }

    pub fn heap_bytes(&self) -> usize {
        self.numbers.heap_bytes() + self.texts.heap_bytes() + list_bytes(&self.stack)
    }

    #[inline]
    fn extended(&mut self, context: usize, (one, other): (usize, usize)) -> usize {
        self.numbers.get_or_insert((context as u64, one, other), self.numbers.len() + 1)
    }

    /// A span with the same text, and as a rule the same one for all that have it.
    #[inline(never)]
    fn representative(&mut self, text: &[u8], (start, end): Span, steps: &mut u64) -> Span {
        let Some(captured @ [_, ..]) = text.get(start..end) else { return (0, 0) };
        if captured.len() > LONGEST_COMPARED {
            return (start, end);
        }
        *steps += captured.len() as u64 / 8;
        let (words, rest) = captured.as_chunks::<8>();
        let hash = rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
        let hash = words.iter().fold(mix(0, hash), |hash, word| mix(hash, u64::from_le_bytes(*word)));
        let first = self.texts.get_or_insert((hash, captured.len(), 0), start + 1) - 1;
        if text[first..].starts_with(captured) { (first, first + captured.len()) } else { (start, end) }
    }

    /// A number for the texts of all captures from `top` down.
    fn stack_number(&mut self, text: &[u8], log: &Log, top: Top, steps: &mut u64) -> usize {
        let mut unchanged = self.stack.len().min(top.depth());
        self.stack.resize(top.depth(), ((0, 0), 0));
        *steps += self.stack.len() as u64;
        for ((level, (known, _)), span) in self.stack.iter_mut().enumerate().rev().zip(log.stack(top)) {
            if core::mem::replace(known, span) != span {
                unchanged = unchanged.min(level);
            }
        }
        let mut number = self.stack[..unchanged].last().map_or(0, |&(_, number)| number);
        for level in unchanged..self.stack.len() {
            let span = self.representative(text, self.stack[level].0, steps);
            number = self.extended(number, span);
            self.stack[level].1 = number;
        }
        number
    }
}

impl Search {
    /// The number of the context that holds the texts of these spans, and these other values.
    #[inline(never)]
    pub fn context(&mut self, text: &[u8], spans: &[Span], values: &[usize]) -> usize {
        let Some(memo) = &mut self.memo else { return 0 };
        let (contexts, mut context) = (&mut memo.contexts, 0);
        for (index, &span) in spans.iter().enumerate() {
            let place = index % contexts.recent.len();
            if contexts.recent[place].0 != span {
                contexts.recent[place] = (span, contexts.representative(text, span, &mut self.steps));
            }
            context = contexts.extended(context, contexts.recent[place].1);
        }
        for pair in values.chunks(2) {
            context = contexts.extended(context, (pair[0], pair[pair.len() - 1]));
        }
        context
    }

    /// Extends a context by whether each of `tops` has a capture, and perhaps by its text and the number of them.
    #[inline(never)]
    pub fn with_stacks<const TEXTS: bool, const DEPTHS: bool>(
        &mut self,
        mut context: usize,
        text: &[u8],
        log: &Log,
        tops: &[Top],
    ) -> usize {
        let Some(memo) = &mut self.memo else { return 0 };
        self.steps += tops.len() as u64;
        for (index, &top) in tops.iter().enumerate().filter(|(_, top)| top.is_set()) {
            context = memo.contexts.extended(context, (index, if DEPTHS { top.depth() } else { 0 }));
            if TEXTS {
                let span = memo.contexts.representative(text, log.span(top), &mut self.steps);
                context = memo.contexts.extended(context, span);
            }
        }
        context
    }

    /// Extends a context by the texts of all captures from `top` down.
    #[inline(never)]
    pub fn with_whole_stack(&mut self, context: usize, text: &[u8], log: &Log, top: Top) -> usize {
        let Some(memo) = &mut self.memo else { return 0 };
        if memo.size().saturating_sub(MOST_FOR_STACKS) / 2 > text.len() {
            memo.start_afresh();
            return FIRST_AFRESH;
        }
        let stack = memo.contexts.stack_number(text, log, top, &mut self.steps);
        memo.contexts.extended(context, (stack, 0))
    }

    /// Before an attempt at `start`: clears the memo if most of it has served earlier ones.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn release_memo(&mut self, start: usize) {
        if self.memo.is_some() {
            self.release_if_outgrown(start);
        }
    }

    #[cold]
    fn release_if_outgrown(&mut self, start: usize) {
        let Some(memo) = &mut self.memo else { return };
        let (size, contexts) = (memo.size(), &mut memo.contexts);
        contexts.most_growth = contexts.most_growth.max(size.saturating_sub(contexts.size));
        contexts.size = size;
        if size > ALWAYS_KEPT + 2 * contexts.most_growth {
            self.forget(start);
        }
    }
}
