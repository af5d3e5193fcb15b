//! Finds the blocks and loops that let Rust, which has no `goto`, make a list of steps' jumps.
//!
//! A jump forward is a `break` out of a block that ends at its target. A jump backward is a `continue` of a loop that
//! starts at its target, provided that nothing jumps into the middle of that loop. Otherwise it goes through a
//! dispatcher at the top, which jumps forward by a saved state.

use std::ops::Range;

use crate::lower::steps::Step;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Frame {
    /// Ends just before the step with this index.
    Block(usize),
    /// Starts at the step with this index.
    Loop(usize),
}

/// Indexes count from the first step given.
pub struct Nesting {
    /// Before the dispatcher: the blocks that open, outermost first.
    pub dispatcher_opens: Vec<Frame>,
    /// Before each step: the frames that open, outermost first.
    pub opens: Vec<Vec<Frame>>,
    /// Before each step, and after the last: the frames that close, innermost first.
    pub closes: Vec<Vec<Frame>>,
    /// For each step, whether the dispatcher can jump there.
    pub dispatched: Vec<bool>,
}

impl Nesting {
    /// `index_of` gives a label's step if it is among `steps`. `entries` are the steps that others jump to.
    pub fn of(steps: &[Step], index_of: &dyn Fn(usize) -> Option<usize>, entries: Vec<bool>) -> Self {
        let mut jumps =
            Jumps { earliest: vec![usize::MAX; steps.len()], last_back: vec![None; steps.len()], dispatched: entries };
        for (source, step) in steps.iter().enumerate() {
            step.targets(&mut |label| match index_of(label.0) {
                Some(target) if target > source => jumps.earliest[target] = jumps.earliest[target].min(source),
                Some(target) => jumps.last_back[target] = Some(source),
                None => {}
            });
        }
        let loops = jumps.loops();
        jumps.nest(&loops)
    }

    /// The most frames open at once.
    pub fn depth(&self) -> usize {
        let (mut depth, mut deepest) = (self.dispatcher_opens.len(), 0);
        for step in 0..self.opens.len() {
            depth = depth + self.opens[step].len() - self.closes[step].len();
            deepest = deepest.max(depth);
        }
        deepest
    }
}

/// For each step, who jumps to it.
struct Jumps {
    earliest: Vec<usize>,
    last_back: Vec<Option<usize>>,
    dispatched: Vec<bool>,
}

impl Jumps {
    /// The loops, inner and later ones first. Where there can be none, the target is dispatched instead.
    fn loops(&mut self) -> Vec<Range<usize>> {
        let (mut loops, mut outermost) = (Vec::new(), Vec::<Range<usize>>::new());
        for start in (0..self.earliest.len()).rev() {
            let Some(source) = self.last_back[start] else { continue };
            // The loop takes in those that start before its last jump back.
            let (mut outside, mut end) = (outermost.len(), source + 1);
            while outside > 0 && outermost[outside - 1].start <= source {
                outside -= 1;
                end = end.max(outermost[outside].end);
            }
            if (start + 1..end).any(|step| self.dispatched[step] || self.earliest[step] < start) {
                self.dispatched[start] = true;
            } else {
                outermost.truncate(outside);
                outermost.push(start..end);
                loops.push(start..end);
            }
        }
        loops
    }

    fn nest(self, loops: &[Range<usize>]) -> Nesting {
        let count = self.earliest.len();
        let mut closes = vec![Vec::new(); count + 1];
        for steps in loops {
            closes[steps.end].push(Frame::Loop(steps.start));
        }
        // Places count the dispatcher as 0 and the steps from 1.
        let (mut opens, mut closed) = (vec![Vec::new(); count + 1], Vec::<Range<usize>>::new());
        for (end, frames) in closes.iter_mut().enumerate() {
            if end < count && (self.dispatched[end] || self.earliest[end] < end) {
                frames.push(Frame::Block(end));
            }
            for &frame in &*frames {
                let mut start = match frame {
                    Frame::Block(target) if self.dispatched[target] => 0,
                    Frame::Block(target) => self.earliest[target] + 1,
                    Frame::Loop(start) => start + 1,
                };
                while let Some(inner) = closed.pop_if(|inner| inner.end > start) {
                    start = start.min(inner.start);
                }
                closed.push(start..end + 1);
                opens[start].insert(0, frame);
            }
        }
        Nesting { dispatcher_opens: opens.remove(0), opens, closes, dispatched: self.dispatched }
    }
}
