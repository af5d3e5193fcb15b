//! Searches of a whole text that the regex crate can do too.

use super::Workload;
use crate::engines::Task::{Captures, Find, Replace};
use crate::texts::Kind::{Cjk, Code, Cyrillic, English, Log};

macro_rules! in_both_flavours {
    ($name:literal, $text:expr, $task:expr, $pattern:literal $(,)?) => {
        Workload::new($name, $text, $task, ironrex::regex!($pattern)).with_compat(ironrex::compat::regex!($pattern))
    };
}

pub const WORKLOADS: &[Workload] = &[
    in_both_flavours!("literal", English, Find, r"Margaret Holloway"),
    in_both_flavours!("literal-any-case", English, Find, r"(?i)government"),
    in_both_flavours!("names", English, Find, r"Margaret|Edmund|Tobias|Clara|London|Bristol"),
    in_both_flavours!(
        "stop-words",
        English,
        Find,
        r"(?i)\b(?:the|and|of|to|in|that|it|was|for|with|but|from|they|this|have|which)\b",
    ),
    in_both_flavours!("words", English, Find, r"\w+"),
    in_both_flavours!("long-words", English, Find, r"\b\w{12,}\b"),
    in_both_flavours!("suffix", English, Find, r"\b\w+(?:ing|tion|ness)\b"),
    in_both_flavours!("proper-names", English, Captures, r"([A-Z][a-z]+)\s+([A-Z][a-z]+)"),
    in_both_flavours!("email", English, Find, r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+"),
    in_both_flavours!("near", English, Find, r"(?i)house.{0,60}water|water.{0,60}house"),
    in_both_flavours!("questions", English, Find, r"[A-Z][^.?!]*\?"),
    in_both_flavours!("lines-with-word", English, Find, r"(?m)^.*\bletter\b.*$"),
    in_both_flavours!("squeeze-spaces", English, Replace(" "), r"\s+"),
    in_both_flavours!("cyrillic-literal", Cyrillic, Find, r"Наталья Воронова"),
    in_both_flavours!("cyrillic-any-case", Cyrillic, Find, r"(?i)москва|самара|волга"),
    in_both_flavours!("cyrillic-words", Cyrillic, Find, r"\b\w+\b"),
    in_both_flavours!("cyrillic-suffix", Cyrillic, Find, r"[а-яё]+(?:ться|ние)\b"),
    in_both_flavours!("cyrillic-capitals", Cyrillic, Find, r"\p{Lu}\p{Ll}+"),
    in_both_flavours!("cjk-names", Cjk, Find, r"北京|上海|李明华|图书馆"),
    in_both_flavours!("cjk-runs", Cjk, Find, r"[一-龥]+"),
    in_both_flavours!("cjk-quotes", Cjk, Captures, r"“([^”]*)”"),
    in_both_flavours!(
        "keywords",
        Code,
        Find,
        r"\b(?:as|break|const|else|enum|fn|for|if|impl|let|loop|match|mut|pub|return|self|struct|while)\b",
    ),
    in_both_flavours!("strings", Code, Find, r#""(?:[^"\\]|\\.)*""#),
    in_both_flavours!("comments", Code, Find, r"//.*|/\*[\s\S]*?\*/"),
    in_both_flavours!("trailing-space", Code, Find, r"(?m)[ \t]+$"),
    in_both_flavours!("signatures", Code, Captures, r"fn\s+(\w+)\s*\((.*?)\)\s*->\s*(\S+)"),
    in_both_flavours!(
        "lexer",
        Code,
        Captures,
        r#"(//.*)|([A-Za-z_]\w*)|(0x[0-9A-F]+|\d+(?:\.\d+)?)|("(?:[^"\\]|\\.)*")|([-+*=!<>&|]+)|(\S)"#,
    ),
    in_both_flavours!(
        "ipv4",
        Log,
        Find,
        r"\b(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\b",
    ),
    in_both_flavours!("uuid", Log, Find, r"[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}"),
    in_both_flavours!("urls", Log, Find, r"https?://[^\s/]+\S*"),
    in_both_flavours!("pairs", Log, Captures, r"(\w+)=(\S+)"),
    in_both_flavours!("log-fields", Log, Captures, r"(?m)^(\S+) (\w+) \[(.*?)\] (.*)$"),
    in_both_flavours!("failed-requests", Log, Find, r"(?:WARN|ERROR).*POST.*status=5\d\d"),
    in_both_flavours!("reorder-dates", Log, Replace("${3}/${2}/${1}"), r"(\d{4})-(\d{2})-(\d{2})"),
];
