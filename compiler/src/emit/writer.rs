//! Writes a stretch of steps as the statements of one function.

use std::ops::Range;

use super::expressions::Expressions;
use super::nesting::{Frame, Nesting};
use super::{join, way};
use crate::bytes::ByteSet;
use crate::lower::steps::{Label, Step};

/// The state that stands for a step.
pub fn number(step: usize) -> usize {
    step + Label::FIRST_INNER.0
}

pub fn exit(label: Label) -> &'static str {
    match label {
        Label::MATCHED => "break 'search",
        Label::FAILED => "break 'attempt",
        Label::STUCK => "break 'stuck",
        Label::ANSWERED => "return (start, start)",
        _ => "return NO_MATCH",
    }
}

/// A jump as statements, which need no block of their own.
fn statements(jump: &str) -> String {
    if jump.starts_with('{') { jump[1..jump.len() - 1].to_owned() } else { format!("{jump};") }
}

/// A pattern for a `match` arm.
fn byte_pattern(bytes: ByteSet) -> String {
    join(&bytes.ranges(), " | ", &|(first, last)| {
        if first == last { format!("{first}") } else { format!("{first}..={last}") }
    })
}

pub struct Writer<'a> {
    steps: &'a [Step],
    marks: &'a [Option<usize>],
    range: Range<usize>,
    nesting: Nesting,
    expressions: Expressions<'a>,
}

impl<'a> Writer<'a> {
    pub fn new(
        expressions: Expressions<'a>,
        marks: &'a [Option<usize>],
        range: Range<usize>,
        entries: Vec<bool>,
    ) -> Self {
        let steps = &expressions.attempt.steps[range.clone()];
        let index_of = |label: usize| marks[label].filter(|step| range.contains(step)).map(|step| step - range.start);
        let nesting = Nesting::of(steps, &index_of, entries);
        Self { steps, marks, range, nesting, expressions }
    }

    /// The most blocks and loops open at once.
    pub fn depth(&self) -> usize {
        self.nesting.depth()
    }

    fn is_part(&self) -> bool {
        self.expressions.names.in_array
    }

    pub fn write(&self) -> String {
        let mut code = String::new();
        let dispatches = self.nesting.dispatched.contains(&true);
        if dispatches {
            code += if self.is_part() { "'dispatch: loop {" } else { "let mut state = 0; 'dispatch: loop {" };
            self.open(&self.nesting.dispatcher_opens, &mut code);
            let mut arms = String::new();
            for step in 0..self.steps.len() {
                if self.nesting.dispatched[step] {
                    arms += &format!("{} => break 'to{step},", number(self.range.start + step));
                }
            }
            code += &format!("match state {{ {arms} _ => {{}} }}");
        }
        code += &"}".repeat(self.nesting.closes[0].len());
        let mut index = 0;
        while index < self.steps.len() {
            self.open(&self.nesting.opens[index], &mut code);
            index += self.step(index, &mut code);
            for frame in &self.nesting.closes[index] {
                match frame {
                    Frame::Loop(start) if self.steps[index - 1].falls_through() => {
                        code += &format!("break 'at{start}; }}")
                    }
                    _ => code.push('}'),
                }
            }
        }
        if self.steps.last().is_some_and(Step::falls_through) {
            code += &format!("return {};", number(self.range.end));
        }
        code + if dispatches { "}" } else { "" }
    }

    fn open(&self, frames: &[Frame], code: &mut String) {
        for frame in frames {
            match *frame {
                Frame::Block(end) => *code += &format!("'to{end}: {{"),
                Frame::Loop(start) => *code += &format!("'at{start}: loop {{"),
            }
        }
    }

    /// Writes the step at `index`, and tells how many it has written with it.
    fn step(&self, index: usize, code: &mut String) -> usize {
        const MOST_JOINED: usize = 12;
        let jump = |label: &Label| self.jump(index, *label);
        *code += &match &self.steps[index] {
            Step::Mark(_) => return 1,
            Step::Goto(label) => statements(&jump(label)),
            Step::Do(action) => self.expressions.action(action),
            Step::Check(first, fail) => {
                let mut tests = vec![first];
                while tests.len() <= MOST_JOINED
                    && let Some(Step::Check(test, label)) = self.steps.get(index + tests.len())
                    && label == fail
                    && self.is_seamless(index + tests.len())
                {
                    tests.push(test);
                }
                *code += &format!("if {} {{ {} }}", self.expressions.any_fails(&tests), statements(&jump(fail)));
                return tests.len();
            }
            Step::SwitchOnByte { direction, cases, otherwise } => {
                let arms = join(cases, "", &|(bytes, label)| format!("{} => {},", byte_pattern(*bytes), jump(label)));
                format!("match c.next_byte::<{}>() {{ {arms} _ => {}, }}", way(*direction), jump(otherwise))
            }
            Step::SwitchOnVar(var, labels) => {
                let Some(last) = labels.last() else { return 1 };
                let mut arms = String::new();
                for (value, label) in labels.iter().enumerate() {
                    if label != last {
                        arms += &format!("{value} => {},", jump(label));
                    }
                }
                format!("match {} {{ {arms} _ => {}, }}", self.expressions.var(*var), jump(last))
            }
            Step::VisitInScope { state, failed, finished } => format!(
                "match {} {{ Visit::Fresh => {{}} Visit::Failed => {}, Visit::Finished => {}, }}",
                self.expressions.with_state(state, &|state| format!("search.visit_in_scope({state}, &mut c.at, log)")),
                jump(failed),
                jump(finished),
            ),
        };
        1
    }

    fn is_seamless(&self, index: usize) -> bool {
        self.nesting.opens[index].is_empty() && self.nesting.closes[index].is_empty()
    }

    /// An expression that jumps from the step at `source`.
    fn jump(&self, source: usize, label: Label) -> String {
        let Some(step) = self.marks[label.0] else {
            return if self.is_part() { format!("return {}", label.0) } else { exit(label).to_owned() };
        };
        match self.range.contains(&step).then(|| step - self.range.start) {
            None => format!("return {}", number(step)),
            Some(target) if target > source => format!("break 'to{target}"),
            Some(target) if self.nesting.opens[target].contains(&Frame::Loop(target)) => {
                format!("continue 'at{target}")
            }
            Some(_) => format!("{{ state = {}; continue 'dispatch; }}", number(step)),
        }
    }
}
