//! Spells actions as statements.

use super::expressions::{Expressions, take};
use super::{byte_string, join, way};
use crate::lower::steps::{Action, Chars, Extent, Var, Width};
use crate::resolve::Direction;

impl Expressions<'_> {
    /// Makes a statement that takes all members of a class keep to any limits.
    pub fn scan(self, direction: Direction, statement: String) -> String {
        if self.attempt.metered {
            format!("search.skip::<{}>(c.by_ref(), |c| {{ {statement} }});", way(direction))
        } else {
            statement
        }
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
