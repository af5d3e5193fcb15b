//! The Markdown tables.

use crate::build_cost::{Cost, Unit};
use crate::engines::NAMES;
use crate::suites::Row;
use crate::suites::flavours::Flavours;
use crate::suites::hostile::{Growth, REPEATS};
use crate::suites::sets::SetRow;

pub fn times(rows: &[Row]) -> String {
    labelled_times(&["Row"], rows, |row| row.name.clone())
}

/// Long patterns are cut short.
pub fn times_with_patterns(rows: &[Row]) -> String {
    labelled_times(&["Row", "Pattern"], rows, |row| match row.pattern.char_indices().nth(40) {
        Some((end, _)) => format!("{} | {}…", row.name, code(&row.pattern[..end])),
        None => format!("{} | {}", row.name, code(row.pattern)),
    })
}

fn labelled_times(labels: &[&str], rows: &[Row], label: impl Fn(&Row) -> String) -> String {
    let line = |row: &Row| {
        let peers = row.peers.map(|seconds| seconds.map_or(ABSENT.to_owned(), duration)).join(" | ");
        let spans = if row.spans == 0 { ABSENT.to_owned() } else { row.spans.to_string() };
        format!("{} | {spans} | {} | {peers} | {}", label(row), duration(row.ironrex), ratio(row.speed_up()))
    };
    table(labels, &[&["Spans"], &NAMES[..], &["Speed-up"]].concat(), rows.iter().map(line))
}

pub fn beside_regex(rows: &[Row]) -> String {
    let line = |row: &Row| {
        let peer = row.peers[0].map_or(ABSENT.to_owned(), duration);
        format!("{} | {} | {} | {peer} | {}", row.name, code(row.pattern), duration(row.ironrex), ratio(row.speed_up()))
    };
    table(&["Row", "Pattern"], &[NAMES[0], NAMES[1], "Speed-up"], rows.iter().map(line))
}

pub fn flavours(rows: &[Flavours]) -> String {
    let line = |&Flavours { name, default, compat, peer: (peer, theirs) }: &Flavours| {
        let [against_default, against_peer] = [default, theirs].map(|seconds| ratio(Some(seconds / compat)));
        format!("{name} | {peer} | {} | {against_default} | {against_peer}", duration(compat))
    };
    table(&["Row", "Peer"], &["compat", "Speed-up over `regex!`", "Over the peer"], rows.iter().map(line))
}

pub fn sets(rows: &[SetRow]) -> String {
    let line = |&SetRow { name, patterns, set, looped, peer }: &SetRow| {
        let speed_ups = [looped, peer].map(|seconds| ratio(Some(seconds / set))).join(" | ");
        format!("{name} | {patterns} | {} | {speed_ups}", [set, looped, peer].map(duration).join(" | "))
    };
    let figures = ["Patterns", "`regex_set!`", "Loop", "`RegexSet`", "Speed-up over the loop", "Over `RegexSet`"];
    table(&["Row"], &figures, rows.iter().map(line))
}

pub fn costs(costs: &[Cost]) -> String {
    let line = |cost: &Cost| {
        let [ours, theirs] = [cost.ironrex, cost.regex].map(|figure| match cost.unit {
            Unit::Seconds => duration(figure),
            Unit::Bytes => format!("{:.0} kB", figure / 1e3),
        });
        let ratio = cost.ironrex / cost.regex;
        format!("{} | {ours} | {theirs} | {ratio:.*}", cost.name, if ratio < 0.1 { 3 } else { 2 })
    };
    table(&["Cost"], &["ironrex", "regex", "Ratio"], costs.iter().map(line))
}

pub fn summary<'r>(groups: impl Iterator<Item = &'r [Row]>) -> String {
    let line = |rows: &[Row]| {
        let over = |peer: usize| geometric_mean(rows.iter().filter_map(|row| Some(row.peers[peer]? / row.ironrex)));
        let speed_ups = || rows.iter().filter_map(Row::speed_up);
        let figures = [
            over(0),
            over(1),
            over(2),
            geometric_mean(speed_ups()),
            median(speed_ups()),
            speed_ups().min_by(f64::total_cmp),
        ];
        let lost = speed_ups().filter(|&speed_up| speed_up < 1.0).count();
        format!("{} | {} | {lost} of {}", rows[0].group, figures.map(ratio).join(" | "), rows.len())
    };
    table(
        &["Group"],
        &[&NAMES[1..], &["Fastest peer", "Median row", "Worst row", "Rows lost"]].concat(),
        groups.map(line),
    )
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
    let line = |&Growth { shape, small, large, peer }: &Growth| {
        let [start, middle, end] = shape.text.map(code);
        let (pattern, text) = (code(shape.regex.as_str()), format!("{start} {middle}×n {end}"));
        let figures =
            [duration(small), duration(large), ratio(Some(large / small)), ratio(peer.map(|peer| peer / small))];
        format!("{} | {pattern} | {} | {}", shape.name, text.trim(), figures.join(" | "))
    };
    let (small, large) = (format!("n = {REPEATS}"), format!("n = {}", 10 * REPEATS));
    table(&["Row", "Pattern", "Text"], &[&small, &large, "Growth", "Speed-up over regex"], rows.iter().map(line))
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

fn median(ratios: impl Iterator<Item = f64>) -> Option<f64> {
    let mut ratios: Vec<_> = ratios.collect();
    ratios.sort_by(f64::total_cmp);
    Some(ratios.get(ratios.len() / 2)?.midpoint(ratios[(ratios.len() - 1) / 2]))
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
