//! The questions that are put to both crates, in the same words.

use std::ops::Range;

pub const TEMPLATE: &str = "<$1|${2}a|$2a|$0|$$|$n1|${n2}|$9|$|${>";

/// The span of each group of a match.
pub type Groups = Vec<Option<Range<usize>>>;

/// Each question, and its answer.
pub type Answers = Vec<(&'static str, String)>;

/// The [`Groups`] of any crate's `Captures`.
macro_rules! groups {
    ($captures:expr) => {
        $captures.iter().map(|group| Some(group?.range())).collect::<$crate::compat::answers::Groups>()
    };
}

/// What a regex says about a text: each kind of search, and `$in_full` all else too. `$as_text` converts a `&str`.
macro_rules! answers {
    ($regex:expr, $text:expr, $as_text:expr, $in_full:expr) => {{
        use $crate::compat::answers::{TEMPLATE, groups};
        let (regex, text) = ($regex, $text);
        let shown = |answer: &dyn std::fmt::Debug| format!("{answer:?}");
        let mut answers = vec![
            ("captures_iter", shown(&regex.captures_iter(text).map(|found| groups!(found)).collect::<Vec<_>>())),
            ("find_iter", shown(&regex.find_iter(text).map(|found| found.range()).collect::<Vec<_>>())),
            ("is_match", shown(&regex.is_match(text))),
        ];
        if $in_full {
            let starts = (0..=text.len().min(5)).chain([text.len()]);
            answers.extend([
                ("groups", shown(&(regex.capture_names().collect::<Vec<_>>(), regex.static_captures_len()))),
                ("find_at", shown(&starts.map(|at| Some(regex.find_at(text, at)?.range())).collect::<Vec<_>>())),
                ("captures", shown(&regex.captures(text))),
                ("replace_all", shown(&regex.replace_all(text, $as_text(TEMPLATE)))),
                ("replacen", shown(&regex.replacen(text, 2, $as_text("-")))),
                ("split", shown(&regex.split(text).collect::<Vec<_>>())),
                ("splitn", shown(&regex.splitn(text, 3).collect::<Vec<_>>())),
            ]);
        }
        answers
    }};
}

pub(super) use {answers, groups};
