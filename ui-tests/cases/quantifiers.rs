use ironrex::regex;

fn main() {
    regex!(r"*.txt");
    regex!(r"(+1|-1)");
    regex!(r"\d{2}{3}");
    regex!(r"a***");
    regex!(r"a{3,1}");
    regex!(r"a{2147483648}");
}
