//! From the mention of a group to the group.

use super::resolver::Resolver;
use super::tree::GroupId;
use crate::diagnostic::{Diagnostic, nearest, quoted};
use crate::parse::{Key, Reference, is_word};

/// Group 0 gets its capture only once the match is over, so a pattern that reads it always finds it unset.
pub const WHOLE_MATCH: GroupId = GroupId(0);

impl Resolver<'_> {
    /// The group that `reference` means. If there is none: an error, and group 0 to carry on with.
    pub(super) fn group_id(&mut self, reference: Reference<'_>) -> GroupId {
        self.popped_group_id(None, reference)
    }

    /// The same for the second name in `(?<push-pop>…)`, which may have been meant as one name with a hyphen.
    pub(super) fn popped_group_id(&mut self, push: Option<Reference<'_>>, pop: Reference<'_>) -> GroupId {
        self.syntax.groups.find(pop.key).unwrap_or_else(|| {
            self.report(|resolver| {
                let error = resolver.unknown_group(pop)?;
                let hyphen = "`-` makes this a balancing group, which pops the second name; within a name, use `_`";
                Some(if push.is_some() { error.note(hyphen) } else { error })
            });
            WHOLE_MATCH
        })
    }

    /// Nothing if an earlier error may be all that is wrong.
    fn unknown_group(&self, reference: Reference<'_>) -> Option<Diagnostic> {
        if self.syntax.is_cut_short {
            return None;
        }
        let name = match reference.key {
            Key::Name(name) => name,
            Key::Number(number) => {
                let error = Diagnostic::new(reference.span, format!("there is no group {number}"));
                return Some(self.list_groups(error));
            }
        };
        let error = Diagnostic::new(reference.span, format!("there is no group named {}", quoted(name)));
        match nearest(name, &self.syntax.groups.names()) {
            Some(malformed) if !malformed.chars().all(is_word) => None,
            Some(similar) => Some(error.help(format!("did you mean {}?", quoted(similar)))),
            None => Some(self.list_groups(error)),
        }
    }

    fn list_groups(&self, error: Diagnostic) -> Diagnostic {
        const MOST_LISTED: usize = 12;
        let groups = &self.syntax.groups.entries()[1..];
        let mut listed = Vec::new();
        for group in &groups[..groups.len().min(MOST_LISTED)] {
            listed.push(match group.name {
                Some(name) => format!("{} ({})", group.number, quoted(name)),
                None => group.number.to_string(),
            });
        }
        if groups.len() > MOST_LISTED {
            listed.push(format!("and {} more", groups.len() - MOST_LISTED));
        }
        let named = self.syntax.groups.names().len();
        let order = if 0 < named && named < groups.len() { "; unnamed groups are numbered first" } else { "" };
        let error = error.note(match &listed[..] {
            [] => "the pattern has no capture groups".to_owned(),
            [only] => format!("the only group is {only}"),
            _ => format!("the groups are {}{order}", listed.join(", ")),
        });
        if self.syntax.root.flags.explicit_capture {
            return error.note("with `explicit_capture`, only named groups capture");
        }
        error
    }
}
