//! The regex crate as a second opinion, which shares no parser and no Unicode tables with the plain matcher.

use ironrex_compiler::resolve::{Anchor, Direction, Expr, Pattern};
use ironrex_plain_matcher::Match;
use regex::bytes::{Regex, RegexBuilder};

use crate::Case;

/// The flavours differ on these in case folding or in `\w`.
const DISPUTED: [char; 3] = ['ſ', 'İ', '\u{200D}'];

pub struct Peer(Regex);

impl Peer {
    /// The same pattern in the regex crate, if it means the same there.
    pub fn new(case: &Case, pattern: &Pattern) -> Option<Self> {
        let (source, options) = (case.source(), case.options());
        let differs = options.ecmascript
            || options.explicit_capture
            || options.ignore_pattern_whitespace
            || pattern.direction == Direction::Backward
            // Subtraction, the numbers of named groups, and which cases a category stands for.
            || source.contains("-[")
            || source.contains("(?<")
            || source.contains("{L") && (options.ignore_case || source.contains("(?i"))
            || if case.bytes { !source.is_ascii() } else { options.ascii };
        if differs || !is_shared(&pattern.root) {
            return None;
        }
        let mut builder = RegexBuilder::new(source);
        builder.unicode(!case.bytes).case_insensitive(options.ignore_case).crlf(options.crlf);
        builder.multi_line(options.multiline).dot_matches_new_line(options.singleline);
        // It drops a group under `{0}`.
        builder.build().ok().filter(|regex| regex.captures_len() == pattern.groups.len()).map(Self)
    }

    /// Compares each group's last capture. Iterators are left out: they differ on an empty match after another.
    pub fn expect(&self, text: &[u8], start: usize, ours: Option<&Match>) -> Result<(), String> {
        if String::from_utf8_lossy(text).contains(DISPUTED) {
            return Ok(());
        }
        let ours: Option<Vec<_>> = ours.map(|groups| groups.iter().map(|stack| stack.last().cloned()).collect());
        let theirs: Option<Vec<_>> =
            self.0.captures_at(text, start).map(|groups| groups.iter().map(|group| Some(group?.range())).collect());
        if ours == theirs { Ok(()) } else { Err(format!("from {start}, regex gives {theirs:?} and ironrex {ours:?}")) }
    }
}

fn is_shared(expr: &Expr) -> bool {
    match expr {
        Expr::Char(_) => true,
        Expr::Anchor(anchor) => !matches!(anchor, Anchor::LastLineEnd(_) | Anchor::SearchStart),
        Expr::Concat(parts) | Expr::Alternate(parts) => parts.iter().all(is_shared),
        // The flavours end a loop differently on an empty iteration.
        Expr::Repeat { body, .. } => is_shared(body) && consumes(body),
        Expr::Capture(_, body) => is_shared(body),
        _ => false,
    }
}

fn consumes(expr: &Expr) -> bool {
    match expr {
        Expr::Char(_) => true,
        Expr::Concat(parts) => parts.iter().any(consumes),
        Expr::Alternate(branches) => branches.iter().all(consumes),
        Expr::Repeat { body, count, .. } => count.min > 0 && consumes(body),
        Expr::Capture(_, body) => consumes(body),
        _ => false,
    }
}
