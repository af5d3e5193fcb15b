//! A call for each line, where the cost of starting a search counts.

use ironrex::regex;

use super::Workload;
use crate::engines::Task::{ParseLines, TestLines};
use crate::texts::Kind::{Fields, Log};

pub const WORKLOADS: &[Workload] = &[
    Workload::new("email", Fields, TestLines, regex!(r"^[\w.+-]+@[\w-]+(?:\.[\w-]+)+$")),
    Workload::new("uuid", Fields, TestLines, regex!(r"(?i)^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$")),
    Workload::new("slug", Fields, TestLines, regex!(r"^[a-z0-9]+(?:-[a-z0-9]+)*$")),
    Workload::new("password", Fields, TestLines, regex!(r"^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$")),
    Workload::new("has-digit", Fields, TestLines, regex!(r"\d")),
    Workload::new("extension", Fields, TestLines, regex!(r"(?i)\.(?:png|jpe?g|gif|html?)$")),
    Workload::new("date", Fields, ParseLines, regex!(r"^(\d{4})-(\d{2})-(\d{2})$")),
    Workload::new("version", Fields, ParseLines, regex!(r"^(\d+)\.(\d+)\.(\d+)(?:-([\w.]+))?(?:\+([\w.]+))?$")),
    Workload::new("phone", Fields, ParseLines, regex!(r"\(?(\d{3})\)?[-. ]?(\d{3})[-. ]?(\d{4})")),
    Workload::new("url", Fields, ParseLines, regex!(r"^(https?)://([^/?#]+)([^?#]*)(?:\?([^#]*))?")),
    Workload::new("setting", Fields, ParseLines, regex!(r"^\s*(.+?)\s*=\s*(.*?)\s*$")),
    Workload::new("grep", Log, TestLines, regex!(r"(?i)error|timed out|failed")),
    Workload::new("request", Log, ParseLines, regex!(r#""(GET|POST|PUT|DELETE) (\S+) HTTP/[\d.]+" status=(\d+)"#)),
];
