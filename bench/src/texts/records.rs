//! A service's log, and the small values that logs and forms hold.

use fastrand::Rng;

use super::{pick, several};

const WORDS: &str = "orders users cart search images login status billing items report admin session";

pub fn log_line(rng: &mut Rng) -> String {
    let message = match rng.u32(..20) {
        0 => format!("connection to {}:{} timed out after {}ms", address(rng), rng.u16(1024..), rng.u32(..9000)),
        1 => format!("login failed for user={} from {}", email(rng), address(rng)),
        2 => format!("fetching {} attempt={}", url(rng), rng.u32(1..4)),
        3..7 => format!("job finished id={} queue={} rows={}", uuid(rng), pick(rng, WORDS), rng.u32(..5000)),
        _ => {
            let (method, status) = (pick(rng, "GET GET GET POST PUT DELETE"), pick(rng, "200 200 200 200 302 404 503"));
            let request = format!("{} \"{method} {} HTTP/1.1\"", address(rng), path(rng));
            format!("{request} status={status} bytes={} took={}ms", rng.u32(..90_000), rng.u32(..800))
        }
    };
    let level = pick(rng, "INFO INFO INFO INFO INFO INFO DEBUG DEBUG WARN ERROR");
    format!("{}T{}.{:03}Z {level} [{}] {message}", date(rng), time(rng), rng.u32(..1000), pick(rng, WORDS))
}

/// A value of any sort, so that each validator refuses most lines.
pub fn field(rng: &mut Rng) -> String {
    match rng.u32(..10) {
        0 => email(rng),
        1 => url(rng),
        2 => date(rng),
        3 => uuid(rng),
        4 => address(rng),
        5 => format!("{}.{}.{}{}", rng.u32(..4), rng.u32(..30), rng.u32(..12), pick(rng, "-rc.1 -beta +b7 0 1 2")),
        6 => format!("({}) 555-{:04}", rng.u32(200..999), rng.u32(100..200)),
        7 => format!("{} = {}", pick(rng, WORDS), path(rng)),
        8 => several(rng, 5..16, "", |rng| rng.alphanumeric().to_string()) + pick(rng, "! # 7 x"),
        _ => several(rng, 1..4, "-", |rng| pick(rng, WORDS).to_owned()),
    }
}

pub fn email(rng: &mut Rng) -> String {
    format!("{}{}{}@{}", pick(rng, WORDS), pick(rng, ". _ + -"), rng.u32(..100), host(rng))
}

pub fn url(rng: &mut Rng) -> String {
    format!("{}://{}{}", pick(rng, "https https http"), host(rng), path(rng))
}

fn host(rng: &mut Rng) -> String {
    format!("{}.example.{}", pick(rng, "www mail api eu-west"), pick(rng, "com org net"))
}

fn path(rng: &mut Rng) -> String {
    let folders = several(rng, 1..4, "/", |rng| pick(rng, WORDS).to_owned());
    format!("/{folders}{}", pick(rng, "/ /17 /2048 .html .png .json ?page=2 ?q=red&sort=asc"))
}

fn address(rng: &mut Rng) -> String {
    several(rng, 4..5, ".", |rng| rng.u8(..).to_string())
}

fn date(rng: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", rng.u32(2020..2027), rng.u32(1..13), rng.u32(1..29))
}

fn time(rng: &mut Rng) -> String {
    format!("{:02}:{:02}:{:02}", rng.u32(..24), rng.u32(..60), rng.u32(..60))
}

fn uuid(rng: &mut Rng) -> String {
    [8, 4, 4, 4, 12].map(|digits| (0..digits).map(|_| rng.digit(16)).collect::<String>()).join("-")
}
