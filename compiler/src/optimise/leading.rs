//! Marks an unbounded run that leads the pattern, so that attempts starting inside it need not scan it again.
//!
//! Such an attempt can only reach ends of the run that the first one has tried. Skipping it is sound when the rest
//! of the pattern cannot tell where the run began: that is, when no group around the run or before it is read.

use super::node::{Kind, Mode, Node, Role};

pub fn apply(root: Node, read: &[bool]) -> Node {
    mark(root, read, Role::Skipped)
}

fn mark(node: Node, read: &[bool], role: Role) -> Node {
    if !matches!(node.kind(), Kind::Run(_) | Kind::Capture(..) | Kind::Sequence(_)) {
        return node;
    }
    Node::new(match node.into_kind() {
        Kind::Run(mut run) => {
            if run.count.max.is_none() && (role == Role::Skipped || run.mode != Mode::Lazy) {
                run.role = role;
            }
            Kind::Run(run)
        }
        Kind::Capture(group, body) => {
            Kind::Capture(group, mark(body, read, if read[group.0] { Role::Reused } else { role }))
        }
        Kind::Sequence(mut parts) => {
            let is_assertion = |part: &Node| part.facts().max == Some(0) && !part.facts().writes;
            if let Some(index) = parts.iter().position(|part| !is_assertion(part)) {
                let part = parts.remove(index);
                parts.insert(index, mark(part, read, role));
            }
            Kind::Sequence(parts)
        }
        other => other,
    })
}
