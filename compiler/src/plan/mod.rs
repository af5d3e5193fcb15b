//! Stage 4: from the optimised tree to a plan, which says where to try and what steps to take there.

mod dfas;

pub use dfas::{Dfas, Finds, Groups};

use crate::lower::steps::{Label, Rescue};
use crate::lower::{self, Attempt, Checks};
use crate::optimise::{Condition, Kind, Node, Optimised, Recorded, optimise};
use crate::prefilter::{self, SearchPlan};
use crate::resolve::{Direction, Pattern};
use crate::tables::Tables;

pub struct Plan {
    /// Groups make no difference to where a match can start, so both matchers search alike.
    pub search: SearchPlan,
    /// They take over when attempts get stuck.
    pub dfas: Option<Dfas>,
    /// Records groups if the caller wants them.
    pub captures: Attempt,
    /// For when no groups are wanted, if leaving them out makes for a simpler attempt.
    pub find: Option<Attempt>,
    pub tables: Tables,
    pub aliased: AliasedRuns,
    /// Whether work is counted against limits.
    pub metered: bool,
}

/// The runs that are logged under an alias of their group.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AliasedRuns {
    None,
    /// No two share any text, even in different matches.
    Disjoint,
    InLookaround,
}

impl AliasedRuns {
    fn of(root: &Node, pattern: &Pattern) -> Self {
        let is_alias = |node: &Node| matches!(node.kind(), Kind::Capture(group, _) if group.0 >= pattern.groups.len());
        let looks = |node: &Node| match node.kind() {
            Kind::Look(_, body) | Kind::If { condition: Condition::Match(body), .. } => body.any(&is_alias),
            _ => false,
        };
        match () {
            () if !root.any(&is_alias) => Self::None,
            () if root.any(&looks) => Self::InLookaround,
            () => Self::Disjoint,
        }
    }
}

pub fn plan(pattern: &Pattern, metered: bool) -> Plan {
    let with_groups = optimise(pattern, Recorded::All, metered);
    let without_groups = groups_constrain(&with_groups.root).then(|| optimise(pattern, Recorded::Read, metered));
    let mut tables = Tables::default();
    let simplest = &without_groups.as_ref().unwrap_or(&with_groups).root;
    let search = prefilter::search(simplest, pattern.direction, pattern.encoding, &mut tables);
    let dfas = dfas::dfas(simplest, &with_groups.root, pattern, &search, metered);
    // A DFA that finds spans keeps the stack small, so then a second matcher must do without one to be worth it, or
    // take a whole run in each iteration.
    let bounds_stack = dfas.as_ref().is_some_and(|dfas| dfas.finds.spans());
    let is_worth_its_code = |root: &Node| {
        let saves_frames = has_groups_in_frames(&with_groups.root) && !has_groups_in_frames(root);
        saves_frames && !(bounds_stack && root.facts().frames && runs(root) <= runs(&with_groups.root))
            || weight(root) * 4 <= weight(&with_groups.root) * 3
    };
    let without_groups = without_groups.filter(|tree| is_worth_its_code(&tree.root));
    let moves_on = search.strategy.moves_on();
    let aliased = AliasedRuns::of(&with_groups.root, pattern);
    let mut lower = |tree| {
        let (tree, rescue) = keep_linear(tree, dfas.as_ref(), pattern.direction);
        lower::lower(&tree, pattern, Checks { metered, rescue, moves_on }, &mut tables)
    };
    let (captures, find) = (lower(with_groups), without_groups.map(lower));
    let hands_over = |attempt: &Attempt| attempt.leaves_search_open(moves_on);
    let is_used = |dfas: &Dfas| dfas.eager || hands_over(&captures) || find.as_ref().is_some_and(hands_over);
    let dfas = dfas.filter(|dfas| captures.jumps_to(Label::MATCHED) && is_used(dfas));
    Plan { search, dfas, captures, find, tables, aliased, metered }
}

/// Adds memo points to a tree, unless its DFAs can do all that a stuck attempt could.
fn keep_linear(tree: Optimised, dfas: Option<&Dfas>, direction: Direction) -> (Optimised, Rescue) {
    let Some(dfas) = dfas.filter(|dfas| !dfas.eager) else { return (tree.with_memo_points(direction), Rescue::None) };
    let memoised = tree.clone().with_memo_points(direction);
    match (dfas.finds.spans(), memoised.has_memo_points()) {
        (true, false) => (tree, Rescue::FindsMatch),
        (true, true) if !tree.root.facts().writes || matches!(dfas.groups, Groups::Traced { .. }) => {
            (tree, Rescue::ReplacesMemo)
        }
        _ => (memoised, Rescue::RulesOutStarts),
    }
}

/// Whether a loop would save a group's variables on the stack, once for each iteration.
fn has_groups_in_frames(root: &Node) -> bool {
    root.any(&|node| matches!(node.kind(), Kind::Loop(..)) && node.facts().frames && node.facts().writes)
}

fn runs(root: &Node) -> usize {
    let mut runs = 0;
    root.for_each(&mut |node| runs += usize::from(matches!(node.kind(), Kind::Run(_))));
    runs
}

/// Whether a group stands where the optimiser could do more without it: in a loop or a choice.
fn groups_constrain(root: &Node) -> bool {
    root.any(&|node| node.facts().writes && matches!(node.kind(), Kind::Loop(..) | Kind::Choice(_)))
}

/// A rough measure of the work in a tree. A second matcher costs build time and size, so it must save much of it.
fn weight(root: &Node) -> usize {
    let mut weight = 0;
    root.for_each(&mut |node| {
        weight += match node.kind() {
            Kind::Capture(..) | Kind::Sequence(_) | Kind::Atomic(_) => 0,
            Kind::Loop(..) if node.facts().backtracks => 12,
            Kind::Loop(..) => 6,
            _ => 1,
        }
    });
    weight
}

impl Plan {
    /// How it searches, in plain words.
    pub fn describe(&self) -> String {
        self.search.strategy.describe()
            + match &self.dfas {
                None => "",
                Some(Dfas { eager: true, .. }) => ", once a DFA has found a match",
                Some(Dfas { finds: Finds::PossibleEnd, .. }) => "; if that goes slowly, a DFA rules out starts",
                Some(_) => "; if that goes slowly, a DFA takes over",
            }
    }
}
