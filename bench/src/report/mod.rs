//! Results as Markdown and as a chart.

mod chart;
mod setup;
mod tables;

use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::build_cost::Cost;
use crate::suites::{Results, Row};

/// Printed under its name, and kept in the manual between `<!-- name -->` and `<!-- /name -->`.
pub struct Section {
    pub name: &'static str,
    pub markdown: String,
}

/// A section for each part of the benchmark that ran.
pub fn sections(results: &Results) -> Vec<Section> {
    let mut sections = Vec::new();
    let mut add = |name, markdown| sections.push(Section { name, markdown });
    let rows = &results.comparisons;
    for group in groups(rows).chain(groups(&results.sizes)).chain(groups(&results.threads)) {
        add(group[0].group, tables::times(group));
    }
    if !results.awkward.is_empty() {
        add("awkward", tables::beside_regex(&results.awkward));
    }
    if !results.leftwards.is_empty() {
        add("leftwards", tables::beside_regex(&results.leftwards));
    }
    if !results.flavours.is_empty() {
        add("compat", tables::flavours(&results.flavours));
    }
    if !results.sets.is_empty() {
        add("sets", tables::sets(&results.sets));
    }
    if !results.hostile.is_empty() {
        add("hostile", tables::growth(&results.hostile));
    }
    if !rows.is_empty() {
        let others = [&results.awkward, &results.leftwards, &results.sizes, &results.threads];
        add("losses", tables::losses(rows.iter().chain(others.into_iter().flatten())));
        add("summary", tables::summary(groups(rows)));
    }
    if !sections.is_empty() {
        sections.push(Section { name: "setup", markdown: setup::describe() });
    }
    sections
}

/// The sections for a user's own patterns, on which the engines may well differ.
pub fn own_patterns(results: &Results) -> Vec<Section> {
    let rows = &results.comparisons;
    let mut sections = Vec::new();
    let mut add = |name, markdown| sections.push(Section { name, markdown });
    for group in groups(rows) {
        add(group[0].group, tables::times_with_patterns(group));
    }
    if !results.faults.is_empty() {
        add("differences", results.faults.iter().map(|fault| format!("- {fault}\n")).collect());
    }
    add("summary", tables::summary(groups(rows)));
    add("setup", setup::describe());
    sections
}

pub fn build_cost(costs: &[Cost]) -> Section {
    Section { name: "build-cost", markdown: tables::costs(costs) }
}

fn groups(rows: &[Row]) -> impl Iterator<Item = &[Row]> {
    rows.chunk_by(|a, b| a.group == b.group)
}

fn in_docs(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs").join(name)
}

pub fn update_pages(sections: &[Section]) -> Result<()> {
    let paths = ["performance.md", "benchmark.md"].map(in_docs);
    let mut pages = paths.iter().map(fs::read_to_string).collect::<std::io::Result<Vec<_>>>()?;
    for Section { name, markdown } in sections {
        let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
        let marked = |page: &str| Some(page.find(&open)? + open.len()..page.find(&close)?);
        let place = pages.iter_mut().find_map(|page| Some((marked(page)?, page)));
        let (range, page) = place.ok_or_else(|| format!("the manual lacks the markers of `{name}`"))?;
        page.replace_range(range, &format!("\n{markdown}\n"));
    }
    Ok(paths.iter().zip(pages).try_for_each(|(path, page)| fs::write(path, page))?)
}

pub fn update_chart(comparisons: &[Row]) -> Result<()> {
    Ok(fs::write(in_docs("performance.svg"), chart::draw(comparisons))?)
}
