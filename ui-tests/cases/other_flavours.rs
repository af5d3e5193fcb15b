use ironrex::regex;

fn main() {
    regex!(r"(?P<word>\w+) \k<word>");
    regex!(r"(?<word>\w+) (?P=word)");
    regex!(r"\d++");
    regex!(r"price: \K\d+");
    regex!(r"\Q1+(2\E");
    regex!(r"\h");
    regex!(r"[\h,]");
    regex!(r"\R");
    regex!(r"\X");
    regex!(r"\N{U+E9}");
    regex!(r"\pL");
    regex!(r"(a)\g{1}");
    regex!(r"(a)\g-1");
    regex!(r"(?<a>a)\g<a>");
    regex!(r"(?<a>a)\k{a}");
    regex!(r"\((?:[^()]|(?R))*\)");
    regex!(r"(a(?1)?b)");
    regex!(r"(?|(a)|(b))");
    regex!(r"a(*SKIP)b");
    regex!(r"(?U)a+");
    regex!(r"(?-u:\w)");
    regex!(r"a(*FAIL)");
    regex!(r"(?r)a");
    regex!(r"(?J)a");
    regex!(r"(?g)a");
    regex!(r"a\E");
    regex!(r"\H\V\N");
}
