use ironrex::regex;

fn main() {
    regex!(r"(\d+");
    regex!(r"\d+)");
    regex!(r"(?x) (a # the letter a)");
    regex!(r"a(?#comment");
    regex!(r"(?%a)");
    regex!(r"(?)");
    regex!(r"(?q)a");
    regex!(r"(?<>a)");
    regex!(r"(?<first name>\w+) \k<first_name>");
    regex!(r"(?<1st>a)");
    regex!(r"(?<year\d+)");
    regex!(r"(?<\d)a");
    regex!(r"(?<0>a)");
    regex!(r"(?<first-name>\w+)");
    regex!(r"(a)(?(1)b|c|d)");
    regex!(r"(a)(?(1x)b)");
    regex!(r"(?(?#why)a)");
    regex!(r"(?(?<name>a)b)");
    regex!(r"(?(?i)a)");
}
