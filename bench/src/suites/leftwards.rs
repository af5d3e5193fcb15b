//! Right-to-left searches. No peer has them, so the regex crate finds the same matches from the left.

use ironrex::regex;

use super::{Referee, Row};
use crate::Result;
use crate::engines::{self, Leftwards, Task};
use crate::texts::{Kind, Texts};

static CASES: &[(&str, Kind, Leftwards)] = &[
    ("literal", Kind::English, Leftwards(regex!("government", right_to_left))),
    ("names", Kind::English, Leftwards(regex!("(?i)house|water|night", right_to_left))),
    ("cyrillic-literal", Kind::Cyrillic, Leftwards(regex!("Москва", right_to_left))),
    ("cyrillic-names", Kind::Cyrillic, Leftwards(regex!("(?i)самара|волга", right_to_left))),
    ("cjk-literal", Kind::Cjk, Leftwards(regex!("图书馆", right_to_left))),
    ("inner-literal", Kind::Log, Leftwards(regex!(r"took=\d+ms", right_to_left))),
    ("words", Kind::English, Leftwards(regex!(r"\w+", right_to_left))),
];

pub(super) fn run(referee: &mut Referee, texts: &Texts) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (name, kind, ours) in CASES {
        if referee.admits("leftwards", name) {
            let (pattern, text) = (ours.0.as_str(), texts.get(*kind));
            let [peer, ..] = engines::compile_peers(pattern);
            let jobs = [Some(ours.finding(text)), peer.as_ref().map(|p| p.job(Task::Find, text)), None, None];
            rows.push(referee.race("leftwards", name, pattern, jobs)?);
        }
    }
    Ok(rows)
}
