//! Steps for repeats of anything longer than a character.
//!
//! Below its minimum a loop always iterates. From there on, an iteration that consumes nothing is the last.

use super::scopes::Scope;
use super::{Checkpoint, Lowering, Rest};
use crate::lower::steps::{Action, Iteration, Label, Step, Test, Value, Var};
use crate::lower::variables::{Level, Purpose};
use crate::optimise::{Live, Loop, Mode, Node};
use crate::resolve::Count;

/// With so few counts to choose from, comparing them would cost the memo more than it saves.
const FEW_COUNTS: u32 = 1;
/// The most variables that one step saves, since a function can be split only between steps.
const MOST_PUSHED: usize = 16;

/// A loop that is being lowered.
#[derive(Clone, Copy)]
struct Looping<'n> {
    count: Count,
    memoised: Option<Live>,
    body: &'n Node,
    /// The iterations completed.
    done: Var,
    /// Decides whether to iterate.
    head: Label,
    exit: Label,
    fail: Label,
    /// Whether the pattern has matched once no more iterations are due.
    answers_at_head: bool,
}

impl Looping<'_> {
    fn at_max(&self) -> Option<Test> {
        self.count.max.map(|max| Test::Equal(Value::Var(self.done), Value::Number(max as usize)))
    }

    fn below_min(&self) -> Option<Test> {
        (self.count.min > 0).then_some(Test::Below(Value::Var(self.done), Value::Number(self.count.min as usize)))
    }

    /// The counter, with the highest value at the head that makes a difference.
    fn counter(&self) -> (Var, u32) {
        (self.done, self.count.max.unwrap_or(self.count.min))
    }
}

impl Lowering<'_> {
    pub(super) fn repeat(
        &mut self,
        Loop { count, mode, memoised }: Loop,
        body: &Node,
        fail: Label,
        rest: Rest,
    ) -> Label {
        let outer_first = self.first_logged_in_loop.take();
        let done = self.save(Purpose::Iterations, Value::Number(0));
        let rest = Rest { backtracks: true, writes: rest.writes || body.facts().writes };
        if count.min == 0 && mode != Mode::Lazy && count.max.is_none() {
            self.stop_if_answered();
        }
        let answers_at_head = self.certain && count.min > 0 && mode != Mode::Lazy && count.max.is_none();
        let looping =
            Looping { count, memoised, body, done, head: self.label(), exit: self.label(), fail, answers_at_head };
        // With none due, `is_match` has left by now.
        self.certain &= count.min == 1;
        let again = match mode {
            Mode::Possessive => self.possessive_loop(looping),
            Mode::Greedy => self.greedy_loop(looping, rest),
            Mode::Lazy => self.lazy_loop(looping, rest),
        };
        self.uses.unsorted |= self.first_logged_in_loop.is_some_and(|first| first != self.last_logged);
        self.first_logged_in_loop = outer_first.or(self.first_logged_in_loop);
        again
    }

    fn possessive_loop(&mut self, looping: Looping) -> Label {
        let Looping { count, body, head, exit, fail, .. } = looping;
        // Outside all scopes and loops, a second visit need not find the loop's end: all that follows has failed too.
        let outermost = self.scope.end.is_none() && self.scope.counters.is_empty();
        let mark = (looping.memoised.is_some() && !outermost).then(|| self.save(Purpose::ScopeMark, Value::ScopeMark));
        // Nothing goes back into a finished iteration, and out here nothing else holds an index into the log.
        let forgets = !self.keeps_stacks && body.facts().writes && self.scope.end.is_none() && self.uses.tops == 0;
        let floor = self.log_height(forgets && mark.is_none());
        let (undo, too_few) = (self.label(), self.label());
        let outer = std::mem::replace(&mut self.scope, Scope { end: Some(exit), ..Scope::default() });
        self.mark(head);
        self.check_limits();
        self.stop_if_enough(looping);
        if body.facts().writes && count.max.is_none() {
            self.check_captures();
        }
        if let Some(live) = looping.memoised {
            let state = self.state(live, Some(looping.counter()));
            (self.uses.visits, self.uses.replays) = (true, self.uses.replays || !outermost);
            self.steps.push(match mark {
                Some(_) => Step::VisitInScope { state, failed: too_few, finished: exit },
                None => Step::Check(Test::Visit(state), fail),
            });
        }
        self.maybe_jump_if(looping.at_max(), exit);
        let start = self.checkpoint(Purpose::IterationStart, body.facts().writes);
        self.node(body, if count.max == Some(count.min) { too_few } else { undo }, Rest::NOTHING);
        if let Some(floor) = floor {
            self.act(Action::KeepLastCaptures(floor));
        }
        self.complete_iteration(looping, start);
        self.goto(exit);

        self.mark(undo);
        self.undo(body, start);
        self.maybe_jump_if(looping.below_min(), too_few);
        self.goto(exit);
        self.mark(too_few);
        if let Some(mark) = mark {
            self.act(Action::FailScope(mark));
        }
        self.goto(fail);
        self.mark(exit);
        if let Some(mark) = mark {
            self.act(Action::FinishScope(mark, Value::Cursor));
        }
        self.scope = outer;
        fail
    }

    fn greedy_loop(&mut self, looping: Looping, rest: Rest) -> Label {
        let (undo, previous, cold) = (self.label(), self.label(), self.cold.len());
        let exhausted = self.loop_head(looping, previous);
        let mut head_cold = self.cold.split_off(cold);
        self.maybe_jump_if(looping.at_max(), looping.exit);
        let before = self.variables.level();
        let start = self.checkpoint(Purpose::IterationStart, rest.writes);
        let body_again = self.iteration(looping, start, undo, rest);
        let frame = self.push_frame(before);
        self.complete_iteration(looping, start);
        self.after_empty_iteration(looping, previous);
        self.flush_cold(cold);

        self.mark(undo);
        self.pay_to_retry(start.at);
        self.restore(start);
        self.maybe_jump_if(looping.below_min(), exhausted);
        self.mark(looping.exit);
        self.cold(previous, |this| this.resume_previous(looping, &frame, body_again));
        self.cold.append(&mut head_cold);
        self.variables.release(before);
        exhausted
    }

    fn lazy_loop(&mut self, looping: Looping, rest: Rest) -> Label {
        let (iterate, previous, more) = (self.label(), self.label(), self.label());
        let exhausted = self.loop_head(looping, previous);
        let cold = self.cold.len();
        let before = self.variables.level();
        let start = self.checkpoint(Purpose::IterationStart, rest.writes);
        let kept = self.variables.level();
        match looping.below_min() {
            Some(test) => _ = self.check(test, looping.exit),
            None => self.goto(looping.exit),
        }
        self.mark(iterate);
        let body_again = self.iteration(looping, start, exhausted, rest);
        // If neither the body nor the memo has anything to go back to, earlier iterations offer nothing new.
        let frame = (body_again != previous).then(|| self.push_frame(before));
        self.complete_iteration(looping, start);
        self.act(Action::Set(start.at, Value::Nowhere));
        self.after_empty_iteration(looping, previous);
        self.flush_cold(cold);
        self.mark(looping.exit);

        self.cold(previous, |this| match &frame {
            Some(frame) => this.resume_previous(looping, frame, body_again),
            None => this.goto(looping.fail),
        });
        self.variables.release(kept);
        self.cold(more, |this| {
            let was_empty =
                (looping.body.facts().min == 0).then_some(Test::Equal(Value::Var(start.at), Value::Nowhere));
            this.maybe_jump_if(looping.at_max(), exhausted);
            this.maybe_jump_if(was_empty, exhausted);
            this.pay_to_retry(start.at);
            this.restore(start);
            this.goto(iterate);
        })
    }

    fn stop_if_enough(&mut self, looping: Looping) {
        if let (true, Some(below_min)) = (looping.answers_at_head, looping.below_min()) {
            self.check(Test::Any(vec![Test::NeedsEnd, below_min]), Label::ANSWERED);
        }
    }

    /// Gives the label for when nothing from the head on has matched.
    fn loop_head(&mut self, looping: Looping, previous: Label) -> Label {
        self.mark(looping.head);
        self.check_limits();
        self.stop_if_enough(looping);
        let Some(live) = looping.memoised else { return previous };
        let state = self.state(live, Some(looping.counter()));
        let Count { min, max } = looping.count;
        if let (Some(&counter), true) = (state.counters.first(), max.is_some_and(|max| max - min > FEW_COUNTS)) {
            self.jump_if(Test::FailedWithFewer(state.clone(), counter, min), previous);
        }
        self.visit_as(state, previous)
    }

    fn iteration(&mut self, looping: Looping, start: Checkpoint, fail: Label, rest: Rest) -> Label {
        let (counters, starts) = (self.scope.counters.len(), self.scope.iterations.len());
        let (done, cap) = looping.counter();
        self.scope.counters.push((done, cap.saturating_sub(1)));
        if looping.body.facts().min == 0 && looping.body.facts().visits {
            let around = self
                .scope
                .iterations
                .last()
                .copied()
                .map(|outer| self.save(Purpose::EmptyIterations, Value::EmptyIterations(outer)));
            self.scope.iterations.push(Iteration { start: start.at, around });
        }
        let again = self.node(looping.body, fail, rest);
        self.scope.counters.truncate(counters);
        self.scope.iterations.truncate(starts);
        again
    }

    /// Saves the variables kept since `level`.
    fn push_frame(&mut self, level: Level) -> Vec<Var> {
        self.check_frames();
        let frame = self.variables.frame(level);
        for vars in frame.chunks(MOST_PUSHED) {
            self.act(Action::Push(vars.to_vec()));
        }
        frame
    }

    /// Goes back to the head, but falls through if the iteration was empty and must be the last.
    fn complete_iteration(&mut self, looping: Looping, start: Checkpoint) {
        self.act(Action::Increment(looping.done));
        if looping.body.facts().min > 0 {
            return self.goto(looping.head);
        }
        self.check(Test::Equal(Value::Cursor, Value::Var(start.at)), looping.head);
        self.maybe_jump_if(looping.below_min(), looping.head);
    }

    fn after_empty_iteration(&mut self, looping: Looping, previous: Label) {
        if let (Some(live), Some(_)) = (looping.memoised, self.scope.end) {
            // Backtracking into the loop retracts a visit, so this way out needs one as the head does.
            self.visit(live, previous);
        }
        self.goto(looping.exit);
    }

    /// Asks the latest iteration for another match.
    fn resume_previous(&mut self, looping: Looping, frame: &[Var], body_again: Label) {
        self.check_limits();
        self.jump_if(Test::Equal(Value::Var(looping.done), Value::Number(0)), looping.fail);
        self.act(Action::Decrement(looping.done));
        for vars in frame.chunks(MOST_PUSHED).rev() {
            self.act(Action::Pop(vars.to_vec()));
        }
        self.goto(body_again);
    }
}
