//! Sets of patterns, all model-written. They mean the same in both flavours.

use ironrex::{RegexSet, regex_set};

use crate::texts::Kind;

pub struct SetWorkload {
    pub name: &'static str,
    pub set: RegexSet,
    pub text: Kind,
    /// Whether each call gets 4 kB of the text, and not a line.
    pub in_blocks: bool,
}

pub static SETS: [SetWorkload; 6] = [
    SetWorkload { name: "log-kinds", set: LOG_KINDS, text: Kind::Log, in_blocks: false },
    SetWorkload { name: "field-kinds", set: FIELD_KINDS, text: Kind::Fields, in_blocks: false },
    SetWorkload { name: "routes", set: ROUTES, text: Kind::Log, in_blocks: false },
    SetWorkload { name: "secrets", set: SECRETS, text: Kind::Code, in_blocks: false },
    SetWorkload { name: "secrets-in-blocks", set: SECRETS, text: Kind::Code, in_blocks: true },
    SetWorkload { name: "near-misses", set: ROUTES, text: Kind::Log, in_blocks: true },
];

const LOG_KINDS: RegexSet = regex_set![
    r"\b(?:WARN|ERROR)\b",
    r"timed out after \d+ms",
    r"login failed for user=\S+",
    r"status=5\d\d",
    r"status=404",
    r#""(?:PUT|DELETE) /"#,
    r"took=\d{4,}ms",
    r"attempt=[3-9]",
    r"\b10\.\d+\.\d+\.\d+\b",
    r"(?i)out of memory",
    r"\.(?:png|jpe?g|gif) ",
    r"rows=0\b",
];

const FIELD_KINDS: RegexSet = regex_set![
    r"^[\w.+-]+@[\w.-]+$",
    r"^https?://\S+$",
    r"^\d{4}-\d\d-\d\d$",
    r"^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$",
    r"^\d{1,3}(?:\.\d{1,3}){3}$",
    r"^\(\d{3}\) \d{3}-\d{4}$",
    r"^\w+ = ",
    r"^[a-z]+(?:-[a-z]+)*$",
];

/// A set with a pattern for each word and each shape, which is what stands before and after the word.
macro_rules! each_word_in {
    ([$($done:tt)*] [] $shapes:tt) => { regex_set![$($done)*] };
    ([$($done:tt)*] [$word:literal $($words:literal)*] [$($before:literal _ $after:literal),*]) => {
        each_word_in!([$($done)* $($before $word $after,)*] [$($words)*] [$($before _ $after),*])
    };
}

const ROUTES: RegexSet = each_word_in!(
    [] ["orders" "users" "cart" "search" "images" "login" "status" "billing" "items" "report" "admin" "session"]
    ["GET /" _ r"/\d+ ", "GET /" _ r"\?page=\d+", "POST /" _ "/ ", "PUT /" _ r"/\d+ ", "DELETE /" _ r"/\w+/\d+ "]
);

const SECRETS: RegexSet = each_word_in!(
    []
    [
        "acorn" "basalt" "cobalt" "dynamo" "ember" "fjord" "garnet" "harbor" "indigo" "juniper" "kestrel" "lumen"
        "mistral" "nimbus" "onyx" "pylon" "quartz" "raven" "sierra" "tundra" "umbra" "vertex" "willow" "zephyr"
    ]
    [r"\b" _ "_[A-Za-z0-9]{32}", "(?i)" _ r#"[a-z_]{0,12} *[:=] *["'][a-z0-9]{16,64}["']"#]
);
