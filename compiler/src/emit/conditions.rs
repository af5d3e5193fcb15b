//! Spells tests as conditions.

use super::expressions::{Expressions, literal, take};
use super::{join, way};
use crate::lower::steps::{Chars, Counter, Test, Width};
use crate::optimise::WordSide;
use crate::resolve::{Anchor, Case, Direction, LineEnding, Words};

/// Up to this many bytes of a class are tested without a branch for each.
const FEW_BYTES: usize = 16;

impl Expressions<'_> {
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
