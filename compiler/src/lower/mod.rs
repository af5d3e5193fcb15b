//! Turns the optimised tree into steps.
//!
//! A node is given the label to jump to when it fails, and falls through when it matches. It returns the label that
//! asks it for its next match, which is where the following node jumps when that fails. A node with only one way to
//! match returns the label it was given, so most failures are a single jump.
//!
//! A node keeps only the variables that it needs for its next match. A loop saves the ones that its body kept, once
//! for each iteration; nothing else uses the backtracking stack.

mod attempt;
mod chars;
mod choices;
mod dead_stores;
mod exits;
mod groups;
mod loops;
mod reads;
mod runs;
mod scopes;
pub mod steps;
mod storage;
pub mod tidy;
mod trie;
pub mod variables;

pub use attempt::{Attempt, Uses};

use crate::optimise::{Kind, Node, Optimised, last_fallible};
use crate::resolve::{Direction, Encoding, Pattern};
use crate::tables::Tables;
use steps::{Action, Label, Rescue, Step, Test, Value, Var};
use storage::{Storage, only_stacked_group, storage};
use variables::{Purpose, Variables};

/// What an attempt must keep an eye on as it goes.
#[derive(Clone, Copy)]
pub struct Checks {
    /// Whether work is counted against limits.
    pub metered: bool,
    pub rescue: Rescue,
    /// Whether the search tries another start after a failure, and so wants to know which it can skip.
    pub moves_on: bool,
}

pub fn lower(tree: &Optimised, pattern: &Pattern, checks: Checks, tables: &mut Tables) -> Attempt {
    let mut variables = Variables::default();
    let mut lowering = Lowering {
        encoding: pattern.encoding,
        keeps_stacks: pattern.keeps_stacks,
        metered: checks.metered,
        rescue: checks.rescue,
        certain: true,
        tables,
        storage: storage(tree),
        locals: vec![None; tree.read.len()],
        reads: tree.read.contains(&true),
        leading: variables.allot(Purpose::LeadingRunEnd),
        direction: pattern.direction,
        scope: scopes::Scope::default(),
        steps: Vec::new(),
        cold: Vec::new(),
        labels: Label::FIRST_INNER.0,
        variables,
        states: 0,
        last_logged: 0,
        first_logged_in_loop: None,
        fails_up_to: None,
        uses: Uses { memo: tree.has_memo_points(), ..Uses::default() },
    };
    lowering.allot_groups();
    lowering.follow_dfa();
    lowering.check_limits();
    lowering.sequence(tree.root.parts(), Label::FAILED, Rest::NOTHING, true);
    lowering.check_limits();
    lowering.goto(Label::MATCHED);
    lowering.flush_cold(0);
    if lowering.uses.contexts {
        lowering.steps.insert(0, Step::Do(Action::ReleaseMemo));
    } else {
        lowering.uses.only_group = only_stacked_group(&tree.root, &lowering.storage);
    }
    let Lowering { steps, labels, variables, fails_up_to, uses, .. } = lowering;
    let fails_up_to = fails_up_to.filter(|_| checks.moves_on);
    let mut attempt = Attempt { steps, labels, variables, fails_up_to, uses, metered: checks.metered };
    attempt.simplify();
    attempt
}

/// What follows a node, up to the end of its scope.
#[derive(Clone, Copy)]
struct Rest {
    /// Whether it can ask the node for another match.
    backtracks: bool,
    /// Whether it can have pushed or popped captures by then.
    writes: bool,
}

impl Rest {
    const NOTHING: Self = Self { backtracks: false, writes: false };
}

struct Lowering<'t> {
    encoding: Encoding,
    keeps_stacks: bool,
    metered: bool,
    rescue: Rescue,
    /// Whether the pattern is sure to match once the node at hand has.
    certain: bool,
    tables: &'t mut Tables,
    storage: Vec<Storage>,
    /// For each local group, where its capture starts and ends.
    locals: Vec<Option<(Var, Var)>>,
    /// Whether the pattern reads any captures.
    reads: bool,
    /// For the end of the leading run.
    leading: Var,
    direction: Direction,
    scope: scopes::Scope,
    steps: Vec<Step>,
    /// Steps that run only on backtracking, kept out of the forward path.
    cold: Vec<Vec<Step>>,
    labels: usize,
    variables: Variables,
    states: u64,
    last_logged: usize,
    first_logged_in_loop: Option<usize>,
    fails_up_to: Option<Var>,
    uses: Uses,
}

impl Lowering<'_> {
    fn node(&mut self, node: &Node, fail: Label, rest: Rest) -> Label {
        let level = self.variables.level();
        let rest = if node.facts().backtracks { rest } else { Rest::NOTHING };
        let certain = self.certain;
        self.certain &= exits::passes_certainty_on(node);
        let again = match node.kind() {
            Kind::Char(_) | Kind::Sequence(_) => self.sequence(node.parts(), fail, rest, false),
            Kind::Choice(branches) => self.choice(node, branches, fail, rest),
            Kind::WordList(list) => self.word_list(node, list, fail, rest),
            Kind::Run(run) => self.run(run, fail, rest),
            Kind::Loop(repeat, body) => self.repeat(*repeat, body, fail, rest),
            Kind::Capture(group, body) => self.capture(*group, body, fail, rest),
            Kind::Balance { push, pop, body } => self.balance(*push, *pop, body, fail),
            Kind::Atomic(body) => self.atomic(body, fail),
            Kind::Look(look, body) => self.look(*look, body, fail),
            Kind::Anchor(anchor) => self.anchor(*anchor, fail),
            Kind::WordSide(side) => self.check(Test::WordSide(*side), fail),
            Kind::Backreference(reference) => self.backreference(*reference, fail),
            Kind::If { condition, yes, no } => self.conditional(condition, [yes, no], fail, rest),
            Kind::Visit(live) => self.visit(*live, fail),
        };
        self.certain = certain;
        if again == fail || !rest.backtracks {
            self.variables.release(level);
            return fail;
        }
        again
    }

    /// The groups of the `outermost` sequence wait in variables, so that a failed attempt need not log them.
    fn sequence(&mut self, parts: &[Node], mut fail: Label, rest: Rest, outermost: bool) -> Label {
        let waits = |this: &Self, part: &Node| outermost && this.can_wait(part);
        let last_fallible = last_fallible(parts);
        let last_writer = parts.iter().rposition(|part| part.facts().writes && !waits(self, part)).unwrap_or(0);
        let (mut index, mut waiting, certain) = (0, Vec::new(), self.certain);
        while let Some(part) = parts.get(index) {
            let chars = self.leading_chars(&parts[index..], fail);
            let rest = Rest {
                backtracks: rest.backtracks || index < last_fallible,
                writes: rest.writes || index < last_writer,
            };
            self.certain = certain && index >= last_fallible;
            match part.kind() {
                Kind::Char(_) => {}
                Kind::Capture(group, body) if waits(self, part) => {
                    fail = self.waiting_capture(*group, body, fail, rest, &mut waiting)
                }
                _ => {
                    if part.facts().writes {
                        self.uses.log = true;
                        self.log_waiting(&mut waiting);
                    }
                    fail = self.node(part, fail, rest);
                }
            }
            index += chars.max(1);
        }
        self.certain = certain;
        self.log_waiting(&mut waiting);
        fail
    }

    fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels - 1)
    }

    /// A new variable that holds `value`.
    fn save(&mut self, purpose: Purpose, value: Value) -> Var {
        let var = self.variables.allot(purpose);
        self.act(Action::Set(var, value));
        var
    }

    fn act(&mut self, action: Action) {
        self.steps.push(Step::Do(action));
    }

    /// Gives `fail` back, as a node that is just this test would.
    fn check(&mut self, test: Test, fail: Label) -> Label {
        self.steps.push(Step::Check(test, fail));
        fail
    }

    fn jump_if(&mut self, test: Test, target: Label) {
        self.check(Test::Not(Box::new(test)), target);
    }

    /// Adds nothing if there is no test.
    fn maybe_jump_if(&mut self, test: Option<Test>, target: Label) {
        if let Some(test) = test {
            self.jump_if(test, target);
        }
    }

    fn goto(&mut self, label: Label) {
        self.steps.push(Step::Goto(label));
    }

    fn mark(&mut self, label: Label) {
        self.steps.push(Step::Mark(label));
    }

    /// A new label for the next step.
    fn here(&mut self) -> Label {
        let label = self.label();
        self.mark(label);
        label
    }

    /// Sets the steps that `write` adds aside, under `label`. They must end in a jump.
    fn cold(&mut self, label: Label, write: impl FnOnce(&mut Self)) -> Label {
        let start = self.steps.len();
        self.mark(label);
        write(self);
        self.cold.push(self.steps.split_off(start));
        label
    }

    /// Places the steps set aside since there were `count`, latest first, so that failures jump forward.
    fn flush_cold(&mut self, count: usize) {
        while self.cold.len() > count
            && let Some(mut steps) = self.cold.pop()
        {
            self.steps.append(&mut steps);
        }
    }

    /// Notes the cursor, and the log if something can change it before [`Self::restore`].
    fn checkpoint(&mut self, purpose: Purpose, writes: bool) -> Checkpoint {
        Checkpoint { at: self.save(purpose, Value::Cursor), log: self.log_height(writes) }
    }

    fn log_height(&mut self, needed: bool) -> Option<Var> {
        needed.then(|| self.save(Purpose::LogHeight, Value::LogHeight))
    }

    fn restore(&mut self, Checkpoint { at, log }: Checkpoint) {
        self.act(Action::MoveTo(Value::Var(at)));
        if let Some(height) = log {
            self.act(Action::UndoCaptures(height));
        }
    }

    /// Every cycle of steps must pass one of these.
    fn check_limits(&mut self) {
        if self.metered {
            self.check(Test::WithinLimits, Label::GAVE_UP);
        }
    }

    fn spend(&mut self, steps: usize) {
        if self.metered && steps > 1 {
            self.act(Action::Spend(steps));
        }
    }
}

/// A place to go back to.
#[derive(Clone, Copy)]
struct Checkpoint {
    at: Var,
    log: Option<Var>,
}
