//! Lists the web addresses in files of any kind, with their byte offsets: programs, core dumps, Latin-1 or UTF-16 text.
//! `ironrex::bytes` needs no valid encoding. An address ends at the first character beyond ASCII.
//!
//! `cargo run --release --example links -- [FILE | -]...`

use std::io::{self, Write};
use std::process::ExitCode;

use ironrex::bytes::{Regex, regex};
use ironrex_examples::run_on_bytes;

// In UTF-16 of either byte order, a NUL lies between any two ASCII characters. Closing punctuation is left out.
static LINK: Regex = regex!(
    r#"https?:// [!-~-["<>\\]]* [\w/=]
     | h\0 t\0 t\0 p\0 (?:s\0)? :\0 /\0 /\0 (?: [!-~-["<>\\]] \0 )* [\w/=]"#,
    ignore_pattern_whitespace,
    ignore_case
);

const SAMPLE: &[u8] = b"\x7FELF\x02\0\0http://example.com/update?v=2\0\xFF\xFE\
    Caf\xE9 (voir HTTPS://example.org/menu).\n\
    h\0t\0t\0p\0:\0/\0/\0e\0x\0a\0m\0p\0l\0e\0.\0n\0e\0t\0\0\0";

fn report(name: &str, content: &[u8], out: &mut dyn Write) -> io::Result<()> {
    for link in LINK.find_iter(content) {
        write!(out, "{name}:{:#x}: ", link.start())?;
        out.write_all(&regex!(r"\0").replace_all(link.as_bytes(), b""))?;
        writeln!(out)?;
    }
    Ok(())
}

fn main() -> ExitCode {
    run_on_bytes(SAMPLE, report)
}

#[test]
fn finds_links_in_binary_latin_1_and_utf_16() {
    let expected = "\
in:0x7: http://example.com/update?v=2
in:0x32: HTTPS://example.org/menu
in:0x4d: http://example.net
";
    assert_eq!(ironrex_examples::output_of(report, SAMPLE), expected);
}
