//! Writes the steps of an attempt: in place, or if there are very many, as several functions.

use super::expressions::Expressions;
use super::frames::{LARGEST_FRAME, frame_bytes};
use super::names::Names;
use super::writer::{Writer, exit, number};
use crate::lower::Attempt;
use crate::lower::steps::{Action, Step};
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
            if whole.depth() <= DEEPEST {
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
