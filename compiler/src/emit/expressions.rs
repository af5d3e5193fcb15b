//! Spells tests, actions and values as calls of the runtime.

use super::names::Names;
use super::{byte_string, join, way};
use crate::bytes::Masked;
use crate::lower::Attempt;
use crate::lower::steps::{Action, Chars, Counter, Extent, Iteration, LaterStacks, State, Test, Value, Var, Width};
use crate::optimise::WordSide;
use crate::resolve::{Anchor, Case, Direction, LineEnding, Words};

/// Up to this many bytes of a class are tested without a branch for each.
const FEW_BYTES: usize = 16;

#[derive(Clone, Copy)]
pub struct Expressions<'a> {
    pub attempt: &'a Attempt,
    pub names: &'a Names,
}

impl<'a> Expressions<'a> {
    /// Makes a statement that takes all members of a class keep to any limits.
    pub fn scan(self, direction: Direction, statement: String) -> String {
        if self.attempt.metered {
            format!("search.skip::<{}>(c.by_ref(), |c| {{ {statement} }});", way(direction))
        } else {
            statement
        }
    }

    pub fn var(self, var: Var) -> &'a str {
        self.names.of(var)
    }

    fn value(self, value: Value) -> String {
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

    fn extent(self, extent: Extent) -> String {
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
        let context = format!("if search.remembers() {{ {context} }} else {{ 0 }}");
        format!("{{ let context = {context}; {} }}", call(&format!("({sum}, context)")))
    }

    pub fn undo_captures(self, height: &str) -> String {
        match self.attempt.uses.only_group {
            Some(group) => format!("log.unwind_group(&mut tops[{}], {height});", group.0),
            None if self.attempt.uses.tops > 0 => format!("log.unwind(tops, {height});"),
            None => format!("log.truncate({height});"),
        }
    }

    pub fn action(self, action: &Action) -> String {
        // A balanced extent borrows the log itself, so it must be worked out before the call.
        let with_span = |call: String, extent: Extent| match extent {
            Extent::Balanced(..) => format!("{{ let span = {}; {call}, span); }}", self.extent(extent)),
            Extent::Between(..) | Extent::Top(_) => format!("{call}, {});", self.extent(extent)),
        };
        match *action {
            Action::Set(var, value) => format!("{} = {};", self.var(var), self.value(value)),
            Action::MoveTo(value) => format!("c.at = {};", self.value(value)),
            Action::Increment(var) => format!("{} += 1;", self.var(var)),
            Action::Decrement(var) => format!("{} -= 1;", self.var(var)),
            Action::Skip(direction, chars, None) => self.scan(direction, skip(direction, chars, None)),
            Action::Skip(direction, chars, most) => skip(direction, chars, most),
            Action::SkipUntil(stops) if stops.is_empty() => "c.at = c.text.len();".to_owned(),
            Action::SkipUntil(stops) => {
                let mut bytes = Vec::new();
                for byte in stops.iter() {
                    bytes.push(byte);
                }
                self.scan(Direction::Forward, format!("c.scan_until({});", byte_string(&bytes)))
            }
            Action::StepBack(distance, width, floor) => {
                let align = if width == Width::Byte { "" } else { "c.align::<FWD>();" };
                format!("c.step_back({}, {distance}); {align}", self.var(floor))
            }
            Action::Captures(ref captures) if self.names.in_array => {
                let slot = |var: Var| self.attempt.variables.all[var.0].slot;
                let each = join(captures, ", ", &|&(group, start, end)| {
                    format!("({}, {}, {})", group.0, slot(start), slot(end))
                });
                format!("if log.wanted {{ log.append_from(slots, &[{each}]); }}")
            }
            Action::Captures(ref captures) => {
                let each = join(captures, ", ", &|&(group, start, end)| {
                    format!("({}, {}, {})", group.0, self.var(start), self.var(end))
                });
                format!("if log.wanted {{ log.append_all(&[{each}]); }}")
            }
            Action::Push(ref vars) => self.push(vars),
            Action::Pop(ref vars) => self.pop(vars),
            Action::TruncateStack(height) => format!("stack.truncate({});", self.var(height)),
            Action::Capture(group, extent) => with_span(format!("log.capture({}", group.0), extent),
            Action::CaptureMarker(rank) => format!("log.capture({} as u16 as u32, (c.at, c.at));", self.var(rank)),
            Action::OpenCapture(group) => format!("log.open({}, c.at);", group.0),
            Action::CloseCapture(group) => format!("log.close({}, c.at);", group.0),
            Action::PushCapture(group, extent) => with_span(format!("log.push(tops, {}", group.0), extent),
            Action::PopCapture(group) => format!("log.pop(tops, {});", group.0),
            Action::UndoCaptures(height) => self.undo_captures(self.var(height)),
            Action::KeepLastCaptures(floor) => format!("log.keep_last({});", self.var(floor)),
            Action::Retract => "search.retract();".to_owned(),
            Action::FinishScope(mark, end) => {
                format!("search.finish_scope({}, {}, log);", self.var(mark), self.value(end))
            }
            Action::LeaveScope(mark) => format!("search.leave_scope({});", self.var(mark)),
            Action::ReleaseMemo => "search.release_memo(c.at);".to_owned(),
            Action::FailScope(mark) => format!("search.fail_scope({});", self.var(mark)),
            Action::PayForRetreat(from) => format!("search.pay_for_retreat({}, c.at);", self.var(from)),
            Action::Spend(steps) => format!("search.spend({steps});"),
            Action::SpendOn(extent) => format!("search.spend_on({});", self.extent(extent)),
        }
    }

    /// The stack holds pairs.
    fn push(self, vars: &[Var]) -> String {
        let mut code = String::new();
        for pair in vars.chunks(2) {
            let other = if let [_, other] = *pair { self.var(other) } else { "0" };
            code += &format!("stack.push({}, {other});", self.var(pair[0]));
        }
        code
    }

    fn pop(self, vars: &[Var]) -> String {
        let mut code = String::new();
        for pair in vars.chunks(2).rev() {
            let other = if let [_, other] = *pair { self.var(other) } else { "_" };
            code += &format!("({}, {other}) = stack.pop();", self.var(pair[0]));
        }
        code
    }

    /// A condition that makes the tests in turn, and holds as soon as one fails.
    pub fn any_fails(self, tests: &[&Test]) -> String {
        join(tests, " || ", &|test| self.test(test, "c", false))
    }

    /// A condition that holds if the test's outcome on `cursor` is `passes`. It may stand beside `||`.
    fn test(self, test: &Test, cursor: &str, passes: bool) -> String {
        let not = if passes { "" } else { "!" };
        let equal = |equal: bool| if equal == passes { "==" } else { "!=" };
        let on_cursor = |call: String| format!("{not}{cursor}.{call}");
        match test {
            Test::Not(test) => self.test(test, cursor, !passes),
            Test::Peek(test) => self.test(test, "c.peek()", passes),
            Test::Any(tests) if tests.is_empty() => format!("{not}{cursor}.move_to(NOWHERE)"),
            Test::Any(tests) => {
                join(tests, if passes { " || " } else { " && " }, &|test| self.test(test, cursor, passes))
            }
            Test::Equal(one, other) => format!("{} {} {}", self.value(*one), equal(true), self.value(*other)),
            Test::Below(one, other) => {
                format!("{} {} {}", self.value(*one), if passes { "<" } else { ">=" }, self.value(*other))
            }
            Test::HasCapture(group) => format!("{not}tops[{}].is_set()", group.0),
            Test::Anchor(anchor) => self::anchor(*anchor, cursor, passes),
            &Test::WordSide(WordSide { words, side, is_word }) => {
                format!("{}{}", if is_word == passes { "" } else { "!" }, sees_word(words, side))
            }
            &Test::SeesUtf8(side, class) => format!("{not}c.sees_utf8::<{}>(&CLASS{})", way(side), class.0),
            Test::Visit(state) => self.with_state(state, &|state| format!("{not}search.visit({state}, c.at)")),
            &Test::FailedWithFewer(ref state, Counter { var, stride, .. }, min) => {
                let count = self.var(var);
                self.with_state(state, &|state| {
                    format!("{not}search.failed_with_fewer({state}, {count}, {min}, {stride}, c.at)")
                })
            }
            Test::Remembers => format!("{not}search.remembers()"),
            Test::WithinLimits => {
                let stack_bytes = if self.attempt.uses.stack { "stack.heap_bytes()" } else { "0" };
                format!("{not}search.within_limits(log, {stack_bytes})")
            }
            Test::AffordsRetry(to) => {
                format!("{not}search.affords_retry({}, c.at, {})", self.names.start(), self.var(*to))
            }
            Test::DfaLeads => format!("{not}search.dfa_leads({})", self.names.start()),
            Test::AffordsFrames => format!("{not}search.affords_frames({}, c.at, stack.height())", self.names.start()),
            Test::AffordsCaptures => format!("{not}search.affords_frames({}, c.at, log.height())", self.names.start()),
            Test::NeedsEnd => format!("{not}search.needs_end"),
            &Test::Literal(direction, ref bytes) => on_cursor(literal(direction, bytes)),
            &Test::ByteWithin(direction, first, last) => {
                let (first, last) = (first.escape_ascii(), last.escape_ascii());
                on_cursor(format!("byte_within::<{}>(b'{first}', b'{last}')", way(direction)))
            }
            &Test::Chars(direction, Chars { class, width: Width::Byte, .. }, count @ 2..=FEW_BYTES) => {
                on_cursor(format!("all_bytes_in::<{}>(&CLASS{}, {count})", way(direction), class.0))
            }
            &Test::Chars(direction, chars, count) => on_cursor(take(direction, chars, count)),
            &Test::Word(trie, case, rank, gap) => {
                let fold = by_case(case, ["EXACT", "FOLD_ASCII", "FOLD_UNICODE", "FOLD_SIMPLE"]);
                let (trie, rank) = (trie.0, self.var(rank));
                on_cursor(match gap {
                    None => format!("word_from::<{fold}>(TRIE{trie}, &mut {rank})"),
                    Some((class, stand_in)) => {
                        format!(
                            "phrase_from::<{fold}>(TRIE{trie}, (&CLASS{}, {stand_in}), &mut {rank}, search)",
                            class.0
                        )
                    }
                })
            }
            &Test::Backreference(direction, case, extent) => {
                let method =
                    by_case(case, ["same_as", "same_ignoring_ascii_case", "same_ignoring_case", "same_folded"]);
                let (way, span) = (way(direction), self.extent(extent));
                if self.attempt.metered {
                    format!("{not}search.compare::<{way}>(c.by_ref(), {span}, |c, span| c.{method}::<{way}>(span))")
                } else {
                    on_cursor(format!("{method}::<{way}>({span})"))
                }
            }
            &Test::GiveBack(direction, width, floor) => {
                let unit = if width == Width::Byte { "byte" } else { "char" };
                on_cursor(format!("give_back_{unit}::<{}>({})", way(direction), self.var(floor)))
            }
            &Test::GiveBackTo(class, distance, floor) if self.attempt.metered => {
                format!("{not}search.give_back_to(c.by_ref(), {}, &CLASS{}, {distance})", self.var(floor), class.0)
            }
            &Test::GiveBackTo(class, distance, floor) => {
                on_cursor(format!("give_back_to({}, &CLASS{}, {distance})", self.var(floor), class.0))
            }
            &Test::MoveToUntried(ref state, class, limit) => {
                let (class, limit) = (class.0, self.var(limit));
                self.with_state(state, &|state| {
                    on_cursor(format!("move_to(search.untried({state}, &CLASS{class}, c.peek(), {limit}))"))
                })
            }
        }
    }
}

/// A condition that holds if the anchor's outcome on `cursor` is `passes`.
fn anchor(anchor: Anchor, cursor: &str, passes: bool) -> String {
    let equal = |equal: bool| if equal == passes { "==" } else { "!=" };
    let not = if passes { "" } else { "!" };
    let method = match anchor {
        Anchor::TextStart => return format!("c.at {} 0", equal(true)),
        Anchor::SearchStart => return format!("c.at {} search.origin", equal(true)),
        Anchor::Boundary(words) | Anchor::NotBoundary(words) => {
            let (behind, ahead) = (sees_word(words, Direction::Backward), sees_word(words, Direction::Forward));
            return format!("{behind} {} {ahead}", equal(matches!(anchor, Anchor::NotBoundary(_))));
        }
        Anchor::FirstPass(number) => return format!("{not}trail.is_first_pass({number}, c.at)"),
        Anchor::Utf8Side(_) => unreachable!("it is lowered to a test of a class"),
        Anchor::TextEnd => "at_end",
        Anchor::LastLineEnd(LineEnding::Lf) => "at_last_line_end",
        Anchor::LastLineEnd(LineEnding::Crlf) => "at_last_crlf_line_end",
        Anchor::LineStart(LineEnding::Lf) => "at_line_start",
        Anchor::LineStart(LineEnding::Crlf) => "at_crlf_line_start",
        Anchor::LineEnd(LineEnding::Lf) => "at_line_end",
        Anchor::LineEnd(LineEnding::Crlf) => "at_crlf_line_end",
    };
    format!("{not}{cursor}.{method}()")
}

fn by_case(case: Case, [sensitive, ascii, unicode, folded]: [&str; 4]) -> &str {
    match case {
        Case::Sensitive => sensitive,
        Case::IgnoreAscii => ascii,
        Case::IgnoreUnicode => unicode,
        Case::Folded => folded,
    }
}

fn sees_word(words: Words, side: Direction) -> String {
    let method = match words {
        Words::Unicode => "sees_word",
        Words::Ascii => "sees_ascii_word",
        Words::Ecmascript => "sees_ecmascript_word",
        Words::Uts18 => "sees_uts18_word",
    };
    format!("c.{method}::<{}>()", way(side))
}

fn literal(direction: Direction, bytes: &[Masked]) -> String {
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
fn take(direction: Direction, Chars { class, width, vectors }: Chars, count: usize) -> String {
    let (way, class) = (way(direction), class.0);
    match (width, count) {
        _ if vectors => format!("many_in(&CLASS{class}, {count})"),
        (Width::Byte, 1) => format!("byte_in::<{way}>(&CLASS{class})"),
        (_, 1) => format!("char_in::<{way}>(&CLASS{class})"),
        (Width::Byte, _) => format!("bytes_in::<{way}>(&CLASS{class}, {count})"),
        _ => format!("chars_in::<{way}>(&CLASS{class}, {count})"),
    }
}

fn skip(direction: Direction, chars: Chars, most: Option<usize>) -> String {
    let (way, class) = (way(direction), chars.class.0);
    match (most, chars.vectors, chars.width) {
        (Some(most), ..) => format!("c.{};", take(direction, chars, most)),
        (None, true, Width::Decoded) => format!("c.scan_chars(&CLASS{class});"),
        (None, true, _) => format!("c.scan_bytes(&CLASS{class});"),
        (None, false, Width::Byte) => format!("c.skip_bytes::<{way}>(&CLASS{class});"),
        (None, false, _) => format!("c.skip_chars::<{way}>(&CLASS{class});"),
    }
}
