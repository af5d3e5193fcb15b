use ironrex::regex;

fn main() {
    regex!(r"(?<word>\w+)\s\k<wrod>");
    regex!(r"(?<word>\w+)\s\k<number>");
    regex!(r"(?<key>\w+)=(\d+)\3");
    regex!(r"a\1");
    regex!(r"(a)\1", explicit_capture);
    regex!(r"(a)(?(2)b)");
    regex!(r"(?<open>\()(?<-opne>\))");
    regex!(r"(?<word>\w+)\kword");
    regex!(r"(a)\k<99999999999>");
}
