use ironrex::regex;

fn main() {
    // Independent mistakes are all reported, and the value keeps its type.
    let _: bool = regex!(r"[z-a]\k<name>\y", multilne).is_match("");
    let _: ironrex::LimitedRegex = regex!(r"(", limits = ironrex::Limits::new());
    let _: &str = ironrex::explain!(r"(");

    // Carets allow for wide, combining and control characters.
    regex!("日本語e\u{301}\t\0\\y");
    regex!(r"^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)T(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)\y(?<fraction>\.\d+)?(?<zone>Z|[+-]\d\d:\d\d)$");
    regex!(
        r"(?<year>\d{4})   # the year
          -(?<month>\d{2,1})
          -(?<day>\d\d)",
        ignore_pattern_whitespace
    );

    // The error is on the literal that holds the culprit.
    regex!(r"\d+" r"\y" r"\w+");
}
