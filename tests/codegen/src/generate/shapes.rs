//! Patterns shaped to set off each optimisation and each search strategy, with random holes.

use super::grammar::Grammar;

/// Capitals in angle quotes are holes: see [`fill`]. `«C»` is one class throughout a pattern, and `«W»` one word.
const SHAPES: &[&str] = &[
    // Coalescing, possessive repeats and leading runs.
    "«C»«Q»«C»«Q»«E»",
    "«e»(?:«C»«Q»)«Q»«E»",
    "«e»(?>«C»«Q»)«C»«Q»«e»",
    "«c»«Q»«A»«e»",
    "«A»(«c»«Q»)«E»",
    r"«a»(«C»«Q»)«e»\1«e»",
    "«e»(?:«c»|«l»«c»|«E»)«Q»«e»",
    ".«Q»«w»«e»",
    "«l»[^«l»]«Q»«l»«E»",
    // Groups that take each character, or a whole run, in a loop.
    "«e»(«c»)«Q»«e»(«c»)«Q»«e»",
    "«l»(«l»«c»|«c»|(«w»))«Q»«l»",
    "«a»(«c»+)«Q»«c»«e»",
    // Boundaries, one-character lookaround, factoring and committing.
    r"\b«c»«Q»\b«e»",
    r"«e»«c»\B«E»",
    r"\b(?:«w»|«c»«Q»)«e»",
    "«e»(?:(?«L»«c»)«c»)«Q»«e»",
    "«e»(?:«W»«e»|«w»|«W»«E»|«W»)«e»",
    "(?:«A»«w»|«c»{2}«e»|«A»«e»|«c»|«c»)«E»",
    "(?:«c»«c»?|«w»|«c»{1,3})«l»«e»",
    "(?:«c»«l»|«l»«c»)«Q»«e»",
    // The memo, in and outside scopes.
    "«a»(?:(«c»«Q»)«e»)«Q»«E»",
    "(?:(?«L»(«E»)«Q»«e»)«c»)«Q»«e»",
    "«C»*(?>(«C»«Q»|«E»)«Q»)«E»",
    "(?«L»(«c»«Q»(«e»))«Q»«e»)«e»",
    "(?>(?:(?«L»(«c»«Q»))«e»|(«c»))«Q»«e»)«e»",
    "«C»«Q»«e»«C»«Q»«l»|«c»",
    "(?:(«e»)«Q»«e»|«e»){2,4}«e»",
    // Stacks of captures.
    "«a»(?:(?<x>«l»)|(?<y-x>«l»)|«c»)«Q»(?(x)(?!))«e»",
    r"(?<x>«E»)«Q»(?:\k<x>(?<-x>))«Q»«e»",
    "«e»(?:«c»+|(?<x>«l»)|«e»(?<-x>«e»))«Q»(?(x)(?!))«c»«e»",
    "(?<x>«c»)«Q»«e»(?:«e»(?<-x>«e»)«e»)«Q»(?(x)(?!))«e»",
    "«e»(?:«c»+|«l»«e»|«c»+)«Q»«c»«e»",
    // Required literals, and the walks back from them.
    "«e»«R»«e»",
    "[a-z]{25}«R»«e»",
    "«c»«Q»«R»«E»",
    "«c»{0,3}«c»«Q»«c»?«R»«e»",
    "«E»(?:«R»|«R»|«R»)«e»",
    "(?:«e»«R»«R»|«c»«Q»«R»«R»«e»|«R»«R»)",
    "«e»(?=«e»«R»«e»)«E»",
    "«e»«S»«e»",
    "Jq«W»z(?:«c»«Q»«e»){0,3}%~«W»=|%~«W»=«c»«Q»Jq«W»z",
    "«R»«c»«Q»Jq«W»z|Jq«W»z«e»«R»|«e»Jq«W»z",
    r"\b«S»«e»",
    "«e»(?:«M»)«e»",
    "(?<=«R»)«E»",
    "(?<=«e»«R»«c»«Q»)«e»",
    "(?<=«R»«e»«A»)«E»",
    r"(?:\S+\s+){0,3}«R»«e»",
    "«a»(?:«C»+[^«l»]«Q»«a»){1,3}.{0,40}«R»«e»",
    // DFAs of each kind, and walks that count characters.
    "«a»(?:«c»«Q»«a»|«a»|«w»)«Q»«c»«a»",
    "«a»(?:(?:«c»?«a»)«Q»(«c»«Q»))«Q»«a»«c»",
    "(?>«c»*)(?:(?>«c»+)|«c»«l»)«Q»«a»",
    "«a»(«c»«Q»)«l»(.«Q»)«a»",
    "[ab]{13}a(«c»«Q»)[ab]*b[abc]*?c«a»",
    "[ab]{12}a[ab]*«e»",
    r"(?:\G|«l»)(«c»«Q»«c»)«Q»«c»",
    "«a»(?:«c»«Q»«l»?)+«w»«R»«a»",
    "«a»[a-z]«c»«Q»[^«l»]{2}«c»«a»",
    "^(?:«c»«Q»«e»|«w»)*«e»«Z»",
    "^«c»{1,3}(«c»|«w»)«c»{0,2}«e»«c»?«c»«Z»",
    "«e».«c»«R»«e»",
    "^(?:«R»«R»|«R»«R»«R»«R»|[a-m]«Q»[h-z]|«c»+)+«w»«e»«Z»",
    // Anchored searches.
    "«E»«Z»",
    "«c»«Q»«e»(?:«e»«Z»|«Z»)",
    "^«E»«Z»",
    "«R».«Q»«e»«Z»",
    "^«e».«Q»«R»«c»«Q»«c»«Z»",
    r"^[\d«l»]{1,2}«c»\d«e»«l»«e»",
    r"^(?:\d{1,3}«l»){2}«E»",
    "(?m:^)«E»",
    r"(?m:^)[^«l»]«Q»«e»",
    r"(?:(?m:^)«e».|(?m:^)\w«e»)«e»",
    r"(?:\G|^)«E»",
];

/// Shapes that cost rustc or the plain matcher as much as dozens of others: word lists, and attempts in parts.
const LARGE_SHAPES: &[&str] = &[
    "«e»(?:«T»)«e»",
    r"(?i:«T»)«E»",
    r"\b(«T»|«E»|«T»)«Q»«A»",
    "(?«L»«T»)«e»",
    "(?i:«T»)«A»",
    "«e»«D»«e»",
    "«B»|«T»",
    "«H»",
    "(?:«H»)«e»",
];

pub fn pattern(grammar: &mut Grammar) -> String {
    let shape = match grammar.rng.u32(..100) {
        0..3 => grammar.pick(LARGE_SHAPES),
        3..50 => grammar.pick(SHAPES),
        50..58 => return super::reading::pattern(grammar),
        _ => {
            let size = grammar.rng.usize(2..8);
            return grammar.expression(size) + &fill(grammar, "e");
        }
    };
    let shape = shape.replace("«C»", &grammar.one_char()).replace("«W»", &grammar.word(1, 3));
    let pieces = shape.split(['«', '»']).enumerate();
    pieces.map(|(index, piece)| if index % 2 == 0 { piece.to_owned() } else { fill(grammar, piece) }).collect()
}

fn fill(grammar: &mut Grammar, hole: &str) -> String {
    match hole {
        "e" | "a" if grammar.rng.bool() => String::new(),
        "e" => grammar.expression(1),
        "E" => grammar.expression(2),
        "a" | "A" => grammar.anchor().to_owned(),
        "Z" => grammar.pick(&["$", r"\z", r"\Z"]).to_owned(),
        "L" => grammar.pick(&["=", "=", "!", "<=", "<=", "<!"]).to_owned(),
        "c" => grammar.one_char(),
        "l" => grammar.letter().to_owned(),
        "w" => grammar.word(1, 4),
        "Q" => grammar.quantifier(),
        "R" => rare_word(grammar),
        "S" => {
            let class = grammar.pick(&[r"\w", r"\d", "[a-z]", r"\p{L}", "[a-fа-я]", r"[a-z\x80-\xFF]"]);
            format!("{class}{}", grammar.pick(&["{4}", "{8,}", "{12,14}", "{31}", "{34,}?"]))
        }
        "M" => words(grammar, 17..40),
        "B" => {
            let branch = |_| fill(grammar, "c") + grammar.pick(&["", "?", "{0,9}"]) + &words(grammar, 1..2) + "Jq";
            (0..40).map(branch).collect::<Vec<_>>().join("|")
        }
        "H" => (0..10).map(|_| near_or_distant(grammar)).collect::<Vec<_>>().join("|"),
        "T" => words(grammar, 110..140),
        "D" => deep(grammar),
        _ => unreachable!("no hole is called {hole}"),
    }
}

/// A word worth scanning for.
fn rare_word(grammar: &mut Grammar) -> String {
    grammar.word(0, 2) + grammar.pick(&["Q", "=", "zx", "Jq", "%~", "ж"]) + &grammar.word(0, 2)
}

/// A branch whose words lie at its start, or some way in.
fn near_or_distant(grammar: &mut Grammar) -> String {
    let lead = grammar.pick(&["", "", "[a-z]{0,9}", r"\w{2,12}?", ".{7}", r"\d+"]);
    let word = |_| (0..4).map(|_| grammar.rng.alphabetic()).collect::<String>();
    format!("{lead}({})", (0..12).map(word).collect::<Vec<_>>().join("|"))
}

/// Many branches, some of which begin with others.
fn words(grammar: &mut Grammar, count: std::ops::Range<usize>) -> String {
    let shortest = grammar.rng.usize(..6);
    let others: &[&str] =
        if grammar.rng.bool() { &["d", "g", "m", "o", "r", "u", "y"] } else { &["k", "s", "é", "Ж"] };
    let mut words: Vec<String> = Vec::new();
    for _ in 0..grammar.rng.usize(count) {
        let stem = grammar.rng.choice(&words).filter(|_| grammar.rng.u32(..4) == 0).cloned();
        let length = if stem.is_some() { 1 } else { shortest + grammar.rng.usize(1..4) };
        let rest = (0..length).map(|_| if grammar.rng.bool() { grammar.letter() } else { grammar.pick(others) });
        words.push(stem.unwrap_or_default() + &rest.collect::<String>());
    }
    grammar.rng.shuffle(&mut words);
    words.join("|")
}

/// So many choices in a row that the attempt is split into several functions.
fn deep(grammar: &mut Grammar) -> String {
    let part = |_| match grammar.rng.u32(..16) {
        0 => format!("(?:{})?", grammar.expression(2)),
        1 => format!("({}{})*", grammar.letter(), grammar.one_char()),
        _ => format!("(?:{}{}|{})", grammar.one_char(), grammar.word(1, 2), grammar.one_char()),
    };
    (0..110).map(part).collect()
}
