use ironrex::regex;

fn main() {
    const DIGITS: &str = r"\d+";
    regex!();
    regex!(DIGITS);
    regex!(concat!(DIGITS, "px"));
    regex!(include_str!("pattern.txt"));
    regex!(r"\d+" ignore_case);
    regex!('a');
    ironrex::bytes::regex!(b"\xFF");
    regex!("a"i);
    regex!(r"a"mxB);
    regex!("a"u8);
    // Rust itself refuses this escape, and the macro adds no second error.
    regex!("\bword");
}
