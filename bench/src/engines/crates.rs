//! The engines that are written in Rust.

use std::hint::black_box;

use super::{Answer, Engine, Job, Searcher, Task};
use crate::Result;

impl Engine for ironrex::Regex {
    fn job<'a>(&'a self, task: Task, text: &'a str) -> Job<'a> {
        self.into_job(task, text)
    }
}

impl Searcher for &ironrex::Regex {
    fn is_match(&mut self, text: &str) -> Result<bool> {
        Ok(ironrex::Regex::is_match(self, text))
    }

    fn find_all(&mut self, text: &str, answer: &mut Answer) -> Result<()> {
        self.find_iter(text).for_each(|found| answer.add_found(found.range()));
        Ok(())
    }

    fn captures(&mut self, text: &str, most: usize, answer: &mut Answer) -> Result<()> {
        for found in self.captures_iter(text).take(most) {
            found.groups().for_each(|group| answer.add(group.last().map(|capture| capture.range())));
        }
        Ok(())
    }

    fn replace_all(&mut self, text: &str, template: &str) -> Result<String> {
        Ok(ironrex::Regex::replace_all(self, text, template).into_owned())
    }
}

/// A right-to-left pattern.
pub struct Leftwards(pub ironrex::Regex);

impl Leftwards {
    /// Does [`Task::Find`], and pays for putting the matches in the peers' order.
    pub fn finding<'a>(&'a self, text: &'a str) -> Job<'a> {
        let mut spans = Vec::new();
        Box::new(move || {
            let mut answer = Answer::default();
            spans.extend(self.0.find_iter(black_box(text)).map(|found| found.range()));
            spans.drain(..).rev().for_each(|span| answer.add_found(span));
            Ok(answer)
        })
    }
}

impl Engine for ironrex::compat::Regex {
    fn job<'a>(&'a self, task: Task, text: &'a str) -> Job<'a> {
        self.into_job(task, text)
    }
}

impl Searcher for &ironrex::compat::Regex {
    fn is_match(&mut self, text: &str) -> Result<bool> {
        Ok(ironrex::compat::Regex::is_match(self, text))
    }

    fn find_all(&mut self, text: &str, answer: &mut Answer) -> Result<()> {
        self.find_iter(text).for_each(|found| answer.add_found(found.range()));
        Ok(())
    }

    fn captures(&mut self, text: &str, most: usize, answer: &mut Answer) -> Result<()> {
        for found in self.captures_iter(text).take(most) {
            found.iter().for_each(|group| answer.add(group.map(|capture| capture.range())));
        }
        Ok(())
    }

    fn replace_all(&mut self, text: &str, template: &str) -> Result<String> {
        Ok(ironrex::compat::Regex::replace_all(self, text, template).into_owned())
    }
}

/// The regex crate at its best: `captures_iter` would allocate for each match.
struct Reusing<'r> {
    regex: &'r regex::Regex,
    groups: regex::CaptureLocations,
}

impl Engine for regex::Regex {
    fn job<'a>(&'a self, task: Task, text: &'a str) -> Job<'a> {
        Reusing { regex: self, groups: self.capture_locations() }.into_job(task, text)
    }
}

impl Searcher for Reusing<'_> {
    fn is_match(&mut self, text: &str) -> Result<bool> {
        Ok(self.regex.is_match(text))
    }

    fn find_all(&mut self, text: &str, answer: &mut Answer) -> Result<()> {
        self.regex.find_iter(text).for_each(|found| answer.add_found(found.range()));
        Ok(())
    }

    fn captures(&mut self, text: &str, most: usize, answer: &mut Answer) -> Result<()> {
        let mut start = 0;
        for _ in 0..most {
            let Some(found) = self.regex.captures_read_at(&mut self.groups, text, start) else { break };
            (0..self.groups.len()).for_each(|group| answer.add(self.groups.get(group).map(|(start, end)| start..end)));
            start = found.end();
        }
        Ok(())
    }

    fn replace_all(&mut self, text: &str, template: &str) -> Result<String> {
        Ok(self.regex.replace_all(text, template).into_owned())
    }
}

impl Engine for fancy_regex::Regex {
    fn job<'a>(&'a self, task: Task, text: &'a str) -> Job<'a> {
        self.into_job(task, text)
    }
}

impl Searcher for &fancy_regex::Regex {
    fn is_match(&mut self, text: &str) -> Result<bool> {
        Ok(fancy_regex::Regex::is_match(self, text)?)
    }

    fn find_all(&mut self, text: &str, answer: &mut Answer) -> Result<()> {
        for found in self.find_iter(text) {
            answer.add_found(found?.range());
        }
        Ok(())
    }

    fn captures(&mut self, text: &str, most: usize, answer: &mut Answer) -> Result<()> {
        for found in self.captures_iter(text).take(most) {
            found?.iter().for_each(|group| answer.add(group.map(|capture| capture.range())));
        }
        Ok(())
    }

    fn replace_all(&mut self, text: &str, template: &str) -> Result<String> {
        Ok(self.try_replacen(text, 0, template)?.into_owned())
    }
}
