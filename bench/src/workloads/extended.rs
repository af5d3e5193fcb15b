//! Searches of a whole text with constructs that the regex crate lacks.

use ironrex::{compat, regex};

use super::Workload;
use crate::engines::Task::{Captures, Find, Replace};
use crate::texts::Kind::{Cjk, Code, Cyrillic, English, Log};

/// How a GPT tokeniser splits text, as in `examples/gpt_pieces.rs`.
macro_rules! gpt_pieces {
    ($($then:ident)::+) => {
        $($then)::+!(
            r"'(?i:[sdmt]|ll|ve|re)|[^\r\n\p{L}\p{N}]?+\p{L}++|\p{N}{1,3}+| ?[^\s\p{L}\p{N}]++[\r\n]*+|\s++\z|\s*[\r\n]|\s+(?!\S)|\s"
        )
    };
}

pub const WORKLOADS: &[Workload] = &[
    Workload::new("doubled-word", English, Find, regex!(r"(?i)\b(\w+)\s+\1\b")),
    Workload::new("cyrillic-doubled-word", Cyrillic, Find, regex!(r"\b(\w+)\s+\1\b")),
    Workload::new("double-letters", English, Find, regex!(r"\b\w*(\w)\1\w*\b")),
    Workload::new("same-ends", English, Find, regex!(r"\b(\w)\w+\1\b")),
    Workload::new("cjk-repeats", Cjk, Find, regex!(r"(.{1,2})\1")),
    Workload::new("prices", English, Find, regex!(r"(?<=\$)\d+(?:\.\d\d)?")),
    Workload::new("sentence-breaks", English, Find, regex!(r"(?<=[.!?])\s+(?=[A-Z])")),
    Workload::new("other-words", English, Find, regex!(r"\b(?!(?:the|and|of|to|in)\b)[a-z]+\b")),
    Workload::new("lines-with-both", English, Find, regex!(r"(?m)^(?=.*\bhouse\b)(?=.*\bwater\b).+$")),
    Workload::new("optional-brackets", English, Find, regex!(r"(\()?\b[a-z]{9,}\b(?(1)\))")),
    Workload::new(
        "gpt-pieces",
        English,
        Find,
        regex!(
            r"'(?i:[sdmt]|ll|ve|re)|(?>[^\r\n\p{L}\p{N}]?)(?>\p{L}+)|(?>\p{N}{1,3})"
            r"| ?(?>[^\s\p{L}\p{N}]+)(?>[\r\n]*)|(?>\s+)\z|\s*[\r\n]|\s+(?!\S)|\s"
        ),
    )
    .or_for_peers(gpt_pieces!(concat))
    .with_compat(gpt_pieces!(compat::regex)),
    Workload::new("quoted", Code, Captures, regex!(r#"(["'])((?:\\.|(?!\1).)*)\1"#)),
    Workload::new("calls", Code, Find, regex!(r"(?<![.\w])\w+(?=\()")),
    Workload::new("tempered-comments", Code, Find, regex!(r"(?s)/\*(?:(?!\*/).)*\*/")),
    Workload::new("atomic-assignments", Code, Captures, regex!(r"\b((?>\w+))(?>\s*)[-+]?=(?!=)")),
    Workload::new("nested-brackets", Code, Find, regex!(r"\((?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)"))
        .or_for_peers(r"(\((?>[^()]+|\g<1>)*\))"),
    Workload::new("lines-without", Log, Find, regex!(r"(?m)^(?!.*(?:DEBUG|INFO)).+$")),
    Workload::new("thousands", Log, Replace("${1},"), regex!(r"(\d)(?=(?:\d{3})+\b)")),
];
