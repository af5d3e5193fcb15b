//! How time changes with the size of the text and with the number of threads.

use std::thread;

use ironrex::regex;

use super::{Referee, Row};
use crate::Result;
use crate::engines::{self, Answer, Engine, Job, Task};
use crate::texts::{Kind, Texts};
use crate::workloads::Workload;

static GROWING: [Workload; 2] = [
    Workload::new("years", Kind::English, Task::Find, regex!(r"\b(?:19|20)\d\d\b")),
    Workload::new("after-article", Kind::English, Task::Find, regex!(r"(?<=\bthe )\w+")),
];

/// Short searches, because any state that threads share is touched once for each call.
static SHARED: Workload = Workload::new("took", Kind::Log, Task::ParseLines, regex!(r"took=(\d+)ms"));
/// How often each thread goes through the text, to outweigh the cost of starting it.
const PASSES: usize = 100;

pub fn sizes(referee: &mut Referee, texts: &Texts) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for workload in &GROWING {
        for copies in [1, 10, 100] {
            let name = format!("{}-{copies}x", workload.name);
            if referee.admits("sizes", &name) {
                rows.push(referee.compare("sizes", &name, workload, &texts.get(workload.text).repeat(copies))?);
            }
        }
    }
    Ok(rows)
}

pub fn threads(referee: &mut Referee, texts: &Texts) -> Result<Vec<Row>> {
    let text = texts.get(SHARED.text);
    let mut counts = vec![1, thread::available_parallelism().map_or(1, usize::from)];
    counts.dedup();
    let mut rows = Vec::new();
    for count in counts {
        let name = format!("{}-on-{count}", SHARED.name);
        if referee.admits("threads", &name) {
            let engines = engines::compile(&SHARED);
            let jobs = engines.each_ref().map(|engine| Some(in_parallel(engine.as_deref()?, text, count)));
            let searches = count * PASSES * text.lines().count();
            rows.push(referee.race("threads", &name, SHARED.regex.as_str(), jobs)?.divided_by(searches));
        }
    }
    Ok(rows)
}

fn in_parallel<'a>(engine: &'a dyn Engine, text: &'a str, threads: usize) -> Job<'a> {
    let work = move || {
        let mut job = engine.job(SHARED.task, text);
        (0..PASSES).try_fold(Answer::default(), |_, _| job())
    };
    Box::new(move || {
        let mut answers = thread::scope(|scope| {
            let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
            workers.into_iter().map(|worker| worker.join().or(Err("a thread panicked"))?).collect::<Result<Vec<_>>>()
        })?;
        answers.dedup();
        let [answer] = answers.try_into().or(Err("its threads disagree"))?;
        Ok(answer)
    })
}
