//! Whether a group holds a capture at the end of every match.

use crate::resolve::{Count, Direction, Expr, GroupId, Pattern};

/// Whether every match leaves `group` with a capture. `true` is certain; `false` may be too cautious.
pub fn always_takes_part(pattern: &Pattern, group: GroupId) -> bool {
    group.0 == 0 || effect(&pattern.root, group, pattern.direction).floor > 0
}

/// The least that matching some part leaves on one group's stack: from a depth of `d`, `max(floor, d + change)`.
#[derive(Clone, Copy)]
struct Effect {
    floor: i64,
    change: i64,
}

impl Effect {
    const NONE: Self = Self { floor: 0, change: 0 };
    const PUSH: Self = Self { floor: 1, change: 1 };
    const POP: Self = Self { floor: 0, change: -1 };
    /// Passing a test that the group has a capture.
    const PROOF: Self = Self { floor: 1, change: 0 };

    /// Keeps sums and products from overflowing, in the cautious direction: a gain is capped, a huge loss is endless.
    fn new(floor: i64, change: i64) -> Self {
        const CAP: i64 = 1 << 20;
        Self { floor: floor.clamp(0, CAP), change: if change < -CAP { -CAP * CAP } else { change.min(CAP) } }
    }

    fn then(self, next: Self) -> Self {
        Self::new(next.floor.max(self.floor + next.change), self.change + next.change)
    }

    fn or(self, other: Self) -> Self {
        Self::new(self.floor.min(other.floor), self.change.min(other.change))
    }

    fn repeated(self, count: Count) -> Self {
        // The worst case is the fewest iterations if each one adds, and the most if each one takes away.
        let worst = if self.change >= 0 { count.min.into() } else { count.max.map_or(i64::MAX, i64::from) };
        let floor = if count.min == 0 { 0 } else { self.floor + self.change.max(0) * i64::from(count.min - 1) };
        Self::new(floor, self.change.saturating_mul(worst))
    }
}

fn effect(expr: &Expr, group: GroupId, direction: Direction) -> Effect {
    let of = |part: &Expr| effect(part, group, direction);
    let on = |target: GroupId, effect: Effect| if target == group { effect } else { Effect::NONE };
    match expr {
        Expr::Char(_) | Expr::Anchor(_) => Effect::NONE,
        Expr::Concat(parts) => match direction {
            Direction::Forward => parts.iter().map(of).fold(Effect::NONE, Effect::then),
            Direction::Backward => parts.iter().rev().map(of).fold(Effect::NONE, Effect::then),
        },
        Expr::Alternate(branches) => branches.iter().map(of).reduce(Effect::or).unwrap_or(Effect::NONE),
        Expr::Repeat { body, count, .. } => of(body).repeated(*count),
        Expr::Capture(target, body) => of(body).then(on(*target, Effect::PUSH)),
        Expr::Balance { push, pop, body, .. } => {
            of(body).then(on(*pop, Effect::POP)).then(push.map_or(Effect::NONE, |push| on(push, Effect::PUSH)))
        }
        Expr::Atomic(body) => of(body),
        Expr::Look(look, _) if look.negated => Effect::NONE,
        Expr::Look(look, body) => effect(body, group, look.direction),
        Expr::Backreference(reference, _) if reference.unset_is_empty => Effect::NONE,
        Expr::Backreference(reference, _) => on(reference.group, Effect::PROOF),
        Expr::IfGroup { group: tested, yes, no, .. } => on(*tested, Effect::PROOF).then(of(yes)).or(of(no)),
        Expr::IfMatch { condition, yes, no } => of(condition).then(of(yes)).or(of(no)),
    }
}
