use ironrex::FromMatch;

#[derive(FromMatch)]
#[regex(r"(?<key>\w+)(=)(?<value>\w+)")]
struct Misspelt<'t> {
    key: &'t str,
    vaule: u32,
    comment: &'t str,
}

#[derive(FromMatch)]
#[regex(r"(\d+)x")]
struct TooMany(u32, u32);

#[derive(FromMatch)]
#[regex(r"(?<sign>-)?(?:(?<whole>\d+)|\.)")]
struct Unset {
    sign: char,
    whole: u32,
}

struct Opaque;

#[derive(FromMatch)]
#[regex(r"(?<inner>\w+)")]
struct Unreadable {
    inner: Option<Opaque>,
}

fn main() {
    // Using the types adds no errors.
    let _ = (Misspelt::parse(""), TooMany::find(""), Unset::find_iter(""), Unreadable::parse(""));
}
