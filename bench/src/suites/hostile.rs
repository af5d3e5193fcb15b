//! Patterns and texts that take a plain backtracking matcher quadratic time or worse.
//!
//! The regex crate runs those that it can on the smaller text, since it too takes quadratic time on one.

use std::hint::black_box;

use ironrex::{Regex, regex};

use super::Referee;
use crate::timing;

/// How often the smaller text repeats its middle. The larger one has ten times as many.
pub const REPEATS: usize = 10_000;

pub struct Shape {
    pub name: &'static str,
    pub regex: Regex,
    /// A start, a middle to repeat, and an end.
    pub text: [&'static str; 3],
    matches: Matches,
}

#[derive(Clone, Copy)]
enum Matches {
    Zero,
    One,
    EachRepeat,
}

use Matches::{EachRepeat, One, Zero};

const fn shape(name: &'static str, regex: Regex, text: [&'static str; 3], matches: Matches) -> Shape {
    Shape { name, regex, text, matches }
}

static SHAPES: &[Shape] = &[
    shape("nested-plus", regex!(r"^(a+)+$"), ["", "a", "!"], Zero),
    shape("trailing-space", regex!(r"\s+$"), ["", " ", "x"], Zero),
    shape("three-stars", regex!(r".*.*=.*;"), [";x=", "x", ""], Zero),
    shape("lookahead-in-loop", regex!(r"^(?:(?=a*!)a)*$"), ["", "a", "!"], Zero),
    shape("atomic-after-star", regex!(r"a*(?>a*)ab"), ["", "a", "b"], Zero),
    shape("long-lookbehind", regex!(r"(?<=!\w+)a"), ["", "a", "!"], Zero),
    shape("nested-counts", regex!(r"^(?:a{1,5}){2,}$"), ["", "a", "!"], Zero),
    shape("rescanning", regex!(r".*[^A-Z]|[A-Z]"), ["", "A", ""], EachRepeat),
    shape("overlapping-branches", regex!(r"^(?:a|aa)+$"), ["", "a", "!"], Zero),
    shape("optional-separator", regex!(r"^(\w+\s?)*$"), ["", "word ", "!"], Zero),
    shape("email", regex!(r"^([a-z0-9]+[._-]?)+@[a-z]+\.com$"), ["", "a", "@.com"], Zero),
    shape("twin-loops", regex!(r"(x+x+)+y"), ["y", "x", "!y"], Zero),
    shape("nested-lazy", regex!(r"^(?:a+?)+?b"), ["", "a", "!b"], Zero),
    shape("columns", regex!(r"^(?:.*?,){11}P"), ["P", "1,", ""], Zero),
    shape("unclosed-tags", regex!(r"<a.*?>.*?</a>"), ["</a>", "<a>", ""], Zero),
    shape("unclosed-string", regex!(r#""(?:[^"\\]+|\\.)*""#), ["\"", r#"ab\""#, ""], Zero),
    shape("trim", regex!(r"^\s*(.*?)\s*$"), ["x", " ", "x"], One),
    shape("number", regex!(r"\d*\.?\d+e\d"), ["e1 ", "1", "e"], Zero),
    shape("lookahead-to-end", regex!(r"\w(?=\w*!)"), ["", "a", "!"], EachRepeat),
    shape("negative-lookahead", regex!(r"a(?!.*b)"), ["", "a", "b"], Zero),
    shape("lookbehind-to-start", regex!(r"(?<=^(?:ab)*)ab"), ["", "ab", ""], EachRepeat),
    shape("late-fallback", regex!(r"^(?:(a|a)*b|a*!)"), ["", "a", "!"], One),
    shape("cyrillic", regex!(r"^(?:\p{L}+-?)+$"), ["", "я", "!"], Zero),
    shape("right-to-left", regex!(r"^(a+)+$", right_to_left), ["!", "a", ""], Zero),
];

/// The seconds that it takes to find all matches in the smaller text and in the larger.
pub struct Growth {
    pub shape: &'static Shape,
    pub small: f64,
    pub large: f64,
    /// The regex crate on the smaller.
    pub peer: Option<f64>,
}

pub(super) fn run(referee: &mut Referee) -> Vec<Growth> {
    let mut rows = Vec::new();
    for shape in SHAPES {
        if referee.admits("hostile", shape.name) {
            rows.push(measure(referee, shape));
        }
    }
    rows
}

fn measure(referee: &mut Referee, shape: &'static Shape) -> Growth {
    let [start, middle, end] = shape.text;
    let count = |text: &str| shape.regex.find_iter(black_box(text)).count();
    let times = timing::medians([REPEATS, 10 * REPEATS].map(|repeats| {
        let text = [start, &middle.repeat(repeats), end].concat();
        let expected = match shape.matches {
            Zero => 0,
            One => 1,
            EachRepeat => repeats,
        };
        let found = count(&text);
        if found != expected {
            referee.faults.push(format!("hostile/{}: {found} matches instead of {expected}", shape.name));
        }
        move || _ = black_box(count(&text))
    }));
    let text = [start, &middle.repeat(REPEATS), end].concat();
    // It has no way to go right to left.
    let peer = regex::Regex::new(shape.regex.as_str()).ok().filter(|_| shape.name != "right-to-left");
    let peer = peer.map(|peer| timing::medians([|| _ = black_box(peer.find_iter(black_box(&text)).count())])[0]);
    Growth { shape, small: times[0], large: times[1], peer }
}
