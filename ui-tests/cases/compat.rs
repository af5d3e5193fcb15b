use ironrex::compat::{bytes, regex};

fn main() {
    regex!(r"(a|b");
    regex!(r"a{,3}");
    regex!(r"\p{Greak}");
    regex!(r"a\Z");
    regex!(r"(a)?(?(1)b)");
    regex!(r"(?-u)\xFF");
    bytes::regex!(r"(?-u)\pL");
    regex!(r"(?<word>\w+) \k<wrod> \2 [\1]");
    regex!(r"(\w+) \1", linear);
    regex!(r"a", ignore_case, limits = 1);

    // What fancy-regex refuses, reads in its own way, or answers in two ways.
    regex!(r"(?=a)*b{1, 2}c{2}{3}(?x)[d e](?-u)");
    regex!(r"(?:\k<x>|(?<x>a))+");
    regex!("(?x)(?=a)a\u{A0}b");
    regex!(r"(a(?<!\1))+");
    regex!(r"(?=a)(a*)*");
    regex!(r"(?<=(a+)(a+))");
    regex!(r"(?<=((a*aaaa)c(?<!a)))");
    regex!(r"(?<=\b([a-z ]+)=)");

    regex!(r"(?:x(a?b*?)*){1,500}");

    regex!(r"\d++[A-z]");
    regex!(r"\1(a)");
    regex!(r"\d++[A-z]", allow(repeated_quantifier, mixed_case_range));
}

fn not_a_plain_literal() {
    const DIGITS: &str = r"\d+";
    regex!("a+"iU);
    regex!("a+"B);
    regex!(br"\xFF");
    regex!(DIGITS);
    regex!("a" i);
}
