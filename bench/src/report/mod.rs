//! Results as Markdown and as a chart.

mod chart;
mod setup;
mod tables;

use std::fs;
use std::path::Path;

use crate::Result;
use crate::suites::{Results, Row};

/// Printed under its name, and kept in `docs/performance.md` between `<!-- name -->` and `<!-- /name -->`.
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
    if !results.hostile.is_empty() {
        add("hostile", tables::growth(&results.hostile));
    }
    if !rows.is_empty() {
        add("losses", tables::losses(rows.iter().chain(&results.sizes).chain(&results.threads)));
        add("summary", tables::summary(groups(rows)));
    }
    if !sections.is_empty() {
        sections.push(Section { name: "setup", markdown: setup::describe() });
    }
    sections
}

fn groups(rows: &[Row]) -> impl Iterator<Item = &[Row]> {
    rows.chunk_by(|a, b| a.group == b.group)
}

pub fn update_docs(sections: &[Section], comparisons: &[Row]) -> Result<()> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let path = docs.join("performance.md");
    let mut page = fs::read_to_string(&path)?;
    for Section { name, markdown } in sections {
        let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
        let missing = || format!("{} lacks the markers of `{name}`", path.display());
        let start = page.find(&open).ok_or_else(missing)? + open.len();
        let length = page[start..].find(&close).ok_or_else(missing)?;
        page.replace_range(start..start + length, &format!("\n{markdown}\n"));
    }
    fs::write(path, page)?;
    Ok(fs::write(docs.join("performance.svg"), chart::draw(comparisons))?)
}
