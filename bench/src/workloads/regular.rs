//! Searches of a whole text that the regex crate can do too.

use ironrex::regex;

use super::Workload;
use crate::engines::Task::{Captures, Find, Replace};
use crate::texts::Kind::{Cjk, Code, Cyrillic, English, Log};

pub const WORKLOADS: &[Workload] = &[
    Workload::new("literal", English, Find, regex!(r"Margaret Holloway")),
    Workload::new("literal-any-case", English, Find, regex!(r"(?i)government")),
    Workload::new("names", English, Find, regex!(r"Margaret|Edmund|Tobias|Clara|London|Bristol")),
    Workload::new(
        "stop-words",
        English,
        Find,
        regex!(r"(?i)\b(?:the|and|of|to|in|that|it|was|for|with|but|from|they|this|have|which)\b"),
    ),
    Workload::new("words", English, Find, regex!(r"\w+")),
    Workload::new("long-words", English, Find, regex!(r"\b\w{12,}\b")),
    Workload::new("suffix", English, Find, regex!(r"\b\w+(?:ing|tion|ness)\b")),
    Workload::new("proper-names", English, Captures, regex!(r"([A-Z][a-z]+)\s+([A-Z][a-z]+)")),
    Workload::new("email", English, Find, regex!(r"[\w.+-]+@[\w-]+(?:\.[\w-]+)+")),
    Workload::new("near", English, Find, regex!(r"(?i)house.{0,60}water|water.{0,60}house")),
    Workload::new("questions", English, Find, regex!(r"[A-Z][^.?!]*\?")),
    Workload::new("lines-with-word", English, Find, regex!(r"(?m)^.*\bletter\b.*$")),
    Workload::new("squeeze-spaces", English, Replace(" "), regex!(r"\s+")),
    Workload::new("cyrillic-literal", Cyrillic, Find, regex!(r"Наталья Воронова")),
    Workload::new("cyrillic-any-case", Cyrillic, Find, regex!(r"(?i)москва|самара|волга")),
    Workload::new("cyrillic-words", Cyrillic, Find, regex!(r"\b\w+\b")),
    Workload::new("cyrillic-suffix", Cyrillic, Find, regex!(r"[а-яё]+(?:ться|ние)\b")),
    Workload::new("cyrillic-capitals", Cyrillic, Find, regex!(r"\p{Lu}\p{Ll}+")),
    Workload::new("cjk-names", Cjk, Find, regex!(r"北京|上海|李明华|图书馆")),
    Workload::new("cjk-runs", Cjk, Find, regex!(r"[一-龥]+")),
    Workload::new("cjk-quotes", Cjk, Captures, regex!(r"“([^”]*)”")),
    Workload::new(
        "keywords",
        Code,
        Find,
        regex!(r"\b(?:as|break|const|else|enum|fn|for|if|impl|let|loop|match|mut|pub|return|self|struct|while)\b"),
    ),
    Workload::new("strings", Code, Find, regex!(r#""(?:[^"\\]|\\.)*""#)),
    Workload::new("comments", Code, Find, regex!(r"//.*|/\*[\s\S]*?\*/")),
    Workload::new("trailing-space", Code, Find, regex!(r"(?m)[ \t]+$")),
    Workload::new("signatures", Code, Captures, regex!(r"fn\s+(\w+)\s*\((.*?)\)\s*->\s*(\S+)")),
    Workload::new(
        "lexer",
        Code,
        Captures,
        regex!(r#"(//.*)|([A-Za-z_]\w*)|(0x[0-9A-F]+|\d+(?:\.\d+)?)|("(?:[^"\\]|\\.)*")|([-+*=!<>&|]+)|(\S)"#),
    ),
    Workload::new(
        "ipv4",
        Log,
        Find,
        regex!(r"\b(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\b"),
    ),
    Workload::new("uuid", Log, Find, regex!(r"[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}")),
    Workload::new("urls", Log, Find, regex!(r"https?://[^\s/]+\S*")),
    Workload::new("pairs", Log, Captures, regex!(r"(\w+)=(\S+)")),
    Workload::new("log-fields", Log, Captures, regex!(r"(?m)^(\S+) (\w+) \[(.*?)\] (.*)$")),
    Workload::new("failed-requests", Log, Find, regex!(r"(?:WARN|ERROR).*POST.*status=5\d\d")),
    Workload::new("reorder-dates", Log, Replace("${3}/${2}/${1}"), regex!(r"(\d{4})-(\d{2})-(\d{2})")),
];
