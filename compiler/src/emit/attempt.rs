//! Writes the steps of an attempt: in place, or if there are very many, as several functions.

use std::ops::Range;

use super::expressions::Expressions;
use super::frames::{LARGEST_FRAME, frame_bytes};
use super::names::Names;
use super::nesting::{Frame, Nesting};
use super::{join, way};
use crate::bytes::ByteSet;
use crate::lower::Attempt;
use crate::lower::steps::{Action, Label, Step};
use crate::lower::tidy::marks;

/// rustc's stack bounds the nesting, and its time grows faster than a function's length.
const DEEPEST: usize = 200;
const LONGEST: usize = 3000;
/// The most steps in each function when there are several. Each label takes a step, and opens at most two frames.
const PART: usize = 300;

pub struct AttemptCode {
    /// Statements that end in `break 'search` on a match, `break 'attempt` on a failure, and `break 'stuck`
    /// for a DFA.
    pub body: String,
    /// The functions that `body` calls, if any.
    pub parts: String,
    pub names: Names,
}

pub fn attempt(attempt: &Attempt) -> AttemptCode {
    let marks = marks(&attempt.steps, attempt.labels);
    let count = attempt.steps.len();
    if count <= LONGEST {
        let names = Names::by_purpose(&attempt.variables);
        if 8 * names.locals.len() + attempt.steps.iter().map(frame_bytes).sum::<usize>() <= LARGEST_FRAME {
            let whole = Writer::new(Expressions { attempt, names: &names }, &marks, 0..count, vec![false; count]);
            if whole.nesting.depth() <= DEEPEST {
                return AttemptCode { body: whole.write(), parts: String::new(), names };
            }
        }
    }
    in_parts(attempt, &marks)
}

/// Each part takes the number of the step to go on at, and returns the next. A loop calls one after another.
fn in_parts(attempt: &Attempt, marks: &[Option<usize>]) -> AttemptCode {
    let count = attempt.steps.len();
    let length = part_length(&attempt.steps);
    let mut entered = vec![false; count];
    let mut exits = String::new();
    for (source, step) in attempt.steps.iter().enumerate() {
        step.targets(&mut |label| match marks[label.0] {
            Some(target) => entered[target] |= target / length != source / length,
            None => {
                let arm = format!("{} => {},", label.0, exit(label));
                exits += if exits.contains(&arm) { "" } else { &arm };
            }
        });
    }
    // An eighth parameter would earn the user a warning from clippy.
    let (last, last_type) =
        if attempt.uses.trail { ("(log, trail)", "(&mut Log, &mut Trail)") } else { ("log", "&mut Log") };
    let (names, slots) = (Names::by_slot(&attempt.variables), attempt.variables.slots);
    let expressions = Expressions { attempt, names: &names };
    let (mut parts, mut list) = (String::new(), String::new());
    for index in 0..count.div_ceil(length) {
        let start = index * length;
        let range = start..count.min(start + length);
        let body = Writer::new(expressions, marks, range.clone(), entered[range].to_vec()).write();
        parts += &format!(
            "fn part{index}(mut state: usize, c: &mut Cursor<'_>, slots: &mut [usize; {}], stack: &mut Stack, \
             tops: &mut [Top], search: &mut Search, {last}: {last_type}) -> usize {{ {body} }}",
            slots + 1
        );
        list += &format!("part{index},");
    }
    // A call for each part would take a place in the frame for each.
    let call =
        format!("PARTS[(state - {}) / {length}](state, &mut c, slots, &mut stack, tops, search, {last})", number(0));
    parts += &format!(
        "type Part = fn(usize, &mut Cursor<'_>, &mut [usize; {}], &mut Stack, &mut [Top], &mut Search, {last_type}) -> usize; \
         static PARTS: &[Part] = &[{list}];",
        slots + 1
    );
    let body = format!(
        "slots[{slots}] = start; let mut state = {}; loop {{ state = match state {{ {exits} _ => {call}, }}; }}",
        number(0)
    );
    AttemptCode { body, parts, names }
}

/// The most steps that each part can have, and still have a small frame.
fn part_length(steps: &[Step]) -> usize {
    // In a part, the captures to log are listed in a constant.
    let bytes = |step: &Step| if matches!(step, Step::Do(Action::Captures(_))) { 0 } else { frame_bytes(step) };
    let fits = |length: usize| steps.chunks(length).all(|part| part.iter().map(bytes).sum::<usize>() <= LARGEST_FRAME);
    let mut length = PART;
    while length > 1 && !fits(length) {
        length /= 2;
    }
    length
}

/// The state that stands for a step.
fn number(step: usize) -> usize {
    step + Label::FIRST_INNER.0
}

fn exit(label: Label) -> &'static str {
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

struct Writer<'a> {
    steps: &'a [Step],
    marks: &'a [Option<usize>],
    range: Range<usize>,
    nesting: Nesting,
    expressions: Expressions<'a>,
}

impl<'a> Writer<'a> {
    fn new(expressions: Expressions<'a>, marks: &'a [Option<usize>], range: Range<usize>, entries: Vec<bool>) -> Self {
        let steps = &expressions.attempt.steps[range.clone()];
        let index_of = |label: usize| marks[label].filter(|step| range.contains(step)).map(|step| step - range.start);
        let nesting = Nesting::of(steps, &index_of, entries);
        Self { steps, marks, range, nesting, expressions }
    }

    fn is_part(&self) -> bool {
        self.expressions.names.in_array
    }

    fn write(&self) -> String {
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
