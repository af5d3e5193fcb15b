//! Finds the literals that every branch of an alternation has, wherever in it, as in `cat.*dog|dog.*cat`.
//!
//! A match needs them all, so a search can go to the furthest of them. It then stops only as often as the rarest occurs.

use super::spine::spine;
use crate::optimise::{Kind, Node};

const MOST_BRANCHES: usize = 8;
/// A shorter second literal would seldom repay its scan.
const SHORTEST_SECOND: usize = 3;

pub struct Shared<'n> {
    /// One or two.
    pub literals: Vec<Vec<&'n Node>>,
    /// What comes before one of them in one of the branches.
    pub before: Node,
}

/// The longest literals of the first branch that all others have too, if `parts` are just an alternation.
pub fn shared_literals<'n>(parts: &[&'n Node]) -> Option<Shared<'n>> {
    let [only] = parts else { return None };
    let Kind::Choice(branches) = only.kind() else { return None };
    let spines: Vec<_> = branches.iter().take(MOST_BRANCHES + 1).map(spine).collect();
    let (mut literals, mut prefixes) = (Vec::new(), Vec::new());
    if spines.len() > MOST_BRANCHES {
        return None;
    }
    let mut candidates: Vec<_> = spines[0].split(|part| !matches!(part.kind(), Kind::Char(_))).collect();
    while literals.len() < 2
        && let Some(longest) = (0..candidates.len()).rev().max_by_key(|&index| candidates[index].len())
    {
        let literal = candidates.swap_remove(longest);
        if literal.len() < if literals.is_empty() { 1 } else { SHORTEST_SECOND } {
            break;
        }
        let prefix = |parts: &Vec<&Node>| {
            let place = parts.windows(literal.len()).position(|window| window.iter().zip(literal).all(is_same_char))?;
            Some(Node::sequence(parts[..place].iter().copied().cloned().collect()))
        };
        if let Some(mut more) = spines.iter().map(prefix).collect() {
            literals.push(literal.to_vec());
            prefixes.append(&mut more);
        }
    }
    (!literals.is_empty()).then(|| Shared { literals, before: Node::choice(prefixes) })
}

fn is_same_char((one, other): (&&Node, &&Node)) -> bool {
    matches!((one.kind(), other.kind()), (Kind::Char(one), Kind::Char(other)) if one == other)
}
