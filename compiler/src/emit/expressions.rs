//! Spells the values, and the calls of the runtime, that both actions and conditions are made of.

use super::names::Names;
use super::{byte_string, join, way};
use crate::bytes::Masked;
use crate::lower::Attempt;
use crate::lower::steps::{Chars, Counter, Extent, Iteration, LaterStacks, State, Value, Var, Width};
use crate::resolve::Direction;

#[derive(Clone, Copy)]
pub struct Expressions<'a> {
    pub attempt: &'a Attempt,
    pub names: &'a Names,
}

impl<'a> Expressions<'a> {
    pub fn var(self, var: Var) -> &'a str {
        self.names.of(var)
    }

    pub fn value(self, value: Value) -> String {
        match value {
            Value::Cursor => "c.at".to_owned(),
            Value::Var(var) => self.var(var).to_owned(),
            Value::Number(number) => number.to_string(),
            Value::Nowhere => "NOWHERE".to_owned(),
            Value::LogHeight => "log.height()".to_owned(),
            Value::StackHeight => "stack.height()".to_owned(),
            Value::Depth(group) => format!("tops[{}].depth()", group.0),
            Value::ScopeMark => "search.enter_scope()".to_owned(),
            Value::EmptyIterations(Iteration { start, around }) => {
                let around = around.map_or("0", |around| self.var(around));
                format!("c.empty_iterations({}, {around})", self.var(start))
            }
            Value::MemoisedRunEnd(class, direction) => {
                let point = 2 * class.0 + usize::from(direction == Direction::Backward);
                format!("search.run_end::<{}>({point}, &CLASS{}, c.text, c.at)", way(direction), class.0)
            }
        }
    }

    pub fn extent(self, extent: Extent) -> String {
        let pair = |start, end| format!("({}, {})", self.value(start), self.value(end));
        match extent {
            Extent::Between(start, end) => pair(start, end),
            Extent::Top(group) => format!("log.span(tops[{}])", group.0),
            Extent::Balanced(group, start, end) => format!("between(log.pop(tops, {}), {})", group.0, pair(start, end)),
        }
    }

    /// An expression that makes `call` with `state`, whose context is worked out only if the memo has started.
    pub fn with_state(self, state: &State, call: &dyn Fn(&str) -> String) -> String {
        let mut sum = state.base.to_string();
        for &Counter { var, cap, stride } in &state.counters {
            sum += &format!(" + counted({}, {cap}, {stride})", self.var(var));
        }
        if let Some(iteration) = state.iteration {
            sum += &format!(" + counted({}, 255, 1)", self.value(Value::EmptyIterations(iteration)));
        }
        if state.context.is_empty() {
            return call(&format!("({sum}, 0)"));
        }
        let texts = join(&state.context.texts, ", ", &|&extent| self.extent(extent));
        let values = join(&state.context.values, ", ", &|&(value, cap)| match cap {
            Some(cap) => format!("usize::min({}, {cap})", self.value(value)),
            None => self.value(value),
        });
        let mut context = format!("search.context(c.text, &[{texts}], &[{values}])");
        if let Some(LaterStacks { first, texts, depths }) = state.context.later {
            context = format!(
                "let context = {context}; \
                 search.with_stacks::<{texts}, {depths}>(context, c.text, log, &tops[{}..])",
                first.0
            );
        }
        for group in state.context.stacks.iter().map(|group| group.0) {
            context =
                format!("let context = {{ {context} }}; search.with_whole_stack(context, c.text, log, tops[{group}])");
        }
        let context = format!("if search.remembers() {{ {context} }} else {{ 0 }}");
        format!("{{ let context = {context}; {} }}", call(&format!("({sum}, context)")))
    }
}

pub fn literal(direction: Direction, bytes: &[Masked]) -> String {
    let mut values = Vec::with_capacity(bytes.len());
    for byte in bytes {
        values.push(byte.value);
    }
    let values = byte_string(&values);
    if bytes.iter().all(|byte| byte.bits == 0) {
        return format!("literal::<{}>({values})", way(direction));
    }
    let ignored = bytes.iter().rfold(0, |ignored, byte| ignored << 8 | u64::from(byte.bits));
    format!("masked::<{}>({values}, {ignored:#x})", way(direction))
}

/// A call that takes `count` members, or stops after as many as there are.
pub fn take(direction: Direction, Chars { class, width, vectors }: Chars, count: usize) -> String {
    let (way, class) = (way(direction), class.0);
    match (width, count) {
        _ if vectors => format!("many_in(&CLASS{class}, {count})"),
        (Width::Byte, 1) => format!("byte_in::<{way}>(&CLASS{class})"),
        (_, 1) => format!("char_in::<{way}>(&CLASS{class})"),
        (Width::Byte, _) => format!("bytes_in::<{way}>(&CLASS{class}, {count})"),
        _ => format!("chars_in::<{way}>(&CLASS{class}, {count})"),
    }
}
