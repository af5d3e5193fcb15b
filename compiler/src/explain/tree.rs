//! The syntax tree as indented lines.

use super::phrases;
use crate::options::Options;
use crate::parse::{Condition, Conditional, Group, GroupKind, Kind, Node, Reference, Repeat, Syntax};

/// Deeper lines are indented no further, which keeps the text's size linear in the pattern's.
const DEEPEST_INDENT: usize = 40;

pub fn lines(syntax: &Syntax<'_>, options: &Options) -> Vec<String> {
    let mut writer = Writer { syntax, options, lines: Vec::new(), depth: 0 };
    if options.right_to_left {
        writer.nested("from right to left, last part first:", &syntax.root);
    } else {
        writer.node(&syntax.root);
    }
    writer.lines
}

struct Writer<'a> {
    syntax: &'a Syntax<'a>,
    options: &'a Options,
    lines: Vec<String>,
    depth: usize,
}

impl Writer<'_> {
    fn node(&mut self, node: &Node<'_>) {
        match &node.kind {
            Kind::Sequence(parts) => self.sequence(parts),
            Kind::Alternation(branches) => {
                for (index, branch) in branches.iter().enumerate() {
                    self.nested(if index == 0 { "either:" } else { "or:" }, branch);
                }
            }
            Kind::Repeat(repeat) => self.repeat(repeat),
            Kind::Group(group) => self.group(group),
            Kind::Conditional(conditional) => self.conditional(conditional),
            _ => self.line(&self.leaf(node)),
        }
    }

    fn leaf(&self, node: &Node<'_>) -> String {
        let phrase = match &node.kind {
            Kind::Literal(_) => return phrases::text(std::slice::from_ref(node)),
            Kind::Dot => return phrases::dot(node.flags, self.options).to_owned(),
            Kind::Assertion(assertion) => return phrases::assertion(*assertion, node.flags).to_owned(),
            Kind::Named(set) => return phrases::named(*set, self.options),
            Kind::Class(class) => format!("one character: {}", phrases::class(class, self.options)),
            Kind::Backreference(group) => format!("the text that {} last captured", self.name(*group)),
            _ => String::new(),
        };
        phrase + phrases::case(node.flags)
    }

    fn sequence(&mut self, parts: &[Node<'_>]) {
        if parts.is_empty() {
            self.line("nothing");
        }
        let is_literal = |node: &Node<'_>| matches!(node.kind, Kind::Literal(_));
        for run in parts.chunk_by(|a, b| is_literal(a) && is_literal(b) && a.flags == b.flags) {
            match run {
                [only] => self.node(only),
                _ => self.line(&phrases::text(run)),
            }
        }
    }

    fn repeat(&mut self, repeat: &Repeat<'_>) {
        self.nested(&format!("{}:", phrases::count(repeat.count, repeat.greedy)), &repeat.body);
    }

    fn group(&mut self, group: &Group<'_>) {
        let heading = match group.kind {
            // Without a heading, its branches would run into those of a neighbour.
            GroupKind::NonCapturing if matches!(group.body.kind, Kind::Alternation(_)) => "one of these:".to_owned(),
            GroupKind::NonCapturing => return self.node(&group.body),
            GroupKind::Capture(name) => format!("captured as {}:", self.name(name)),
            GroupKind::Balance { push: None, pop } => {
                format!("this, then drop the last capture of {}:", self.name(pop))
            }
            GroupKind::Balance { push: Some(push), pop } => {
                let (push, pop) = (self.name(push), self.name(pop));
                format!("this, then drop the last capture of {pop} and capture the text between the two as {push}:")
            }
            GroupKind::Atomic => "atomically, never giving anything back:".to_owned(),
            GroupKind::Look(look) => phrases::look(look).to_owned(),
        };
        self.nested(&heading, &group.body);
    }

    fn conditional(&mut self, conditional: &Conditional<'_>) {
        match &conditional.condition {
            Condition::Group(group) => {
                self.nested(&format!("if {} has a capture:", self.name(*group)), &conditional.yes)
            }
            Condition::Expression(test) => {
                self.nested("if this would match here:", test);
                self.nested("then:", &conditional.yes);
            }
        }
        if let Some(no) = &conditional.no {
            self.nested("otherwise:", no);
        }
    }

    fn name(&self, reference: Reference<'_>) -> String {
        let groups = &self.syntax.groups;
        let group = &groups.entries()[groups.find(reference.key).map_or(0, |id| id.0)];
        match group.name {
            Some(name) => format!("group {} ({name})", group.number),
            None => format!("group {}", group.number),
        }
    }

    fn nested(&mut self, heading: &str, node: &Node<'_>) {
        self.line(heading);
        self.depth += 1;
        self.node(node);
        self.depth -= 1;
    }

    fn line(&mut self, text: &str) {
        self.lines.push("  ".repeat(self.depth.min(DEEPEST_INDENT)) + text);
    }
}
