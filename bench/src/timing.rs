//! Turns repeated calls into one time for each contender.

use std::time::Instant;

/// Calls are batched until a sample lasts this many seconds, which hides the cost of reading the clock.
const SAMPLE: f64 = 0.002;
/// The seconds that each contender is sampled for.
const BUDGET: f64 = 0.15;
const FEWEST_SAMPLES: usize = 3;

struct Series<F> {
    call: F,
    batch: u32,
    samples: Vec<f64>,
}

impl<F: FnMut()> Series<F> {
    fn new(mut call: F) -> Self {
        let batch = (SAMPLE / seconds(&mut call, 1).max(1e-8)).ceil() as u32;
        Self { call, batch, samples: Vec::new() }
    }

    fn is_complete(&self) -> bool {
        self.samples.len() >= FEWEST_SAMPLES && self.samples.iter().sum::<f64>() * f64::from(self.batch) >= BUDGET
    }

    fn median(mut self) -> f64 {
        self.samples.sort_by(f64::total_cmp);
        self.samples[self.samples.len() / 2]
    }
}

fn seconds(call: &mut impl FnMut(), times: u32) -> f64 {
    let start = Instant::now();
    (0..times).for_each(|_| call());
    start.elapsed().as_secs_f64() / f64::from(times)
}

/// The median seconds of one call of each contender. They take turns, so that a busy moment slows them all.
pub fn medians(contenders: impl IntoIterator<Item = impl FnMut()>) -> Vec<f64> {
    let mut all: Vec<_> = contenders.into_iter().map(Series::new).collect();
    while !all.iter().all(Series::is_complete) {
        for series in all.iter_mut().filter(|series| !series.is_complete()) {
            series.samples.push(seconds(&mut series.call, series.batch));
        }
    }
    all.into_iter().map(Series::median).collect()
}
