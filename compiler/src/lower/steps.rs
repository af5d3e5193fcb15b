//! One attempt at a match, as a list of steps and jumps.
//!
//! Steps work on a cursor in the text, variables, the backtracking stack and the capture log. A jump to a
//! failure label leaves the cursor anywhere: whoever goes on from there puts it back.

use crate::bytes::{ByteSet, Masked};
use crate::optimise::WordSide;
use crate::resolve::{Anchor, Case, Direction, GroupId};
use crate::tables::{ClassId, TrieId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Label(pub usize);

impl Label {
    /// The attempt has matched, up to the cursor.
    pub const MATCHED: Self = Self(0);
    /// The attempt has failed.
    pub const FAILED: Self = Self(1);
    /// A limit has ended the search.
    pub const GAVE_UP: Self = Self(2);
    /// A DFA is to take over.
    pub const STUCK: Self = Self(3);
    /// There is a match, and the caller wants to know no more.
    pub const ANSWERED: Self = Self(4);
    /// The labels below this one are those above, which no step marks.
    pub const FIRST_INNER: Self = Self(5);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Var(pub usize);

pub enum Step {
    Mark(Label),
    Goto(Label),
    Do(Action),
    /// Goes on if the test passes, and jumps otherwise.
    Check(Test, Label),
    /// Jumps by the next byte. The end of the text takes `otherwise`.
    SwitchOnByte {
        direction: Direction,
        cases: Vec<(ByteSet, Label)>,
        otherwise: Label,
    },
    /// Jumps to the label that the variable numbers.
    SwitchOnVar(Var, Vec<Label>),
    /// A memo point inside a scope. Goes on unless its outcome is known.
    VisitInScope {
        state: State,
        failed: Label,
        finished: Label,
    },
}

impl Step {
    /// Calls `visit` on each label that the step can jump to.
    pub fn targets(&self, visit: &mut dyn FnMut(Label)) {
        match self {
            Self::Mark(_) | Self::Do(_) => {}
            Self::Goto(label) | Self::Check(_, label) => visit(*label),
            Self::SwitchOnByte { cases, otherwise, .. } => {
                for (_, label) in cases {
                    visit(*label);
                }
                visit(*otherwise);
            }
            Self::SwitchOnVar(_, labels) => {
                for label in labels {
                    visit(*label);
                }
            }
            Self::VisitInScope { failed, finished, .. } => {
                visit(*failed);
                visit(*finished);
            }
        }
    }

    /// Whether the next step can follow this one.
    pub fn falls_through(&self) -> bool {
        !matches!(self, Self::Goto(_) | Self::SwitchOnByte { .. } | Self::SwitchOnVar(..))
    }
}

#[derive(Clone, Copy)]
pub enum Value {
    Cursor,
    Var(Var),
    Number(usize),
    /// Equal to no position.
    Nowhere,
    LogHeight,
    StackHeight,
    /// The number of captures that a stacked group has.
    Depth(GroupId),
    /// What the memo needs to close a scope that opens now.
    ScopeMark,
    /// How many open iterations, from this one outwards, have consumed nothing yet.
    EmptyIterations(Iteration),
    /// The end of the run from the cursor, through the memo.
    MemoisedRunEnd(ClassId, Direction),
}

/// Two positions, leftmost first.
#[derive(Clone, Copy)]
pub enum Extent {
    Between(Value, Value),
    /// The last capture of a stacked group.
    Top(GroupId),
    /// Pops a stacked group, and gives the text between that capture and these two positions.
    Balanced(GroupId, Value, Value),
}

pub enum Action {
    Set(Var, Value),
    MoveTo(Value),
    Increment(Var),
    Decrement(Var),
    /// Takes members of a class, up to a number or all.
    Skip(Direction, Chars, Option<usize>),
    /// Moves left by up to so many bytes, no further than the variable.
    StepBack(usize, Width, Var),
    /// Goes forward to the next of a few bytes, or the end.
    SkipUntil(ByteSet),
    /// Saves variables on the backtracking stack.
    Push(Vec<Var>),
    /// Undoes the `Push` of the same list.
    Pop(Vec<Var>),
    TruncateStack(Var),
    /// Logs a capture if captures are wanted.
    Capture(GroupId, Extent),
    /// Logs an empty capture of the group that a word's rank names.
    CaptureMarker(Var),
    /// Logs several at once.
    Captures(Vec<(GroupId, Var, Var)>),
    OpenCapture(GroupId),
    CloseCapture(GroupId),
    /// Pushes a capture of a group that the pattern reads.
    PushCapture(GroupId, Extent),
    PopCapture(GroupId),
    UndoCaptures(Var),
    /// Drops captures above a height of the log that a later one of their group outdates.
    KeepLastCaptures(Var),
    Retract,
    /// The visits since the mark have led to the scope's end, at this position.
    FinishScope(Var, Value),
    /// The same, where the memo cannot replay the captures on the way.
    LeaveScope(Var),
    FailScope(Var),
    /// Lets the memo drop what earlier attempts have left.
    ReleaseMemo,
    Spend(usize),
    /// Counts a step for each byte of the extent, in whichever order it is.
    SpendOn(Extent),
    /// Pays from the credit for the way from the variable to the cursor.
    PayForRetreat(Var),
}

pub enum Test {
    /// Takes these bytes, listed left to right.
    Literal(Direction, Vec<Masked>),
    ByteWithin(Direction, u8, u8),
    /// Takes so many members of a class.
    Chars(Direction, Chars, usize),
    /// The variable is the rank of the word tried last. Any gaps have this class and stand-in.
    Word(TrieId, Case, Var, Option<(ClassId, u32)>),
    Backreference(Direction, Case, Extent),
    Anchor(Anchor),
    WordSide(WordSide),
    /// In bytes: whether a member of a class of UTF-8 is on that side.
    SeesUtf8(Direction, ClassId),
    HasCapture(GroupId),
    /// A test that moves the cursor, without moving it.
    Peek(Box<Test>),
    Not(Box<Test>),
    Any(Vec<Test>),
    Equal(Value, Value),
    Below(Value, Value),
    /// Moves one character against the direction, unless the cursor is at the variable.
    GiveBack(Direction, Width, Var),
    /// Moves left, no further than the variable, until a byte of the class lies so many bytes ahead.
    GiveBackTo(ClassId, usize, Var),
    /// A memo point outside any scope.
    Visit(State),
    /// Whether the state has failed here with a lower value of the counter, but not below this minimum.
    FailedWithFewer(State, Counter, u32),
    Remembers,
    /// Moves towards the limit, to the nearest position in a run that the state has not tried.
    MoveToUntried(State, ClassId, Var),
    WithinLimits,
    /// Pays from the credit for going back to the variable.
    AffordsRetry(Var),
    /// Whether the DFA has looked far beyond the attempt's start.
    DfaLeads,
    /// Whether the stack is small for the text that the attempt has covered.
    AffordsFrames,
    /// The same for the log.
    AffordsCaptures,
    /// Whether the caller wants more than to know that there is a match.
    NeedsEnd,
}

/// What a DFA can do for an attempt that is stuck.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rescue {
    None,
    /// Attempts must still make the match, so they need their stack and their memo.
    RulesOutStarts,
    FindsMatch,
    /// It finds the match, and the attempt has no other way to stay linear. So no retry may go unpaid.
    ReplacesMemo,
}

/// A class, and how to go through its members.
#[derive(Clone, Copy)]
pub struct Chars {
    pub class: ClassId,
    pub width: Width,
    /// Whether to use vectors. Only for going forward.
    pub vectors: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    /// Each member is one byte.
    Byte,
    /// A character's first byte tells whether it is a member.
    ByFirstByte,
    /// Some characters must be decoded.
    Decoded,
}

/// A number for a memo point and the state of the loops around it, which is the sum of the parts, and a context.
/// With the position, that is all that the outcome from there depends on.
#[derive(Clone)]
pub struct State {
    pub base: u64,
    pub counters: Vec<Counter>,
    pub iteration: Option<Iteration>,
    pub context: Context,
}

/// What the rest of the pattern can read at a memo point, and counters too large for the sum.
#[derive(Clone, Default)]
pub struct Context {
    pub texts: Vec<Extent>,
    /// Each with the highest value that makes a difference, if there is one.
    pub values: Vec<(Value, Option<u32>)>,
    pub later: Option<LaterStacks>,
    /// The groups of which every capture counts.
    pub stacks: Vec<GroupId>,
}

/// All the stacked groups from one on, which may be too many to list: whether each has a capture, and perhaps more.
#[derive(Clone, Copy)]
pub struct LaterStacks {
    pub first: GroupId,
    pub texts: bool,
    pub depths: bool,
}

impl Context {
    pub fn is_empty(&self) -> bool {
        self.texts.is_empty() && self.values.is_empty() && self.later.is_none() && self.stacks.is_empty()
    }
}

/// The innermost open iteration that can be empty. An empty one ends its loop, so a state must tell how many are.
#[derive(Clone, Copy)]
pub struct Iteration {
    pub start: Var,
    /// How many iterations around it began at the same place, if any can.
    pub around: Option<Var>,
}

/// Adds `min(var, cap) * stride` to a state.
#[derive(Clone, Copy)]
pub struct Counter {
    pub var: Var,
    pub cap: u32,
    pub stride: u64,
}
