//! Depth-first search through the ways in which an expression can match.

use ironrex_compiler::resolve::{Anchor, Count, Direction, Expr, GroupId};

use crate::text::Text;
use crate::{GaveUp, Match, between};

pub struct Machine<'t> {
    pub text: Text<'t>,
    /// Where `\G` matches.
    pub search_start: usize,
    /// What is left of the budget.
    pub steps: u64,
}

/// One way of matching, part of the way through.
#[derive(Clone)]
struct Path<'e> {
    at: usize,
    direction: Direction,
    groups: Match,
    /// Each [`Anchor::FirstPass`] on the way here, with its position.
    passes: Vec<(u32, usize)>,
    /// What is left to do, the next task last.
    tasks: Vec<Task<'e>>,
}

#[derive(Clone, Copy)]
enum Task<'e> {
    Match(&'e Expr),
    /// Decide whether to iterate again, after `done` iterations of which the last began at `began`.
    Loop {
        body: &'e Expr,
        count: Count,
        greedy: bool,
        done: u32,
        began: Option<usize>,
    },
    /// Leave a capturing or balancing group that was entered at `began`.
    Close {
        push: Option<GroupId>,
        pop: Option<GroupId>,
        began: usize,
    },
}

impl Machine<'_> {
    /// The end and the groups of the most preferred match of `expr` at `at`.
    pub fn first_match(
        &mut self,
        expr: &Expr,
        direction: Direction,
        at: usize,
        groups: Match,
    ) -> Result<Option<(usize, Match)>, GaveUp> {
        let mut untried = vec![Path { at, direction, groups, passes: Vec::new(), tasks: vec![Task::Match(expr)] }];
        while let Some(mut path) = untried.pop() {
            loop {
                let Some(task) = path.tasks.pop() else { return Ok(Some((path.at, path.groups))) };
                self.spend(1)?;
                if !self.perform(task, &mut path, &mut untried)? {
                    break;
                }
            }
        }
        Ok(None)
    }

    /// Moves `path` on, and adds less preferred ways to `untried`. False if `path` fails here.
    fn perform<'e>(
        &mut self,
        task: Task<'e>,
        path: &mut Path<'e>,
        untried: &mut Vec<Path<'e>>,
    ) -> Result<bool, GaveUp> {
        match task {
            Task::Match(expr) => return self.enter(expr, path, untried),
            Task::Loop { body, count, greedy, done, began } => {
                let again =
                    [Task::Loop { body, count, greedy, done: done + 1, began: Some(path.at) }, Task::Match(body)];
                if done < count.min {
                    path.tasks.extend(again);
                } else if Some(done) != count.max && began != Some(path.at) {
                    let mut other = self.fork(path)?;
                    if greedy { &mut *path } else { &mut other }.tasks.extend(again);
                    untried.push(other);
                }
            }
            Task::Close { push, pop, began } => {
                let mut span = between(began, path.at);
                if let Some(GroupId(pop)) = pop {
                    let Some(popped) = path.groups[pop].pop() else { return Ok(false) };
                    // The gap between the two, or their overlap.
                    span = between(span.start.max(popped.start), span.end.min(popped.end));
                }
                if let Some(GroupId(push)) = push {
                    path.groups[push].push(span);
                }
            }
        }
        Ok(true)
    }

    fn enter<'e>(&mut self, expr: &'e Expr, path: &mut Path<'e>, untried: &mut Vec<Path<'e>>) -> Result<bool, GaveUp> {
        let (at, direction) = (path.at, path.direction);
        match expr {
            Expr::Char(set) => match self.text.step(at, direction) {
                Some((c, next)) if set.contains(c) => path.at = next,
                _ => return Ok(false),
            },
            &Expr::Anchor(Anchor::FirstPass(number)) => {
                path.passes.retain(|&(_, passed)| passed == at);
                if path.passes.contains(&(number, at)) {
                    return Ok(false);
                }
                path.passes.push((number, at));
            }
            Expr::Anchor(anchor) => return Ok(self.text.holds(*anchor, at, self.search_start)),
            Expr::Concat(parts) => match direction {
                Direction::Forward => path.tasks.extend(parts.iter().rev().map(Task::Match)),
                Direction::Backward => path.tasks.extend(parts.iter().map(Task::Match)),
            },
            Expr::Alternate(branches) => {
                for branch in branches.iter().rev() {
                    let mut other = self.fork(path)?;
                    other.tasks.push(Task::Match(branch));
                    untried.push(other);
                }
                return Ok(false);
            }
            Expr::Repeat { body, count, greedy, .. } => {
                path.tasks.push(Task::Loop { body, count: *count, greedy: *greedy, done: 0, began: None });
            }
            Expr::Capture(group, body) => {
                path.tasks.extend([Task::Close { push: Some(*group), pop: None, began: at }, Task::Match(body)]);
            }
            Expr::Balance { push, pop, body, .. } => {
                path.tasks.extend([Task::Close { push: *push, pop: Some(*pop), began: at }, Task::Match(body)]);
            }
            Expr::Atomic(body) => match self.commit(body, direction, path)? {
                Some(end) => path.at = end,
                None => return Ok(false),
            },
            Expr::Look(look, body) => return Ok(self.commit(body, look.direction, path)?.is_some() != look.negated),
            Expr::IfMatch { condition, yes, no } => {
                let holds = self.commit(condition, direction, path)?.is_some();
                path.tasks.push(Task::Match(if holds { yes } else { no }));
            }
            Expr::IfGroup { group, yes, no, .. } => {
                path.tasks.push(Task::Match(if path.groups[group.0].is_empty() { no } else { yes }));
            }
            Expr::Backreference(reference, _) => {
                let Some(last) = path.groups[reference.group.0].last() else { return Ok(reference.unset_is_empty) };
                let Some(end) = self.text.copy(last.clone(), at, direction, reference.case) else { return Ok(false) };
                path.at = end;
            }
        }
        Ok(true)
    }

    /// The end of the first match of `body` where `path` stands, whose captures `path` then takes over.
    fn commit(&mut self, body: &Expr, direction: Direction, path: &mut Path<'_>) -> Result<Option<usize>, GaveUp> {
        let groups = self.fork(path)?.groups;
        let Some((end, groups)) = self.first_match(body, direction, path.at, groups)? else { return Ok(None) };
        path.groups = groups;
        Ok(Some(end))
    }

    /// A copy of `path`, paid for by its size so that the budget bounds memory too.
    fn fork<'e>(&mut self, path: &Path<'e>) -> Result<Path<'e>, GaveUp> {
        self.spend(path.tasks.len() + path.groups.iter().map(|stack| stack.len() + 1).sum::<usize>())?;
        Ok(path.clone())
    }

    fn spend(&mut self, steps: usize) -> Result<(), GaveUp> {
        self.steps = self.steps.checked_sub(steps as u64).ok_or(GaveUp)?;
        Ok(())
    }
}
