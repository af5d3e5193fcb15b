use ironrex::regex;

fn main() {
    regex!("a", ignorecase);
    regex!("a", dot_matches_new_line);
    regex!("a", RegexOptions.IgnoreCase);
    regex!("a", compiled);
    regex!("a", sticky);
    regex!("a", ascii, ascii);
    regex!("a", ignore_case = true);
    regex!("a", ignore_case | multiline);
    regex!("a", "b");
    regex!("a", limits);
    regex!("a", allow);
    regex!("a", allow(posix_clas));
    regex!("a", allow(everything));
    regex!("a", ecmascript, singleline);
    regex!("a", ecmascript, right_to_left);
    regex!(r"(\w)\1", linear);
    regex!(r"(?<a>x)(?<-a>y)", linear);
    regex!(r"(a)?(?(1)b)", linear);
    regex!(r"(?:\d{1,50},){30}", linear);
    ironrex::bytes::regex!("a", unicode);
}
