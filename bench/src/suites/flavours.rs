//! The regex crate's flavour beside .NET's on the same job, and beside the crate that it stands in for.

use std::hint::black_box;

use super::Referee;
use crate::engines::{self, Engine};
use crate::texts::Texts;
use crate::workloads::GROUPS;
use crate::{Result, timing};

/// Times in seconds.
pub struct Flavours {
    pub name: &'static str,
    pub default: f64,
    pub compat: f64,
    /// The regex crate, or fancy-regex for a pattern that needs it.
    pub peer: (&'static str, f64),
}

pub(super) fn run(referee: &mut Referee<'_>, texts: &Texts) -> Result<Vec<Flavours>> {
    let mut rows = Vec::new();
    for workload in GROUPS.iter().flat_map(|&(_, workloads)| workloads) {
        let Some(compat) = workload.compat.filter(|_| referee.admits("compat", workload.name)) else { continue };
        let [_, peers @ ..] = engines::compile(workload);
        let first_able = peers.into_iter().zip(&engines::NAMES[1..]).find_map(|(peer, &name)| Some((peer?, name)));
        let (peer, peer_name) = first_able.ok_or("no peer takes the pattern")?;
        let contenders: [&dyn Engine; 3] = [&workload.regex, compat, &*peer];
        let mut jobs = contenders.map(|engine| engine.job(workload.task, texts.get(workload.text)));
        if jobs[1]()? != jobs[2]()? {
            referee.faults.push(format!("compat/{}: {peer_name} disagrees with ironrex", workload.name));
        }
        let times = timing::medians(jobs.iter_mut().map(|job| move || drop(black_box(job()))));
        rows.push(Flavours { name: workload.name, default: times[0], compat: times[1], peer: (peer_name, times[2]) });
    }
    Ok(rows)
}
