//! Allots the variables of an attempt.
//!
//! A variable has one purpose, and lives in a slot. Slots are allotted like a stack: a node keeps only those that it
//! needs for its next match, and branches share theirs, since only one is live at a time. So variables in one slot may
//! be stored together or apart, unless a loop saves that slot, in which case they are one.

use super::steps::Var;
use crate::resolve::GroupId;

/// What a variable holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    GroupStart(GroupId),
    GroupEnd(GroupId),
    /// How far the run that leads the pattern has been read, in this attempt or an earlier one.
    LeadingRunEnd,
    /// The position that a run cannot go back beyond.
    RunFloor,
    /// Where a run stopped for the rest of the pattern to try.
    RunEnd,
    /// How many more characters a lazy run may take.
    CharsLeft,
    BatchesLeft,
    /// Where a scan that counts against limits began.
    ScanStart,
    ChoiceStart,
    BranchTaken,
    /// One thing or another, by the branch taken.
    BranchState,
    WordStart,
    WordRank,
    /// How many a loop has completed.
    Iterations,
    IterationStart,
    EmptyIterations,
    LookStart,
    LogHeight,
    StackHeight,
    ScopeMark,
}

#[derive(Clone, Copy)]
pub struct Variable {
    pub purpose: Purpose,
    pub slot: usize,
    /// The variable that stands for it in a loop's frame: itself, or an earlier one in its slot.
    pub saved_as: Var,
    /// Whether a step depends on it. No other is stored.
    pub is_read: bool,
}

#[derive(Default)]
pub struct Variables {
    /// Indexed by [`Var`].
    pub all: Vec<Variable>,
    /// One more than the highest slot.
    pub slots: usize,
    /// The next slot to allot.
    pub free_slot: usize,
    /// Those not yet released, of every branch.
    kept: Vec<Var>,
}

/// A point in the allotment of variables.
#[derive(Clone, Copy)]
pub struct Level {
    free_slot: usize,
    kept: usize,
}

impl Variables {
    pub fn allot(&mut self, purpose: Purpose) -> Var {
        let var = Var(self.all.len());
        self.all.push(Variable { purpose, slot: self.free_slot, saved_as: var, is_read: false });
        self.kept.push(var);
        self.free_slot += 1;
        self.slots = self.slots.max(self.free_slot);
        var
    }

    pub fn level(&self) -> Level {
        Level { free_slot: self.free_slot, kept: self.kept.len() }
    }

    /// Frees the slots allotted since `level`.
    pub fn release(&mut self, level: Level) {
        self.free_slot = level.free_slot;
        self.kept.truncate(level.kept);
    }

    /// A variable for each slot that has been kept since `level`. It stands for any others there.
    pub fn frame(&mut self, level: Level) -> Vec<Var> {
        let mut frame = Vec::new();
        for &var in &self.kept[level.kept..] {
            let variable = &mut self.all[var.0];
            match frame.get(variable.slot - level.free_slot) {
                Some(&first) => variable.saved_as = first,
                None => frame.push(var),
            }
        }
        frame
    }
}
