//! The parts of an explanation that do not depend on the search strategy.

use crate::options;

fn explain(pattern: &str, names: &str) -> String {
    ironrex_compiler::explain(pattern, &options(names), false).unwrap()
}

#[test]
fn tree_and_groups() {
    let text = explain(r"^(?<o>ab|[^\d_-[x]]){2,}?(?i)(?<!c)(?<-o>.)(?(o)\1|(\P{Lu}))", "multiline");
    let expected = r#"Matches
  at the start of a line
  2 or more times, as few as possible:
    captured as group 2 (o):
      either:
        the text "ab"
      or:
        one character: anything but a digit and "_", except ("x")
  not preceded by:
    the text "c", ignoring case
  this, then drop the last capture of group 2 (o):
    any character but "\n"
  if group 2 (o) has a capture:
    the text that group 1 last captured, ignoring case
  otherwise:
    captured as group 1:
      anything but a character of the Unicode category Lu
Groups
  0  (the whole match)
  1  (unnamed)
  2  o
"#;
    assert!(text.contains(expected), "{text}");
}

#[test]
fn time() {
    assert!(explain("a+", "").ends_with("Time\n  linear in the length of the text\n"));
    assert!(explain(r"(a)\1", "").ends_with("not guaranteed to be linear, because of a backreference: `\\1`\n"));
    assert!(explain(r"(\w+) \1", "").contains("Time\n  polynomial: at most the length of the text to the power 2\n"));
    assert!(explain(r"^(a+)+-\1", "").contains("to the power 3\n"));
    assert!(explain(r"(?:a|aa){1,2000}", "").contains("times the size of the pattern, counts multiplied out\n"));
    assert!(explain(r"(?:(?<x>a)|a)+\k<x>(?<-x>)", "").contains("Time\n  may be exponential"));
}
