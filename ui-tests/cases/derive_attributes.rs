use ironrex::{FromMatch, Limits};

#[derive(FromMatch)]
struct NoPattern;

#[derive(FromMatch)]
#[regex(r"(?<digits>\d+")]
struct BadPattern {
    digits: u32,
}

#[derive(FromMatch)]
#[regex("a", ignorecase)]
#[regex("b")]
struct TwoPatterns;

#[derive(FromMatch)]
#[regex(r"(\d)")]
struct OnAField(#[regex(r"\d")] u8);

#[derive(FromMatch)]
#[regex("a|b")]
enum OnTheEnum {
    A,
    B,
}

#[derive(FromMatch)]
enum Disagreeing {
    #[regex("a", right_to_left, limits = Limits::new())]
    A,
    #[regex("b", limits = Limits::new())]
    B,
    C,
}

#[derive(FromMatch)]
enum Empty {}

#[derive(FromMatch)]
#[regex("a")]
union Overlaid {
    a: u8,
}

fn main() {
    let _ = (NoPattern::parse(""), BadPattern::parse(""), Limits::new());
}
