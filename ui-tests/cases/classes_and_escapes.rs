use ironrex::regex;

fn main() {
    regex!(r"([a-z)\B");
    regex!(r"[^]");
    regex!(r"[/\]");
    regex!(r"[z-a]");
    regex!(r"[a-\d]");
    regex!(r"[a-z-[aeiou]0-9]");
    regex!(r"[\A]");
    regex!(r"C:\Users");
    regex!(r"\y");
    regex!(r"a\");
    regex!(r"\xG1");
    regex!(r"\u12");
    regex!(r"\u{}");
    regex!(r"\u{110000}");
    regex!(r"\c1");
    regex!(r"\p{L");
    regex!(r"\p{Greek}");
    regex!(r"\P{IsCyrilic}");
    regex!(r"\p{lu}");
    regex!(r"\p{Uppercase_Letter}");
    regex!(r"\p{Script=Hebrew}");
    regex!(r"\p{L&}");
    regex!(r"\p{Emoji}");
    ironrex::bytes::regex!(r"[é]");
    ironrex::bytes::regex!(r"\p{L}");
}
