//! The Markdown tables.

use crate::engines::NAMES;
use crate::suites::Row;
use crate::suites::hostile::{Growth, REPEATS};

pub fn times(rows: &[Row]) -> String {
    let line = |row: &Row| {
        let peers = row.peers.map(|seconds| seconds.map_or(ABSENT.to_owned(), duration)).join(" | ");
        let spans = if row.spans == 0 { ABSENT.to_owned() } else { row.spans.to_string() };
        format!("{} | {spans} | {} | {peers} | {}", row.name, duration(row.ironrex), ratio(row.speed_up()))
    };
    table(&["Row"], &[&["Spans"], &NAMES[..], &["Speed-up"]].concat(), rows.iter().map(line))
}

pub fn summary<'r>(groups: impl Iterator<Item = &'r [Row]>) -> String {
    let line = |rows: &[Row]| {
        let over = |peer: usize| geometric_mean(rows.iter().filter_map(|row| Some(row.peers[peer]? / row.ironrex)));
        let speed_ups = || rows.iter().filter_map(Row::speed_up);
        let figures = [over(0), over(1), over(2), geometric_mean(speed_ups()), speed_ups().min_by(f64::total_cmp)];
        let lost = speed_ups().filter(|&speed_up| speed_up < 1.0).count();
        format!("{} | {} | {lost} of {}", rows[0].group, figures.map(ratio).join(" | "), rows.len())
    };
    table(&["Group"], &[&NAMES[1..], &["Fastest peer", "Worst row", "Rows lost"]].concat(), groups.map(line))
}

pub fn losses<'r>(rows: impl Iterator<Item = &'r Row>) -> String {
    let mut lost: Vec<_> = rows.filter_map(|row| Some((row, row.speed_up().filter(|&ratio| ratio < 1.0)?))).collect();
    if lost.is_empty() {
        return "ironrex was the fastest on every row.\n".to_owned();
    }
    lost.sort_by(|a, b| a.1.total_cmp(&b.1));
    let line = |(row, speed_up): (&Row, f64)| {
        let peers = row.peers.into_iter().zip(&NAMES[1..]).filter_map(|(seconds, name)| Some((seconds?, *name)));
        let winner = peers.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(ABSENT, |(_, name)| name);
        format!("{}/{} | {} | {winner} | {}", row.group, row.name, code(row.pattern), ratio(Some(speed_up)))
    };
    table(&["Row", "Pattern", "Fastest"], &["Speed-up"], lost.into_iter().map(line))
}

pub fn growth(rows: &[Growth]) -> String {
    let line = |&Growth { shape, small, large }: &Growth| {
        let [start, middle, end] = shape.text.map(code);
        let (pattern, text) = (code(shape.regex.as_str()), format!("{start} {middle}×n {end}"));
        let figures = [duration(small), duration(large), ratio(Some(large / small))];
        format!("{} | {pattern} | {} | {}", shape.name, text.trim(), figures.join(" | "))
    };
    let (small, large) = (format!("n = {REPEATS}"), format!("n = {}", 10 * REPEATS));
    table(&["Row", "Pattern", "Text"], &[&small, &large, "Growth"], rows.iter().map(line))
}

const ABSENT: &str = "–";

fn table(labels: &[&str], figures: &[&str], lines: impl Iterator<Item = String>) -> String {
    let heading = [labels, figures].concat().join(" | ");
    let rule = "|---".repeat(labels.len()) + &"|--:".repeat(figures.len());
    format!("| {heading} |\n{rule}|\n") + &lines.map(|line| format!("| {line} |\n")).collect::<String>()
}

fn code(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("`{}`", text.replace('|', r"\|")) }
}

fn geometric_mean(ratios: impl Iterator<Item = f64>) -> Option<f64> {
    let logarithms: Vec<_> = ratios.map(f64::ln).collect();
    (!logarithms.is_empty()).then(|| (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp())
}

pub fn ratio(ratio: Option<f64>) -> String {
    ratio.map_or(ABSENT.to_owned(), |ratio| rounded(ratio) + "×")
}

fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = units.into_iter().find(|&(size, _)| seconds >= size).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", rounded(seconds / size))
}

/// To about three digits.
fn rounded(value: f64) -> String {
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$}")
}
