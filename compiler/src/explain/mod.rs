//! A pattern in plain words, for `explain!`.

mod phrases;
mod tree;

use crate::diagnostic::quoted;
use crate::options::Options;
use crate::parse::Syntax;
use crate::resolve::Pattern;

/// The tree, the groups, the search `strategy`, and the time, which is at most the text's length to the power `degree`.
pub(crate) fn describe(
    syntax: &Syntax<'_>,
    pattern: &Pattern,
    options: &Options,
    strategy: &str,
    degree: Option<u32>,
) -> String {
    let mut text = format!("Pattern\n  {}\n", syntax.source.trim_matches('\n').replace('\n', "\n  "));
    let mut section = |title: &str, lines: &[String]| text += &format!("{title}\n  {}\n", lines.join("\n  "));
    section("Matches", &tree::lines(syntax, options));
    section("Groups", &groups(syntax));
    section("Search", &[strategy.trim_matches('\n').replace('\n', "\n  ")]);
    section("Time", &[time(syntax, pattern, degree)]);
    text
}

fn groups(syntax: &Syntax<'_>) -> Vec<String> {
    let groups = syntax.groups.entries();
    let width = groups.last().map_or(0, |highest| highest.number.to_string().len());
    let unnamed = |number| if number == 0 { "(the whole match)" } else { "(unnamed)" };
    let mut lines = Vec::new();
    for group in groups {
        lines.push(format!("{:width$}  {}", group.number, group.name.unwrap_or(unnamed(group.number))));
    }
    lines
}

fn time(syntax: &Syntax<'_>, pattern: &Pattern, degree: Option<u32>) -> String {
    match pattern.obstacles().first() {
        None => "linear in the length of the text".to_owned(),
        Some(obstacle) => {
            let (cause, place) = (obstacle.description(), quoted(obstacle.span.of(syntax.source)));
            let bound = match degree {
                None => {
                    "may be exponential: a backreference reads a group that a balancing group pops or fills".to_owned()
                }
                Some(1) => {
                    "at most the length of the text times the size of the pattern, counts multiplied out".to_owned()
                }
                Some(degree) => format!("polynomial: at most the length of the text to the power {degree}"),
            };
            format!("{bound}\n  not guaranteed to be linear, because of {cause}: {place}")
        }
    }
}
