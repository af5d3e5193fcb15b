//! The measurements: engines side by side, then as texts grow, as threads are added, and on hostile text.

mod awkward;
pub mod flavours;
pub mod hostile;
mod leftwards;
pub mod own_patterns;
mod scaling;
pub mod sets;

use std::hint::black_box;

use crate::engines::{self, Job, Task};
use crate::texts::Texts;
use crate::workloads::{GROUPS, Workload};
use crate::{Filter, Result, timing};

#[derive(Default)]
pub struct Results {
    pub comparisons: Vec<Row>,
    pub awkward: Vec<Row>,
    pub leftwards: Vec<Row>,
    pub sizes: Vec<Row>,
    pub threads: Vec<Row>,
    pub flavours: Vec<flavours::Flavours>,
    pub sets: Vec<sets::SetRow>,
    pub hostile: Vec<hostile::Growth>,
    /// The peers that failed, or that disagreed with ironrex.
    pub faults: Vec<String>,
}

/// The engines' times for one task, in seconds.
pub struct Row {
    pub group: &'static str,
    pub name: String,
    pub pattern: &'static str,
    /// How many matches and groups were found. Replacing counts none.
    pub spans: usize,
    pub ironrex: f64,
    /// `None` for a peer that lacks a construct or failed the cross-check.
    pub peers: [Option<f64>; 3],
}

impl Row {
    /// The fastest peer's time over ironrex's.
    pub fn speed_up(&self) -> Option<f64> {
        Some(self.peers.into_iter().flatten().min_by(f64::total_cmp)? / self.ironrex)
    }

    fn for_one_call(self, task: Task, text: &str) -> Self {
        match task {
            Task::TestLines | Task::ParseLines => self.divided_by(text.lines().count()),
            _ => self,
        }
    }

    fn divided_by(self, count: usize) -> Self {
        let share = |seconds| seconds / count as f64;
        Self { ironrex: share(self.ironrex), peers: self.peers.map(|seconds| seconds.map(share)), ..self }
    }
}

pub fn run(filter: &Filter, texts: &Texts) -> Result<Results> {
    let mut referee = Referee { filter, faults: Vec::new() };
    let mut comparisons = Vec::new();
    for (group, workloads) in GROUPS {
        for workload in workloads {
            if referee.admits(group, workload.name) {
                comparisons.push(referee.compare(group, workload.name, workload, texts.get(workload.text))?);
            }
        }
    }
    let flavours = flavours::run(&mut referee, texts)?;
    let sets = sets::run(&mut referee, texts)?;
    let awkward = awkward::run(&mut referee)?;
    let leftwards = leftwards::run(&mut referee, texts)?;
    let sizes = scaling::sizes(&mut referee, texts)?;
    let threads = scaling::threads(&mut referee, texts)?;
    let hostile = hostile::run(&mut referee);
    Ok(Results { comparisons, awkward, leftwards, sizes, threads, flavours, sets, hostile, faults: referee.faults })
}

/// Decides which rows run, and times only the engines whose answers agree.
struct Referee<'f> {
    filter: &'f Filter,
    faults: Vec<String>,
}

impl Referee<'_> {
    /// Also shows progress.
    fn admits(&self, group: &str, name: &str) -> bool {
        let name = format!("{group}/{name}");
        let admitted = self.filter.admits(&name);
        if admitted {
            eprintln!("{name}");
        }
        admitted
    }

    fn compare(&mut self, group: &'static str, name: &str, workload: &Workload, text: &str) -> Result<Row> {
        let engines = engines::compile(workload);
        let jobs = engines.each_ref().map(|engine| Some(engine.as_ref()?.job(workload.task, text)));
        Ok(self.race(group, name, workload.regex.as_str(), jobs)?.for_one_call(workload.task, text))
    }

    fn race(&mut self, group: &'static str, name: &str, pattern: &'static str, jobs: [Option<Job>; 4]) -> Result<Row> {
        let [ours, mut peers @ ..] = jobs;
        let mut ours = ours.ok_or("ironrex runs every workload")?;
        let expected = ours()?;
        for (peer, engine) in peers.iter_mut().zip(&engines::NAMES[1..]) {
            let fault = match peer.as_mut().map(|job| job()) {
                Some(Err(error)) => format!("failed: {error}"),
                Some(Ok(found)) if found != expected => {
                    format!("disagrees with ironrex ({} spans against {})", found.spans, expected.spans)
                }
                _ => continue,
            };
            self.faults.push(format!("{group}/{name}: {engine} {fault}"));
            *peer = None;
        }
        if peers.iter().all(Option::is_none) {
            self.faults.push(format!("{group}/{name}: no peer confirms the answer"));
        }

        let jobs = [&mut ours].into_iter().chain(peers.iter_mut().flatten());
        let times = timing::medians(jobs.map(|job| move || drop(black_box(job()))));
        let mut rest = times[1..].iter().copied();
        let peers = peers.map(|peer| peer.and_then(|_| rest.next()));
        Ok(Row { group, name: name.to_owned(), pattern, spans: expected.spans, ironrex: times[0], peers })
    }
}
