//! Under limits, long scans go a window at a time. Wherever the windows' edges fall, the matches are the same.

use ironrex::Limits;
use ironrex_codegen_tests::{Call, Case, case};

const WINDOW: usize = 32 << 10;

macro_rules! both {
    ($($arguments:tt)*) => { [case!($($arguments)*), case!($($arguments)*, limits = Limits::new())] };
}

/// Each `~` in `form` stands for enough of `unit` to come near the end of a window or of its margin.
#[track_caller]
fn agree([plain, limited]: [Case; 2], form: &str, unit: &str) {
    for length in [WINDOW - 3, WINDOW - 1, WINDOW, WINDOW + 2, WINDOW + 1021, WINDOW + 1024, 2 * WINDOW + 5] {
        let text = form.replace('~', &("x".repeat(length % unit.len()) + &unit.repeat(length / unit.len())));
        let [expected, found] =
            [plain, limited].map(|case| case.call(Call::CapturesIter, text.as_bytes(), Limits::new()));
        assert!(!expected.0.is_empty(), "{plain} must match");
        assert_eq!(found, expected, "{limited} with {length} bytes");
    }
}

#[test]
fn runs() {
    agree(both!(r"-(\w+)"), "-~ -~", "中");
    agree(both!(r"(\w+)-", right_to_left), " ~-~-", "中");
    agree(both!(r#""([^"]*)""#), "\"~\"", "я");
    agree(both!(r"^(\w{8200,16390})(\w{1,90000})"), "~", "я");
    agree(both!(r"^(?=(.*)Q(.))"), "Q1Q2~", "中");
    agree(both!(r"^(?=(?:x|xx)*(\w*)\W)"), "xx~-", "я");
}

#[test]
fn starts() {
    agree(both!("needle"), "~needle~needle", "x");
    agree(both!("needle|pin|thread"), "~thread~pin", "中");
    agree(both!(r"\d"), "~1~٣", "中");
    agree(both!(r"[é1]", right_to_left), "é~1~", "中");
    agree(both!(r"^\d", multiline), "~\n1~\n2", "x");
    agree(both!(r"\w+@Q"), " ~@Q ~@Q", "я");
    agree(both!(r"(?<=needle)\w"), "~needle~", "x");
    agree(both!(r"\w+$"), "a ~", "я");
    agree(both!(r"(?:\S+\s+){0,3}needle"), "a b ~ c needle", "я");
}

#[test]
fn backreferences() {
    agree(both!(r"^(\w+)-\1$"), "~-~", "中");
    agree(both!(r"^(\w+)-\1$", ignore_case), "k~-\u{212A}~", "я");
    agree(both!(r"^\1-(\w+)$", ignore_case, right_to_left), "~k-~\u{212A}", "中");
    agree(both!(r"^(\w+)-(?!\1)"), "~a-~b", "中");
}
