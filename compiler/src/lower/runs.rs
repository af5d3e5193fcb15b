//! Steps for repeats of one character. They need no stack: a position says all there is to remember.

use super::{Checkpoint, Lowering, Rest};
use crate::bytes::ByteSet;
use crate::charset::CharSet;
use crate::frequency::{cheapest, frequency};
use crate::lower::steps::{Action, Chars, Extent, Label, Rescue, State, Test, Value, Var};
use crate::lower::variables::Purpose;
use crate::optimise::{Mode, Role, Run};
use crate::resolve::{Direction, Encoding};

/// Runs of a class at least this common tend to be long enough for vectors to beat a loop.
const COMMON: f64 = 0.3;
/// And so are counts above this.
const LONG: usize = 16;
/// The most characters that a count may take between two looks at the limits.
const BATCH: usize = 8 << 10;
/// A run that so few bytes end is scanned by comparing with each.
const FEW_STOPS: u32 = 3;
/// A run that can give back only so many characters need not pay for it.
const FEW_RETRIES: usize = 2;

impl Lowering<'_> {
    pub(super) fn run(&mut self, run: &Run, fail: Label, rest: Rest) -> Label {
        let min = run.count.min as usize;
        if min > 0 {
            self.spend(min.min(LONG));
            if min == 1 {
                let one = self.one_char(&run.set, self.direction);
                self.check(one, fail);
            } else {
                let chars = self.chars(&run.set, min > LONG);
                let left = self.take_batches(chars, min, fail);
                self.check_counted(Test::Chars(self.direction, chars, left), min > LONG, fail);
            }
        }
        if run.role == Role::Skipped {
            self.fails_up_to = Some(self.leading);
        }
        let more = run.count.max.map(|max| max as usize - min);
        if more.is_none() && run.mode != Mode::Lazy {
            self.stop_if_answered();
        }
        match run.mode {
            _ if more == Some(0) => fail,
            Mode::Possessive => {
                self.take_all(run, more);
                fail
            }
            Mode::Greedy => self.greedy(run, more, fail, rest),
            Mode::Lazy => self.lazy(run, more, fail, rest),
        }
    }

    /// A check that may get far before it fails, which limits must count.
    fn check_counted(&mut self, test: Test, long: bool, fail: Label) {
        if !(long && self.metered) {
            self.check(test, fail);
            return;
        }
        let (start, short) = (self.save(Purpose::ScanStart, Value::Cursor), self.label());
        self.check(test, short);
        self.spend_since(start);
        self.cold(short, |this| {
            this.spend_since(start);
            this.goto(fail);
        });
    }

    /// Under limits, takes most of a large `count` in batches, or as many as there are. Gives the count that is left.
    fn take_batches(&mut self, chars: Chars, count: usize, too_few: Label) -> usize {
        if !self.metered || count <= BATCH {
            return count;
        }
        let batches = self.save(Purpose::BatchesLeft, Value::Number((count - 1) / BATCH));
        let next = self.here();
        self.check_counted(Test::Chars(self.direction, chars, BATCH), true, too_few);
        self.act(Action::Decrement(batches));
        self.check(Test::Equal(Value::Var(batches), Value::Number(0)), next);
        (count - 1) % BATCH + 1
    }

    fn spend_since(&mut self, start: Var) {
        self.act(Action::SpendOn(Extent::Between(Value::Var(start), Value::Cursor)));
        self.check_limits();
    }

    fn take_all(&mut self, run: &Run, most: Option<usize>) {
        let (end, known) = (Value::Var(self.leading), self.label());
        // Under limits the scan is repeated, since it pays for the steps of backing out of the run.
        let reused = run.role == Role::Reused && self.direction == Direction::Forward && !self.metered;
        if reused {
            self.jump_if(Test::Below(Value::Cursor, end), known);
        }
        self.skip(&run.set, most, run.role);
        if reused || run.role == Role::Skipped {
            self.act(Action::Set(self.leading, Value::Cursor));
        }
        if reused {
            self.mark(known);
            self.act(Action::MoveTo(end));
        }
    }

    fn skip(&mut self, set: &CharSet, most: Option<usize>, role: Role) {
        if let Role::Memoised(_) = role {
            let class = self.chars(set, false).class;
            self.act(Action::MoveTo(Value::MemoisedRunEnd(class, self.direction)));
            return self.check_limits();
        }
        if let Some(most) = most {
            return self.skip_up_to(set, most);
        }
        let others = set.complement();
        let stops = if others.is_ascii() || self.encoding == Encoding::Bytes {
            ByteSet::leading(&others, Direction::Forward, self.encoding)
        } else {
            ByteSet::ALL
        };
        if stops.len() <= FEW_STOPS && self.direction == Direction::Forward {
            self.act(Action::SkipUntil(stops));
        } else {
            let chars = self.chars(set, self.frequency(set) >= COMMON);
            self.act(Action::Skip(self.direction, chars, None));
        }
        self.check_limits();
    }

    fn skip_up_to(&mut self, set: &CharSet, most: usize) {
        let (chars, done) = (self.chars(set, most > LONG && self.frequency(set) >= COMMON), self.label());
        let left = self.take_batches(chars, most, done);
        let start = self.metered.then(|| self.save(Purpose::ScanStart, Value::Cursor));
        self.act(Action::Skip(self.direction, chars, Some(left)));
        if let Some(start) = start {
            self.spend_since(start);
        }
        self.mark(done);
    }

    fn greedy(&mut self, run: &Run, more: Option<usize>, fail: Label, rest: Rest) -> Label {
        let floor = self.save(Purpose::RunFloor, Value::Cursor);
        self.take_all(run, more);
        let log = self.log_height(rest.writes);
        let (offer, shorter) = (self.here(), self.label());
        let checkpoint = Checkpoint { at: self.save(Purpose::RunEnd, Value::Cursor), log };
        let chars = self.chars(&run.set, false);
        let is_long = self.direction == Direction::Forward
            && more.is_none_or(|more| more > LONG)
            && self.frequency(&run.set) >= 2.0 * COMMON;
        let give_back = match self.rarest_exit(run) {
            Some((exit, distance)) if is_long => {
                let bytes = ByteSet::leading(&exit, Direction::Forward, self.encoding);
                Test::GiveBackTo(self.tables.byte_class(bytes), distance, floor)
            }
            _ => Test::GiveBack(self.direction, chars.width, floor),
        };
        let state = self.run_state(run);
        self.cold(shorter, |this| {
            if more.is_none_or(|more| more > FEW_RETRIES) || this.rescue == Rescue::ReplacesMemo {
                this.pay_to_retry(checkpoint.at);
            }
            this.restore(checkpoint);
            this.check_limits();
            if let Some(state) = &state {
                this.when_remembering(|this| this.move_to_untried(run, state, floor, [offer, fail]));
            }
            let jumps = matches!(give_back, Test::GiveBackTo(..));
            this.check(give_back, fail);
            if jumps {
                this.pay_for_retreat(checkpoint.at);
            }
            this.goto(offer);
        });
        state.map_or(shorter, |state| self.visit_as(state, shorter))
    }

    /// The rarest characters that the rest needs at a fixed distance, and that distance.
    fn rarest_exit(&self, run: &Run) -> Option<(CharSet, usize)> {
        let exits = run.exits.as_ref()?;
        // A nearer one is better unless the other is clearly rarer.
        let mut costs = Vec::new();
        if self.direction == Direction::Forward {
            for distance in 1..exits.ahead.len() {
                costs.push(frequency(ByteSet(exits.ahead[distance], 0)) * (1 + distance) as f64);
            }
        }
        costs.push(self.frequency(&exits.next));
        let distance = cheapest(&costs)? + 1;
        Some(if distance < costs.len() {
            (CharSet::from_ascii(exits.ahead[distance]), distance)
        } else {
            (exits.next.clone(), 0)
        })
    }

    fn frequency(&self, set: &CharSet) -> f64 {
        frequency(ByteSet::leading(set, Direction::Forward, self.encoding))
    }

    fn lazy(&mut self, run: &Run, more: Option<usize>, fail: Label, rest: Rest) -> Label {
        let left = more.map(|more| self.save(Purpose::CharsLeft, Value::Number(more)));
        let log = self.log_height(rest.writes);
        let pass_over = self.here();
        if let (Some((exit, distance)), None) = (self.rarest_exit(run), more) {
            let floor = (distance > 0).then(|| self.save(Purpose::RunFloor, Value::Cursor));
            self.skip(&run.set.difference(&exit), None, run.role);
            if let Some(floor) = floor {
                let width = self.chars(&run.set, false).width;
                self.act(Action::StepBack(distance, width, floor));
            }
        }
        let (offer, longer) = (self.here(), self.label());
        let checkpoint = Checkpoint { at: self.save(Purpose::RunEnd, Value::Cursor), log };
        let state = self.run_state(run);
        self.cold(longer, |this| {
            this.pay_to_retry(checkpoint.at);
            this.restore(checkpoint);
            this.check_limits();
            if run.role == Role::Skipped {
                this.act(Action::Set(this.leading, Value::Cursor));
            }
            if let Some(left) = left {
                this.jump_if(Test::Equal(Value::Var(left), Value::Number(0)), fail);
                this.act(Action::Decrement(left));
            }
            if let Some(state) = &state {
                this.when_remembering(|this| {
                    let class = this.chars(&run.set, false).class;
                    this.act(Action::Set(checkpoint.at, Value::MemoisedRunEnd(class, this.direction)));
                    this.move_to_untried(run, state, checkpoint.at, [offer, fail]);
                });
            }
            let one = this.one_char(&run.set, this.direction);
            this.check(one, fail);
            this.goto(pass_over);
        });
        state.map_or(longer, |state| self.visit_as(state, longer))
    }

    /// The state in which the run offers its ends, if they are memo points.
    fn run_state(&mut self, run: &Run) -> Option<State> {
        let Role::Memoised(live) = run.role else { return None };
        Some(self.state(live, None))
    }

    /// Adds steps, ending in a jump, that run only once the memo remembers.
    fn when_remembering(&mut self, write: impl FnOnce(&mut Self)) {
        let otherwise = self.label();
        self.check(Test::Remembers, otherwise);
        write(self);
        self.mark(otherwise);
    }

    fn move_to_untried(&mut self, run: &Run, state: &State, limit: Var, [found, none]: [Label; 2]) {
        // No iteration of an enclosing loop began inside the run.
        let state = State { iteration: None, ..state.clone() };
        let class = self.chars(&run.set, false).class;
        self.check(Test::MoveToUntried(state, class, limit), none);
        self.goto(found);
    }
}
